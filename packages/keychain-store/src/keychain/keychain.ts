import { OAuthError } from "@native-oauth/core";

/** The command replaces this sentence with its own, so it ends every hint. */
const WAYS_OUT =
  "To do without one, pass store: fileStore({ appName }) for plain files, or your own `key` to keychainStore.";

/** How to look for an entry. */
export interface Search {
  /** If false, the search rejects where it would have to ask the user. */
  mayPrompt: boolean;
  /** Recognises a secret that is known to have existed. Whatever may hide it is then unlocked. */
  isWanted?: ((secret: string) => boolean) | undefined;
}

/** One visit to an app's entries in the system's keychain. */
export interface Keychain {
  /** The account's secrets. It is empty only if the keychain could be searched and has none. */
  read(account: string, search: Search): Promise<string[]>;
  /** Adds an entry, after `read` has found none. */
  add(account: string, secret: string): Promise<void>;
  /** True if another machine's entry may come to replace one of the same name. */
  readonly roams?: boolean;
  /** True while the keychain is known to be waiting for the user. */
  readonly prompting?: boolean;
}

/** The error for a keychain that is absent or does not work. */
export function keychainUnavailable(message: string, fix: string, cause?: unknown): OAuthError {
  return new OAuthError("keychain_unavailable", message, `${fix} ${WAYS_OUT}`, { cause });
}

/** The error for a keychain that is there, and that the user has not opened to this app. */
export function keychainLocked(
  message: string,
  fix = "Unlock the keychain and try again.",
): OAuthError {
  return new OAuthError("keychain_locked", message, `${fix} ${WAYS_OUT}`);
}

/** The error for a visit that outlasted its deadline. */
export function keychainTimeout({ prompting }: Keychain, timeoutMs: number): OAuthError {
  const within = `within ${timeoutMs / 1000} s`;
  const [message, fix] = prompting
    ? [`Nobody answered the keychain's prompt ${within}.`, "Try again, and answer the prompt."]
    : [
        `The keychain did not answer ${within}.`,
        "Answer its prompt, if it shows one, or restart the keychain; then try again.",
      ];
  return new OAuthError("keychain_timeout", message, `${fix} ${WAYS_OUT}`);
}
