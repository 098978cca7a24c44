import { createLocalJWKSet, decodeJwt, jwtVerify } from "jose";
import { describe, expect, test } from "vitest";
import {
  AUTH,
  appFor,
  outcome,
  provenExchange,
  prover,
  REDIRECT,
  setUp,
  sha256,
  VERIFIER,
} from "./emulator-app.js";

const DAY = 86_400;

describe("the exchange", () => {
  test.each([
    [{ code_verifier: "a".repeat(43) }, "400 invalid_grant"],
    [{ code_verifier: undefined }, "400 invalid_grant"],
    [{ redirect_uri: `${REDIRECT}/` }, "400 redirect_uri_mismatch"],
    [{ client_secret: undefined }, "400 invalid_request"],
    [{ client_secret: "wrong" }, "401 invalid_client"],
    [{ grant_type: "password" }, "400 unsupported_grant_type"],
  ])("refuses %o", async (fields, expected) => {
    const { app } = await setUp();
    expect(outcome(await app.exchange(await app.code(), fields))).toBe(expected);
  });

  test("takes a code once, from its own client, for ten minutes", async () => {
    const { emulator, app } = await setUp();
    const code = await app.code();
    const replies = await Promise.all([app.exchange(code), app.exchange(code)]);
    expect(replies.map(outcome).sort()).toEqual(["200", "400 invalid_grant"]);
    const other = appFor(emulator, emulator.addClient({ type: "desktop" }));
    expect(outcome(await other.exchange(await app.code()))).toBe("400 invalid_grant");
    const late = await app.code();
    emulator.advance(600);
    expect(outcome(await app.exchange(late))).toBe("400 invalid_grant");
  });

  test("assumes plain PKCE when no method is named, and takes Basic credentials", async () => {
    const { emulator, app } = await setUp();
    const code = await app.code({ code_challenge: VERIFIER, code_challenge_method: undefined });
    const authorization = `Basic ${btoa(`${emulator.client.id}:${emulator.client.secret}`)}`;
    const reply = await app.exchange(code, { client_secret: undefined }, { authorization });
    expect(reply.body).toMatchObject({ token_type: "Bearer", expires_in: 3599 });
    expect(reply.body).not.toHaveProperty("id_token");
  });

  test("gives a Web client a refresh token only for offline access", async () => {
    const { emulator } = await setUp();
    const app = appFor(emulator, emulator.addClient({ type: "web", redirectUris: [REDIRECT] }));
    expect(await app.signIn()).not.toHaveProperty("refresh_token");
    expect(await app.signIn({ access_type: "offline" })).toHaveProperty("refresh_token");
  });

  test("can give tokens of the largest sizes", async () => {
    const { app } = await setUp({ largestTokens: true });
    const code = await app.code();
    const { access_token, refresh_token } = (await app.exchange(code)).body;
    expect([code, access_token, refresh_token].map(({ length }) => length)).toEqual([
      256, 2048, 512,
    ]);
  });
});

test("ID tokens verify with the discovered keys, until the second rotation", async () => {
  const { emulator, app } = await setUp({ keysMaxAgeSeconds: 60 });
  const { issuer, jwks_uri } = (await app.send("/.well-known/openid-configuration")).body;
  const verify = async (token) =>
    jwtVerify(token, createLocalJWKSet((await app.send(jwks_uri)).body), { issuer });
  const tokens = await app.signIn({
    scope: "email",
    nonce: "n",
    login_hint: emulator.users[2].sub,
  });
  const first = await verify(tokens.id_token);
  expect(first.payload).toMatchObject({
    aud: emulator.client.id,
    azp: emulator.client.id,
    email: "member@example.org",
    hd: "example.org",
    nonce: "n",
    at_hash: sha256(tokens.access_token).subarray(0, 16).toString("base64url"),
  });
  expect(first.payload).not.toHaveProperty("name");
  expect((await app.send(jwks_uri)).headers.get("cache-control")).toContain("max-age=60");

  await emulator.rotateKeys();
  const second = await verify((await app.refresh(tokens.refresh_token)).body.id_token);
  expect(second.protectedHeader.kid).not.toBe(first.protectedHeader.kid);
  await verify(tokens.id_token);
  await emulator.rotateKeys();
  await expect(verify(tokens.id_token)).rejects.toThrow("no applicable key");
});

describe("a refresh token", () => {
  test("is kept, or with rotation works once", async () => {
    const { emulator, app } = await setUp();
    const token = emulator.issueRefreshToken({ scopes: ["drive"] });
    const { body } = await app.refresh(token);
    expect([body.scope, body.refresh_token]).toEqual([`${AUTH}drive`, undefined]);
    emulator.configure({ rotateRefreshTokens: true });
    const next = (await app.refresh(token)).body.refresh_token;
    expect(outcome(await app.refresh(token))).toBe("400 invalid_grant");
    expect(outcome(await app.refresh(next))).toBe("200");
    const other = appFor(emulator, emulator.addClient({ type: "desktop" }));
    const foreign = emulator.issueRefreshToken({ scopes: ["drive"] });
    expect(outcome(await other.refresh(foreign))).toBe("401 unauthorized_client");
  });

  test.each([
    ["a time limit", {}, { timeLimitSeconds: 100 }, 100],
    ["Testing status", { publishingStatus: "testing" }, {}, 7 * DAY],
  ])("counts down and dies under %s", async (_, settings, choice, seconds) => {
    let now = 1e12;
    const { app } = await setUp({ ...settings, now: () => now });
    const { refresh_token } = await app.signIn({}, choice);
    now += (seconds - 10) * 1000;
    const { body } = await app.refresh(refresh_token);
    expect(body).toMatchObject({ refresh_token_expires_in: 10, expires_in: 10 });
    now += 10_000;
    expect(outcome(await app.refresh(refresh_token))).toBe("400 invalid_grant");
  });

  test("dies after six months unused, while new ID tokens keep the app's time", async () => {
    const { emulator, app } = await setUp({ now: () => 1e12 });
    const token = emulator.issueRefreshToken({ scopes: ["openid"] });
    for (const days of [180, 180]) {
      emulator.advance(days * DAY);
      expect(decodeJwt((await app.refresh(token)).body.id_token).iat).toBe(1e9);
    }
    emulator.advance(183 * DAY);
    expect(outcome(await app.refresh(token))).toBe("400 invalid_grant");
  });

  test("dies when it is the oldest of 101", async () => {
    const { emulator, app } = await setUp();
    const tokens = Array.from({ length: 101 }, () =>
      emulator.issueRefreshToken({ scopes: ["drive"] }),
    );
    expect(outcome(await app.refresh(tokens[0]))).toBe("400 invalid_grant");
    expect(outcome(await app.refresh(tokens[1]))).toBe("200");
  });
});

test.each(["access_token", "refresh_token", "by the user"])(
  "revocation (%s) ends one user's grants to one project",
  async (way) => {
    const { emulator, app } = await setUp();
    const sibling = appFor(emulator, emulator.addClient({ type: "desktop" }));
    const stranger = appFor(emulator, emulator.addClient({ type: "desktop", project: "another" }));
    const own = await app.signIn();
    const others = [
      await sibling.signIn(),
      await stranger.signIn(),
      await app.signIn({}, { user: "other@example.com" }),
    ];
    if (way in own) expect(outcome(await app.post("/revoke", { token: own[way] }))).toBe("200");
    else await emulator.revokeGrant();
    const replies = await Promise.all(
      [own, ...others].map((tokens) => app.api(tokens.access_token)),
    );
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 200, 200]);
    expect(outcome(await app.refresh(own.refresh_token))).toBe("400 invalid_grant");
    expect(outcome(await app.post("/revoke", { token: own.refresh_token }))).toBe(
      "400 invalid_token",
    );
  },
);

describe("DPoP", () => {
  test("binds only the refresh token, and asks for a nonce at the first refresh", async () => {
    const { emulator, app } = await setUp();
    const prove = await prover(emulator);
    const { body, headers } = await provenExchange(app, prove);
    expect(body.token_type).toBe("Bearer");
    expect(outcome(await app.api(body.access_token))).toBe("200");

    const first = await app.refresh(
      body.refresh_token,
      await prove({ nonce: headers.get("dpop-nonce") }),
    );
    expect(outcome(first)).toBe("400 use_dpop_nonce");
    const nonce = first.headers.get("dpop-nonce");
    const proof = await prove({ nonce });
    expect(outcome(await app.refresh(body.refresh_token, proof))).toBe("200");

    const foreign = await (await prover(emulator))({ nonce });
    for (const bad of [proof, foreign, { dpop: "junk" }]) {
      expect(outcome(await app.refresh(body.refresh_token, bad))).toBe("400 invalid_dpop_proof");
    }
  });

  test.each([{ jti: "random" }, { iat: 1e9 }])(
    "refuses an exchange's proof with %o",
    async (claims) => {
      const { emulator, app } = await setUp();
      const { body } = await provenExchange(app, await prover(emulator), claims);
      expect(body.error).toBe("invalid_dpop_proof");
      expect(body.error_description).toContain(Object.keys(claims)[0]);
    },
  );

  test("binds on top of an existing grant only with prompt=consent", async () => {
    const { emulator, app } = await setUp();
    const prove = await prover(emulator);
    await app.signIn();
    const unbound = (await provenExchange(app, prove)).body;
    const bound = (await provenExchange(app, prove, {}, { prompt: "consent" })).body;
    expect(outcome(await app.refresh(unbound.refresh_token))).toBe("200");
    expect(outcome(await app.refresh(bound.refresh_token))).toBe("400 invalid_request");
  });
});

describe("the device flow", () => {
  async function startDevice() {
    const { emulator, app: desktop } = await setUp({ deviceIntervalSeconds: 7, now: () => 1e12 });
    const app = appFor(emulator, emulator.addClient({ type: "tv" }));
    const device = (await app.post("/device/code", { scope: `${AUTH}drive.file` })).body;
    const poll = async (seconds) => {
      emulator.advance(seconds);
      const grant_type = "urn:ietf:params:oauth:grant-type:device_code";
      return outcome(await app.post("/token", { grant_type, device_code: device.device_code }));
    };
    return { emulator, desktop, app, device, poll };
  }

  test("is pending, slows a hasty device, and gives tokens once", async () => {
    const { emulator, device, poll } = await startDevice();
    expect(device).toMatchObject({ verification_url: `${emulator.origin}/device`, interval: 7 });
    expect([await poll(0), await poll(1), await poll(7)]).toEqual([
      "428 authorization_pending",
      "403 slow_down",
      "428 authorization_pending",
    ]);
    await emulator.consentDevice(device.user_code);
    expect([await poll(7), await poll(7)]).toEqual(["200", "400 invalid_grant"]);
  });

  test("is denied on its page, and expires", async () => {
    const { emulator, app, device, poll } = await startDevice();
    const typed = device.user_code.toLowerCase().replaceAll("-", " ");
    const page = await app.send(`${device.verification_url}?user_code=${typed}`);
    expect((await app.submit(page, { decision: "deny" })).text).toContain("Device not connected");
    await expect(emulator.consentDevice(device.user_code)).rejects.toThrow("No device is waiting");
    expect([await poll(0), await poll(1800)]).toEqual(["403 access_denied", "400 expired_token"]);
  });

  test("needs a TV client and one of the allowed scopes", async () => {
    const { desktop, app } = await startDevice();
    expect(outcome(await desktop.post("/device/code", { scope: "email" }))).toBe(
      "401 invalid_client",
    );
    expect(outcome(await app.post("/device/code", { scope: `${AUTH}drive` }))).toBe(
      "400 invalid_scope",
    );
  });
});
