import {
  type CryptoKey,
  exportJWK,
  generateKeyPair,
  type JWK,
  type JWTPayload,
  SignJWT,
} from "jose";
import { randomText } from "./secrets.js";

/** The emulator keeps Google's issuer, so that an app's checks stay as they are. */
export const ISSUER = "https://accounts.google.com";

interface SigningKey {
  privateKey: CryptoKey;
  jwk: JWK;
}

/** Google's signing keys. The first is made on first use, because RSA keys are slow to make. */
export class Keys {
  #current: Promise<SigningKey> | undefined;
  #previous: Promise<SigningKey> | undefined;

  /** The key before the new one stays published until the next rotation. */
  async rotate(): Promise<void> {
    this.#previous = this.#current;
    this.#current = newKey();
    await this.#current;
  }

  async published(): Promise<JWK[]> {
    const keys = await Promise.all([this.#signingKey(), this.#previous]);
    return keys.flatMap((key) => (key ? [key.jwk] : []));
  }

  async sign(claims: JWTPayload): Promise<string> {
    const { privateKey, jwk } = await this.#signingKey();
    const header = { alg: "RS256", kid: jwk.kid, typ: "JWT" };
    return new SignJWT(claims).setProtectedHeader(header).sign(privateKey);
  }

  #signingKey(): Promise<SigningKey> {
    this.#current ??= newKey();
    return this.#current;
  }
}

async function newKey(): Promise<SigningKey> {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  const kid = randomText("0123456789abcdef", 40);
  return { privateKey, jwk: { ...(await exportJWK(publicKey)), kid, alg: "RS256", use: "sig" } };
}
