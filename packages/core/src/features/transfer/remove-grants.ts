import { isNumber } from "../../base/json.js";
import { inStore, isUnreadableRecord, parseGrantKey, readGrant } from "../../driver/records.js";
import type { TokenStore } from "../../ports.js";
import { decodeJwtPart } from "../../protocol/id-token.js";

/** Whose grant a record holds. */
export interface GrantOwner {
  readonly account: string;
  readonly clientId: string;
  readonly issuer: string | undefined;
  /** Known only if an ID token came with the grant. */
  readonly subject: string | undefined;
  /** When its newest ID token was issued, by the provider's clock, in milliseconds since 1970. */
  readonly confirmedAt: number | undefined;
}

/**
 * Removes the grants, of every client in a store, that `matches` picks, and tells whose they were.
 * Each is judged again under its lock, so a sign-in that has just replaced it is safe. Records that
 * cannot be opened are left as they are.
 */
export async function removeGrants(
  store: TokenStore,
  matches: (owner: GrantOwner, refreshToken: string | undefined) => boolean | Promise<boolean>,
): Promise<GrantOwner[]> {
  async function matchingOwner(key: string): Promise<GrantOwner | undefined> {
    const name = parseGrantKey(key);
    if (!name) return undefined;
    const grant = await readGrant(store, key).catch((error: unknown) => {
      if (isUnreadableRecord(error)) return undefined;
      throw error;
    });
    const issuedAt = decodeJwtPart(grant?.idToken ?? "", 1)?.iat;
    const confirmedAt = isNumber(issuedAt) ? issuedAt * 1000 : undefined;
    const { account, clientId, issuer } = name;
    const owner = { account, clientId, issuer, subject: grant?.identity?.subject, confirmedAt };
    return grant && (await matches(owner, grant.refreshToken)) ? owner : undefined;
  }

  const removed: GrantOwner[] = [];
  for (const key of await inStore(() => store.keys())) {
    if (!(await matchingOwner(key))) continue;
    await inStore(() =>
      store.withLock(key, async (entry) => {
        const owner = await matchingOwner(key);
        if (!owner) return;
        await entry.remove();
        removed.push(owner);
      }),
    );
  }
  return removed;
}
