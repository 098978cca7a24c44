import { OAuthError } from "@native-oauth/core";
import { withDeadline } from "../system/deadline.js";
import { CONFIRM_TIMEOUT_MS, KEY_BYTES, type KeySource } from "./key-source.js";

/** A 256-bit key, or a function that fetches it. */
export type OwnKey = Uint8Array | (() => Uint8Array | Promise<Uint8Array>);

/** The key that the app supplies in the keychain's place. */
export function ownKey(key: OwnKey, keychainTimeoutMs: number): KeySource {
  const supply = supplierOf(key);

  async function load(timeoutMs: number): Promise<Uint8Array> {
    try {
      return checkedKey(await withDeadline(supply(), timeoutMs, keyTimeout));
    } catch (cause) {
      if (cause instanceof OAuthError) throw cause;
      throw new OAuthError(
        "keychain_unavailable",
        "The app's `key` function failed.",
        "See this error's cause, and make the function return the app's 32-byte key.",
        { cause },
      );
    }
  }

  return {
    // The app has changed its key, perhaps because the old one leaked.
    keepsForeignRecords: false,
    find: async () => [await load(keychainTimeoutMs)],
    findOrCreate: () => load(keychainTimeoutMs),
    confirm: (known) => load(Math.min(keychainTimeoutMs, CONFIRM_TIMEOUT_MS)).catch(() => known),
    lost: (file) =>
      new OAuthError(
        "key_lost",
        `${file} was sealed with a key that differs from the app's \`key\`.`,
        "Bring the old key back, or sign in again to replace the record, or sign out to remove it.",
      ),
  };
}

function keyTimeout(): OAuthError {
  return new OAuthError(
    "keychain_timeout",
    "The app's `key` function did not answer in time.",
    "Try again. If it waits for the user, raise keychainTimeoutMs.",
  );
}

/** A key that is given as bytes is checked at once. */
function supplierOf(key: OwnKey): () => Uint8Array | Promise<Uint8Array> {
  if (typeof key === "function") return key;
  const copy = checkedKey(key);
  return () => copy;
}

/** Returns a copy, so that the app may wipe its own. */
function checkedKey(key: unknown): Uint8Array {
  if (ArrayBuffer.isView(key) && key.byteLength === KEY_BYTES) {
    return new Uint8Array(key.buffer, key.byteOffset, KEY_BYTES).slice();
  }
  throw new OAuthError(
    "invalid_argument",
    `The option \`key\` must give a Uint8Array of ${KEY_BYTES} bytes.`,
    'Use 32 random bytes, not a password. Decode text first, as with Buffer.from(text, "base64").',
  );
}
