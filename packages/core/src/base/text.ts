import { isText } from "./json.js";
import { Limit } from "./limits.js";

/** Control and direction characters could drive a terminal or disguise the text around them. */
export function printable(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
  return text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]+/g, " ");
}

/** Values that must not appear in an error. Absent ones are skipped. */
export type Secrets = readonly (string | undefined)[];

/** Outside text made fit for an error: one short line without the given secrets. */
export function sanitize(text: string, secrets: Secrets = []): string {
  // The marks go in last, so that a short secret cannot match inside one.
  let pieces = [text];
  for (const secret of secrets) {
    if (!secret) continue;
    for (const form of [secret, percentEncode(secret)]) {
      pieces = pieces.flatMap((piece) => piece.split(form));
    }
  }
  return printable(pieces.join("[redacted]")).slice(0, Limit.QuotedLength);
}

/** `encodeURIComponent`, which alone would throw on half a surrogate pair. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd"));
}

/** Fit for a header. A runtime's complaint about any other value would quote it. */
export function isHeaderValue(value: unknown): value is string {
  return isText(value) && /^[ -~]+$/.test(value);
}
