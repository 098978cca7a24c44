import { createHash, createHmac, generateKeyPairSync, sign } from "node:crypto";
import {
  createClient,
  fetchTransport,
  google,
  microsoft,
  verifyIdToken,
  webCrypto,
} from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import {
  manualClock,
  memoryStore,
  recordingTransport,
  scriptedBrowser,
} from "@native-oauth/testing/ports";
import fc from "fast-check";
import { createLocalJWKSet, jwtVerify, SignJWT } from "jose";
import { afterAll, describe, expect, test } from "vitest";
import { createWorld, failure, HOUR, json, START } from "./world.js";

const NOW = START / 1000;
const ISSUERS = ["https://accounts.google.com", "accounts.google.com"];

function named(kid, { privateKey, publicKey }, alg) {
  return { alg, privateKey, jwk: { ...publicKey.export({ format: "jwk" }), kid } };
}
const rsaKey = (kid, modulusLength = 2048) =>
  named(kid, generateKeyPairSync("rsa", { modulusLength }), "RS256");
const ecKey = (kid, namedCurve = "P-256") =>
  named(kid, generateKeyPairSync("ec", { namedCurve }), "ES256");
const [rsa, ec, nextEc] = [rsaKey("rsa"), ecKey("ec"), ecKey("next")];

const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const USUAL = { iss: ISSUERS[0], aud: "app", sub: "1", iat: NOW - 4000, exp: NOW + 86_400 };

/** Signed with node:crypto, because jose refuses to make most of the bad ones. */
function token(claims = {}, key = ec, header = {}) {
  const head = { alg: key.alg, kid: key.jwk.kid, ...header };
  const data = `${encode(head)}.${encode({ ...USUAL, ...claims })}`;
  const signature = sign("sha256", Buffer.from(data), {
    key: key.privateKey,
    dsaEncoding: "ieee-p1363",
  });
  return `${data}.${signature.toString("base64url")}`;
}

function verifier(keys = [rsa.jwk, ec.jwk], headers = {}) {
  const server = { answer: () => json({ keys }, 200, headers) };
  const transport = recordingTransport(() => server.answer());
  const clock = manualClock(START);
  const usual = { provider: google(), clientId: "app", crypto: webCrypto(crypto) };
  return Object.assign(server, {
    clock,
    downloads: () => transport.requests.length,
    verify: (jwt, options = {}) => verifyIdToken(jwt, { ...usual, transport, clock, ...options }),
  });
}

describe("beside jose", () => {
  const [weak, p384] = [rsaKey("weak", 1024), ecKey("p384", "P-384")];
  const restricted = [{ use: "enc" }, { alg: "ES384" }, { key_ops: ["deriveBits"] }].map(
    (limit, index) => ({ ...nextEc, jwk: { ...nextEc.jwk, ...limit, kid: `limited-${index}` } }),
  );
  const forVerifying = { ...rsa, jwk: { ...rsa.jwk, use: "sig", key_ops: ["verify"] } };
  // Without a kid jose takes only a sole candidate, so each kind has one usable key.
  const published = [forVerifying, ec, p384, ...restricted].map(({ jwk }) => jwk);
  const impostors = [rsaKey("rsa"), ecKey("ec"), nextEc];

  async function verdicts(jwt, ours, keys = published) {
    const theirs = jwtVerify(jwt, createLocalJWKSet({ keys }), {
      algorithms: ["RS256", "ES256"],
      issuer: ISSUERS,
      audience: "app",
      requiredClaims: ["sub", "iat", "exp"],
      clockTolerance: 300,
      currentDate: new Date(START),
    });
    const refused = ({ code }) => void expect(code).toBe("invalid_id_token");
    return Promise.all([
      ours.verify(jwt).then(({ subject }) => subject, refused),
      theirs.then(
        ({ payload }) => payload.sub,
        () => undefined,
      ),
    ]);
  }

  const mostly = (good, bad) =>
    fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...good) },
      { weight: 1, arbitrary: fc.constantFrom(...bad) },
    );
  const withPart = (jwt, index, part) => jwt.split(".").with(index, part).join(".");
  const reheaded = (jwt, alg) => withPart(jwt, 0, encode({ alg, kid: "rsa" }));
  const DAMAGE = {
    none: (jwt) => jwt,
    "alg none": (jwt) => withPart(reheaded(jwt, "none"), 2, ""),
    "HS256 with the public key": (jwt) => {
      const data = reheaded(jwt, "HS256").replace(/\.[^.]*$/, "");
      return `${data}.${createHmac("sha256", rsa.jwk.n).update(data).digest("base64url")}`;
    },
    "a changed payload": (jwt) => withPart(jwt, 1, encode({ ...USUAL, sub: "admin" })),
    "no signature": (jwt) => withPart(jwt, 2, ""),
    "a zero signature": (jwt) => withPart(jwt, 2, "A".repeat(86)),
    "a signature that is not base64url": (jwt) => `${jwt}!`,
    "a fourth part": (jwt) => `${jwt}.e30`,
    "a header that is no object": (jwt) => withPart(jwt, 0, encode([])),
  };

  test("it gives the same verdict on generated tokens", async () => {
    const ours = verifier(published);
    const counts = { accepted: 0, refused: 0 };
    const parts = fc.record({
      claims: fc.record({
        iss: mostly(ISSUERS, [`${ISSUERS[0]}/`, "https://id.example", "", undefined, [ISSUERS[0]]]),
        aud: mostly(["app", ["app"]], ["App", "app2", ["other"], [], undefined, [["app"]]]),
        sub: fc.string({ minLength: 1, unit: "grapheme" }),
        exp: mostly([NOW + 3600, NOW - 299], [NOW - 300, 0, `${NOW + 3600}`, null, undefined]),
        nbf: mostly([undefined, NOW, NOW + 300], [NOW + 301, "0", null]),
        iat: mostly([NOW, NOW - 3600], ["0", undefined]),
      }),
      key: mostly([rsa, ec], [...impostors, ...restricted, p384]),
      header: mostly(
        [{}, { kid: undefined }, { typ: "JWT" }],
        [{ kid: "ec" }, { kid: 1 }, { alg: "RS256" }, { alg: "PS256" }, { crit: ["x"], x: 1 }],
      ),
      damage: mostly(["none"], Object.keys(DAMAGE)),
    });
    const agree = async ({ claims, key, header, damage }) => {
      const [our, their] = await verdicts(DAMAGE[damage](token(claims, key, header)), ours);
      expect(our).toBe(their);
      counts[our === undefined ? "refused" : "accepted"]++;
    };
    await fc.assert(fc.asyncProperty(parts, agree), { seed: 8417, numRuns: 600 });
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(150);
  });

  const bothRefuse = [undefined, undefined];
  test.each(Object.keys(DAMAGE).slice(1))("both refuse %s", async (damage) => {
    expect(await verdicts(DAMAGE[damage](token()), verifier(published))).toEqual(bothRefuse);
  });

  test("both refuse keys that are someone else's, weak, broken or not for this", async () => {
    const broken = { ...ec, jwk: { ...ec.jwk, kid: "broken", x: "AAAA" } };
    const keys = [...published, weak.jwk, broken.jwk];
    for (const key of [...impostors, ...restricted, p384, weak, broken]) {
      expect(await verdicts(token({}, key), verifier(keys), keys)).toEqual(bothRefuse);
    }
  });
});

describe("what OpenID Connect adds", () => {
  const at_hash = createHash("sha256").update("SECRET-a").digest().toString("base64url", 0, 16);

  test.each([
    [{ azp: "ios-app" }, {}],
    [{ azp: "ios-app" }, { authorizedParties: ["ios-app"] }],
    [{}, { authorizedParties: ["app"] }],
    [{ aud: ["app", "other"], azp: "app" }, {}],
    [{ nonce: "n" }, { nonce: "n" }],
    [{ at_hash }, { accessToken: "SECRET-a" }],
    [{ at_hash }, {}],
    [{}, { accessToken: "SECRET-a" }],
    [{ hd: "example.org" }, { hostedDomain: "Example.ORG" }],
  ])("%j passes with %j", async (claims, options) => {
    expect((await verifier().verify(token(claims), options)).subject).toBe("1");
  });

  test.each([
    [{ azp: "ios-app" }, { authorizedParties: ["app"] }, "(azp)"],
    [{ aud: ["app", "other"] }, {}, "another audience"],
    [{ nonce: "m" }, { nonce: "n" }, "nonce"],
    [{}, { nonce: "n" }, "nonce"],
    [{ at_hash }, { accessToken: "SECRET-b" }, "(at_hash)"],
    [{ hd: "example.com" }, { hostedDomain: "example.org" }, "does not belong to example.org"],
    [{ email: "user@example.org" }, { hostedDomain: "example.org" }, "does not belong"],
    [{ sub: "" }, {}, "malformed"],
    [{ iat: NOW + 301 }, {}, "not valid yet"],
    [{ iat: NOW + 301, nbf: NOW }, {}, "not valid yet"],
  ])("%j fails with %j", async (claims, options, words) => {
    expect((await failure(verifier().verify(token(claims), options))).message).toContain(words);
  });
});

test("another algorithm or curve is refused even if the crypto port would take it", async () => {
  const p384 = ecKey("p384", "P-384");
  const { verify } = verifier([ec.jwk, p384.jwk]);
  const lenient = { crypto: { ...webCrypto(crypto), verify: async () => true } };
  for (const jwt of [token({}, ec, { alg: "none" }), token({}, p384)]) {
    expect((await failure(verify(jwt, lenient))).code).toBe("invalid_id_token");
  }
});

test("what is no token is refused", async () => {
  const { verify } = verifier();
  const data = `${encode({ alg: "RS256", kid: "rsa" })}.${encode("text")}`;
  const signedText = `${data}.${sign("sha256", Buffer.from(data), rsa.privateKey).toString("base64url")}`;
  expect((await failure(verify(signedText))).message).toContain("malformed");
  expect((await failure(verify(undefined))).message).toContain("not text");
  expect((await failure(verify(token({ name: "x".repeat(50_000) })))).message).toContain("64 KiB");
});

test("a set-up that cannot verify is named before any request", async () => {
  const { verify, downloads } = verifier();
  const withKeysAt = (jwksUri) => ({ provider: { ...google(), jwksUri } });
  for (const [options, code] of [
    [{ crypto: { ...webCrypto(crypto), verify: undefined } }, "unsupported"],
    [withKeysAt(undefined), "unsupported"],
    [withKeysAt("http://id.example/keys"), "insecure_url"],
  ]) {
    expect((await failure(verify(token(), options))).code).toBe(code);
  }
  expect(downloads()).toBe(0);
  for (const lacking of [undefined, { getRandomValues() {} }, { subtle: crypto.subtle }]) {
    expect((await failure(() => webCrypto(lacking))).message).toContain("no WebCrypto");
  }
});

describe("the keys", () => {
  test.each([
    [{ "cache-control": "public, max-age=100" }, 100],
    [{ "cache-control": "max-age=100", age: "40" }, 60],
    [{ "cache-control": "max-age=100", age: "-40" }, 100],
    [{ "cache-control": "s-maxage=5" }, 600],
    [{}, 600],
  ])("with %j are kept for %i s", async (headers, seconds) => {
    const { verify, clock, downloads } = verifier([ec.jwk], headers);
    await verify(token());
    clock.advance(seconds * 1000 - 1);
    await verify(token());
    expect(downloads()).toBe(1);
    clock.advance(1);
    await verify(token());
    expect(downloads()).toBe(2);
  });

  test("with no-store serve only the calls that waited for them", async () => {
    const { verify, downloads } = verifier([null, ec.jwk], { "cache-control": "no-store" });
    await Promise.all([verify(token()), verify(token())]);
    await verify(token());
    expect(downloads()).toBe(2);
  });

  test("are fetched again for an unknown key id, once in 30 s", async () => {
    const keys = [ec.jwk];
    const { verify, clock, downloads } = verifier(keys);
    await verify(token());
    for (const kid of ["a", "b", "c"]) {
      expect((await failure(verify(token({}, ec, { kid })))).message).toContain("unknown key");
    }
    expect(downloads()).toBe(2);

    keys.push(nextEc.jwk);
    clock.advance(29_999);
    await failure(verify(token({}, nextEc)));
    clock.advance(1);
    await Promise.all([verify(token({}, nextEc)), verify(token({}, nextEc))]);
    expect(downloads()).toBe(3);
  });

  test("are each tried for a token that names none", async () => {
    const { verify } = verifier([ec.jwk, nextEc.jwk]);
    expect((await verify(token({}, nextEc, { kid: undefined }))).subject).toBe("1");
  });

  test.each([
    () => json({ keys: [] }, 503),
    () => new Response("<html>"),
    () => Promise.reject(new Error("offline")),
  ])("that fail to come (%#) are a temporary error, which is not cached", async (answer) => {
    const server = verifier();
    const usual = server.answer;
    server.answer = answer;
    expect((await failure(server.verify(token()))).action).toBe("retry");
    server.answer = usual;
    await server.verify(token());

    server.answer = answer;
    expect((await failure(server.verify(token({}, nextEc)))).action).toBe("retry");
    expect((await server.verify(token())).subject).toBe("1");
  });
});

describe("as a client's option", async () => {
  const clock = manualClock();
  const emulator = await startEmulator({ strict: true, now: clock.now, keysMaxAgeSeconds: 86_400 });
  afterAll(() => emulator.close());
  const browser = scriptedBrowser((url) => emulator.consent(url));
  const clientWith = (options) =>
    createClient({
      provider: google({ emulatorHost: emulator.host }),
      clientId: emulator.client.id,
      clientSecret: emulator.client.secret,
      transport: fetchTransport(fetch),
      crypto: webCrypto(crypto),
      store: memoryStore(),
      launcher: browser,
      receiver: browser,
      clock,
      ...options,
    });

  test("it checks each sign-in and refresh, across a key rotation", async () => {
    const verified = [];
    const client = clientWith({
      verifyIdToken: async (...call) => verified.push((await verifyIdToken(...call)).email),
    });
    const session = await client.signIn({ scopes: ["email"] });
    await client.signIn({ scopes: ["email"], account: "other@example.com" });
    await emulator.rotateKeys();
    clock.advance(2 * HOUR);
    await session.accessToken();
    expect(verified).toEqual(["user@example.com", "other@example.com", "user@example.com"]);
    expect(emulator.requests.filter(({ path }) => path === "/oauth2/v3/certs")).toHaveLength(2);
  });

  test("a required domain lets in its members, and stores nobody else", async () => {
    const client = clientWith({
      verifyIdToken: (jwt, context) =>
        verifyIdToken(jwt, { ...context, hostedDomain: "example.org" }),
    });
    const member = { loginHint: "member@example.org" };
    expect((await failure(client.signIn({ scopes: ["email"] }))).code).toBe("account_mismatch");
    const noIdToken = await failure(client.signIn({ scopes: ["drive.readonly"], ...member }));
    expect(noIdToken.message).toContain("openid");
    expect(await client.accounts()).toEqual([]);
    const session = await client.signIn({ scopes: ["email"], ...member });
    expect(session.identity.hostedDomain).toBe("example.org");
  });

  test.each([false, null])("a function that answers %s stores nothing", async (verdict) => {
    const client = clientWith({ verifyIdToken: async () => verdict });
    expect((await failure(client.signIn({ scopes: ["email"] }))).code).toBe("invalid_id_token");
    expect(await client.accounts()).toEqual([]);
  });

  test.each([
    [2, "invalid_id_token", "none"],
    [3, "invalid_response", "retry"],
  ])("a sign-in whose key server fails %i times ends with %s", async (outages, code, action) => {
    const world = createWorld({ verifyIdToken, crypto: webCrypto(crypto) });
    // The world's tokens are unsigned, so a refusal shows that the keys arrived.
    const down = Array(outages).fill(() => json({}, 503));
    world.replies.push(undefined, ...down, json({ keys: [rsa.jwk] }));
    expect(await failure(world.signIn({ scopes: ["email"] }))).toMatchObject({ code, action });
  });

  test("keys that cannot be fetched fail no refresh", async () => {
    const client = clientWith({ verifyIdToken });
    const session = await client.signIn({ scopes: ["email"] });
    const before = await session.accessToken();
    clock.advance(25 * HOUR);
    const { reached } = emulator.fault("/oauth2/v3/certs", { type: "portal" });
    expect(await session.accessToken()).not.toBe(before);
    await reached;
  });

  test("a token that the provider did not sign stores nothing", async () => {
    const world = createWorld({ verifyIdToken, crypto: webCrypto(crypto) });
    world.replies.push(undefined, json({ keys: [rsa.jwk] }));
    const error = await failure(world.signIn({ scopes: ["email"] }));
    expect([error.message, await world.stored()]).toEqual([
      "The ID token has a wrong signature.",
      "",
    ]);
  });
});

test("a refresh that comes back as another subject is refused, and its token is not kept", async () => {
  const world = createWorld();
  const session = await world.signIn({ scopes: ["email"] });
  world.clock.advance(2 * HOUR);
  world.tokenFields = { access_token: "SECRET-foreign", id_token: world.idToken({ sub: "2" }) };
  expect((await failure(session.accessToken())).code).toBe("subject_mismatch");
  expect(await world.stored()).not.toContain("SECRET-foreign");
});

describe("EdDSA, signed by jose", () => {
  const edKey = (kid) => named(kid, generateKeyPairSync("ed25519"), "EdDSA");
  const [ed, impostor] = [edKey("ed"), edKey("ed")];
  const signed = (key, claims = {}, alg = "EdDSA") =>
    new SignJWT({ ...USUAL, ...claims })
      .setProtectedHeader({ alg, kid: "ed" })
      .sign(key.privateKey);

  test.each(["EdDSA", "Ed25519"])("is verified under the name %s", async (alg) => {
    const { verify } = verifier([{ ...ed.jwk, alg }]);
    expect((await verify(await signed(ed, {}, alg))).subject).toBe("1");
    const forged = await signed(impostor, {}, alg);
    expect((await failure(verify(forged))).message).toContain("wrong signature");
  });

  test.each([ec.jwk, { ...ed.jwk, crv: "X25519" }, { ...ed.jwk, x: "AA" }])(
    "is not verified by the key %#",
    async (jwk) => {
      const refusal = await failure(verifier([{ ...jwk, kid: "ed" }]).verify(await signed(ed)));
      expect(refusal.code).toBe("invalid_id_token");
    },
  );

  test("has half of SHA-512 as its at_hash", async () => {
    const at_hash = createHash("sha512").update("a").digest().subarray(0, 32).toString("base64url");
    const [{ verify }, jwt] = [verifier([ed.jwk]), await signed(ed, { at_hash })];
    expect((await verify(jwt, { accessToken: "a" })).subject).toBe("1");
    expect((await failure(verify(jwt, { accessToken: "b" }))).message).toContain("at_hash");
  });

  test("names what a crypto port lacks", async () => {
    const options = { crypto: { ...webCrypto(crypto), subtle: undefined } };
    const { code, hint } = await failure(verifier([ed.jwk]).verify(await signed(ed), options));
    expect([code, hint]).toEqual(["unsupported", expect.stringContaining("subtle")]);
  });
});

describe("tenants", () => {
  const issuerOf = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;
  const from = (tid) => token({ tid, iss: issuerOf(tid) });
  const provider = () => ({ provider: microsoft() });

  test("can be limited", async () => {
    const [{ verify }, options] = [verifier(), { ...provider(), tenants: ["A-1", "b-2"] }];
    expect((await verify(from("a-1"), options)).tenant).toBe("a-1");
    expect((await failure(verify(from("c-3"), options))).code).toBe("account_mismatch");
    expect((await failure(verify(token(), { tenants: ["a-1"] }))).code).toBe("account_mismatch");
  });

  test.each([
    ["{tenantid}", "a-1"],
    ["a-1", "a-1"],
    ["b-2", "invalid_id_token"],
  ])("a key for %s signs a token of a-1: %s", async (owner, expected) => {
    const { verify } = verifier([{ ...ec.jwk, issuer: issuerOf(owner) }]);
    const result = await verify(from("a-1"), provider()).catch((error) => error);
    expect(result.tenant ?? result.code).toBe(expected);
  });

  test("a profile that knows only a tenant's domain verifies nothing", async () => {
    const options = { provider: microsoft({ tenant: "contoso.com" }) };
    expect((await failure(verifier().verify(from("a-1"), options))).code).toBe("unsupported");
  });
});
