// Exiting frees the port and the locks. The one thing worth waiting for is work under a lock: the
// provider may already have retired the old refresh token, and the new one is not saved yet.
import { EXIT } from "./failure.js";
import { tell } from "./terminal.js";

const GRACE_MS = 5_000;
const EXIT_BY_SIGNAL = { SIGHUP: 129, SIGINT: EXIT.interrupted, SIGTERM: 143 };

const underWay = new Set<Promise<unknown>>();
let interrupted = false;

/** Gives the work a moment to finish if the user interrupts it. */
export function shielded<T>(work: Promise<T>): Promise<T> {
  underWay.add(work);
  return work.finally(() => underWay.delete(work));
}

/** Makes Ctrl-C, `kill` and a closed terminal end the process in good order. */
export function exitOnInterrupt(): void {
  for (const [signal, code] of Object.entries(EXIT_BY_SIGNAL)) process.on(signal, () => stop(code));
}

function stop(code: number): void {
  const exit = (): never => process.exit(code);
  // The terminal has echoed ^C, and left the cursor after it.
  const newLine = process.stderr.isTTY ? "\n" : "";
  if (interrupted || underWay.size === 0) {
    tell(`${newLine}Cancelled.`);
    exit();
  }
  interrupted = true;
  tell(`${newLine}Saving the sign-in first, for up to ${GRACE_MS / 1000} s. Ctrl-C stops at once.`);
  setTimeout(exit, GRACE_MS);
  void Promise.allSettled(underWay).then(exit);
}
