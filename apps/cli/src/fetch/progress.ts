// One line on the terminal that shows how far a download has come.
import { draw, isInteractive } from "../terminal.js";

/** A shorter transfer shows nothing. */
const QUIET_MS = 1_000;
const REDRAW_MS = 200;
const WIDEST_BAR = 30;
const CLEAR_LINE = "\r\x1b[K";
const UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];

/** Shows `received()` bytes of `total` until the function that it returns is called. */
export function showProgress(received: () => number, total: number | undefined): () => void {
  if (!isInteractive(process.stderr)) return () => {};
  const start = performance.now();
  let isShown = false;
  const timer = setInterval(() => {
    const elapsedMs = performance.now() - start;
    if (elapsedMs < QUIET_MS) return;
    isShown = true;
    draw(CLEAR_LINE + progressLine(received(), total, elapsedMs));
  }, REDRAW_MS);
  return () => {
    clearInterval(timer);
    if (isShown) draw(CLEAR_LINE);
  };
}

function progressLine(received: number, total: number | undefined, elapsedMs: number): string {
  // A line that wraps cannot be drawn over.
  const columns = (process.stderr.columns || 80) - 1;
  const speed = `${size((received * 1000) / elapsedMs)}/s`;
  if (!total) return `${size(received)}, ${speed}`.slice(0, columns);
  const share = Math.min(received / total, 1);
  const text = `${Math.floor(share * 100)}%  ${size(received)} of ${size(total)}, ${speed}`;
  const width = Math.min(WIDEST_BAR, columns - text.length - "[] ".length);
  if (width <= 0) return text.slice(0, columns);
  return `[${"#".repeat(Math.floor(share * width)).padEnd(width, "-")}] ${text}`;
}

function size(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}
