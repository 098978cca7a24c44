import { type LockedEntry, OAuthError, type TokenStore } from "@native-oauth/core";
import { breakLock, type LockRequest, withClaim } from "../lock/lock.js";
import { fs, path } from "../system/builtins.js";
import { overwriteFile, storeFailure, systemCode } from "../system/disk.js";
import { refuseForeignLinks } from "../system/ownership.js";
import { linkTarget, nameOf, readRecord, recordFile, recordFiles, siblingFiles } from "./files.js";
import { type Codec, parseRecord, recordHeader, TOMBSTONE } from "./format.js";
import { lockedRecord, reserveRoom } from "./locked-record.js";

const REMOVAL_ROUNDS = 5;

/** A store that keeps one file per key in `folder`. */
export function recordStore(
  folder: string,
  codec: Codec,
  lockTimeoutMs: number,
): Required<TokenStore> {
  // Every change names its lock first, so this one check of links covers them all.
  const lockIn = (home: string, name: string): LockRequest => {
    const locks = path.join(home, "locks");
    refuseForeignLinks(locks);
    return { folder: locks, name, timeoutMs: lockTimeoutMs };
  };

  const open = async (key: string, file: string, bytes: Buffer): Promise<string> =>
    codec.decode(key, parseRecord(bytes, key, file), file);

  async function read(key: string): Promise<string | undefined> {
    const file = recordFile(folder, key);
    const bytes = await readRecord(file);
    if (bytes === undefined) return undefined;
    try {
      return await open(key, file, bytes);
    } catch (error) {
      if (!(error instanceof OAuthError) || error.code !== "key_lost") throw error;
      // Another keychain's sign-in may have taken the place of ours.
      for (const sibling of siblingFiles(linkTarget(file, key))) {
        const kept = await readRecord(sibling);
        const value = kept && (await open(key, sibling, kept).catch(() => undefined));
        if (value !== undefined) return value;
      }
      // Reads take no lock, so a writer may just have moved ours back.
      if (!(await readRecord(file))?.equals(bytes)) return read(key);
      throw error;
    }
  }

  return {
    read,

    async prepare(): Promise<void> {
      await withClaim(lockIn(folder, "probe"), (claim) =>
        reserveRoom(path.join(folder, "probe"), path.join(claim, "probe")).catch((error) => {
          throw storeFailure(error, "write to", folder);
        }),
      );
      // A restored backup may have opened the folder up. Not every file system has modes.
      await fs.promises.chmod(folder, 0o700).catch(() => undefined);
      await codec.prepare?.();
    },

    async keys(): Promise<string[]> {
      const keys: string[] = [];
      for (const file of recordFiles(folder)) {
        const { key } = recordHeader(await readRecord(file));
        if (key !== undefined && recordFile(folder, key) === file) keys.push(key);
      }
      return keys;
    },

    async withLock<T>(key: string, work: (entry: LockedEntry) => Promise<T>): Promise<T> {
      const file = linkTarget(recordFile(folder, key), key);
      return withClaim(lockIn(path.dirname(file), nameOf(key)), (claim) =>
        work(lockedRecord(key, file, claim, codec)),
      );
    },

    async forceRemove(key: string): Promise<void> {
      const link = recordFile(folder, key);
      const file = linkTarget(link, key);
      const lock = lockIn(path.dirname(file), nameOf(key));
      // A refresh that has read the record must not bring it back. So the lock is broken after the
      // removal, when no later holder can read it, and a save that came in between is removed too.
      for (let round = 0; round < REMOVAL_ROUNDS; round += 1) {
        try {
          await destroyWithSiblings(file, link);
        } finally {
          breakLock(lock);
        }
        if (!(await readRecord(link).catch(() => undefined))) return;
      }
      throw new OAuthError(
        "store_failed",
        `Could not remove ${file}, as another process keeps saving it.`,
        "Close the app's other processes and try again.",
      );
    },
  };
}

async function destroyWithSiblings(file: string, link: string): Promise<void> {
  for (const sibling of siblingFiles(file)) await destroy(sibling).catch(() => undefined);
  await destroy(file).catch((error: unknown) => {
    if (file === link) throw error;
    // A shared record that is read-only is not ours to remove, but the link to it is.
    return destroy(link);
  });
}

/** Deleting needs no free space. In a read-only folder the file itself may still be writable. */
async function destroy(file: string): Promise<void> {
  try {
    if (fs.lstatSync(file, { throwIfNoEntry: false })) await fs.promises.unlink(file);
  } catch (error) {
    if (systemCode(error) === "ENOENT") return;
    await overwriteFile(file, TOMBSTONE).catch(() => {
      const { message, hint } = storeFailure(error, "remove", file);
      const meanwhile =
        "Until it is removed, the sign-in works unless you revoke it at the provider.";
      throw new OAuthError("store_failed", message, `${meanwhile} ${hint}`, { cause: error });
    });
  }
}
