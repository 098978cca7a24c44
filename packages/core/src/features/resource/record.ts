// An account's record is the usual one with a `registration` beside the grant. They are written
// together, so no process ever pairs a grant with another client or provider than its own.

import { base64url, utf8 } from "../../base/encoding.js";
import { OAuthError } from "../../base/errors.js";
import { isText, isTextList, optional, parseJson, shape } from "../../base/json.js";
import { inStore, isUnreadableRecord, parseGrantRecord } from "../../driver/records.js";
import type { LockedEntry, TokenStore } from "../../ports.js";
import type { Grant } from "../../protocol/grant.js";
import { isWithin, sameIssuer } from "./addresses.js";
import type { Settings } from "./options.js";
import { type Registration, resourceIndicator } from "./registration.js";

export interface ResourceRecord {
  grant: Grant;
  registration: Registration;
}

/** Each resource has its own keys, so two that share a provider never see each other's tokens. */
export async function recordKey(settings: Settings, account: string): Promise<string> {
  const { address, crypto, clientId = "" } = settings;
  // A query may hold a secret, and a key must not.
  const query = address.query && `?${base64url(await crypto.sha256(utf8(address.query)))}`;
  return JSON.stringify(["resource", address.origin + address.path + query, clientId, account]);
}

export async function storedAccounts(settings: Settings): Promise<string[]> {
  const accounts: string[] = [];
  for (const key of (await inStore(() => settings.store.keys())).sort()) {
    const parts = parseJson(key);
    const [_kind, _url, _clientId, account] = isTextList(parts) ? parts : [];
    if (account && key === (await recordKey(settings, account))) accounts.push(account);
  }
  return accounts;
}

function isRegistration(value: unknown): value is Registration {
  return shape({
    resource: isText,
    resourceParameter: optional((value) => value === false || isText(value)),
    issuer: isText,
    provider: shape({ authorizationEndpoint: isText, tokenEndpoint: isText }),
    clientId: isText,
    clientSecret: optional(isText),
    registered: optional(shape({ redirectUri: isText, scopes: optional(isTextList) })),
  })(value);
}

export function sameRegistration(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** The record under this key, unless it was made with other options. */
export async function readRecord(
  settings: Settings,
  key: string,
): Promise<ResourceRecord | undefined> {
  const record = await readAnyRecord(settings, key);
  return record && suits(settings, record.registration) ? record : undefined;
}

export function unlessUnreadable<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (!isUnreadableRecord(error)) throw error;
    return undefined;
  });
}

/** Where this client has signed in to this resource: as this account, or else as any other. */
export async function storedIssuer(
  settings: Settings,
  account: string,
): Promise<string | undefined> {
  for (const name of [account, ...(await storedAccounts(settings))]) {
    const key = await recordKey(settings, name);
    const record = await unlessUnreadable(readAnyRecord(settings, key));
    if (record) return record.registration.issuer;
  }
  return undefined;
}

async function readAnyRecord(settings: Settings, key: string): Promise<ResourceRecord | undefined> {
  const text = await inStore(() => settings.store.read(key));
  if (text === undefined) return undefined;
  const { grant, record } = parseGrantRecord(text);
  const { registration } = record;
  if (!isRegistration(registration)) {
    const hint = "Sign in again to replace it.";
    throw new OAuthError("record_corrupt", "The stored registration is damaged.", hint);
  }
  return { grant, registration };
}

/** What the app leaves open stays as it was at the sign-in. What it names must match. */
function suits(settings: Settings, stored: Registration): boolean {
  const { issuer = stored.issuer, resourceParameter = stored.resourceParameter } = settings;
  return (
    isWithin(stored.resource, settings.resource) &&
    sameIssuer(issuer, stored.issuer) &&
    resourceIndicator({ ...stored, resourceParameter }) === resourceIndicator(stored)
  );
}

/**
 * The store of an ordinary client that has this registration and one account. Once another process
 * signs in with a new registration, the grant reads as missing here.
 */
export function registeredStore(
  store: TokenStore,
  key: string,
  registration: Registration,
): TokenStore {
  const withRegistration = (entry: LockedEntry): LockedEntry => ({
    write(text: string): Promise<void> {
      const { grant, record } = parseGrantRecord(text);
      const whole = JSON.stringify({ ...record, registration });
      // An error that is named here is not redacted again, so the grant's secrets are listed too.
      const { accessToken, refreshToken, idToken } = grant;
      const secrets = [accessToken, refreshToken, idToken, registration.clientSecret];
      return inStore(() => entry.write(whole), secrets);
    },
    remove: () => entry.remove(),
    reserve: async () => entry.reserve?.(),
  });
  return {
    async read(): Promise<string | undefined> {
      const text = await store.read(key);
      if (text === undefined) return undefined;
      const stored = parseGrantRecord(text).record.registration;
      return isRegistration(stored) && !sameRegistration(stored, registration) ? undefined : text;
    },
    keys: async () => [],
    forceRemove: store.forceRemove && (async () => store.forceRemove?.(key)),
    withLock: (_key, work) => store.withLock(key, (entry) => work(withRegistration(entry))),
  };
}
