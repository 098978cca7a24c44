// React Native's `URL` and `URLSearchParams` are wrong or incomplete, so the core uses neither.
import { isText } from "./json.js";
import { percentEncode } from "./text.js";

const BASE64URL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Unpadded, as in RFC 7636 appendix A. */
export function base64url(bytes: Uint8Array): string {
  let text = "";
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = ((bytes[bit >> 3] ?? 0) << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += BASE64URL[(pair >> (10 - (bit % 8))) & 63];
  }
  return text;
}

export function base64(bytes: Uint8Array): string {
  const text = base64url(bytes).replaceAll("-", "+").replaceAll("_", "/");
  return text.padEnd(Math.ceil(text.length / 4) * 4, "=");
}

/** The bytes, or `undefined` unless the text is their one canonical encoding. */
export function fromBase64url(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array((text.length * 6) >> 3).map((_, index) => {
    const digit = Math.floor((index * 8) / 6);
    const pair =
      (BASE64URL.indexOf(text.charAt(digit)) << 6) | BASE64URL.indexOf(text.charAt(digit + 1));
    return pair >> (4 - ((index * 8) % 6));
  });
  return base64url(bytes) === text ? bytes : undefined;
}

/** Form or query parameters. Absent ones are left out. */
export type Form = Record<string, string | undefined>;

export function encodeForm(form: Form): string {
  return Object.entries(form)
    .flatMap(([name, value]) =>
      value === undefined ? [] : `${percentEncode(name)}=${percentEncode(value)}`,
    )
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
