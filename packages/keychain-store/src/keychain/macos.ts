// The keychain of macOS, through Apple's own command. Any call may wait at a prompt. A native call
// would then keep this process from exiting, whereas a child process can be killed.

import type { OAuthError } from "@native-oauth/core";
import { type Keychain, keychainLocked, keychainUnavailable } from "./keychain.js";

const SECURITY = "/usr/bin/security";

// It exits with the low byte of the OSStatus, as listed in Security/SecBase.h.
const ITEM_NOT_FOUND = 44;
const DUPLICATE_ITEM = 45;
const REFUSALS: Record<number, string> = {
  36: "it cannot show a prompt in this session",
  51: "the password was wrong or access was denied",
  128: "its prompt was cancelled",
};

interface Outcome {
  status: number | null;
  output: string;
}

/** A visit to the user's keychains. */
export function macosKeychain(service: string, signal: AbortSignal): Keychain {
  return {
    async read(account, { mayPrompt }) {
      // Without -w it reads only attributes, which needs no unlocking and no consent.
      const withSecret = mayPrompt ? ["-w"] : [];
      const args = ["find-generic-password", "-s", service, "-a", account, ...withSecret];
      const { status, output } = await runSecurity(args, "", signal);
      if (status === ITEM_NOT_FOUND) return [];
      if (status !== 0) throw explain(status);
      if (!mayPrompt) throw keychainLocked("The keychain may have to ask the user.");
      return [output.trim()];
    },

    async add(account, secret) {
      // On standard input, which other processes cannot list. No value has a quote or a space.
      // Without -U, an entry that exists stays as it is.
      const command = `add-generic-password -s "${service}" -a "${account}" -w "${secret}"\n`;
      const { status } = await runSecurity(["-i"], command, signal);
      if (status !== 0 && status !== DUPLICATE_ITEM) throw explain(status);
    },
  };
}

function runSecurity(args: string[], input: string, signal: AbortSignal): Promise<Outcome> {
  return new Promise<Outcome>((resolve, reject) => {
    signal.throwIfAborted();
    const { spawn } = process.getBuiltinModule("node:child_process");
    const child = spawn(SECURITY, args, { stdio: ["pipe", "pipe", "ignore"] });
    const kill = (): void => void child.kill("SIGKILL");
    signal.addEventListener("abort", kill);
    process.on("exit", kill);

    let output = "";
    child.on("error", reject).on("close", (status) => {
      process.off("exit", kill);
      resolve({ status, output });
    });
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
    child.stdin.on("error", () => undefined).end(input);
  }).catch((cause: unknown) => {
    const problem = `No keychain is available: ${SECURITY} does not start.`;
    throw keychainUnavailable(problem, "Allow this app to run it.", cause);
  });
}

function explain(status: number | null): OAuthError {
  const refusal = REFUSALS[status ?? 0];
  if (refusal) {
    return keychainLocked(
      `The keychain is locked, or denied this app access: ${refusal}.`,
      'Try again on the desktop and choose Always Allow. Over SSH, first run "security unlock-keychain".',
    );
  }
  return keychainUnavailable(
    `The keychain failed: ${SECURITY} ended with ${status ?? "a signal"}.`,
    "Check in Keychain Access that this user has a default keychain.",
  );
}
