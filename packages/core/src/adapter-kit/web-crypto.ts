import { OAuthError } from "../base/errors.js";
import type { CryptoPort, DpopSigner, PublicJwk } from "../ports.js";

/** The platform's `crypto` object, typed loosely enough to fit every runtime's declarations. */
export interface WebCrypto {
  getRandomValues(array: Uint8Array<ArrayBuffer>): unknown;
  readonly subtle: object;
}

interface Subtle {
  digest(algorithm: string, data: Uint8Array): Promise<ArrayBuffer>;
  generateKey(
    algorithm: object,
    extractable: true,
    uses: string[],
  ): Promise<{ privateKey: object }>;
  exportKey(format: "jwk", key: object): Promise<PublicJwk>;
  importKey(
    format: "jwk",
    key: unknown,
    algorithm: object,
    extractable: false,
    uses: string[],
  ): Promise<object>;
  sign(algorithm: object, key: object, data: Uint8Array): Promise<ArrayBuffer>;
  verify(algorithm: object, key: object, signature: Uint8Array, data: Uint8Array): Promise<boolean>;
}

const ALGORITHMS = {
  RS256: { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" },
  ES256: { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" },
};

function subtleOf(crypto: WebCrypto): Subtle {
  const isWebCrypto = crypto?.subtle && typeof crypto.getRandomValues === "function";
  if (isWebCrypto) return crypto.subtle as Subtle;
  throw new OAuthError(
    "unsupported",
    "This runtime has no WebCrypto.",
    "On React Native, use react-native-quick-crypto or expo-crypto. A web view has it only in a secure context. Elsewhere, write the crypto port on the platform's own functions.",
  );
}

/** The crypto port on the platform's WebCrypto: `webCrypto(crypto)`. */
export function webCrypto(crypto: WebCrypto): CryptoPort {
  const subtle = subtleOf(crypto);
  return {
    randomBytes(length) {
      const bytes = new Uint8Array(length);
      crypto.getRandomValues(bytes);
      return bytes;
    },
    sha256: async (data) => new Uint8Array(await subtle.digest("SHA-256", data)),
    verify: ({ algorithm, key, data, signature }) =>
      subtle
        .importKey("jwk", key, ALGORITHMS[algorithm], false, ["verify"])
        .then((imported) => subtle.verify(ALGORITHMS[algorithm], imported, signature, data))
        // A key or signature that cannot even be read verifies nothing.
        .catch(() => false),
    subtle,
  };
}

/** A DPoP signer whose private key is stored with the grant, and is as safe as the store. */
export function webCryptoSigner(crypto: WebCrypto): DpopSigner {
  const subtle = subtleOf(crypto);
  const { ES256 } = ALGORITHMS;
  return {
    async createKey() {
      const { privateKey } = await subtle.generateKey(ES256, true, ["sign"]);
      const jwk: PublicJwk & { d?: string } = await subtle.exportKey("jwk", privateKey);
      const publicJwk = { kty: jwk.kty, crv: jwk.crv, x: jwk.x, y: jwk.y };
      return { publicJwk, handle: jwk.d as string };
    },
    async sign({ publicJwk, handle }, data) {
      const key = await subtle.importKey("jwk", { ...publicJwk, d: handle }, ES256, false, [
        "sign",
      ]);
      return new Uint8Array(await subtle.sign(ES256, key, data));
    },
  };
}
