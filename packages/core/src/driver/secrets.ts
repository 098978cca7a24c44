import { base64url, utf8 } from "../base/encoding.js";
import type { CryptoPort } from "../ports.js";
import type { AttemptSecrets, PkceMethod } from "../protocol/authorization-request.js";

/** 256 bits, as the 43 characters that RFC 7636 §4.1 recommends. */
export function randomToken(crypto: CryptoPort): string {
  return base64url(crypto.randomBytes(32));
}

export async function sha256Base64url(crypto: CryptoPort, text: string): Promise<string> {
  return base64url(await crypto.sha256(utf8(text)));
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
