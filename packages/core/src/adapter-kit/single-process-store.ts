import { OAuthError } from "../base/errors.js";
import type { TokenStore } from "../ports.js";

/**
 * Storage with no lock of its own. Its functions are called one at a time, so each may load, change
 * and save one document that holds all keys. A write that fails must leave the old value.
 */
export interface KeyValueStorage {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
  remove(key: string): Promise<void>;
  keys(): Promise<string[]>;
}

/**
 * A token store over storage that only one process uses, as on a phone. The locks live in the
 * returned object, so make one and share it.
 */
export function singleProcessStore(storage: KeyValueStorage): TokenStore {
  const inTurn = namedQueues();
  // Reads wait too: a document that is being saved may be empty or half written.
  const inStorage = <T>(call: () => Promise<T>): Promise<T> => inTurn(storage, call);
  return {
    read: (key) => inStorage(() => storage.read(key)),
    keys: () => inStorage(() => storage.keys()),
    withLock: (key, work) =>
      inTurn(key, async () => {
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

/** Gives a function that runs work once all earlier work under the same name has settled. */
function namedQueues(): <T>(name: unknown, work: () => Promise<T>) => Promise<T> {
  const lastTurns = new Map<unknown, Promise<unknown>>();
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
