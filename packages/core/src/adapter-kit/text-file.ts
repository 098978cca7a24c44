import { OAuthError } from "../base/errors.js";
import { requireGlobals } from "../base/globals.js";
import { isText } from "../base/json.js";

const MAX_FILE_BYTES = 1_048_576;

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character. */
function utf16Order([first, second]: Uint8Array): "little" | "big" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "little";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "big";
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (!order) return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  // Not every runtime has a big-endian decoder.
  const otherOfPair = (index: number): number => bytes[index % 2 ? index - 1 : index + 1] ?? 0;
  const little = order === "little" ? bytes : bytes.map((_, index) => otherOfPair(index));
  return new TextDecoder("utf-16le", { fatal: true }).decode(little);
}

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with
 * any line ends and space around it. `label` names the file in errors, which never quote it.
 */
export function decodeTextFile(contents: string | Uint8Array, label: string): string {
  const refuse = (reason: string, hint: string): OAuthError =>
    new OAuthError("invalid_file", `${label} ${reason}.`, hint);
  if (!isText(contents) && !ArrayBuffer.isView(contents)) {
    throw refuse("is neither text nor bytes", "Pass the file's contents.");
  }
  if (contents.length > MAX_FILE_BYTES) {
    throw refuse("is larger than 1 MiB", "Check that it is the right file.");
  }
  if (!isText(contents)) requireGlobals("TextDecoder");
  let text: string;
  try {
    text = isText(contents) ? contents : decode(contents);
  } catch {
    // Guessing a code page could change a name or a secret without anyone noticing.
    throw refuse("is not UTF-8 or UTF-16 text", "Save it as UTF-8, or download it again.");
  }
  if (text.includes("\0")) throw refuse("is not text", "Save it as UTF-8, or download it again.");
  // `trim` also removes a byte-order mark.
  const trimmed = text.replace(/\r\n?/g, "\n").trim();
  if (trimmed === "") throw refuse("is empty", "Check that it is the right file.");
  return trimmed;
}
