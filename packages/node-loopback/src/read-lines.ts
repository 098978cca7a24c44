// Reads lines from stdin. Not with `readline`, which buffers a line without bound.
import { enterRawMode } from "./raw-mode.js";

/** A longer line is cut to one character more than this. */
export const MAX_LINE_LENGTH = 16 * 1024;

// biome-ignore lint/suspicious/noControlCharactersInRegex: this is what a terminal sends for keys.
const KEYS = /\x1b(?:\[[0-?]*[ -/]*[@-~]|O.)|[\0-\x1f\x7f-\x9f]|[^\0-\x1f\x7f-\x9f]+/g;
const SIGNALS: Record<string, NodeJS.Signals> = {
  "\x03": "SIGINT",
  "\x1a": "SIGTSTP",
  "\x1c": "SIGQUIT",
};
/** How many characters Backspace, Ctrl-H, Ctrl-U and Ctrl-W erase. An address is one word. */
const ERASES: Record<string, number> = {
  "\x7f": 1,
  "\b": 1,
  "\x15": MAX_LINE_LENGTH + 1,
  "\x17": MAX_LINE_LENGTH + 1,
};

/** Calls `onLine` with each line until the returned function is called. */
export function readLines(onLine: (line: string) => void): () => void {
  const { stdin } = process;
  const appWasReading = stdin.readableFlowing === true;
  const terminal = appWasReading ? undefined : enterRawMode();
  const decoder = new TextDecoder();
  let line = "";

  const append = (text: string): void => {
    line = (line + text).slice(0, MAX_LINE_LENGTH + 1);
  };
  const endLine = (): void => {
    onLine(line);
    line = "";
  };
  /** What a terminal does by itself in line mode. */
  const onKey = (key: string): void => {
    const [signal, erases] = [SIGNALS[key], ERASES[key]];
    if (/^\P{Cc}/u.test(key)) {
      terminal?.echo(key);
      append(key);
    } else if (signal) {
      line = "";
      terminal?.raise(signal);
    } else if (erases) {
      terminal?.echo("\b \b".repeat(Math.min(erases, line.length)));
      line = line.slice(0, -erases);
    } else if (key === "\r" || key === "\n") {
      terminal?.echo("\n");
      endLine();
    }
  };
  const onData = (chunk: Uint8Array | string): void => {
    const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    if (terminal) {
      for (const key of text.match(KEYS) ?? []) onKey(key);
      return;
    }
    for (const [index, part] of text.split(/[\r\n]/).entries()) {
      if (index > 0) endLine();
      append(part);
    }
  };
  // If stdin ends or breaks, the listener can still get the redirect.
  const onError = (): void => {};

  stdin.on("data", onData).on("end", endLine).on("error", onError).resume();
  return (): void => {
    terminal?.restore();
    stdin.off("data", onData).off("end", endLine).off("error", onError);
    if (!appWasReading) stdin.pause();
  };
}
