// Taking a grant out of the store for good, also on a disk that has no lock to give.
import { type OAuthError, restate } from "../base/errors.js";
import { worksWithoutLock } from "../machines/grant-renewal.js";
import type { LockedEntry, TokenStore } from "../ports.js";
import { type Grant, NO_GRANT } from "../protocol/grant.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { followsEarlierEndpoints, keysElsewhere } from "./grant-location.js";
import { grantKey, inStore, readGrant, writeGrant } from "./records.js";

interface Removal {
  hasLock: boolean;
  remove(): Promise<void>;
}

type Work = (removal: Removal) => Promise<void>;

/** Runs `work` under the key's lock or, where the grant machine allows it, without. */
async function withLockIfAny(store: TokenStore, key: string, work: Work): Promise<void> {
  let hadLock = false;
  const underLock = (): Promise<void> =>
    store.withLock(key, (entry) => {
      hadLock = true;
      return work({ hasLock: true, remove: () => inStore(() => entry.remove()) });
    });
  await inStore(underLock).catch((error: OAuthError) => {
    if (hadLock || !worksWithoutLock(error)) throw error;
    const remove = (): Promise<void> =>
      inStore(() => store.forceRemove?.(key) ?? Promise.reject(error));
    return work({ hasLock: false, remove });
  });
}

/** Keeps a record from being followed again. */
export async function mark(
  store: TokenStore,
  key: string,
  entry: LockedEntry,
  superseded: Grant["superseded"],
): Promise<void> {
  const grant = await readGrant(store, key);
  if (grant) await writeGrant(entry, { ...grant, superseded });
}

/** It may be in use, so it is only marked, unless it cannot be. */
async function retire(store: TokenStore, key: string, mayRemove: boolean): Promise<void> {
  try {
    if ((await readGrant(store, key))?.superseded) return;
    await store.withLock(key, (entry) => mark(store, key, entry, true));
  } catch {
    // Unmarked, it would undo the sign-out.
    if (mayRemove) await withLockIfAny(store, key, ({ remove }) => remove());
  }
}

/** Its mark already keeps it from being followed, so this only clears away its tokens. */
function removeIfReplaced(store: TokenStore, key: string): Promise<void> {
  return bestEffort(() =>
    store.withLock(key, async (entry) => {
      if ((await readGrant(store, key))?.superseded === "replaced") await entry.remove();
    }),
  );
}

/**
 * Lets `work` remove the record under `key`. First the account's records at the issuer's other token
 * endpoints are retired, or they would be followed in its place.
 */
export async function withRemoval(
  context: Context,
  account: string,
  key: string,
  work: Work,
): Promise<void> {
  const { store, provider } = context;
  // A client that follows no other record is signed out whatever becomes of them.
  const follows = followsEarlierEndpoints(context);
  let keys: string[] = [];
  try {
    if (provider.issuer) keys = await inStore(() => store.keys());
  } catch (error) {
    if (follows && key === grantKey(context, account)) return withEmptying(store, key, work);
    if (follows) throw restate(error as OAuthError, "Not signed out, as the store has failed. ");
  }
  const others = keysElsewhere(context, account, keys).filter((one) => one !== key);
  for (const other of others) await retire(store, other, follows);
  await withLockIfAny(store, key, work);
  if (follows) for (const other of others) await removeIfReplaced(store, other);
}

/** Where the others cannot be listed, a record with no tokens keeps them from being followed. */
function withEmptying(store: TokenStore, key: string, work: Work): Promise<void> {
  return inStore(() =>
    store.withLock(key, (entry) =>
      work({ hasLock: true, remove: () => writeGrant(entry, NO_GRANT) }),
    ),
  );
}
