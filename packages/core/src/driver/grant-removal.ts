// Taking a grant out of the store, also on a disk that has no lock to give.
import { type OAuthError, restate } from "../base/errors.js";
import { worksWithoutLock } from "../machines/grant-renewal.js";
import type { TokenStore } from "../ports.js";
import { bestEffort } from "./abort-and-timeout.js";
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
 * marked, or they would be followed in its place. They may be in use, so they stay if they can.
 */
export async function stopFollowing(context: Context, account: string, key: string): Promise<void> {
  const { store } = context;
  const others = async (): Promise<string[]> =>
    keysElsewhere(context, account, await inStore(() => store.keys())).filter((one) => one !== key);
  if (!followsEarlierEndpoints(context)) {
    // This client follows none of them, so its own sign-out holds in any case.
    return bestEffort(async () => {
      for (const other of await others()) await markSuperseded(store, other);
    });
  }
  const found = await others().catch((error: OAuthError) => {
    throw restate(error, "Not signed out, as the stored sign-ins could not be listed. ");
  });
  for (const other of found) {
    await markSuperseded(store, other).catch(() =>
      withRemoval(store, other, ({ remove }) => remove()),
    );
  }
}
