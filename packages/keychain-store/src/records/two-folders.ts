import type { LockedEntry, TokenStore } from "@native-oauth/core";
import { readRecord, recordFile } from "./files.js";
import type { Codec } from "./format.js";
import { recordStore } from "./store.js";

/**
 * A store over the current folder and one that an earlier release used. Each record stays where it
 * is, under that folder's lock, and new ones go to the current folder. If both folders have a record
 * for a key, the current one counts.
 */
export function twoFolderStore(
  folders: { current: string; earlier: string },
  codec: Codec,
  lockTimeoutMs: number,
): TokenStore {
  const current = recordStore(folders.current, codec, lockTimeoutMs);
  const earlier = recordStore(folders.earlier, codec, lockTimeoutMs);

  async function storeOf(key: string): Promise<TokenStore> {
    if (await hasRecord(folders.current, key)) return current;
    return (await hasRecord(folders.earlier, key)) ? earlier : current;
  }

  return {
    prepare: current.prepare,

    read: async (key) => (await storeOf(key)).read(key),

    keys: async () => [...new Set([...(await current.keys()), ...(await earlier.keys())])],

    async withLock<T>(key: string, work: (entry: LockedEntry) => Promise<T>): Promise<T> {
      const store = await storeOf(key);
      return store.withLock(key, (entry) =>
        work({
          ...entry,
          async remove() {
            // An older record must not take the place of the one that is removed.
            if (store === current) await earlier.forceRemove(key);
            await entry.remove();
          },
        }),
      );
    },

    async forceRemove(key) {
      await earlier.forceRemove(key);
      await current.forceRemove(key);
    },
  };
}

async function hasRecord(folder: string, key: string): Promise<boolean> {
  return (await readRecord(recordFile(folder, key))) !== undefined;
}
