import {
  type CryptoKey,
  exportJWK,
  generateKeyPair,
  type JWK,
  type JWTPayload,
  SignJWT,
} from "jose";
import { randomText } from "./secrets.js";
import { selfSigned } from "./x509.js";

/** The emulator keeps Google's issuer, so that an app's checks stay as they are. */
export const ISSUER = "https://accounts.google.com";

interface SigningKey {
  privateKey: CryptoKey;
  publicKey: CryptoKey;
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
    return (await this.#publishedKeys()).map(({ jwk }) => jwk);
  }

  /** The published keys as certificates, by key id. */
  async certificates(): Promise<Record<string, string>> {
    const entries = (await this.#publishedKeys()).map(async ({ jwk, publicKey, privateKey }) => [
      jwk.kid,
      await selfSigned(publicKey, privateKey),
    ]);
    return Object.fromEntries(await Promise.all(entries));
  }

  async sign(claims: JWTPayload): Promise<string> {
    const { privateKey, jwk } = await this.#signingKey();
    const header = { alg: "RS256", kid: jwk.kid, typ: "JWT" };
    return new SignJWT(claims).setProtectedHeader(header).sign(privateKey);
  }

  async #publishedKeys(): Promise<SigningKey[]> {
    const keys = await Promise.all([this.#signingKey(), this.#previous]);
    return keys.filter((key) => key !== undefined);
  }

  #signingKey(): Promise<SigningKey> {
    this.#current ??= newKey();
    return this.#current;
  }
}

async function newKey(): Promise<SigningKey> {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  const kid = randomText("0123456789abcdef", 40);
  const jwk = { ...(await exportJWK(publicKey)), kid, alg: "RS256", use: "sig" };
  return { privateKey, publicKey, jwk };
}
