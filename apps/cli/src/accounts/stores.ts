// Where accounts are kept: each is one entry, in one of two stores, under its name alone.
import { type LockedEntry, OAuthError, type TokenStore } from "@native-oauth/core";
import { usageError } from "../failure.js";
import { shielded } from "../interrupt.js";
import { ACCOUNT_FLAG } from "../names.js";
import { oneLine } from "../terminal.js";
import { type ClientSettings, type Entry, formatEntry, parseEntry } from "./entry.js";
import { keyPrefix } from "./key-prefix.js";
import { STORE_NAMES, type StoreName, storeNamed } from "./store-names.js";

/** The file store hides the other, so an interruption must not uncover an older sign-in. */
const REMOVAL_ORDER = ["keychain", "file"] as const;

/** An account's entry, or why it cannot be read. */
export type Found = { store: StoreName } & ({ entry: Entry } | { error: OAuthError });

function keyOf(account: string): string {
  if (account !== "" && oneLine(account) === account) return keyPrefix() + account;
  const message = "The account name is empty or has control characters.";
  throw usageError(message, `Pass a name such as ${ACCOUNT_FLAG} work.`);
}

/** The names of all accounts, sorted. With `onFailure`, a store that cannot be listed is left out. */
export async function accountNames(onFailure?: (error: OAuthError) => void): Promise<string[]> {
  const prefix = keyPrefix();
  const lists = await Promise.all(
    STORE_NAMES.map((name) => storeNamed(name).keys().catch(onFailure)),
  );
  const keys = lists.flatMap((list) => list ?? []);
  const ours = keys.filter((key) => key.startsWith(prefix));
  return [...new Set(ours)].map((key) => key.slice(prefix.length)).sort();
}

/** The account in whichever store has it. */
export async function findEntry(account: string): Promise<Found | undefined> {
  const key = keyOf(account);
  for (const store of STORE_NAMES) {
    try {
      const text = await storeNamed(store).read(key);
      if (text !== undefined) return { store, entry: parseEntry(text) };
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      return { store, error };
    }
  }
  return undefined;
}

/** Always in the same order, so that two processes cannot wait for each other. */
function withBothLocks<T>(
  account: string,
  work: (entries: Record<StoreName, LockedEntry>) => Promise<T>,
): Promise<T> {
  const key = keyOf(account);
  return storeNamed("file").withLock(key, (file) =>
    storeNamed("keychain").withLock(key, (keychain) => shielded(work({ file, keychain }))),
  );
}

/** Removes an account without opening it, and tells whether there was one. */
export async function removeEntry(account: string): Promise<boolean> {
  const key = keyOf(account);
  // The list needs no keychain. It misses only a file too damaged to get as far as one.
  const isListed = await accountNames().then(
    (names) => names.includes(account),
    () => true,
  );
  const existed = isListed || (await findEntry(account)) !== undefined;
  try {
    await withBothLocks(account, async (entries) => {
      for (const name of REMOVAL_ORDER) await entries[name].remove();
    });
  } catch (error) {
    if (!(error instanceof OAuthError) || error.code !== "store_failed") throw error;
    // A full or read-only disk has no room for a lock. Trouble with one store must not spare the other.
    const failures: unknown[] = [];
    for (const name of REMOVAL_ORDER) {
      await storeNamed(name)
        .forceRemove?.(key)
        .catch((failure: unknown) => failures.push(failure));
    }
    if (failures.length > 0) throw failures[0];
  }
  return existed;
}

/** An account, its store and its client: what a client of the core is tied to. */
export interface Place {
  account: string;
  store: StoreName;
  client: ClientSettings;
}

/**
 * The store port for one account and one client. The core's key is not needed, as with a loopback
 * receiver the core keeps just the grant. Once someone signs in with other settings, the record
 * reads as missing, and the core, which reads under the lock before each change, leaves it alone.
 */
export function accountStore({ account, store: name, client }: Place): TokenStore {
  const [store, key] = [storeNamed(name), keyOf(account)];
  return {
    prepare: async () => store.prepare?.(),
    async read() {
      const text = await store.read(key);
      const entry = text === undefined ? undefined : parseEntry(text);
      return JSON.stringify(entry?.client) === JSON.stringify(client) ? entry?.record : undefined;
    },
    // The core looks here for records under earlier endpoints, and an account has only its one.
    keys: async () => [],
    withLock: (_key, work) =>
      store.withLock(key, (entry) => shielded(work(withClient(entry, client)))),
  };
}

/** Keeps an account's grant under new settings, unless a login has changed them meanwhile. */
export function replaceSettings(place: Place, client: ClientSettings): Promise<void> {
  const key = keyOf(place.account);
  return storeNamed(place.store).withLock(key, async (entry) => {
    const record = await accountStore(place).read(key);
    if (record !== undefined) await shielded(entry.write(formatEntry({ client, record })));
  });
}

/**
 * A store port for a new sign-in, which replaces whatever is there. `admit` may still refuse it
 * under the lock. The account leaves the other store only once it is safe in this one.
 */
export function signInStore(place: Place, admit: () => Promise<unknown>): TokenStore {
  return {
    ...accountStore(place),
    withLock: (_key, work) =>
      withBothLocks(place.account, async (entries) => {
        await admit();
        const result = await work(withClient(entries[place.store], place.client));
        await entries[place.store === "file" ? "keychain" : "file"].remove();
        return result;
      }),
  };
}

function withClient(entry: LockedEntry, client: ClientSettings): LockedEntry {
  return {
    write: (record) => entry.write(formatEntry({ client, record })),
    remove: () => entry.remove(),
    reserve: async () => entry.reserve?.(),
  };
}
