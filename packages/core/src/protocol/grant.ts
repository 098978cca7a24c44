import { OAuthError } from "../base/errors.js";
import { isText, textOf, withoutUndefined } from "../base/json.js";
import { sanitize } from "../base/text.js";
import { invalidResponse } from "../driver/bounded-request.js";
import type { TokenReply } from "../driver/provider-requests.js";
import type { DpopKey } from "../ports.js";
import { type Attempt, isEmailAddress } from "./authorization-request.js";
import { checkClaims, decodeJwtPart, type Identity } from "./id-token.js";
import type { Parties } from "./provider.js";
import { unique } from "./scopes.js";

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
}

export const NO_GRANT: Grant = {
  accessToken: "",
  tokenType: "Bearer",
  obtainedAt: 0,
  expiresAt: 0,
  scopes: [],
  requestedScopes: [],
};

const ASSUMED_LIFETIME_MS = 3_600_000;
/** About 30 years. Like 0, it is some providers' way to say "no limit". */
const ENDLESS_MS = 1e12;
const REFRESH_MARGIN_MS = 180_000;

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
  const margin = grant.refreshToken ? Math.min(REFRESH_MARGIN_MS, halfLife) : 0;
  return Math.min(grant.expiresAt - margin, validUntil(grant));
}

/** Fit for a header. A runtime's complaint about any other value would quote it. */
export function isHeaderValue(value: unknown): value is string {
  return isText(value) && /^[ -~]+$/.test(value);
}

/** Seconds, also as text, in milliseconds. */
export function lifetimeMs(seconds: unknown): number | undefined {
  const value = isText(seconds) || typeof seconds === "number" ? Number(seconds) * 1000 : 0;
  return value > 0 && value < ENDLESS_MS ? value : undefined;
}

/** RFC 6749 §5.1 and §6: what a reply leaves out stays as it was. */
function applyReply(previous: Grant, { body, requestedAt, dpopKey }: TokenReply): Grant {
  if (!isHeaderValue(body.access_token)) throw invalidResponse("has no access token");
  const type = (textOf(body.token_type) ?? previous.tokenType).toLowerCase();
  // RFC 6749 §7.1: a token of an unknown type must not be used.
  if (type !== "bearer" && !(type === "dpop" && dpopKey)) {
    throw invalidResponse("has an unknown token_type");
  }
  const refreshToken = textOf(body.refresh_token) ?? previous.refreshToken;
  const refreshLifetime = lifetimeMs(body.refresh_token_expires_in);
  const keptLimit = refreshToken === previous.refreshToken ? previous.refreshExpiresAt : undefined;
  const scopes: string[] = textOf(body.scope)?.match(/[^\s,]+/g) ?? [...previous.scopes];
  // Not every provider lists this scope. The refresh token is the proof that it was granted.
  if (refreshToken && previous.scopes.includes("offline_access")) scopes.push("offline_access");
  return withoutUndefined({
    ...previous,
    accessToken: body.access_token,
    tokenType: type === "dpop" ? "DPoP" : "Bearer",
    obtainedAt: requestedAt,
    expiresAt: requestedAt + (lifetimeMs(body.expires_in) ?? ASSUMED_LIFETIME_MS),
    refreshToken,
    refreshExpiresAt: refreshLifetime ? requestedAt + refreshLifetime : keptLimit,
    scopes: unique(scopes),
    dpopKey,
  });
}

/** The grant of a new sign-in. It takes nothing from an earlier one, which may be another user's. */
export function newGrant(
  parties: Parties,
  request: Pick<Attempt, "account" | "scopes" | "declinedScopes" | "subject" | "nonce">,
  reply: TokenReply,
): Grant {
  const { account, scopes, declinedScopes = [], subject, nonce } = request;
  const requestedScopes = [...scopes, ...declinedScopes];
  const grant = applyReply({ ...NO_GRANT, scopes, requestedScopes }, reply);
  const idToken = textOf(reply.body.id_token);
  if (!idToken || !parties.provider.issuer) return grant;

  const expected = { now: reply.requestedAt, nonce, justIssued: true };
  const identity = checkClaims(parties, decodeJwtPart(idToken, 1), expected);
  if (subject !== undefined && subject !== identity.subject) {
    throw new OAuthError(
      "account_mismatch",
      `The account "${account}" is signed in as another user. Nothing was changed.`,
      "Try again and choose that user, or sign out first.",
    );
  }
  const { email } = identity;
  if (email && isEmailAddress(account) && email.toLowerCase() !== account.toLowerCase()) {
    throw new OAuthError(
      "account_mismatch",
      `Signed in as ${sanitize(email)}, not as ${account}. Nothing was stored.`,
      `Sign in again and choose ${account}, or use another account name.`,
    );
  }
  return { ...grant, identity, idToken };
}

/** The grant after a refresh, still with its old identity. */
export function refreshedGrant(previous: Grant, reply: TokenReply): Grant {
  const subject = decodeJwtPart(textOf(reply.body.id_token) ?? "", 1)?.sub;
  // OpenID Connect Core §12.2.
  if (subject !== undefined && previous.identity && subject !== previous.identity.subject) {
    const message = "The refresh came back for another user, and was refused.";
    throw new OAuthError("subject_mismatch", message, "Sign in again.");
  }
  try {
    return applyReply(previous, reply);
  } catch (error) {
    // However bad the rest of the reply, a rotated refresh token is the only one that still works.
    const refreshToken = textOf(reply.body.refresh_token);
    if (!refreshToken) throw error;
    return { ...expired(previous), refreshToken };
  }
}
