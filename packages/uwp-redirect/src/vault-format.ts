// How a key and its value become credentials. This is a stored format.
//
// A value is one credential, named `GENERATION:KEY`, whose password is the value as JSON. Where the
// vault cannot hold that, the JSON is cut into pieces named `GENERATION.INDEX.COUNT:KEY`.
import { OAuthError } from "@native-oauth/core";

/** The shortest limit on a password that has been reported. Microsoft states none. */
export const PIECE_LENGTH = 512;

/** The 16,384 code points from here on are letters that no Unicode normalisation changes. */
const PACKED_BASE = 0x4e00;

/** What a credential's user name says. */
export interface Label {
  key: string;
  generation: number;
  index: number;
  /** The number of pieces, or `undefined` for a whole value. */
  count: number | undefined;
}

export function userNameOf({ key, generation, index, count }: Label): string {
  return `${count === undefined ? generation : `${generation}.${index}.${count}`}:${escapeKey(key)}`;
}

export function labelOf(userName: string): Label | undefined {
  const [, generation, index = 0, count, name] =
    /^(\d+)(?:\.(\d+)\.(\d+))?:(.*)$/.exec(userName) ?? [];
  if (name === undefined) return undefined;
  return {
    key: unescapeKey(name),
    generation: Number(generation),
    index: Number(index),
    count: count === undefined ? undefined : Number(count),
  };
}

/** To lower-case ASCII, so that keys stay apart whether or not the vault compares case. */
function escapeKey(key: string): string {
  return key.replace(/[^a-z\d"[\],./:@-]/g, (unit) => `%${unit.charCodeAt(0).toString(16)};`);
}

function unescapeKey(name: string): string {
  return name.replace(/%([\da-f]+);/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** As JSON, a value is never empty, which the vault refuses, and holds no NUL. */
export function toWhole(value: string): string {
  return JSON.stringify(value);
}

export function fromWhole(password: string): string {
  try {
    const value: unknown = JSON.parse(password);
    if (typeof value === "string") return value;
  } catch {
    // The parser's message would quote the password.
  }
  throw damagedValue();
}

/**
 * Packs two ASCII characters into each character of a password. Otherwise the old and the new copy
 * of one large grant would need more than an app's 20 credentials.
 */
export function toPieces(value: string): string[] {
  const ascii = toWhole(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  // JSON ignores the space that completes an odd last pair.
  const packed = ascii.replace(/..?/g, (pair) =>
    String.fromCharCode(PACKED_BASE + (pair.charCodeAt(0) << 7) + `${pair} `.charCodeAt(1)),
  );
  return Array.from({ length: Math.ceil(packed.length / PIECE_LENGTH) }, (_, index) =>
    packed.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH),
  );
}

export function fromPieces(passwords: string[]): string {
  const ascii = passwords.join("").replace(/./gs, (unit) => {
    const pair = unit.charCodeAt(0) - PACKED_BASE;
    return String.fromCharCode(pair >> 7, pair & 0x7f);
  });
  return fromWhole(ascii);
}

export function damagedValue(): OAuthError {
  const hint = "Sign in anew to replace it.";
  return new OAuthError("record_corrupt", "The stored credential is damaged.", hint);
}
