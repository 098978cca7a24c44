// In line mode a terminal cuts a line at 4 KiB, or at 1 KiB on macOS, and redirects can be longer.

/** A terminal that passes on each key, and leaves the echo and the signals to us. */
export interface RawTerminal {
  echo(text: string): void;
  /** Signals the whole job, as the terminal would for Ctrl-C. */
  raise(signal: NodeJS.Signals): void;
  restore(): void;
}

/** Long enough for a signal to end or stop the process first. */
const SIGNAL_DELAY_MS = 100;

/** `undefined` if stdin is no terminal or not ours to change. Windows has no such limit to avoid. */
export function enterRawMode(): RawTerminal | undefined {
  const { stdin, stderr, stdout } = process;
  if (!stdin.isTTY || stdin.isRaw || process.platform === "win32") return undefined;
  if (!isInForeground() || !setRaw(true)) return undefined;

  const screen = [stderr, stdout].find((stream) => stream.isTTY);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restore = (): void => {
    clearTimeout(timer);
    if (stdin.isRaw) setRaw(false);
  };
  return {
    echo: (text) => void (stdin.isRaw && screen?.write(text)),
    raise(signal: NodeJS.Signals): void {
      restore();
      try {
        process.kill(0, signal);
        timer = setTimeout(() => isInForeground() && setRaw(true), SIGNAL_DELAY_MS);
      } catch {
        // Deno may lack the permission. In line mode, the next press is a real signal.
      }
    },
    restore,
  };
}

function setRaw(raw: boolean): boolean {
  try {
    process.stdin.setRawMode(raw);
    return true;
  } catch {
    // The terminal has gone.
    return false;
  }
}

/** The system stops a background job that changes the terminal's mode. */
function isInForeground(): boolean {
  // Deno would ask the user for a permission to find out.
  if ("Deno" in globalThis) return true;
  try {
    if (process.platform !== "linux") {
      const { execFileSync } = process.getBuiltinModule("node:child_process");
      return execFileSync("/bin/ps", ["-o", "stat=", "-p", `${process.pid}`]).includes("+");
    }
    const stat = process.getBuiltinModule("node:fs").readFileSync("/proc/self/stat", "utf8");
    const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return foregroundGroup === group;
  } catch {
    return false;
  }
}
