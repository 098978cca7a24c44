// Windows Credential Manager, through a native addon. It has no lock and never shows a prompt, so
// its calls are safe to make in this process.

import { loadWindowsAddon } from "./addon.js";
import { type Keychain, keychainUnavailable } from "./keychain.js";

/** A visit to the user's credentials. */
export function credentialManager(service: string, signal: AbortSignal): Keychain {
  const { AsyncEntry } = loadWindowsAddon();
  return {
    // The addon saves with CRED_PERSIST_ENTERPRISE, and offers no other choice.
    roams: true,

    async read(account) {
      const secret = await new AsyncEntry(service, account).getPassword().catch(explain);
      return typeof secret === "string" ? [secret] : [];
    },

    async add(account, secret) {
      signal.throwIfAborted();
      await new AsyncEntry(service, account).setPassword(secret).catch(explain);
    },
  };
}

function explain(error: Error): never {
  throw keychainUnavailable(
    `Credential Manager failed (${error.message}).`,
    "Run this in a desktop session. A network logon, such as SSH with a key, has no credentials.",
  );
}
