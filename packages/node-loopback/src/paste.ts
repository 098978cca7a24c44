import type { RedirectSink } from "@native-oauth/core";
import { MAX_LINE_LENGTH, readLines } from "./read-lines.js";
import { tell } from "./system.js";

const WRAPPING = /[\s"'`<>‘’“”]/;
const ASK_AGAIN = "Paste the address again, then press Enter.";

// A process has one stdin, so all of its sign-ins share one reader.
const redirectUris = new Map<RedirectSink, string>();
let stopReading: (() => void) | undefined;

/** Whether someone can type into this process. */
export function stdinIsTerminal(): boolean {
  try {
    return process.stdin.isTTY === true;
  } catch {
    // A windowed app on Windows may have no stdin at all.
    return false;
  }
}

/** Whether a line on stdin would reach this sign-in. */
export function acceptsPastes(sink: RedirectSink): boolean {
  return redirectUris.has(sink);
}

/** Delivers lines from stdin to the sign-in until the returned function is called. */
export function acceptPastes(sink: RedirectSink, redirectUri: string): () => void {
  redirectUris.set(sink, redirectUri);
  stopReading ??= readLines((line) => void deliverLine(line));
  return (): void => {
    redirectUris.delete(sink);
    if (redirectUris.size > 0) return;
    stopReading?.();
    stopReading = undefined;
  };
}

async function deliverLine(line: string): Promise<void> {
  if (line.length > MAX_LINE_LENGTH) {
    return tell(`That line is longer than the limit of 16 KiB.\n${ASK_AGAIN}`);
  }
  // Address bars hide the scheme.
  const address = unwrap(line).replace(/^(?=(127\.0\.0\.1|\[::1\]|localhost)[:/])/, "http://");
  if (address === "") return;

  // Each sign-in has its own port. What fits none goes to the newest, whose answer says why.
  const waiting = [...redirectUris];
  const [sink] = waiting.find(([, uri]) => sameOrigin(uri, address)) ?? waiting.at(-1) ?? [];
  const outcome = await sink?.deliver(address);
  if (outcome?.status === "ignored" && !sink?.signal.aborted) {
    tell(`${outcome.error.message} ${outcome.error.hint}\n${ASK_AGAIN}`);
  }
}

function unwrap(line: string): string {
  let [start, end] = [0, line.length];
  while (start < end && WRAPPING.test(line.charAt(start))) start++;
  while (start < end && WRAPPING.test(line.charAt(end - 1))) end--;
  return line.slice(start, end);
}

function sameOrigin(left: string, right: string): boolean {
  return URL.canParse(right) && new URL(left).origin === new URL(right).origin;
}
