// The file format, as docs/internals/stored-formats.md describes it: a line of JSON that says what
// the file is, and a line of JSON with the value. A file that was cut short still names its key.

import { OAuthError } from "@native-oauth/core";

/** The format that this release writes, and the newest that it reads. */
export const FORMAT_VERSION = 1;

/** A key id that is safe to put into the name of a file or a keychain entry. */
export const KEY_ID = /^[\da-f]{16}$/;

/** What a store makes of a value. */
export interface Payload {
  /** Names the encryption key, if there is one. */
  keyId?: string;
  body: string;
}

/** The one difference between the stores: what a value becomes on its way to the disk. */
export interface Codec {
  /** Rejects if `encode` would. It comes before a sign-in, so it may ask the user. */
  prepare?(): Promise<void>;
  /** The same before a refresh. It asks nobody if `decode` has succeeded. */
  reserve?(): Promise<void>;
  encode(key: string, value: string): Promise<Payload>;
  /** `file` is for error messages. */
  decode(key: string, payload: Payload, file: string): Promise<string>;
  /** Whether a record with this `keyId` is another keychain's, and so must outlive a write. */
  isForeign?(keyId: string, hasSibling: (keyId: string) => boolean): boolean;
}

/** Stands in for a record that could be overwritten but not deleted. */
export const TOMBSTONE = `${JSON.stringify({ version: FORMAT_VERSION, removed: true })}\n`;

/** A record's text. */
export function formatRecord(key: string, { keyId, body }: Payload): string {
  return `${JSON.stringify({ version: FORMAT_VERSION, key, keyId })}\n${JSON.stringify(body)}\n`;
}

/** The payload of the record in `file`, which must be the one for `key`. */
export function parseRecord(bytes: Buffer, key: string, file: string): Payload {
  const text = bytes.toString();
  const { version, key: storedKey, keyId } = parseHeader(text);
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new OAuthError(
      "record_too_new",
      `${file} has format ${version}, and this version reads up to format ${FORMAT_VERSION}.`,
      "Update the app, or sign in again to replace the record.",
    );
  }
  if (version !== FORMAT_VERSION) throw corruptRecord(file, "has no valid header");
  if (!bytes.equals(Buffer.from(text))) throw corruptRecord(file, "is not UTF-8");
  if (storedKey !== key) throw corruptRecord(file, "belongs to another account");
  const body = parseJson(text.slice(text.indexOf("\n") + 1));
  if (typeof body !== "string") throw corruptRecord(file, "is cut short or damaged");
  return typeof keyId === "string" ? { keyId, body } : { body };
}

/** What a record of any version says of itself, if that much of it is readable. */
export function recordHeader(bytes: Buffer | undefined): { key?: string; keyId?: string } {
  const { key, keyId } = parseHeader(bytes?.toString() ?? "");
  if (typeof key !== "string") return {};
  return typeof keyId === "string" && KEY_ID.test(keyId) ? { key, keyId } : { key };
}

/** The error for a file that exists and cannot be used. */
export function corruptRecord(file: string, fault: string): OAuthError {
  return new OAuthError(
    "record_corrupt",
    `The stored sign-in ${file} ${fault}.`,
    "Sign in again to replace it, or sign out to remove it.",
  );
}

function parseHeader(text: string): Record<string, unknown> {
  return Object(parseJson(text.split("\n", 1)[0] ?? ""));
}

/** The parser's error is dropped because it quotes the text. `trim` also takes a byte-order mark. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
