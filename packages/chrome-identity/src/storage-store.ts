import { type KeyValueStorage, OAuthError, sharedStore, type TokenStore } from "@native-oauth/core";
import { requireApi } from "./chrome-errors.js";

/** The part of `chrome.storage.local` or `.session` that `chromeStorageStore` uses. */
export interface StorageAreaApi {
  get(key: string | null): Promise<Record<string, unknown>>;
  set(items: Record<string, string>): Promise<void>;
  remove(key: string): Promise<void>;
}

/** The part of `navigator.locks` that `chromeStorageStore` uses. */
export interface LockApi {
  request<T>(name: string, callback: () => Promise<T>): Promise<T>;
}

/** Keeps our items apart from the extension's own. */
const PREFIX = "native-oauth:";

/** As JSON, because Chrome does not give back an item whose name has a NUL. */
function nameOf(key: string): string {
  return PREFIX + JSON.stringify(key);
}

/**
 * A token store on an area of `chrome.storage`. The service worker and the extension's pages share
 * its Web Locks, and Chrome frees the locks of one that it stops.
 */
export function chromeStorageStore(area: StorageAreaApi, locks: LockApi): TokenStore {
  requireApi(area?.get, "chrome.storage", "storage");
  if (!locks?.request) {
    throw new OAuthError("invalid_argument", "Invalid locks.", "Pass navigator.locks.");
  }
  const storage: KeyValueStorage = {
    async read(key) {
      const value = (await area.get(nameOf(key)))[nameOf(key)];
      if (value === undefined || typeof value === "string") return value;
      const hint = "Sign in anew to replace it.";
      throw new OAuthError("record_corrupt", "The item in chrome.storage is not text.", hint);
    },
    write: (key, value) => area.set({ [nameOf(key)]: value }),
    remove: (key) => area.remove(nameOf(key)),
    async keys() {
      const names = Object.keys(await area.get(null)).filter((name) =>
        name.startsWith(`${PREFIX}"`),
      );
      return names.map((name) => JSON.parse(name.slice(PREFIX.length)));
    },
  };
  return sharedStore(storage, (name, work) => locks.request(name, work));
}
