import { OAuthError } from "../base/errors.js";
import {
  isNumber,
  isText,
  type Json,
  type JsonObject,
  textOf,
  withoutUndefined,
} from "../base/json.js";
import { Limit } from "../base/limits.js";
import { isHeaderValue } from "../base/text.js";
import type { DpopKey } from "../ports.js";
import { checkAccountAddress } from "./account-address.js";
import type { Attempt } from "./authorization-request.js";
import { expired, type Grant, NEVER, NO_GRANT } from "./grant.js";
import { checkClaims, decodeJwtPart } from "./id-token.js";
import { matches } from "./patterns.js";
import type { Parties, ProviderDialect } from "./provider.js";
import { invalidResponse } from "./provider-errors.js";
import { unique } from "./scopes.js";

/** A successful answer of the token endpoint, not yet checked. */
export interface TokenReply {
  body: JsonObject;
  /** Lifetimes count from here, so a slow reply cannot stretch them. */
  requestedAt: number;
  dpopKey?: DpopKey;
  /** How the provider that answered is to be read. */
  dialect?: ProviderDialect;
}

/** Seconds, also as text, in milliseconds. */
export function lifetimeMs(seconds: unknown): number | undefined {
  const value = isText(seconds) || isNumber(seconds) ? Number(seconds) * 1000 : 0;
  return value > 0 && value < Limit.LifetimeMs ? value : undefined;
}

function readAccessToken(body: JsonObject): string {
  if (isHeaderValue(body.access_token)) return body.access_token;
  if (body.access_token === undefined && isText(body.id_token)) {
    throw invalidResponse(
      "has only an ID token, and no access token",
      "Ask for a scope of an API too. Where the app is its own API, that scope may be its client id.",
    );
  }
  throw invalidResponse("has no access token", "Check that the provider's tokenEndpoint is right.");
}

/** RFC 6749 §7.1: a token of an unknown type must not be used. */
function readTokenType(
  previous: Grant,
  { body, dpopKey, dialect }: TokenReply,
): Grant["tokenType"] {
  const type = (textOf(body.token_type) ?? previous.tokenType).toLowerCase();
  const isListed = dialect?.bearerTypes?.includes(type);
  if (type === "dpop" && (dpopKey || isListed)) return "DPoP";
  if (type === "bearer" || isListed) return "Bearer";
  throw invalidResponse(
    "has an unknown token_type",
    type === "dpop"
      ? "The provider binds its tokens to a key. Turn on the client's dpop option."
      : "If the provider's tokens are bearer tokens, list their token_type in its dialect's bearerTypes.",
  );
}

/** Only what was asked for by name, and even then nothing that is or holds a credential. */
function readExtra(previous: Grant, { body, dialect }: TokenReply): Grant["extra"] {
  let { extra } = previous;
  for (const name of dialect?.extraFields ?? ["instance_url"]) {
    const field = { [name]: body[name] as Json };
    const hasCredential = /(token|secret)":/i.test(JSON.stringify(field));
    if (name in body && !hasCredential) extra = { ...extra, ...field };
  }
  return extra;
}

/** RFC 6749 §5.1 and §6: what a reply leaves out stays as it was. */
function applyReply(previous: Grant, reply: TokenReply): Grant {
  const { body, requestedAt, dpopKey, dialect } = reply;
  const accessToken = readAccessToken(body);
  const refreshToken = textOf(body.refresh_token) ?? previous.refreshToken;
  const lifetime =
    lifetimeMs(body.expires_in) ?? (refreshToken ? Limit.AssumedLifetimeMs : undefined);
  // Keycloak's limit ends only the refresh token, so it must not cut the access token short.
  const idleLimit = lifetimeMs(body.refresh_expires_in);
  const refreshLifetime =
    lifetimeMs(body.refresh_token_expires_in) ?? (idleLimit && Math.max(idleLimit, lifetime ?? 0));
  const keptLimit = refreshToken === previous.refreshToken ? previous.refreshExpiresAt : undefined;
  const listed = textOf(body.scope)?.match(/[^\s,]+/g) ?? previous.scopes;
  // Not every provider lists `offline_access`. The refresh token is the proof that it was granted.
  const unlisted = previous.requestedScopes.filter(
    (name) => (refreshToken && name === "offline_access") || matches(dialect?.unlistedScopes, name),
  );
  return withoutUndefined({
    ...previous,
    accessToken,
    tokenType: readTokenType(previous, reply),
    obtainedAt: requestedAt,
    // A token that cannot be replaced is used until it is refused.
    expiresAt: lifetime ? requestedAt + lifetime : NEVER,
    refreshToken,
    refreshExpiresAt: refreshLifetime ? requestedAt + refreshLifetime : keptLimit,
    scopes: unique([...listed, ...unlisted]),
    dpopKey,
    extra: readExtra(previous, reply),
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

  const claims = decodeJwtPart(idToken, 1) ?? {};
  const identity = checkClaims(parties, claims, { now: reply.requestedAt, nonce });
  if (subject !== undefined && subject !== identity.subject) {
    throw new OAuthError(
      "account_mismatch",
      `The account "${account}" is signed in as another user. Nothing was stored.`,
      "Sign in again and choose that user, or sign out first.",
    );
  }
  checkAccountAddress(account, claims, reply.dialect);
  return { ...grant, identity, idToken };
}

/** The grant after a refresh, still with its old identity. */
export function refreshedGrant(previous: Grant, reply: TokenReply): Grant {
  const subject = decodeJwtPart(textOf(reply.body.id_token) ?? "", 1)?.sub;
  // OpenID Connect Core §12.2.
  if (subject !== undefined && previous.identity && subject !== previous.identity.subject) {
    throw new OAuthError(
      "subject_mismatch",
      "The refresh was for another user. Nothing was stored.",
      "Sign in again.",
    );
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
