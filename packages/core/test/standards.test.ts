// The requirements in docs/internals/standards.md that no test of a feature covers.
import { dpop, signInWithDevice, webCryptoSigner } from "@native-oauth/core";
import { loopbackReceiver } from "@native-oauth/node-loopback";
import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { createWorld, DRIVE, failure, form, json, never, query, STANDARD } from "./world.js";

const standardWorld = (options = {}) => createWorld({ provider: STANDARD, ...options });
const withDpop = () => ({ dpop: dpop(webCryptoSigner(crypto)) });

function deviceSignIn(world, ...pollReplies) {
  const verification_uri = "https://id.example/activate";
  const code = { device_code: "SECRET-device", user_code: "AB", verification_uri, expires_in: 600 };
  world.replies.push(json(code), ...pollReplies);
  return signInWithDevice(world.client, { scopes: ["read"], onCode() {} });
}

describe("RFC 7636", () => {
  test("a provider that refuses S256 is not offered plain", async () => {
    const world = standardWorld();
    const refusal = { error: "invalid_request", error_description: "S256 is not supported" };
    world.user = (url) => world.redirect(url, { code: undefined, ...refusal });
    expect((await failure(world.signIn())).code).toBe("invalid_request");
    await failure(world.signIn());
    const methods = world.browser.opened.map((url) => query(url).code_challenge_method);
    expect(methods).toEqual(["S256", "S256"]);
  });
});

describe("RFC 9700", () => {
  test("the loopback listener forwards the browser nowhere", async () => {
    const receiver = loopbackReceiver({ paste: false });
    const world = standardWorld();
    const { url, result } = await world.waiting({}, { receiver });
    const elsewhere = "https://elsewhere.example/";
    const lures = { redirect_uri: elsewhere, next: elsewhere, error_uri: elsewhere };
    for (const [changes, status] of [
      [{ ...lures, state: elsewhere }, 400],
      [lures, 200],
    ]) {
      const response = await fetch(world.redirect(url, changes), { redirect: "manual" });
      expect(response.status).toBe(status);
      expect(`${[...response.headers]}${await response.text()}`).not.toContain("elsewhere");
    }
    await result;
  });

  test.each([
    { issuer: "https://other.example" },
    { tokenEndpoint: "https://other.example/token" },
  ])("a sign-in is completed only with the provider that it began with (%j)", async (changes) => {
    const world = standardWorld();
    const { url } = await world.client.begin({ scopes: [DRIVE], redirectUri: "com.example.app:/" });
    const redirect = world.redirect(url, { iss: undefined });
    const other = world.newClient({ provider: { ...STANDARD, ...changes } });
    expect((await failure(other.complete(redirect))).code).toBe("state_mismatch");
    expect(world.transport.requests).toEqual([]);
    expect((await world.client.complete(redirect)).scopes).toEqual([DRIVE]);
  });
});

describe("RFC 9207", () => {
  test("iss is decoded once and then compared letter for letter", async () => {
    const signInFrom = (iss) => {
      const world = standardWorld();
      world.user = (url) => `${world.redirect(url, { iss: undefined })}&iss=${iss}`;
      return world.signIn();
    };
    expect((await signInFrom("https%3A%2F%2F%69d.example")).scopes).toEqual([DRIVE]);
    for (const iss of ["https://%2569d.example", "https://ID.example", "https://id.example:443"]) {
      expect((await failure(signInFrom(iss))).code).toBe("issuer_mismatch");
    }
  });

  test("a redirect that names two issuers is not used", async () => {
    const world = standardWorld();
    const { url, sink } = await world.waiting();
    const outcome = await sink.deliver(`${world.redirect(url)}&iss=https://other.example`);
    expect([outcome.status, world.transport.requests]).toEqual(["ignored", []]);
  });
});

describe("RFC 7009", () => {
  test("no session of the client uses a token that it has revoked", async () => {
    const world = standardWorld();
    const [session, other] = [await world.signIn(), await world.client.restore()];
    await session.revoke();
    for (const call of [session.accessToken, () => other.fetch("https://api.example/items")]) {
      expect((await failure(call)).code).toBe("not_signed_in");
    }
    expect(world.transport.requests.at(-1).url).toBe(STANDARD.revocationEndpoint);
  });
});

describe("RFC 8628", () => {
  test.each([
    [undefined, { client_id: "app" }],
    ["SECRET-client", { client_id: "app", client_secret: "SECRET-client" }],
  ])("both device requests name or authenticate the client (%#)", async (clientSecret, client) => {
    const world = standardWorld({ clientSecret });
    await deviceSignIn(world);
    const grant_type = "urn:ietf:params:oauth:grant-type:device_code";
    expect(world.transport.requests.map(({ method, body }) => [method, form(body)])).toEqual([
      ["POST", { ...client, scope: "read" }],
      ["POST", { ...client, grant_type, device_code: "SECRET-device" }],
    ]);
  });

  test("each poll that times out doubles the interval", async () => {
    const world = standardWorld({ requestTimeoutMs: 30_000 });
    const timeOut = () => {
      world.clock.advance(30_000);
      return never();
    };
    await deviceSignIn(world, timeOut, timeOut);
    expect(world.clock.pauses).toEqual([5000, 10_000, 20_000]);
  });
});

describe("RFC 9449", () => {
  const proofs = (requests) => requests.map(({ headers }) => decodeJwt(headers.dpop));

  test("each poll of the device flow carries a new proof", async () => {
    const world = standardWorld(withDpop());
    await deviceSignIn(world, json({ error: "authorization_pending" }, 400));
    const [first, second] = proofs(world.transport.requests.slice(1));
    const target = { htm: "POST", htu: STANDARD.tokenEndpoint };
    expect([first, second]).toMatchObject([target, target]);
    expect(first.jti).not.toBe(second.jti);
  });

  test("a bound token stays in the header, beside exactly one proof", async () => {
    const world = standardWorld({ ...withDpop(), dangerouslySendTokenInQuery: true });
    world.tokenFields = { token_type: "DPoP" };
    const session = await world.signIn();
    const url = "https://api.example/items";
    await session.fetch(url, { headers: { DPoP: "stale" } });
    const call = world.transport.requests.at(-1);
    expect(call).toMatchObject({ url, headers: { authorization: "DPoP SECRET-access-1" } });
    expect(call.headers.dpop).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+$/);
    expect(proofs([call])).toMatchObject([{ htu: url }]);
  });
});
