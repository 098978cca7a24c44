import { base64url, utf8 } from "../base/encoding.js";
import { invalidArgument } from "../base/errors.js";
import type { CryptoPort } from "../ports.js";
import type { AttemptSecrets, PkceMethod } from "../protocol/authorization-request.js";

/** A promise or an `ArrayBuffer` would be encoded as empty text, which protects nothing. */
function isEnoughBytes(value: ArrayLike<number> | undefined): value is Uint8Array {
  const isByte = (each: number): boolean => Number.isInteger(each) && each >= 0 && each <= 255;
  return value?.length !== undefined && value.length >= 32 && Array.from(value).every(isByte);
}

/** 256 bits, as the 43 characters that RFC 7636 §4.1 recommends. */
export function randomToken(crypto: CryptoPort): string {
  const bytes = crypto.randomBytes?.(32);
  if (isEnoughBytes(bytes)) return base64url(bytes);
  throw invalidArgument(
    "crypto",
    "webCrypto(crypto), or a port whose randomBytes(n) returns a Uint8Array of n bytes, not a promise",
  );
}

export async function sha256Base64url(crypto: CryptoPort, text: string): Promise<string> {
  const digest = await crypto.sha256?.(utf8(text));
  if (isEnoughBytes(digest) && digest.length === 32) return base64url(digest);
  throw invalidArgument(
    "crypto",
    "webCrypto(crypto), or a port whose sha256(data) resolves to a Uint8Array of 32 bytes",
  );
}

export async function createSecrets(
  crypto: CryptoPort,
  pkceMethod: PkceMethod,
): Promise<AttemptSecrets> {
  const verifier = randomToken(crypto);
  return {
    state: randomToken(crypto),
    nonce: randomToken(crypto),
    verifier,
    challenge: pkceMethod === "plain" ? verifier : await sha256Base64url(crypto, verifier),
    pkceMethod,
  };
}
