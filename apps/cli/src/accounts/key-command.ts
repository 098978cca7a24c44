// NATIVE_OAUTH_KEY_COMMAND: the encrypted store's key comes from a command, for machines that have
// no keychain. What it prints is a secret, and its own text may hold one, so no error quotes either.
import { OAuthError, type TokenStore } from "@native-oauth/core";
import { keychainStore } from "@native-oauth/keychain-store";
import { KEY_COMMAND, PROGRAM } from "../names.js";
import { stopWithDescendants } from "../stop-process.js";

const DEADLINE_MS = 30_000;
const MAX_OUTPUT_BYTES = 64 * 1024;

/** Part of the stored format: with other values, the same output would give another key. */
const DERIVATION = { salt: "native-oauth key command", keyBytes: 32, N: 2 ** 15, r: 8, p: 1 };

/** The command, if the variable names one. */
export function keyCommand(): string | undefined {
  return process.env[KEY_COMMAND]?.trim() || undefined;
}

/** Whether the error is that the command failed, or gave the wrong key. */
export function isKeyCommandError({ code }: OAuthError): boolean {
  const codes = ["keychain_unavailable", "keychain_timeout", "key_lost"];
  return keyCommand() !== undefined && codes.includes(code);
}

/** The encrypted store. It runs the command when it first needs the key, and only once. */
export function storeWithKeyFrom(command: string): TokenStore {
  let key: Promise<Uint8Array> | undefined;
  const store = keychainStore({
    appName: PROGRAM,
    key: () => (key ??= outputOf(command).then(keyFrom)),
    // The deadline is kept here, where the command can be stopped.
    keychainTimeoutMs: Infinity,
  });
  return {
    ...store,
    read: (name) =>
      store.read(name).catch((error: OAuthError) => {
        throw error.code === "key_lost" ? wrongKey() : error;
      }),
  };
}

/** The output may be a passphrase, so the derivation is slow. */
function keyFrom(output: Buffer): Uint8Array {
  // Latin-1 keeps every byte, so the output need not be text.
  const secret = Buffer.from(output.toString("latin1").trimEnd(), "latin1");
  if (secret.length === 0) {
    throw failed("printed no key", "Make it print the key on stdout.");
  }
  const { salt, keyBytes, ...cost } = DERIVATION;
  const { scryptSync } = process.getBuiltinModule("node:crypto");
  return scryptSync(secret, salt, keyBytes, { ...cost, maxmem: 64 * 1024 * 1024 });
}

async function outputOf(command: string): Promise<Buffer> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(command, { shell: true, stdio: stdioForPrompt() });
  const stop = (): void => {
    stopWithDescendants(child);
    // Whatever lives on must not keep this one waiting.
    child.stdout?.destroy();
    child.unref();
  };
  process.once("exit", stop);
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      let output = Buffer.alloc(0);
      timer = setTimeout(() => reject(timedOut()), DEADLINE_MS);
      child.stdout?.on("data", (chunk: Buffer) => {
        output = Buffer.concat([output, chunk]);
        if (output.length <= MAX_OUTPUT_BYTES) return;
        reject(failed("printed more than 64 KiB", "Make it print only the key."));
      });
      child.on("error", ({ code }: NodeJS.ErrnoException) => {
        reject(failed(`could not be started (${code})`, "Check that the system's shell runs."));
      });
      child.on("close", (code, signal) => {
        if (code === 0) return resolve(output);
        const end = signal ? `was ended by ${signal}` : `exited with ${code}`;
        reject(failed(end, "Run it by itself, as the same user, to see why."));
      });
    });
  } finally {
    clearTimeout(timer);
    process.off("exit", stop);
    stop();
  }
}

/**
 * The command gets the terminal, if there is one, and never a pipe or a file: stdin may hold git's
 * request or a body, and stderr may be a log. gpg finds the terminal through stdin.
 */
function stdioForPrompt(): [number | "ignore", "pipe", number | "ignore"] {
  const { isatty } = process.getBuiltinModule("node:tty");
  const [stdin, stderr] = [0, 2];
  return [[stdin, stderr].find(isatty) ?? "ignore", "pipe", isatty(stderr) ? stderr : "ignore"];
}

function failed(what: string, fix: string): OAuthError {
  const message = `The command in ${KEY_COMMAND} ${what}.`;
  return new OAuthError("keychain_unavailable", message, `${fix} No sign-in was changed.`);
}

function timedOut(): OAuthError {
  return new OAuthError(
    "keychain_timeout",
    `The command in ${KEY_COMMAND} did not end within ${DEADLINE_MS / 1000} s.`,
    "Try again, and answer its prompt. For an unattended run, use a command that asks nothing.",
  );
}

function wrongKey(): OAuthError {
  return new OAuthError(
    "key_lost",
    `The command in ${KEY_COMMAND} printed another key than the one that this sign-in was encrypted with.`,
    "Make it print the earlier key, or unset the variable if the sign-in was made with the keychain. If that key is gone for good, remove the account with logout, and sign in again.",
  );
}
