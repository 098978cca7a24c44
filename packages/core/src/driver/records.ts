// What the core keeps in a token store. docs/internals/stored-formats.md describes it; every later version must read it.

import { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import {
  type Check,
  isNumber,
  isObject,
  isText,
  isTextList,
  type JsonObject,
  optional,
  parseJson,
  shape,
  withoutUndefined,
} from "../base/json.js";
import { isHeaderValue, type Secrets } from "../base/text.js";
import type { LockedEntry, TokenStore } from "../ports.js";
import type { Failure, Grant } from "../protocol/grant.js";
import type { Parties } from "../protocol/provider.js";

export const RECORD_VERSION = 1;

/** Who issued a record to whom is part of its key, so no other client or provider ever finds it. */
function recordKey(kind: string, { provider, clientId }: Parties, ...rest: string[]): string {
  return JSON.stringify([kind, provider.issuer ?? "", provider.tokenEndpoint, clientId, ...rest]);
}

export function grantKey(parties: Parties, account: string): string {
  return recordKey("grant", parties, account);
}

export function attemptsKey(parties: Parties): string {
  return recordKey("attempts", parties);
}

export interface GrantKey {
  issuer: string | undefined;
  tokenEndpoint: string;
  clientId: string;
  account: string;
}

export function parseGrantKey(key: string): GrantKey | undefined {
  const parts = parseJson(key);
  if (!isTextList(parts) || parts.length !== 5) return undefined;
  const [kind, issuer, tokenEndpoint = "", clientId = "", account = ""] = parts;
  return kind === "grant"
    ? { issuer: issuer || undefined, tokenEndpoint, clientId, account }
    : undefined;
}

const TOKEN_FIELDS: Record<string, Check> = {
  accessToken: (token) => token === "" || isHeaderValue(token),
  tokenType: (type) => type === "Bearer" || type === "DPoP",
  obtainedAt: isNumber,
  expiresAt: isNumber,
  scopes: isTextList,
};

const isRefusal = shape({
  code: isText,
  message: isText,
  hint: isText,
  claims: optional(isText),
  at: isNumber,
});

const isApiToken = shape({ ...TOKEN_FIELDS, refusal: optional(isRefusal) });

export const isGrant: Check = /* @__PURE__ */ shape({
  ...TOKEN_FIELDS,
  refreshToken: optional(isText),
  refreshExpiresAt: optional(isNumber),
  requestedScopes: isTextList,
  identity: optional(shape({ subject: isText, email: optional(isText) })),
  idToken: optional(isText),
  dpopKey: optional(shape({ publicJwk: isObject, handle: isText })),
  apiHeaders: optional(
    (headers) =>
      isObject(headers) &&
      Object.entries(headers).every(
        ([name, value]) => /^[\w-]+$/.test(name) && isHeaderValue(value),
      ),
  ),
});

/** Calls the store, and names whatever it throws. */
export async function inStore<T>(call: () => T | Promise<T>, secrets?: Secrets): Promise<T> {
  try {
    return await call();
  } catch (thrown) {
    throw portFailure("store_failed", thrown, secrets);
  }
}

/** The one reader of records. `field` is the part that each kind of record must have. */
function parseRecord(text: string, field: string, isValid: Check): JsonObject {
  const record = Object(parseJson(text)) as JsonObject;
  if (record.version === RECORD_VERSION && isValid(record[field])) return record;
  throw isNumber(record.version) && record.version > RECORD_VERSION
    ? new OAuthError(
        "record_too_new",
        "The stored sign-in is from a newer version.",
        "Update the app, or sign in again to replace it.",
      )
    : new OAuthError(
        "record_corrupt",
        "The stored sign-in is damaged.",
        "Sign in again (signIn, or login) to replace it.",
      );
}

/** Empty if there is no record. */
export async function readRecord(
  store: TokenStore,
  key: string,
  field: string,
  isValid: Check,
): Promise<JsonObject> {
  const text = await inStore(() => store.read(key));
  return text === undefined ? {} : parseRecord(text, field, isValid);
}

export function parseGrantRecord(text: string): { grant: Grant; record: JsonObject } {
  const record = parseRecord(text, "grant", isGrant);
  const grant = record.grant as Grant;
  // Damage to a part that a refresh brings back must not cost the sign-in.
  const refusal = isRefusal(record.refusal) ? (record.refusal as Failure) : undefined;
  const isIntact = isObject(grant.apiTokens) && Object.values(grant.apiTokens).every(isApiToken);
  const apiTokens = isIntact ? grant.apiTokens : undefined;
  return { grant: withoutUndefined({ ...grant, refusal, apiTokens }), record };
}

export async function readGrant(store: TokenStore, key: string): Promise<Grant | undefined> {
  const text = await inStore(() => store.read(key));
  const grant = text === undefined ? undefined : parseGrantRecord(text).grant;
  // A sign-out can leave a record with no tokens: see grant-removal.ts.
  return grant?.accessToken || grant?.refreshToken ? grant : undefined;
}

/** The refusal stands beside the grant, so a version that does not know it drops it on a refresh. */
export function writeGrant(entry: LockedEntry, { refusal, ...grant }: Grant): Promise<void> {
  const text = JSON.stringify({ version: RECORD_VERSION, grant, refusal });
  const { accessToken, refreshToken, idToken, dpopKey, apiTokens = {} } = grant;
  const others = Object.values(apiTokens).map((token) => token.accessToken);
  const secrets = [text, accessToken, refreshToken, idToken, dpopKey?.handle, ...others];
  return inStore(() => entry.write(text), secrets);
}

/** The record is there, but this version cannot use it. The store itself is fine. */
export function isUnreadableRecord(error: unknown): error is OAuthError {
  const codes = ["record_corrupt", "record_too_new", "key_lost"];
  return error instanceof OAuthError && codes.includes(error.code);
}
