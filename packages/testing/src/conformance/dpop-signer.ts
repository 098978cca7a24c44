import type { DpopKey, DpopSigner } from "@native-oauth/core";
import {
  type Awaitable,
  assert,
  assertEqual,
  type ConformanceCheck,
  suite,
  utf8,
} from "./check.js";
import { ALGORITHMS } from "./crypto.js";

/** What `dpopSignerConformance` needs. Signatures are checked with the platform's WebCrypto. */
export interface DpopSignerHarness {
  /** A new signer, as a later process would make it: over the same key storage, if it has any. */
  create(): Awaitable<DpopSigner>;
}

/** Enough to meet a short r or s 99.9% of the time. A slow hardware key gets fewer. */
const MANY_SIGNATURES = { count: 1000, withinMs: 3000 };

/** The contract of `DpopSigner`. */
export function dpopSignerConformance(harness: DpopSignerHarness): ConformanceCheck[] {
  return suite("DPoP signer", {
    "makes a P-256 key whose public half holds nothing private": async () => {
      const { publicJwk, handle } = await (await harness.create()).createKey();
      assertEqual([publicJwk.kty, publicJwk.crv], ["EC", "P-256"], "The key's type");
      assert(!("d" in publicJwk), "publicJwk holds the private key.");
      for (const coordinate of [publicJwk.x, publicJwk.y]) {
        assert(/^[\w-]{43}$/.test(`${coordinate}`), `${coordinate} is not 32 bytes in base64url.`);
      }
      assertEqual(typeof handle, "string", "The handle's type");
    },
    "makes a new key each time, and signs with the one it is given": async () => {
      const signer = await harness.create();
      const [first, second] = [await signer.createKey(), await signer.createKey()];
      assert(first.publicJwk.x !== second.publicJwk.x, "The same key came twice.");
      await assertSigns(signer, first);
      await assertSigns(signer, second);
    },
    "pads r and s, one of which is short in 1 of 128 signatures": async () => {
      const signer = await harness.create();
      const key = await signer.createKey();
      const end = Date.now() + MANY_SIGNATURES.withinMs;
      for (let count = 0; count < MANY_SIGNATURES.count && Date.now() < end; count++) {
        await assertSigns(signer, key, `header.payload${count}`);
      }
    },
    "signs with a key that an earlier instance made and JSON carried": async () => {
      const stored = JSON.stringify(await (await harness.create()).createKey());
      await assertSigns(await harness.create(), JSON.parse(stored) as DpopKey);
    },
  });
}

async function assertSigns(signer: DpopSigner, key: DpopKey, text = "a.b"): Promise<void> {
  const { subtle } = globalThis.crypto;
  const data = utf8(`[${text}]`).subarray(1, -1);
  const signature = new Uint8Array(await signer.sign(key, data));
  assertEqual(signature.length, 64, "The length of the signature, which is r‖s and not DER");
  const publicKey = await subtle.importKey("jwk", key.publicJwk, ALGORITHMS.ES256, false, [
    "verify",
  ]);
  const valid = await subtle.verify(ALGORITHMS.ES256, publicKey, signature, data);
  assert(valid, "The signature does not match publicJwk.");
}
