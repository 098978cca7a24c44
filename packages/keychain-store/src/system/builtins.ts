// Node's modules are fetched, not imported. A bundler that builds for browsers by default, as Vite
// does for a library, replaces an import of one with an empty module.

/** `node:fs`. */
export const fs = process.getBuiltinModule("node:fs");

/** `node:path`. */
export const path = process.getBuiltinModule("node:path");

/** `node:crypto`, loaded on first use. */
export function crypto(): typeof import("node:crypto") {
  return process.getBuiltinModule("node:crypto");
}

/** `node:os`, loaded on first use. */
export function os(): typeof import("node:os") {
  return process.getBuiltinModule("node:os");
}

/** The first `digits` hex digits of a SHA-256 digest. */
export function shortHash(data: string | Uint8Array, digits: number): string {
  return crypto().createHash("sha256").update(data).digest("hex").slice(0, digits);
}

/** Resolves after the delay. */
export function sleep(delayMs: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, delayMs));
}
