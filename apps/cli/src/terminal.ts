// Results go to stdout, and everything that is said to the user to stderr.
import { OAuthError } from "@native-oauth/core";
import { fixFor } from "./fix.js";

/** C0 and C1 controls but for tab and line feed, and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it finds
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, whiteOnBlack: "97;40" };

/** Outside text, of any number of lines, that can no longer drive a terminal. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => (character === "\r" ? "" : "\ufffd"));
}

/** Outside text as part of one line. */
export function oneLine(text: string): string {
  return harmless(text).replace(/[\t\n]/g, " ");
}

/** JSON that holds the value exactly, and still cannot drive a terminal. */
export function harmlessJson(value: unknown): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, 2).replace(UNSAFE, escaped);
}

/** Whether the stream is a terminal that can do more than print lines. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

/** The text in a style, if the stream is a terminal and NO_COLOR and TERM allow it. */
export function styled(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const wanted = isInteractive(stream) && !process.env.NO_COLOR;
  return wanted ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Says something to the user. */
export function tell(text: string): void {
  draw(`${text}\n`);
}

/** The same, with no line end. */
export function draw(text: string): void {
  withoutErrorEvents(process.stderr).write(text);
}

/** Says what went wrong without ending the command. */
export function warn({ message, hint }: Pick<OAuthError, "message" | "hint">): void {
  tell(`${styled("yellow", "Warning:")} ${message} ${fixFor({ hint })}`);
}

/** Writes a result, and resolves when there is room for more: to false if the reader has gone. */
export function output(data: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    withoutErrorEvents(process.stdout).write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === "EPIPE" || error.code === "ECONNRESET") return resolve(!error);
      const message = `Could not write the output (${error.code}).`;
      reject(new OAuthError("adapter_failed", message, "Check where it is redirected to."));
    });
  });
}

/** Writes a run's only result. For a pipe, `process.stdout` would load all of `node:net`. */
export async function outputOnce(text: string): Promise<void> {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    written = process.getBuiltinModule("node:fs").writeSync(1, bytes);
  } catch {
    // `output` waits for a full pipe, and explains any other failure.
  }
  if (written < bytes.length) await output(bytes.subarray(written));
}

/** A failed write is also an event, which would end the process with a stack trace. */
function withoutErrorEvents(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off("error", ignore).on("error", ignore);
}

function ignore(): void {}
