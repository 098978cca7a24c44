// Apple's `security` command, as SecurityTool in apple-oss-distributions/Security has it.

import type { OAuthError } from "@native-oauth/core";
import { type Outcome, runProgram } from "../system/child.js";
import { keychainLocked, keychainUnavailable } from "./keychain.js";

const SECURITY = "/usr/bin/security";

// It exits with the low byte of the OSStatus, as listed in Security/SecBase.h.
const ITEM_NOT_FOUND = 44;
const DUPLICATE_ITEM = 45;
const REFUSALS: Record<number, string> = {
  24: "it cannot show a prompt while the Mac sleeps",
  29: "it needs an answer from the user",
  36: "it cannot show a prompt in this session",
  51: "the password was wrong or access was denied",
  128: "its prompt was cancelled",
};

/** A keychain's file. Without one, the command searches the search list and adds to the default. */
export type KeychainFile = string | undefined;

/** The commands that concern one app's items. Each is killed when the signal aborts. */
export class SecurityCommand {
  readonly #service: string;
  readonly #signal: AbortSignal;

  constructor(service: string, signal: AbortSignal) {
    this.#service = service;
    this.#signal = signal;
  }

  /** The user's default keychain. A system daemon has none, nor has a changed HOME. */
  async defaultKeychain(): Promise<KeychainFile> {
    const { status, output } = await this.#run(["default-keychain", "-d", "user"]);
    return status === 0 ? filesIn(output)[0] : undefined;
  }

  async searchList(): Promise<string[]> {
    return filesIn((await this.#query(["list-keychains"])) ?? "");
  }

  /** Asks the user if the keychain is locked. Rejects if it stays locked, or cannot be opened. */
  async unlock(keychain: KeychainFile): Promise<void> {
    await this.#query(["show-keychain-info"], keychain);
  }

  /** It never prompts. It is also false for a keychain that could not be searched. */
  async hasItem(account: string, keychain: KeychainFile): Promise<boolean> {
    return (await this.#query(this.#find(account), keychain)) !== undefined;
  }

  /** It prompts if the item does not trust this command. */
  async secret(account: string, keychain: KeychainFile): Promise<string> {
    const output = await this.#query([...this.#find(account), "-w"], keychain);
    if (output === undefined) throw explain(ITEM_NOT_FOUND);
    return output.trim();
  }

  /** Without -U, an item that exists stays as it is. Without -A or -T, it trusts only this command. */
  async add(account: string, secret: string, keychain: KeychainFile): Promise<void> {
    const values = ["-s", this.#service, "-a", account, "-w", secret, ...named(keychain)];
    const line = `add-generic-password ${values.map(quoted).join(" ")}\n`;
    const { status } = await this.#run(["-i"], line);
    if (status !== 0 && status !== DUPLICATE_ITEM) throw explain(status);
  }

  #find(account: string): string[] {
    return ["find-generic-password", "-s", this.#service, "-a", account];
  }

  /** What the command printed, or `undefined` if it found nothing. */
  async #query(args: string[], keychain?: KeychainFile): Promise<string | undefined> {
    const { status, output } = await this.#run([...args, ...named(keychain)]);
    if (status === ITEM_NOT_FOUND) return undefined;
    if (status !== 0) throw explain(status);
    return output;
  }

  #run(args: string[], input = ""): Promise<Outcome> {
    return runProgram({ program: SECURITY, args, input }, this.#signal).catch((cause: unknown) => {
      const problem = `No keychain is available: ${SECURITY} does not start.`;
      throw keychainUnavailable(problem, "Allow this app to run it.", cause);
    });
  }
}

function named(keychain: KeychainFile): string[] {
  return keychain === undefined ? [] : [keychain];
}

/** It prints each path on a line, in quotes and with nothing escaped. */
function filesIn(output: string): string[] {
  return [...output.matchAll(/^ *"(.+)"$/gm)].flatMap(([, file]) => file ?? []);
}

/** One word of a line for `security -i`. */
function quoted(word: string): string {
  return `"${word.replace(/["\\]/g, "\\$&")}"`;
}

function explain(status: number | null): OAuthError {
  const refusal = status === null ? undefined : REFUSALS[status];
  if (refusal) {
    return keychainLocked(
      `The keychain is locked, or denied this app access: ${refusal}.`,
      'Try again on the desktop, and answer its prompt. Over SSH, first run "security unlock-keychain".',
    );
  }
  return keychainUnavailable(
    `The keychain could not be used: ${SECURITY} ended with ${status ?? "a signal"}.`,
    'Check with "security default-keychain" that this user has one. A changed HOME or a sandbox can hide it.',
  );
}
