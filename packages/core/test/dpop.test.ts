import { createHash, generateKeyPairSync, sign } from "node:crypto";
import {
  createClient,
  dpop,
  exportGrant,
  fetchTransport,
  google,
  importGrant,
  webCrypto,
  webCryptoSigner,
} from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { decodeJwt, decodeProtectedHeader, EmbeddedJWK, jwtVerify } from "jose";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  createWorld,
  expectNoSecret,
  failure,
  HOUR,
  json,
  query,
  STANDARD,
  START,
} from "./world.js";

const hash = (text) => createHash("sha256").update(text).digest("base64url");
const usualDpop = () => dpop(webCryptoSigner(crypto));

describe("in Google's form", () => {
  const scopes = ["drive.readonly"];

  async function device() {
    const [clock, store] = [manualClock(), memoryStore()];
    const emulator = await startEmulator({ strict: true, now: clock.now });
    onTestFinished(() => emulator.close());
    const browser = scriptedBrowser((url) => emulator.consent(url));
    const ports = { clock, store, launcher: browser, receiver: browser, crypto: webCrypto(crypto) };
    /** Each client is another process. */
    const start = (options = {}) =>
      createClient({
        ...ports,
        dpop: usualDpop(),
        transport: fetchTransport(fetch),
        provider: google({ emulatorHost: emulator.host }),
        clientId: emulator.client.id,
        clientSecret: emulator.client.secret,
        ...options,
      });
    const tokenCalls = () => emulator.requests.filter(({ path }) => path === "/token");
    return {
      emulator,
      browser,
      clock,
      start,
      tokenCalls,
      nonces: () => tokenCalls().map(({ headers }) => decodeJwt(headers.dpop).nonce),
      stored: async () => JSON.parse(await store.read((await store.keys())[0])).grant,
      refresh: (session) => {
        clock.advance(2 * HOUR);
        return session.accessToken();
      },
    };
  }

  test("the exchange's jti is the code's hash, and APIs get a plain bearer token", async () => {
    const { emulator, browser, start, tokenCalls } = await device();
    const session = await start().signIn({ scopes, prompt: "select_account" });
    expect(query(browser.opened[0]).prompt.split(" ").sort()).toEqual([
      "consent",
      "select_account",
    ]);
    const [{ headers, form }] = tokenCalls();
    expect(decodeJwt(headers.dpop).jti).toBe(hash(form.code));

    expect((await session.fetch(`${emulator.origin}/drive/v3/files`)).status).toBe(200);
    const { authorization, dpop: proof } = emulator.requests.at(-1).headers;
    expect([authorization, proof]).toEqual([`Bearer ${await session.accessToken()}`, undefined]);
  });

  test.each([
    ["select_account", "select_account consent"],
    ["none", "none"],
  ])("prompt=%s in extraParameters counts as the option does", async (prompt, sent) => {
    const client = (await device()).start({ extraParameters: { prompt } });
    const { url } = await client.begin({ scopes, redirectUri: "http://127.0.0.1:1/" });
    expect(query(url).prompt).toBe(sent);
  });

  test("a nonce is kept from a 200, replaced on demand, and then serves", async () => {
    const { start, refresh, nonces } = await device();
    const session = await start().signIn({ scopes });
    await refresh(session);
    await refresh(session);
    // The exchange, a refresh that is refused, its second try, and one more refresh.
    expect(nonces()).toEqual([undefined, ...Array(3).fill(expect.any(String))]);
    expect(nonces()[1]).not.toBe(nonces()[2]);
  });

  test.each([15_000, 600_000, -2 * HOUR])("works with a clock %d ms ahead", async (aheadMs) => {
    const { start, refresh, clock } = await device();
    const wrong = { clock: { ...clock, now: () => clock.now() + aheadMs } };
    const first = await (await start(wrong).signIn({ scopes })).accessToken();
    expect(await refresh(await start(wrong).restore())).not.toBe(first);
  });

  test("a later process refreshes with the stored key, which nothing prints", async () => {
    const { start, refresh, stored, tokenCalls } = await device();
    const first = await (await start().signIn({ scopes })).accessToken();
    const later = start();
    const session = await later.restore();
    expect(await refresh(session)).not.toBe(first);
    const { handle } = (await stored()).dpopKey;
    const headers = tokenCalls().map((call) => decodeProtectedHeader(call.headers.dpop));
    expect(JSON.stringify([session, await later.accounts(), headers])).not.toContain(handle);
  });

  test("a bound grant is of no use without its key, and cannot be exported", async () => {
    const { start, refresh, stored } = await device();
    const owner = start();
    const session = await owner.signIn({ scopes });
    expect((await failure(exportGrant(owner))).code).toBe("grant_bound");

    const { refreshToken } = await stored();
    const copy = await importGrant(start({ store: memoryStore() }), { refreshToken });
    expect((await failure(copy.accessToken())).code).toBe("invalid_request");
    const withoutOption = await start({ dpop: undefined }).restore();
    expect((await failure(refresh(withoutOption))).code).toBe("dpop_key_missing");
    await expect(refresh(session)).resolves.toEqual(expect.any(String));
  });

  test("authorize replaces an unbound grant with a bound one, once", async () => {
    const { start, browser, refresh, nonces, emulator } = await device();
    await start({ dpop: undefined }).authorize({ scopes });
    emulator.requests.length = 0;
    await start().authorize({ scopes });
    await refresh(await start().authorize({ scopes }));
    expect(browser.opened.map((url) => query(url).prompt)).toEqual([undefined, "consent"]);
    // The emulator demands a nonce only for a bound token.
    expect(nonces()).toEqual([undefined, undefined, expect.any(String)]);
  });

  test("a signer of the app's own keeps its private key out of the store", async () => {
    const { start, refresh, stored } = await device();
    const { privateKey: key, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
    const publicJwk = publicKey.export({ format: "jwk" });
    const slots = { "slot-1": key };
    const chip = {
      createKey: async () => ({ publicJwk, handle: "slot-1" }),
      sign: async ({ handle }, data) =>
        sign("sha256", data, { key: slots[handle], dsaEncoding: "ieee-p1363" }),
    };
    await start({ dpop: dpop(chip) }).signIn({ scopes });
    await refresh(await start({ dpop: dpop(chip) }).restore());
    expect((await stored()).dpopKey).toEqual({ publicJwk, handle: "slot-1" });
  });
});

describe("in the standard form", () => {
  const API = "https://api.example/items";
  const nonceHeader = (nonce) => ({ "dpop-nonce": nonce });
  const providerDemands = (nonce) => json({ error: "use_dpop_nonce" }, 400, nonceHeader(nonce));
  const apiDemands = (nonce) =>
    json({}, 401, { ...nonceHeader(nonce), "www-authenticate": 'DPoP error="use_dpop_nonce"' });

  function standard(options = {}) {
    const world = createWorld({ provider: STANDARD, dpop: usualDpop(), ...options });
    world.tokenFields = { token_type: "DPoP" };
    /** The claims of the proofs sent to this address, each checked by jose. */
    const proofsTo = (address) =>
      Promise.all(
        world.transport.requests
          .filter(({ url }) => url.startsWith(address))
          .map(async ({ headers }) => {
            const rules = { typ: "dpop+jwt", algorithms: ["ES256"] };
            const proof = await jwtVerify(headers.dpop, EmbeddedJWK, rules);
            return { ...proof.payload, jwk: proof.protectedHeader.jwk };
          }),
      );
    const noncesTo = async (address) => (await proofsTo(address)).map(({ nonce }) => nonce);
    return Object.assign(world, { proofsTo, noncesTo });
  }

  test("each request has a proof of its own, by the grant's key", async () => {
    const world = standard();
    const session = await world.signIn();
    await session.fetch(`${API}?page=2#top`);
    await session.fetch(new URL(API), { method: "post", headers: { "x-own": "1" }, body: "a" });
    await session.fetch(new Request(API, { method: "DELETE", headers: { "x-own": "2" } }));

    const proofs = await world.proofsTo("https:");
    const common = { jti: expect.any(String), iat: START / 1000, jwk: proofs[0].jwk };
    const toApi = { ...common, htu: API, ath: hash("SECRET-access-1") };
    expect(proofs).toEqual([
      { ...common, htm: "POST", htu: STANDARD.tokenEndpoint },
      ...["GET", "POST", "DELETE"].map((htm) => ({ ...toApi, htm })),
    ]);
    expect(new Set([hash("SECRET-code"), ...proofs.map(({ jti }) => jti)]).size).toBe(5);
    expect(world.asked.prompt).toBeUndefined();
    const sent = world.transport.requests.slice(1).map(({ headers }) => headers);
    expect(sent.map((headers) => headers["x-own"])).toEqual([undefined, "1", "2"]);
    expect(sent[0].authorization).toBe("DPoP SECRET-access-1");
  });

  test("a proof names the request as it goes out", async () => {
    const world = standard();
    const session = await world.signIn();
    world.tokenFields = { token_type: undefined };
    world.clock.advance(2 * HOUR);
    await session.fetch(`${API}/a/../my file`);
    expect(await world.proofsTo(API)).toMatchObject([{ htu: `${API}/my%20file` }]);
  });

  test("a refresh keeps the key and changes ath; another grant gets another key", async () => {
    const world = standard();
    const session = await world.signIn();
    world.clock.advance(2 * HOUR);
    await session.fetch(API);
    await world.signIn({ account: "second" });
    const [exchange, refresh, call, second] = await world.proofsTo("https:");
    expect([refresh.jwk, call.jwk]).toEqual([exchange.jwk, exchange.jwk]);
    expect([refresh.ath, call.ath]).toEqual([undefined, hash("SECRET-access-2")]);
    expect(second.jwk).not.toEqual(exchange.jwk);
  });

  test("each server's nonce goes back to that server only", async () => {
    const world = standard();
    world.replies.push(providerDemands("p"));
    const session = await world.signIn();
    world.replies.push(apiDemands("a1"), json({ ok: true }, 200, nonceHeader("a2")));
    const response = await session.fetch(API, { method: "PUT", body: "again" });
    expect([await response.json(), world.transport.requests.at(-1).body]).toEqual([
      { ok: true },
      "again",
    ]);
    await session.fetch(API);
    await session.fetch(`${STANDARD.issuer}/userinfo`);
    expect(await world.noncesTo(API)).toEqual([undefined, "a1", "a2"]);
    expect(await world.noncesTo(STANDARD.issuer)).toEqual([undefined, "p", undefined]);
    expect(world.refreshes()).toEqual([]);
  });

  test("a nonce from behind a redirect is not taken for the first server's", async () => {
    const world = standard();
    const session = await world.signIn();
    const elsewhere = json({}, 200, nonceHeader("foreign"));
    world.replies.push(Object.defineProperty(elsewhere, "redirected", { value: true }));
    await session.fetch(API);
    await session.fetch(API);
    expect(await world.noncesTo(API)).toEqual([undefined, undefined]);
  });

  test("a provider that demands a nonce for ever is asked twice", async () => {
    const world = standard();
    world.replies.push(providerDemands("1"), providerDemands("2"), providerDemands("3"));
    expect((await failure(world.signIn())).providerCode).toBe("use_dpop_nonce");
    expect(await world.noncesTo(STANDARD.issuer)).toEqual([undefined, "1"]);
  });

  test("another error that brings a nonce is not retried", async () => {
    const world = standard();
    world.replies.push(json({ error: "invalid_grant" }, 400, nonceHeader("n")));
    expect((await failure(world.signIn())).code).toBe("invalid_grant");
    expect(world.exchanges()).toHaveLength(1);

    const session = await world.signIn();
    world.replies.push(providerDemands("n"));
    expect(await (await session.fetch(API)).json()).toEqual({ error: "use_dpop_nonce" });
    expect(await world.proofsTo(API)).toHaveLength(1);
  });

  test("a spent stream is not sent again, but the next call has the nonce", async () => {
    const world = standard();
    const session = await world.signIn();
    const upload = () =>
      session.fetch(API, { method: "POST", body: new Blob(["a"]).stream(), duplex: "half" });
    world.replies.push(apiDemands("n"));
    expect([(await upload()).status, (await upload()).status]).toEqual([401, 200]);
    expect(await world.noncesTo(API)).toEqual([undefined, "n"]);
    expect(world.refreshes()).toEqual([]);
  });

  test("a demand for a nonce is no rejection of a token that cannot be replaced", async () => {
    const world = standard();
    world.replies.push(json({ access_token: "SECRET-access", token_type: "DPoP" }));
    const session = await world.signIn();
    world.replies.push(apiDemands("n"));
    const response = await session.fetch(new Request(API, { method: "POST", body: "a" }));
    expect([response.status, session.signInNeeded]).toEqual([401, false]);
  });

  test("a signer that puts the private key in publicJwk does not get it published", async () => {
    const usual = webCryptoSigner(crypto);
    const createKey = async () => {
      const { publicJwk, handle } = await usual.createKey();
      return { publicJwk: { ...publicJwk, d: handle }, handle };
    };
    const world = standard({ dpop: dpop({ ...usual, createKey }) });
    await world.signIn();
    const [{ jwk }] = await world.proofsTo(STANDARD.issuer);
    expect(Object.keys(jwk)).toEqual(["kty", "crv", "x", "y"]);
  });

  test.each(["createKey", "sign"])("a signer that fails to %s is named", async (method) => {
    const signer = {
      createKey: async () => ({ publicJwk: {}, handle: "SECRET-handle" }),
      sign: async () => new Uint8Array(64),
      [method]: (key) => Promise.reject(new Error(`The chip is busy: ${key?.handle}`)),
    };
    const world = standard({ dpop: dpop(signer) });
    const error = await failure(world.signIn());
    expect([error.code, world.transport.requests]).toEqual(["adapter_failed", []]);
    expect(error.message).toContain("The chip is busy");
    expectNoSecret(world.events);
  });
});

test.each([undefined, crypto, { sign() {} }])(
  "dpop refuses what is no signer (%#)",
  async (bad) => {
    expect((await failure(() => dpop(bad))).code).toBe("invalid_argument");
  },
);
