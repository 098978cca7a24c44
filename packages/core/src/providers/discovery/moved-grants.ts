// A grant's key holds its token endpoint, so that nobody else is ever sent its refresh token. But
// an issuer may move that endpoint. Once the issuer itself has named the new one, the grants that
// it gave at an earlier one move to the new key, where every release finds them.

import { isObject, type JsonObject, parseJson } from "../../base/json.js";
import { grantKey, isUnreadableRecord, parseGrantKey, readGrant } from "../../driver/records.js";
import { wrapStores } from "../../driver/store-wrappers.js";
import type { LockedEntry, TokenStore } from "../../ports.js";
import type { Grant } from "../../protocol/grant.js";
import { LOOPBACK_URL, type Parties, type Provider } from "../../protocol/provider.js";

interface Candidate {
  key: string;
  record: JsonObject;
  grant: Grant;
}

/** On an earlier grant that must not move. It is inside the grant, which a refresh copies. */
const MARK = "superseded";

/** The token endpoints that their issuers have named in this process. */
const confirmed = /* @__PURE__ */ new Set<string>();

function endpointName({ issuer, tokenEndpoint }: Provider): string {
  return `${issuer} ${tokenEndpoint}`;
}

/** Call it only for a provider whose token endpoint came from its issuer's own metadata. */
export function followMovedEndpoint(provider: Provider): void {
  confirmed.add(endpointName(provider));
  wrapStores(({ store, ...parties }) =>
    confirmed.has(endpointName(parties.provider)) ? adoptingMovedGrants(store, parties) : store,
  );
}

/** The key that this grant has now, if it is this client's from an earlier token endpoint. */
function newKeyOf(key: string, parties: Parties): string | undefined {
  const { issuer, tokenEndpoint } = parties.provider;
  const owner = parseGrantKey(key);
  if (!owner || owner.issuer !== issuer || owner.clientId !== parties.clientId) return undefined;
  const earlier = (parseJson(key) as string[])[2] as string;
  // An emulator on this machine borrows the real issuer's name.
  const isEmulated = LOOPBACK_URL.test(earlier) !== LOOPBACK_URL.test(tokenEndpoint);
  // One issuer may have several endpoints at once, as for the policies of Azure AD B2C.
  const isCurrent = confirmed.has(endpointName({ ...parties.provider, tokenEndpoint: earlier }));
  return isCurrent || isEmulated ? undefined : grantKey(parties, owner.account);
}

/** In one order for everyone, so that two processes cannot wait for each other. */
function withLocks(
  store: TokenStore,
  keys: string[],
  work: (entries: Map<string, LockedEntry>) => Promise<void>,
  held = new Map<string, LockedEntry>(),
): Promise<void> {
  const [first, ...rest] = [...keys].sort();
  if (first === undefined) return work(held);
  return store.withLock(first, (entry) => withLocks(store, rest, work, held.set(first, entry)));
}

/** The earlier records that may still move, newest first. */
async function candidates(store: TokenStore, earlierKeys: string[]): Promise<Candidate[]> {
  const found: Candidate[] = [];
  for (const key of earlierKeys) {
    const grant = await readGrant(store, key).catch((error: unknown) => {
      if (!isUnreadableRecord(error)) throw error;
    });
    const record = grant && parseJson((await store.read(key)) ?? "");
    if (grant && isObject(record) && !(MARK in grant)) found.push({ key, record, grant });
  }
  return found.sort((a, b) => b.grant.obtainedAt - a.grant.obtainedAt);
}

/**
 * Moves the newest of the earlier grants, unless the account has one already. The others may be in
 * use, so they stay, with a mark that keeps them from moving in after a sign-out.
 */
async function move(store: TokenStore, key: string, earlierKeys: string[]): Promise<void> {
  if ((await candidates(store, earlierKeys)).length === 0) return;
  await withLocks(store, [key, ...earlierKeys], async (entries) => {
    const found = await candidates(store, earlierKeys);
    const newest = (await store.keys()).includes(key) ? undefined : found.shift();
    for (const other of found) {
      const grant = { ...other.grant, refusal: undefined, [MARK]: true };
      await entries.get(other.key)?.write(JSON.stringify({ ...other.record, grant }));
    }
    if (!newest) return;
    await entries.get(key)?.write(JSON.stringify(newest.record));
    await entries.get(newest.key)?.remove();
  });
}

function adoptingMovedGrants(store: TokenStore, parties: Parties): TokenStore {
  const earlierThan = (key: string, keys: string[]): string[] =>
    keys.filter((earlier) => newKeyOf(earlier, parties) === key);
  const earlierKeysOf = (key: string): Promise<string[]> =>
    store.keys().then(
      (keys) => earlierThan(key, keys),
      () => [],
    );

  /** Those that missed their mark, as in a move that failed, would come back after a sign-out. */
  async function unmarkedKeysOf(key: string): Promise<string[]> {
    const unmarked: string[] = [];
    for (const earlier of await earlierKeysOf(key)) {
      const grant = await readGrant(store, earlier).catch(() => undefined);
      if (!grant || !(MARK in grant)) unmarked.push(earlier);
    }
    return unmarked;
  }

  async function moveAll(): Promise<void> {
    const keys = await store.keys();
    for (const key of new Set(keys.map((earlier) => newKeyOf(earlier, parties)))) {
      if (key !== undefined) await move(store, key, earlierThan(key, keys));
    }
  }
  let moving: Promise<unknown> | undefined;
  let [tryAgain, lockUsers] = [false, 0];
  /** Resolves with what went wrong, if anything. It never starts under a lock that it may need. */
  function moved(): Promise<unknown> {
    if (!moving || (tryAgain && lockUsers === 0)) {
      tryAgain = false;
      moving = moveAll().catch((error: unknown) => error);
    }
    return moving;
  }

  const forceRemove = store.forceRemove?.bind(store);
  return {
    prepare: store.prepare?.bind(store),
    forceRemove:
      forceRemove &&
      (async (key) => {
        for (const one of [...(await unmarkedKeysOf(key)), key]) await forceRemove(one);
      }),
    keys: () => moved().then(() => store.keys()),
    async withLock(key, work) {
      const ready = moved();
      let signedOut = false;
      lockUsers++;
      try {
        await ready;
        const result = await store.withLock(key, (entry) =>
          work({
            write: (value) => entry.write(value),
            reserve: entry.reserve?.bind(entry),
            remove() {
              signedOut = true;
              return entry.remove();
            },
          }),
        );
        for (const earlier of signedOut ? await unmarkedKeysOf(key) : []) {
          await store.withLock(earlier, (entry) => entry.remove());
        }
        return result;
      } finally {
        lockUsers--;
      }
    },
    async read(key) {
      const failure = await moved();
      const value = await store.read(key);
      if (value !== undefined || !failure || (await earlierKeysOf(key)).length === 0) return value;
      // The user is not signed out: the store is in trouble, and the next call tries again.
      tryAgain = true;
      throw failure;
    },
  };
}
