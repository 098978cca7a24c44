import { fromBase64url, percentDecode } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import type { Identity } from "../base/identity.js";
import {
  isNumber,
  isObject,
  type JsonObject,
  parseJson,
  textOf,
  withoutUndefined,
} from "../base/json.js";
import { Limit } from "../base/limits.js";
import { ANY_TENANT, type Parties } from "./provider.js";

/** `reason` ends the sentence "The ID token …". */
export function invalidIdToken(
  reason: string,
  hint = "Check the provider's issuer and the client id, then sign in again.",
): OAuthError {
  return new OAuthError("invalid_id_token", `The ID token ${reason}.`, hint);
}

/** The header (0) or the claims (1) of a JWT, believed by nobody yet. */
export function decodeJwtPart(jwt: string, index: 0 | 1): JsonObject | undefined {
  const parts = jwt.split(".");
  const isJwt = jwt.length <= Limit.JwtLength && parts.length === 3;
  const bytes = (isJwt && fromBase64url(parts[index] as string)) || [];
  // Percent-decoding reads UTF-8 on runtimes that have no TextDecoder.
  const escaped = [...bytes].map((byte) => `%${byte.toString(16).padStart(2, "0")}`);
  const json = parseJson(percentDecode(escaped.join("")) ?? "");
  return isObject(json) ? json : undefined;
}

interface Expectations {
  now: number;
  nonce?: string;
  /** Unless this is set, it was issued a moment ago, so if its times are off, our clock is. */
  mayBeOld?: boolean;
}

/**
 * OpenID Connect Core §3.1.3.7, but for the signature: for a token straight from the token
 * endpoint, TLS stands in for it (step 6).
 */
export function checkClaims(
  { provider, clientId }: Parties,
  claims: JsonObject = {},
  { now, nonce, mayBeOld }: Expectations,
): Identity {
  const subject = textOf(claims.sub);
  const { iss, aud, azp, exp, iat, nbf = iat } = claims;
  if (!subject || !isNumber(exp) || !isNumber(iat) || !isNumber(nbf)) {
    throw invalidIdToken("is malformed");
  }
  // Where tenants share the endpoints, a token is believed only for the tenant that it names.
  const tenant = textOf(claims.tid);
  const issuer = provider.issuer?.replace(ANY_TENANT, () => {
    if (!tenant) throw invalidIdToken("is from another issuer");
    return tenant;
  });
  if (!iss || (iss !== issuer && iss !== provider.dialect?.issuerAlias)) {
    throw invalidIdToken("is from another issuer");
  }
  const audiences = [aud].flat();
  if (!audiences.includes(clientId) || (audiences.length > 1 && azp !== clientId)) {
    throw invalidIdToken("is for another audience");
  }
  if (nonce !== undefined && claims.nonce !== nonce) {
    throw invalidIdToken("has the wrong nonce", "It is from another sign-in. Sign in again.");
  }

  const expired = now >= exp * 1000 + Limit.ClockToleranceMs;
  if (expired || now < Math.max(iat, nbf) * 1000 - Limit.ClockToleranceMs) {
    const reason = expired ? "has expired" : "is not valid yet";
    if (mayBeOld) throw invalidIdToken(reason, "Get a new ID token, and check the clock.");
    const minutes = Math.round(Math.abs(now / 1000 - iat) / 60);
    throw new OAuthError(
      "clock_skew",
      `The new ID token ${reason}: the clock is ${minutes} minutes off.`,
      "Set the clock, then sign in again.",
    );
  }
  return withoutUndefined({
    subject,
    email: textOf(claims.email),
    emailVerified: claims.email
      ? [true, "true"].includes(claims.email_verified as string)
      : undefined,
    name: textOf(claims.name),
    picture: textOf(claims.picture),
    hostedDomain: textOf(claims.hd),
    tenant,
  });
}
