import { base64url, fromBase64url, utf8 } from "../../base/encoding.js";
import { OAuthError } from "../../base/errors.js";
import type { Identity } from "../../base/identity.js";
import { isText, type JsonObject, textOf } from "../../base/json.js";
import { Limit } from "../../base/limits.js";
import { sanitize } from "../../base/text.js";
import type { IdTokenContext } from "../../driver/client-options.js";
import type { CryptoPort, PublicJwk } from "../../ports.js";
import { checkClaims, decodeJwtPart, invalidIdToken } from "../../protocol/id-token.js";
import { ANY_TENANT } from "../../protocol/provider.js";
import { findSigningKeys } from "./signing-keys.js";

/** 2048 bits in base64url (RFC 7518 §3.3). */
const MIN_RSA_MODULUS_LENGTH = 342;

/** Options of `verifyIdToken`. Pass the same `provider` object each time: its keys are cached. */
export interface VerifyIdTokenOptions extends IdTokenContext {
  /** The nonce that the request carried. */
  nonce?: string | undefined;
  /** Accepts only accounts of this Google Workspace domain. */
  hostedDomain?: string | undefined;
  /** Accepts only accounts of these tenants, by their ids (`tid`). Default: any. */
  tenants?: readonly string[] | undefined;
  /** Accepts only tokens that one of these clients asked for (`azp`). Default: any. */
  authorizedParties?: readonly string[] | undefined;
}

type Algorithm = "RS256" | "ES256" | "EdDSA";

/** By the header's `alg`. RFC 9864 gave EdDSA with this curve a second name. */
const ALGORITHMS = /* @__PURE__ */ new Map<unknown, Algorithm>([
  ["RS256", "RS256"],
  ["ES256", "ES256"],
  ["EdDSA", "EdDSA"],
  ["Ed25519", "EdDSA"],
]);

/** The token names its key, but only ours says what kind of key that may be (RFC 8725 §3.1). */
function fits(key: JsonObject, algorithm: Algorithm, keyId: unknown): boolean {
  const rightKind = {
    RS256: key.kty === "RSA" && isText(key.n) && key.n.length >= MIN_RSA_MODULUS_LENGTH,
    ES256: key.kty === "EC" && key.crv === "P-256",
    EdDSA: key.kty === "OKP" && key.crv === "Ed25519",
  }[algorithm];
  const rightUse =
    (key.use ?? "sig") === "sig" &&
    [key.key_ops ?? "verify"].flat().includes("verify") &&
    ALGORITHMS.get(key.alg ?? algorithm) === algorithm;
  return rightKind && rightUse && (keyId === undefined || key.kid === keyId);
}

/** Microsoft publishes keys that may sign for one tenant only, and names it in their `issuer`. */
function signsForTenant({ issuer }: JsonObject, tenant: unknown): boolean {
  if (!isText(issuer) || !isText(tenant)) return true;
  return issuer.split("/").some((part) => part === tenant || part === ANY_TENANT);
}

function portLacks(member: keyof CryptoPort): OAuthError {
  const hint = `Use webCrypto(crypto), or add ${member} to your crypto port.`;
  return new OAuthError("unsupported", "The crypto port cannot check this signature.", hint);
}

/** What EdDSA needs of WebCrypto. */
interface Subtle {
  digest(algorithm: string, data: Uint8Array): Promise<ArrayBuffer>;
  importKey(format: "jwk", key: object, name: string, open: false, uses: string[]): Promise<object>;
  verify(name: string, key: object, signature: Uint8Array, data: Uint8Array): Promise<boolean>;
}

function subtleOf({ subtle }: CryptoPort): Subtle {
  if (!subtle) throw portLacks("subtle");
  return subtle as Subtle;
}

async function verifies(
  crypto: CryptoPort,
  algorithm: Algorithm,
  { kty, crv, x, y, n, e }: JsonObject,
  signed: { data: Uint8Array; signature: Uint8Array },
): Promise<boolean | undefined> {
  if (algorithm !== "EdDSA") {
    const key = (kty === "RSA" ? { kty, n, e } : { kty, crv, x, y }) as PublicJwk;
    return crypto.verify?.({ algorithm, key, ...signed });
  }
  const subtle = subtleOf(crypto);
  try {
    const key = await subtle.importKey("jwk", { kty, crv, x }, "Ed25519", false, ["verify"]);
    return await subtle.verify("Ed25519", key, signed.signature, signed.data);
  } catch (error) {
    if ((error as Error).name !== "NotSupportedError") return false;
    const hint = "Update the runtime, or have the provider sign with RS256 or ES256.";
    throw new OAuthError("unsupported", "This runtime's WebCrypto has no Ed25519.", hint);
  }
}

async function checkSignature(idToken: string, context: IdTokenContext): Promise<Algorithm> {
  const { crypto } = context;
  if (!crypto.verify) throw portLacks("verify");
  const header = decodeJwtPart(idToken, 0);
  const end = idToken.lastIndexOf(".");
  const signature = fromBase64url(idToken.slice(end + 1));
  // RFC 7515 §4.1.11: we understand no critical extension.
  if (!header || !signature || header.crit !== undefined) throw invalidIdToken("is malformed");
  const algorithm = ALGORITHMS.get(header.alg);
  if (!algorithm) throw invalidIdToken("is not signed with RS256, ES256 or EdDSA");

  const tenant = decodeJwtPart(idToken, 1)?.tid;
  const keys = await findSigningKeys(
    context,
    (key) => fits(key, algorithm, header.kid) && signsForTenant(key, tenant),
  );
  if (keys.length === 0) throw invalidIdToken("is signed with an unknown key");
  const data = utf8(idToken.slice(0, end));
  for (const key of keys) {
    if (await verifies(crypto, algorithm, key, { data, signature })) return algorithm;
  }
  throw invalidIdToken("has a wrong signature");
}

/** OpenID Connect Core §3.1.3.8: the left half of the hash that the signature uses. */
async function atHashOf(
  crypto: CryptoPort,
  algorithm: Algorithm,
  accessToken: string,
): Promise<string> {
  const data = utf8(accessToken);
  const hash =
    algorithm === "EdDSA"
      ? new Uint8Array(await subtleOf(crypto).digest("SHA-512", data))
      : await crypto.sha256(data);
  return base64url(hash.slice(0, hash.length / 2));
}

function checkTenant(tenant: unknown, allowed: readonly string[]): void {
  if (allowed.some((id) => id.toLowerCase() === textOf(tenant)?.toLowerCase())) return;
  throw new OAuthError(
    "account_mismatch",
    `The account's tenant (${sanitize(textOf(tenant) ?? "none")}) is not one that this app allows.`,
    "Sign in with an account of an allowed organisation.",
  );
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
  if (idToken.length > Limit.JwtLength) throw invalidIdToken("is longer than 64 KiB");
  const algorithm = await checkSignature(idToken, options);

  const { clock, crypto, nonce, accessToken, hostedDomain, authorizedParties } = options;
  const claims = decodeJwtPart(idToken, 1) ?? {};
  const identity = checkClaims(options, claims, { now: clock.now(), nonce, mayBeOld: true });
  const party = claims.azp ?? options.clientId;
  if (authorizedParties && !authorizedParties.some((allowed) => allowed === party)) {
    throw invalidIdToken("was asked for by another client (azp)");
  }
  if (accessToken !== undefined && claims.at_hash !== undefined) {
    if (claims.at_hash !== (await atHashOf(crypto, algorithm, accessToken))) {
      throw invalidIdToken("came with another access token (at_hash)");
    }
  }
  if (options.tenants) checkTenant(claims.tid, options.tenants);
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
