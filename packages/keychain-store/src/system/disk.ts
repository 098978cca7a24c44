import type { FileHandle } from "node:fs/promises";
import { OAuthError } from "@native-oauth/core";
import { fs, path, sleep } from "./builtins.js";
import { giveToFolderOwner } from "./ownership.js";

/** What Windows answers while a virus scanner, an indexer or a reader has the file open. */
const BUSY_CODES = ["EPERM", "EACCES", "EBUSY"];
const BUSY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** The `code` of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code ?? "unknown error");
}

/** The flag that Deno lacks, if the error is its refusal, which has no code. */
export function missingDenoFlag(error: unknown): string | undefined {
  if ((error as Error | undefined)?.name !== "NotCapable") return undefined;
  return /--allow-[a-z]+/.exec(String(error))?.[0];
}

/** Names a file system's failure and its fix. An `OAuthError` passes through. */
export function storeFailure(error: unknown, verb: string, place: string): OAuthError {
  if (error instanceof OAuthError) return error;
  const flag = missingDenoFlag(error);
  if (flag) {
    const hint = `Run Deno with ${flag}.`;
    return new OAuthError("store_failed", `Deno may not ${verb} ${place}.`, hint, { cause: error });
  }
  const code = systemCode(error);
  const message = `Could not ${verb} ${place} (${code}).`;
  return new OAuthError("store_failed", message, fixFor(code, verb, place), { cause: error });
}

function fixFor(code: string, verb: string, place: string): string {
  if (code === "ENOSPC" || code === "EDQUOT") {
    return "The disk is full. Free some space and try again.";
  }
  // Choosing another folder removes nothing from this one.
  const orElsewhere = verb === "remove" ? "" : ", or set NATIVE_OAUTH_HOME to a writable folder";
  if (code === "EROFS") return `The file system is read-only. Make it writable${orElsewhere}.`;
  if (code === "EXDEV") {
    return "Files cannot be renamed in this folder, as in the AppData of some Microsoft Store apps. Set `directory` or NATIVE_OAUTH_HOME to a folder outside it.";
  }
  const taken = code === "EACCES" ? leftByRoot(place) : undefined;
  return taken === undefined
    ? `Check the path's owner and permissions${orElsewhere}.`
    : `Root owns ${taken}, as after a run under sudo. Take it back with: sudo chown -R "$USER" '${taken.replaceAll("'", "'\\''")}'`;
}

/** The part of a path that is private to root and lies in a folder of this user's. */
function leftByRoot(place: string): string | undefined {
  const parent = path.dirname(place);
  if (parent === place) return undefined;
  try {
    const { uid, mode } = fs.lstatSync(place);
    const isRootsAlone = uid === 0 && (mode & 0o077) === 0;
    if (isRootsAlone && fs.statSync(parent).uid === process.getuid?.()) return place;
  } catch {
    // It lies inside the folder that is sought.
  }
  return leftByRoot(parent);
}

/** Runs a file operation, again for about three seconds while the file is reported busy. */
export async function retryWhileBusy<T>(operation: () => Promise<T>): Promise<T> {
  for (const delayMs of BUSY_DELAYS_MS) {
    try {
      return await operation();
    } catch (error) {
      if (!BUSY_CODES.includes(systemCode(error))) throw error;
    }
    await sleep(delayMs);
  }
  return operation();
}

/** Creates a file that only this user can read, and resolves once its content is on the disk. */
export async function createPrivateFile(file: string, content: string | Buffer): Promise<void> {
  await fill(await fs.promises.open(file, "wx", 0o600), content);
  giveToFolderOwner(file);
}

/** Replaces a file's content in the space that it already has. It follows no link. */
export async function overwriteFile(file: string, content: string): Promise<void> {
  const { O_WRONLY, O_NOFOLLOW = 0 } = fs.constants;
  await fill(await fs.promises.open(file, O_WRONLY | O_NOFOLLOW), content);
}

async function fill(handle: FileHandle, content: string | Buffer): Promise<void> {
  try {
    await handle.writeFile(content);
    await handle.truncate(Buffer.byteLength(content));
    await sync(handle);
  } finally {
    await handle.close();
  }
}

/** Makes a rename in the folder survive a power cut, where the system can sync a folder. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await fs.promises.open(folder, "r").catch(() => undefined);
  if (!handle) return;
  await sync(handle).catch(() => undefined);
  await handle.close();
}

/** Yarn's Plug'n'Play replaces Node's file handles with ones whose `sync` throws. */
function sync({ fd }: FileHandle): Promise<void> {
  return new Promise((resolve, reject) => {
    fs.fsync(fd, (error) => (error ? reject(error) : resolve()));
  });
}
