import { type ErrorCode, OAuthError, restate } from "../base/errors.js";
import type { Identity } from "../base/identity.js";
import type { Json } from "../base/json.js";
import { Limit } from "../base/limits.js";
import type { DpopKey } from "../ports.js";
import { decodeJwtPart } from "./id-token.js";
import { hintFor, type Provider } from "./provider.js";

/** What one sign-in yielded, kept up to date by refreshes. It is a stored format. */
export interface Grant {
  /** Empty until the first refresh of an imported grant. */
  accessToken: string;
  tokenType: "Bearer" | "DPoP";
  obtainedAt: number;
  expiresAt: number;
  refreshToken?: string;
  refreshExpiresAt?: number;
  scopes: string[];
  /** Those that are not in `scopes` were declined. */
  requestedScopes: string[];
  identity?: Identity;
  idToken?: string;
  dpopKey?: DpopKey;
  apiHeaders?: Record<string, string>;
  /** Fields of the token reply that are no secret. */
  extra?: Record<string, Json>;
  /** The provider's last answer, if it was that this grant is dead. */
  refusal?: Failure;
  /** Access tokens for other APIs than the sign-in's: see api-tokens.ts. */
  apiTokens?: Record<string, ApiToken>;
  /**
   * Clients of the issuer's other token endpoints must not follow it. With `replaced`, one of them
   * did until it signed in anew, and its sign-out removes this grant too.
   */
  superseded?: true | "replaced";
}

/** What each API has for itself. The refresh token and the identity are shared. */
export type ApiToken = Pick<
  Grant,
  "accessToken" | "tokenType" | "obtainedAt" | "expiresAt" | "scopes" | "refusal"
>;

/** An error as plain JSON, and when it happened. */
export interface Failure {
  code: ErrorCode;
  message: string;
  hint: string;
  providerCode?: string;
  retryAfterMs?: number;
  /** What the provider wants the next sign-in to ask for, such as a second factor. */
  claims?: string;
  at: number;
}

/** The `expiresAt` of a token with no known end: the last day that every date format can hold. */
export const NEVER = 253_402_214_400_000;

export const NO_GRANT: Grant = {
  accessToken: "",
  tokenType: "Bearer",
  obtainedAt: 0,
  expiresAt: 0,
  scopes: [],
  requestedScopes: [],
};

/** The next use must refresh. */
export function expired(grant: Grant): Grant {
  return { ...grant, expiresAt: 0 };
}

export function validUntil({ expiresAt, refreshExpiresAt = Infinity }: Grant): number {
  return Math.min(expiresAt, refreshExpiresAt);
}

/** Early enough for the token to outlast its use, but never before half its life is over. */
export function refreshDueAt(grant: Grant): number {
  const halfLife = (grant.expiresAt - grant.obtainedAt) / 2;
  const margin = grant.refreshToken ? Math.min(Limit.RefreshMarginMs, halfLife) : 0;
  return Math.min(grant.expiresAt - margin, validUntil(grant));
}

/** Whether the limit lies ahead. A clock that was set back says nothing about a token's age. */
export function lastsUntil(grant: Grant, limit: number, now: number): boolean {
  return now < limit && (now > grant.obtainedAt - Limit.ClockToleranceMs || !grant.refreshToken);
}

/** Not if a refresh has been made since then, as that provider sends no new ID tokens. */
export function isIdTokenDue(
  { idToken = "", refreshToken, obtainedAt }: Grant,
  now: number,
): boolean {
  const dueAt = Number(decodeJwtPart(idToken, 1)?.exp) * 1000 - Limit.IdTokenMarginMs;
  return Boolean(refreshToken) && obtainedAt < dueAt && dueAt <= now;
}

export function sameTokens(a: Grant, b: Grant | undefined): boolean {
  return a.accessToken === b?.accessToken && a.refreshToken === b.refreshToken;
}

export function asFailure(
  { code, message, hint, providerCode, retryAfterMs }: OAuthError,
  at: number,
): Failure {
  return { code, message, hint, providerCode, retryAfterMs, at };
}

/** The error for a grant whose time is up, which no request can change. */
export function expiryOf(provider: Provider, grant: Grant, now: number): OAuthError | undefined {
  if (now >= (grant.refreshExpiresAt ?? Infinity)) {
    return new OAuthError(
      "grant_expired",
      "The time-based access has expired.",
      hintFor(provider, "grant_expired", "Sign in again."),
    );
  }
  return grant.refreshToken || now < grant.expiresAt ? undefined : noRefreshToken();
}

/** A provider that refused a refresh may have said what the next sign-in must ask for. */
export function demandedClaims(grant: Grant): string | undefined {
  const tokens = [grant, ...Object.values(grant.apiTokens ?? {})];
  return tokens.find(({ refusal }) => refusal?.claims)?.refusal?.claims;
}

export function notSignedIn(account: string): OAuthError {
  const message = `The account "${account}" is not signed in.`;
  return new OAuthError("not_signed_in", message, "Sign in again.");
}

export function noRefreshToken(): OAuthError {
  return new OAuthError(
    "grant_expired",
    "The access token has expired or was rejected, and has no refresh token.",
    "Sign in again. Many providers need the offline_access scope.",
  );
}

/** Why only a new sign-in will help, if that is known. */
export function causeOfDeath(
  provider: Provider,
  grant: Grant,
  now: number,
): OAuthError | undefined {
  return grant.refusal ? restate(grant.refusal) : expiryOf(provider, grant, now);
}
