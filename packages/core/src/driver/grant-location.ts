// A grant's key holds its token endpoint, so that nobody else is ever sent its refresh token. But an
// issuer may move that endpoint. A client whose endpoint the issuer itself has named follows a record
// from an earlier one where it lies, so the record keeps its key and its lock.
import { OAuthError } from "../base/errors.js";
import type { Grant } from "../protocol/grant.js";
import { LOOPBACK_URL, type Parties } from "../protocol/provider.js";
import type { Context } from "./context.js";
import { grantKey, inStore, isUnreadableRecord, parseGrantKey, readGrant } from "./records.js";

export function followsEarlierEndpoints({ provider }: Parties): boolean {
  return provider.discoveredTokenEndpoint === provider.tokenEndpoint;
}

/** The account whose grant this is, if this client has it from its issuer at any token endpoint. */
export function accountAt({ provider, clientId }: Parties, key: string): string | undefined {
  const owner = parseGrantKey(key);
  if (!owner || owner.clientId !== clientId || owner.issuer !== provider.issuer) return undefined;
  if (owner.tokenEndpoint === provider.tokenEndpoint) return owner.account;
  // An emulator on this machine borrows the real issuer's name.
  const isEmulated =
    LOOPBACK_URL.test(owner.tokenEndpoint) !== LOOPBACK_URL.test(provider.tokenEndpoint);
  return provider.issuer && !isEmulated ? owner.account : undefined;
}

/** The account's keys at its issuer's other token endpoints. */
export function keysElsewhere(parties: Parties, account: string, keys: string[]): string[] {
  const ownKey = grantKey(parties, account);
  return keys.filter((key) => key !== ownKey && accountAt(parties, key) === account);
}

/** Reads a key that `locateGrant` gave. */
export async function readLocated(
  context: Context,
  account: string,
  key: string,
): Promise<Grant | undefined> {
  const grant = await readGrant(context.store, key);
  return grant?.superseded && key !== grantKey(context, account) ? undefined : grant;
}

async function hasRecord({ store }: Context, key: string): Promise<boolean> {
  return (await inStore(() => store.read(key))) !== undefined;
}

/** A new sign-in is stored under the account's own key, and from then on no other is followed. */
export async function checkStillFollowed(
  context: Context,
  account: string,
  key: string,
): Promise<void> {
  const ownKey = grantKey(context, account);
  if (key === ownKey || !(await hasRecord(context, ownKey))) return;
  throw new OAuthError("lock_lost", "The account was signed in again meanwhile.", "Try again.");
}

/** The account's own key, unless that has no record: then the newest record that may be followed. */
export async function locateGrant(
  context: Context,
  account: string,
  keys: string[],
): Promise<string> {
  const ownKey = grantKey(context, account);
  if (!followsEarlierEndpoints(context) || keys.includes(ownKey)) return ownKey;
  let newest = { key: ownKey, obtainedAt: -1 };
  for (const key of keysElsewhere(context, account, keys)) {
    const grant = await readLocated(context, account, key).catch((error: unknown) => {
      if (!isUnreadableRecord(error)) throw error;
    });
    if (grant && grant.obtainedAt > newest.obtainedAt) {
      newest = { key, obtainedAt: grant.obtainedAt };
    }
  }
  return newest.key;
}

export interface Locator {
  /** Finds the account's key anew at each call, as other clients may have signed in or out. */
  locate(): Promise<string>;
  /** The account's own key, if none was. */
  lastFollowed(): string;
}

export function grantLocator(context: Context, account: string): Locator {
  const ownKey = grantKey(context, account);
  let followed = ownKey;
  async function locate(): Promise<string> {
    if (!followsEarlierEndpoints(context)) return ownKey;
    const keys = await inStore(() => context.store.keys()).catch(() => undefined);
    // A store that cannot list its keys still has a followed record where it was last seen.
    if (!keys) return (await hasRecord(context, ownKey)) ? ownKey : followed;
    const key = await locateGrant(context, account, keys);
    if (key !== ownKey) followed = key;
    return key;
  }
  return { locate, lastFollowed: () => followed };
}
