// React Native's `URL` and `URLSearchParams` are wrong or incomplete, so the core uses neither.
import { requireGlobals } from "./globals.js";
import { isText } from "./json.js";
import { percentEncode } from "./text.js";

const BASE64URL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

export function utf8(text: string): Uint8Array {
  requireGlobals("TextEncoder");
  return new TextEncoder().encode(text);
}

/** Unpadded, as in RFC 7636 appendix A. */
export function base64url(bytes: Uint8Array): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
  const groups = bits.match(/.{1,6}/g) ?? [];
  return groups.map((group) => BASE64URL[Number.parseInt(group.padEnd(6, "0"), 2)]).join("");
}

export function base64(bytes: Uint8Array): string {
  const text = base64url(bytes).replaceAll("-", "+").replaceAll("_", "/");
  return text.padEnd(Math.ceil(text.length / 4) * 4, "=");
}

/** The bytes, or `undefined` unless the text is their one canonical encoding. */
export function fromBase64url(text: string): Uint8Array | undefined {
  if (!/^[A-Za-z0-9_-]*$/.test(text)) return undefined;
  const bits = Array.from(text, (digit) => BASE64URL.indexOf(digit).toString(2).padStart(6, "0"));
  const groups = bits.join("").match(/.{8}/g) ?? [];
  const bytes = Uint8Array.from(groups, (group) => Number.parseInt(group, 2));
  return base64url(bytes) === text ? bytes : undefined;
}

/** Form or query parameters. Absent ones are left out. */
export type Form = Record<string, string | undefined>;

export function encodeForm(form: Form): string {
  return Object.entries(form)
    .filter((entry): entry is [string, string] => entry[1] !== undefined)
    .map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`)
    .join("&");
}

/** Keeps the query that the URL has, but no parameter twice (RFC 6749 §3.1) and no fragment. */
export function withQuery(url: string, form: Form): string {
  const [base, ...query] = url.replace(/#.*/s, "").split("?");
  const pairs = query.join("?").match(/[^&]+/g) ?? [];
  const kept = pairs.filter((pair) => !isText(form[pair.replace(/=.*/s, "")]));
  return `${base}?${[...kept, encodeForm(form)].join("&")}`;
}

/** Percent-decodes UTF-8, or gives `undefined` if it is malformed. */
export function percentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
