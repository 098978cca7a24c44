import type { CryptoPort, PublicJwk } from "@native-oauth/core";
import { assert, assertEqual, type ConformanceCheck, suite, utf8 } from "./check.js";

/** What `cryptoConformance` needs. Checking `verify` takes the platform's WebCrypto. */
export interface CryptoHarness {
  crypto: CryptoPort;
}

const DIGESTS = {
  "": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
  abc: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
};

/** Of the bytes 0 to 255, which are not valid UTF-8. */
const ALL_BYTES_DIGEST = "40aff2e9d2d8922e47afd4648e6967497158785fbd1da870e7110266bf944880";

/** WebCrypto's parameters for making a key and for signing with it. */
export const ALGORITHMS = {
  ES256: { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" },
  RS256: {
    name: "RSASSA-PKCS1-v1_5",
    hash: "SHA-256",
    modulusLength: 2048,
    publicExponent: new Uint8Array([1, 0, 1]),
  },
};

/** The contract of `CryptoPort`. No test can show that a generator is secure. */
export function cryptoConformance({ crypto: port }: CryptoHarness): ConformanceCheck[] {
  const randomBytes = (length: number): Uint8Array => {
    const bytes = port.randomBytes(length);
    assert(!("then" in Object(bytes)), "randomBytes must return the bytes, not a promise.");
    assertEqual(bytes?.length, length, "The number of bytes");
    return bytes;
  };
  const verifies = (algorithm: "ES256" | "RS256") => async (): Promise<void> => {
    const { subtle } = globalThis.crypto;
    const parameters = ALGORITHMS[algorithm];
    const pair = await subtle.generateKey(parameters, true, ["sign", "verify"]);
    const key = (await subtle.exportKey("jwk", pair.publicKey)) as PublicJwk;
    const data = utf8("header.payload");
    const signature = new Uint8Array(await subtle.sign(parameters, pair.privateKey, data));
    const right = { algorithm, key, data, signature };
    const altered = signature.map((byte, index) => (index === 9 ? byte ^ 1 : byte));

    assertEqual(await port.verify?.(right), true, "A right signature");
    assertEqual(await port.verify?.({ ...right, data: utf8("other") }), false, "Other data");
    assertEqual(await port.verify?.({ ...right, signature: altered }), false, "A changed bit");
    const other = await subtle.generateKey(parameters, true, ["sign", "verify"]);
    const otherKey = (await subtle.exportKey("jwk", other.publicKey)) as PublicJwk;
    assertEqual(await port.verify?.({ ...right, key: otherKey }), false, "Another key");
  };

  return suite("crypto", {
    "gives as many random bytes as asked": async () => {
      for (const length of [1, 32, 96]) randomBytes(length);
    },
    "gives new bytes each time, over the whole range": async () => {
      const draws = Array.from({ length: 512 }, () => randomBytes(32));
      assert(new Set(draws.map(hex)).size === draws.length, "The same bytes came twice.");
      assertEqual(new Set(draws.flatMap((draw) => [...draw])).size, 256, "Distinct byte values");
    },
    "fills every byte": async () => {
      const draws = Array.from({ length: 16 }, () => randomBytes(96));
      for (let index = 0; index < 96; index++) {
        const values = new Set(draws.map((draw) => draw[index]));
        assert(values.size > 1, `Byte ${index} is always the same.`);
      }
    },
    "takes no bytes from Math.random": async () => {
      const { random } = Math;
      const draws = new Set<string>();
      // Nothing else runs before it is put back.
      Math.random = (): number => 0.5;
      try {
        draws.add(hex(randomBytes(32))).add(hex(randomBytes(32)));
      } finally {
        Math.random = random;
      }
      assert(draws.size === 2, "The bytes come from Math.random, which can be predicted.");
    },
    "computes SHA-256 of bytes that are not text": async () => {
      const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
      assertEqual(hex(await port.sha256(bytes)), ALL_BYTES_DIGEST, "SHA-256 of all bytes");
    },
    "computes SHA-256 of exactly the bytes in view": async () => {
      for (const [text, digest] of Object.entries(DIGESTS)) {
        const view = utf8(`[${text}]`).subarray(1, -1);
        assertEqual(hex(await port.sha256(view)), digest, `SHA-256 of "${text}"`);
      }
    },
    "tells right ES256 signatures from wrong ones": port.verify && verifies("ES256"),
    "tells right RS256 signatures from wrong ones": port.verify && verifies("RS256"),
  });
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
