import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

export const settings = JSON.parse(process.argv[2]);

const otherBuild = settings.store?.module && pathToFileURL(settings.store.module).href;
const { fileStore, keychainStore } = await import(otherBuild ?? "@native-oauth/keychain-store");

// Only now, as that user may not be able to read the checkout.
if (settings.store?.userId) {
  process.setgid(settings.store.userId);
  process.setuid(settings.store.userId);
}

/**
 * `plain` picks the file store, `key` is hex, `module` is the path of another build of the
 * package, and `userId` is the user to run as. The rest are the store's own options.
 */
export function openStore({ plain, key, module, userId, ...options }) {
  if (plain) return fileStore(options);
  return keychainStore({ ...options, key: key && Buffer.from(key, "hex") });
}

/** Synchronous, so the line is out even if the process is stopped or killed right afterwards. */
export function report(message) {
  writeSync(1, `${JSON.stringify(message)}\n`);
}

/** The test's messages, until it closes the pipe. */
export async function* messages() {
  for await (const line of createInterface({ input: process.stdin })) yield JSON.parse(line);
}

/** The result, `"done"` if there is none, or the error. */
export async function outcome(work) {
  try {
    const result = await work();
    return result === undefined ? "done" : result;
  } catch ({ code, message, hint }) {
    return { code, message, hint };
  }
}
