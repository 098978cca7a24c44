import { OAuthError } from "../base/errors.js";
import type { TokenStore } from "../ports.js";

/** Storage with no lock of its own. Each write must be whole or not at all. */
export interface KeyValueStorage {
  read(key: string): Promise<string | undefined>;
  write(key: string, value: string): Promise<void>;
  remove(key: string): Promise<void>;
  keys(): Promise<string[]>;
}

/**
 * A token store over storage that one process has to itself, as on a phone. The lock lives in the
 * returned object, so make one and share it.
 */
export function singleProcessStore(storage: KeyValueStorage): TokenStore {
  const queues = new Map<string, Promise<unknown>>();
  return {
    read: (key) => storage.read(key),
    keys: () => storage.keys(),
    async withLock(key, work) {
      let held = true;
      const fenced = async (change: () => Promise<void>): Promise<void> => {
        if (held) return change();
        const hint = "Change an entry only inside its withLock callback.";
        throw new OAuthError("lock_lost", "The lock is no longer held.", hint);
      };
      const result = Promise.resolve(queues.get(key))
        .then(() =>
          work({
            write: (value) => fenced(() => storage.write(key, value)),
            remove: () => fenced(() => storage.remove(key)),
          }),
        )
        .finally(() => {
          held = false;
          if (queues.get(key) === turn) queues.delete(key);
        });
      const turn: Promise<unknown> = result.catch(() => undefined);
      queues.set(key, turn);
      return result;
    },
  };
}
