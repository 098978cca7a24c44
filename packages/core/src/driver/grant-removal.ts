// Taking a grant out of the store, also on a disk that has no lock to give.
import { type OAuthError, restate } from "../base/errors.js";
import { worksWithoutLock } from "../machines/grant-renewal.js";
import type { TokenStore } from "../ports.js";
import type { Context } from "./context.js";
import { followsEarlierEndpoints, keysElsewhere } from "./grant-location.js";
import { inStore, readGrant, writeGrant } from "./records.js";

export interface Removal {
  hasLock: boolean;
  remove(): Promise<void>;
}

/** Runs `work` under the key's lock or, where the grant machine allows it, without. */
export async function withRemoval(
  store: TokenStore,
  key: string,
  work: (removal: Removal) => Promise<void>,
): Promise<void> {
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

async function markSuperseded(store: TokenStore, key: string): Promise<void> {
  if ((await readGrant(store, key))?.superseded) return;
  await inStore(() =>
    store.withLock(key, async (entry) => {
      const grant = await readGrant(store, key);
      if (grant) await writeGrant(entry, { ...grant, superseded: true });
    }),
  );
}

/**
 * Before the record under `key` goes, the account's records at the issuer's other token endpoints are
 * marked, or they would be followed in its place. They may be in use, so they stay if they can. If
 * they cannot be listed, this gives the error to end with once the known record is gone.
 */
export async function stopFollowing(
  context: Context,
  account: string,
  key: string,
): Promise<OAuthError | undefined> {
  const { store } = context;
  // A client that follows no other record is signed out whatever becomes of them.
  const follows = followsEarlierEndpoints(context);
  let keys: string[];
  try {
    keys = context.provider.issuer ? await inStore(() => store.keys()) : [];
  } catch (error) {
    const before = "Signed out, but a sign-in from an earlier token endpoint may still be stored. ";
    return follows ? restate(error as OAuthError, before, " Then sign out again.") : undefined;
  }
  for (const other of keysElsewhere(context, account, keys).filter((one) => one !== key)) {
    await markSuperseded(store, other).catch(async () => {
      if (follows) await withRemoval(store, other, ({ remove }) => remove());
    });
  }
  return undefined;
}
