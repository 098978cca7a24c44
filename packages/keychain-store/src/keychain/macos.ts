// The keychain of macOS. An item opens without a prompt only to the program that made it.
//
// New keys are made by /usr/bin/security, which stays the same program when Node or the app is
// upgraded. An early 0.0.0 build made them through the addon, so those open only to Node or the app.

import type { OAuthError } from "@native-oauth/core";
import { callAddon } from "./addon-call.js";
import type { AddonNote } from "./addon-note.js";
import { type Keychain, keychainLocked, keychainUnavailable } from "./keychain.js";
import { type KeychainFile, SecurityCommand } from "./security-command.js";

/** A reader that an unlocked keychain has not answered by then is taken to be at a prompt. */
const PROMPT_SUSPECTED_MS = 2_000;

interface Answer {
  reader: "command" | "addon";
  secret: string;
}

/** A visit to the user's keychains. */
export function macosKeychain(service: string, note: AddonNote, signal: AbortSignal): Keychain {
  const security = new SecurityCommand(service, signal);

  /** The second reader joins if the first is refused or is kept waiting. The first secret counts. */
  async function secretByEitherReader(account: string, keychain: KeychainFile): Promise<string> {
    const byCommand = async (): Promise<Answer> => ({
      reader: "command",
      secret: await security.secret(account, keychain),
    });
    const byAddon = async (): Promise<Answer> => {
      const secret = await callAddon({ service, account }, signal);
      if (secret === undefined) throw new Error("it found no such item");
      return { reader: "addon", secret };
    };

    const addonGoesFirst = note.exists();
    const first = addonGoesFirst ? byAddon() : byCommand();
    const second = whenStalled(first).then(addonGoesFirst ? byCommand : byAddon);
    const { reader, secret } = await Promise.any([first, second]).catch(
      ({ errors }: AggregateError) => {
        const [ofCommand, ofAddon] = addonGoesFirst ? [errors[1], errors[0]] : errors;
        throw neitherReader(ofCommand, ofAddon);
      },
    );
    if (reader === "addon") note.write(secret);
    else note.erase();
    return secret;
  }

  async function secretsIn(
    keychain: KeychainFile,
    account: string,
    { isDefault }: { isDefault: boolean },
  ): Promise<string[]> {
    if (!(await security.hasItem(account, keychain))) return [];
    // First, so that the two readers do not both ask for the keychain's password.
    await security.unlock(keychain);
    // The addon sees only the default keychain.
    if (isDefault) return [await secretByEitherReader(account, keychain)];
    return [await security.secret(account, keychain)];
  }

  /** Whether the search list, or else the default keychain, has the item. It never prompts. */
  async function isAnywhere(account: string): Promise<boolean> {
    if (await security.hasItem(account, undefined)) return true;
    return security.hasItem(account, await security.defaultKeychain());
  }

  return {
    async read(account, { mayPrompt, isWanted = () => true }) {
      if (!mayPrompt && (await isAnywhere(account))) {
        throw keychainLocked("The keychain may have to ask the user.");
      }
      const main = await security.defaultKeychain();
      const secrets: string[] = [];
      const failures: unknown[] = [];

      async function hasIt(keychain: KeychainFile): Promise<boolean> {
        try {
          secrets.push(...(await secretsIn(keychain, account, { isDefault: keychain === main })));
        } catch (error) {
          failures.push(error);
        }
        return secrets.some(isWanted);
      }

      if (await hasIt(main)) return secrets;
      // The key may have been made when another keychain was the default.
      for (const other of await security.searchList()) {
        if (other !== main && (await hasIt(other))) return secrets;
      }
      if (failures.length > 0) throw failures[0];
      // The command reports every failure of a search as "not found". This call tells them apart.
      await security.unlock(main);
      return secrets;
    },

    async add(account, secret) {
      if (!note.isAbout(secret)) {
        return security.add(account, secret, await security.defaultKeychain());
      }
      // A deleted key is being put back. Through the command, any program could then read it.
      await callAddon({ service, account, newSecret: secret }, signal).catch((cause: Error) => {
        const problem = `The keychain did not take back this app's key (${cause.message}).`;
        throw keychainUnavailable(problem, "Unlock the keychain and try again.", cause);
      });
    },
  };
}

/** The keychain is unlocked by now, so a refusal is about who may read this one item. */
function neitherReader(ofCommand: OAuthError, ofAddon: Error): OAuthError {
  if (ofCommand.code !== "keychain_locked") return ofCommand;
  return keychainLocked(
    `${ofCommand.message} The addon @napi-rs/keyring could not read the key either (${ofAddon.message}).`,
    "Try again on the desktop and choose Always Allow. A key from an early 0.0.0 build also opens through that addon, in the program that made it.",
  );
}

/** Resolves if the read fails or seems to wait at a prompt, and never if it succeeds in time. */
function whenStalled(read: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PROMPT_SUSPECTED_MS);
    read.catch(() => resolve()).finally(() => clearTimeout(timer));
  });
}
