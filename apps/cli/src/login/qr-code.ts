import { isInteractive, styled } from "../terminal.js";

/** Narrower than the standard's four modules, and enough on a screen. */
const QUIET_ZONE = 2;
/** A longer address makes a code too large to scan from a terminal. */
const LONGEST_ADDRESS = 300;

/** The address as a QR code, or nothing if stderr is no terminal that can show it whole. */
export async function qrCode(address: string): Promise<string | undefined> {
  if (!isInteractive(process.stderr) || address.length > LONGEST_ADDRESS) return undefined;
  const { renderUnicodeCompact } = await import("uqr");
  const lines = renderUnicodeCompact(address, { border: QUIET_ZONE }).split("\n");
  if (lines.some((line) => line.length > (process.stderr.columns || 80))) return undefined;
  // The blocks are the light modules, so a light theme would show the code inverted.
  return lines.map((line) => styled("whiteOnBlack", line)).join("\n");
}
