// What the holder of a lock can do to a record. Each change is one rename with an end inside the
// holder's claim, so it fails once the claim is gone.

import { type LockedEntry, OAuthError } from "@native-oauth/core";
import { crypto, fs, path } from "../system/builtins.js";
import {
  createPrivateFile,
  overwriteFile,
  retryWhileBusy,
  storeFailure,
  syncFolder,
  systemCode,
} from "../system/disk.js";
import { readRecord, siblingFile, siblingFiles } from "./files.js";
import { type Codec, formatRecord, recordHeader } from "./format.js";

/** More than a grant with Google's largest tokens needs. */
const SPARE_BYTES = 16_384;

/** The entry for `key`, whose record is `file`, for as long as `claim` exists. */
export function lockedRecord(key: string, file: string, claim: string, codec: Codec): LockedEntry {
  const newScratch = (): string => path.join(claim, crypto().randomBytes(4).toString("hex"));
  let reserved: string | undefined;

  async function fenced(verb: string, steps: () => Promise<void>): Promise<void> {
    try {
      await steps();
    } catch (error) {
      // A waiter empties a claim before it removes it, so a missing scratch file means the same.
      const lost = systemCode(error) === "ENOENT" || !fs.existsSync(claim);
      throw lost ? lockLost(file) : storeFailure(error, verb, file);
    }
  }

  async function put(target: string, content: string | Buffer): Promise<void> {
    const scratch = newScratch();
    try {
      await createPrivateFile(scratch, content);
      await retryWhileBusy(() => fs.promises.rename(scratch, target));
    } finally {
      await discard(scratch);
    }
  }

  async function putInReservedRoom(room: string, text: string): Promise<void> {
    try {
      await overwriteFile(room, text);
    } catch {
      // A copy-on-write file system needs the reserved space to be given back first.
      await discard(room);
      return put(file, text);
    }
    await retryWhileBusy(() => fs.promises.rename(room, file));
  }

  async function take(target: string): Promise<void> {
    const scratch = newScratch();
    try {
      await retryWhileBusy(() => fs.promises.rename(target, scratch));
    } catch (error) {
      const nothingToRemove = systemCode(error) === "ENOENT" && fs.existsSync(claim);
      if (!nothingToRemove) throw error;
    }
    await discard(scratch);
  }

  /** The machine or keychain that has the key finds the record again among the siblings. */
  async function keepForeignRecord(): Promise<void> {
    const bytes = await readRecord(file).catch(() => undefined);
    const { keyId } = recordHeader(bytes);
    const hasSibling = (id: string): boolean => fs.existsSync(siblingFile(file, id));
    if (!bytes || keyId === undefined || !codec.isForeign?.(keyId, hasSibling)) return;
    const sibling = siblingFile(file, keyId);
    const kept = await readRecord(sibling).catch(() => undefined);
    if (!kept?.equals(bytes)) await put(sibling, bytes);
  }

  return {
    reserve: () =>
      fenced("write", async () => {
        await codec.reserve?.();
        await keepForeignRecord();
        reserved ??= await reserveRoom(file, newScratch());
      }),

    write: (value) =>
      fenced("write", async () => {
        const payload = await codec.encode(key, value);
        await keepForeignRecord();
        const text = formatRecord(key, payload);
        const room = reserved;
        reserved = undefined;
        await (room ? putInReservedRoom(room, text) : put(file, text));
        await syncFolder(path.dirname(file));
        // The record is saved, and a sibling with the same key is now only an older copy.
        if (payload.keyId) await take(siblingFile(file, payload.keyId)).catch(() => undefined);
      }),

    remove: () =>
      fenced("remove", async () => {
        for (const target of [...siblingFiles(file), file]) await take(target);
        await syncFolder(path.dirname(file));
      }),
  };
}

/** Fills `scratch` with more than the record's successor needs. Rejects if it cannot be saved. */
export async function reserveRoom(file: string, scratch: string): Promise<string> {
  const folder = path.dirname(file);
  await fs.promises.access(folder, fs.constants.W_OK);
  const existing = fs.lstatSync(file, { throwIfNoEntry: false });
  if (existing?.isFile() && (await isPinned(file))) {
    throw new OAuthError(
      "store_failed",
      `${file} cannot be replaced, as it is immutable or is mounted by itself.`,
      "Make it writable. In a container, mount the whole data folder, not one file.",
    );
  }
  await tryRename(scratch, `${file}.probe`);
  // Random bytes, as a file system may compress any others.
  const filler = crypto().randomBytes(SPARE_BYTES + 2 * (existing?.size ?? 0));
  await createPrivateFile(scratch, filler).catch(async (error: unknown) => {
    await discard(scratch);
    throw error;
  });
  return scratch;
}

/** A save is a rename out of the claim, which a Microsoft Store app's folder may refuse. */
async function tryRename(scratch: string, probe: string): Promise<void> {
  await fs.promises.writeFile(scratch, "", { flag: "wx", mode: 0o600 });
  try {
    await retryWhileBusy(() => fs.promises.rename(scratch, probe));
  } catch (error) {
    await discard(scratch);
    throw error;
  }
  await discard(probe);
}

/** Whether a rename over the file would fail though its folder is writable. */
async function isPinned(file: string): Promise<boolean> {
  const refusal = await fs.promises.access(file, fs.constants.W_OK).catch(systemCode);
  if (refusal === "EPERM" || refusal === "EROFS") return true;
  const mounts = await fs.promises.readFile("/proc/self/mountinfo", "utf8").catch(() => "");
  // Field 5 of proc_pid_mountinfo(5), where these four characters are written in octal.
  const mountPoint = fs
    .realpathSync(file)
    .replace(
      /[ \t\n\\]/g,
      (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`,
    );
  return mounts.split("\n").some((line) => line.split(" ")[4] === mountPoint);
}

function discard(scratch: string): Promise<void> {
  return fs.promises.unlink(scratch).catch(() => undefined);
}

function lockLost(file: string): OAuthError {
  return new OAuthError(
    "lock_lost",
    `This process no longer holds the lock on ${file}, so it changed nothing.`,
    "Try again. Another process takes over a lock while its holder is suspended.",
  );
}
