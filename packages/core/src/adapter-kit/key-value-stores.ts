// Token stores for platforms that offer plain storage calls.
import { invalidArgument, OAuthError } from "../base/errors.js";
import type { TokenStore } from "../ports.js";

/**
 * Storage with no lock of its own. Its functions are called one at a time, so each may load, change
 * and save one document that holds all keys. A write that fails must leave the old value.
 * `write` and `remove` must work when the old value is unreadable.
 */
export interface KeyValueStorage {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
  remove(key: string): Promise<void>;
  keys(): Promise<string[]>;
}

/**
 * The lock names keep apart from the app's own. Two versions of an app may run at once, so they
 * never change. As JSON, no key can pass for the lock on the storage itself.
 */
const STORAGE_LOCK = "native-oauth:storage";
const lockOfKey = (key: string): string => `native-oauth:${JSON.stringify(key)}`;

/**
 * A token store over storage that several windows or processes use. `lock` runs `work` while none of
 * them holds that name, as `(name, work) => navigator.locks.request(name, work)` does. The storage
 * must show each of them every finished write at once: one that caches its reads will not do.
 */
export function sharedStore(
  storage: KeyValueStorage,
  lock: <T>(name: string, work: () => Promise<T>) => Promise<T>,
): TokenStore {
  if (typeof lock !== "function") {
    throw invalidArgument(
      "lock",
      "(name, work) => navigator.locks.request(name, work), or the like",
    );
  }
  // Reads wait too: a document that is being saved may be empty or half written.
  const inStorage = <T>(call: () => Promise<T>): Promise<T> => lock(STORAGE_LOCK, call);
  return {
    read: (key) => inStorage(() => storage.read(key)),
    keys: () => inStorage(() => storage.keys()),
    withLock: (key, work) =>
      lock(lockOfKey(key), async () => {
        let held = true;
        const fenced = async (change: () => Promise<void>): Promise<void> => {
          if (held) return inStorage(change);
          const hint = "Change an entry only inside its withLock callback.";
          throw new OAuthError("lock_lost", "The lock is no longer held.", hint);
        };
        try {
          return await work({
            write: (value) => fenced(() => storage.write(key, value)),
            remove: () => fenced(() => storage.remove(key)),
          });
        } finally {
          held = false;
        }
      }),
  };
}

/**
 * A token store over storage that only one process uses, as on a phone. The locks live in the
 * returned object, so make one and share it.
 */
export function singleProcessStore(storage: KeyValueStorage): TokenStore {
  return sharedStore(storage, locksInMemory());
}

/** Gives a function that runs work once all earlier work under the same name has settled. */
function locksInMemory(): <T>(name: string, work: () => Promise<T>) => Promise<T> {
  const lastTurns = new Map<string, Promise<unknown>>();
  return (name, work) => {
    const result = Promise.resolve(lastTurns.get(name))
      .then(work)
      .finally(() => {
        if (lastTurns.get(name) === turn) lastTurns.delete(name);
      });
    const turn: Promise<unknown> = result.catch(() => undefined);
    lastTurns.set(name, turn);
    return result;
  };
}
