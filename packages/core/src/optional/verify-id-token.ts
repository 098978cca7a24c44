import { base64url, fromBase64url, utf8 } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import type { Identity } from "../base/identity.js";
import { isText, type JsonObject } from "../base/json.js";
import type { IdTokenContext } from "../driver/client-options.js";
import type { PublicJwk } from "../ports.js";
import {
  checkClaims,
  decodeJwtPart,
  invalidIdToken,
  MAX_JWT_LENGTH,
} from "../protocol/id-token.js";
import { findSigningKeys } from "./signing-keys.js";

/** 2048 bits in base64url (RFC 7518 §3.3). */
const MIN_RSA_MODULUS_LENGTH = 342;

/** Options of `verifyIdToken`. Pass the same `provider` object each time: its keys are cached. */
export interface VerifyIdTokenOptions extends IdTokenContext {
  /** The nonce that the request carried. */
  nonce?: string | undefined;
  /** Accepts only accounts of this Google Workspace domain. */
  hostedDomain?: string | undefined;
  /** Accepts only tokens that one of these clients asked for (`azp`). Default: any. */
  authorizedParties?: readonly string[] | undefined;
}

/** The token names its key, but only ours says what kind of key that may be (RFC 8725 §3.1). */
function fits(key: JsonObject, algorithm: "RS256" | "ES256", keyId: unknown): boolean {
  const rightKind =
    algorithm === "RS256"
      ? key.kty === "RSA" && isText(key.n) && key.n.length >= MIN_RSA_MODULUS_LENGTH
      : key.kty === "EC" && key.crv === "P-256";
  const rightUse =
    (key.use ?? "sig") === "sig" &&
    [key.key_ops ?? "verify"].flat().includes("verify") &&
    (key.alg ?? algorithm) === algorithm;
  return rightKind && rightUse && (keyId === undefined || key.kid === keyId);
}

async function checkSignature(idToken: string, context: IdTokenContext): Promise<void> {
  const { crypto } = context;
  if (!crypto.verify) {
    const hint = "Use webCrypto(crypto), or add verify to your crypto port.";
    throw new OAuthError("unsupported", "The crypto port cannot check signatures.", hint);
  }
  const header = decodeJwtPart(idToken, 0);
  const end = idToken.lastIndexOf(".");
  const signature = fromBase64url(idToken.slice(end + 1));
  // RFC 7515 §4.1.11: we understand no critical extension.
  if (!header || !signature || header.crit !== undefined) throw invalidIdToken("is malformed");
  const { alg: algorithm, kid } = header;
  if (algorithm !== "RS256" && algorithm !== "ES256") {
    throw invalidIdToken("is not signed with RS256 or ES256");
  }
  const keys = await findSigningKeys(context, (key) => fits(key, algorithm, kid));
  if (keys.length === 0) throw invalidIdToken("is signed with an unknown key");
  const data = utf8(idToken.slice(0, end));
  for (const { kty, crv, x, y, n, e } of keys) {
    const key = (kty === "RSA" ? { kty, n, e } : { kty, crv, x, y }) as PublicJwk;
    if (await crypto.verify({ algorithm, key, data, signature })) return;
  }
  throw invalidIdToken("has a wrong signature");
}

/**
 * Checks an ID token's signature and claims, and returns whom it names. Call it on a back end, or
 * pass it as a client's `verifyIdToken` option to check every sign-in.
 */
export async function verifyIdToken(
  idToken: string,
  options: VerifyIdTokenOptions,
): Promise<Identity> {
  if (!isText(idToken)) throw invalidIdToken("is not text");
  if (idToken.length > MAX_JWT_LENGTH) throw invalidIdToken("is longer than 64 KiB");
  await checkSignature(idToken, options);

  const { clock, crypto, nonce, accessToken, hostedDomain, authorizedParties } = options;
  const claims = decodeJwtPart(idToken, 1) ?? {};
  const identity = checkClaims(options, claims, { now: clock.now(), nonce, justIssued: false });
  const party = claims.azp ?? options.clientId;
  if (authorizedParties && !authorizedParties.some((allowed) => allowed === party)) {
    throw invalidIdToken("was asked for by another client (azp)");
  }
  // OpenID Connect Core §3.1.3.8: the left half of the access token's hash.
  if (accessToken !== undefined && claims.at_hash !== undefined) {
    const hash = await crypto.sha256(utf8(accessToken));
    if (claims.at_hash !== base64url(hash.slice(0, 16))) {
      throw invalidIdToken("came with another access token (at_hash)");
    }
  }
  if (
    hostedDomain !== undefined &&
    identity.hostedDomain?.toLowerCase() !== hostedDomain.toLowerCase()
  ) {
    const message = `The account does not belong to ${hostedDomain}.`;
    throw new OAuthError(
      "account_mismatch",
      message,
      `Sign in with an account of ${hostedDomain}.`,
    );
  }
  return identity;
}
