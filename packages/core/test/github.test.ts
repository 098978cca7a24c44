// GitHub's documented behaviour, played by the in-memory world. e2e/providers has an emulator.
import { github, signInWithDevice } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { createWorld, failure, form, HOUR, json } from "./world.js";

/** An OAuth app's tokens. The provider goes through JSON, as it does in a file. */
function hub(scope = "") {
  const world = createWorld({ provider: JSON.parse(JSON.stringify(github())) });
  world.tokenFields = { scope, token_type: "bearer", expires_in: undefined };
  world.tokenFields.refresh_token = undefined;
  return world;
}

test.each([
  ["user user:email gist", "gist,user", []],
  ["repo public_repo repo:status", "repo", []],
  ["admin:org write:org read:org", "admin:org", []],
  ["write:packages read:packages delete:packages", "write:packages", ["delete:packages"]],
  ["user user:email", "user:email", ["user"]],
  ["admin:org read:gpg_key admin:org_hook", "admin:org", ["read:gpg_key", "admin:org_hook"]],
])("asked for %s and given %s, it lacks %j", async (asked, given, missing) => {
  expect((await hub(given).signIn({ scopes: [asked] })).missingScopes).toEqual(missing);
});

test("a scope that an earlier one includes needs no new sign-in, a year later too", async () => {
  const world = hub("user");
  await world.client.authorize({ scopes: ["user"] });
  world.clock.advance(365 * 24 * HOUR);
  const session = await world.client.authorize({ scopes: ["user:email"] });
  expect(await session.accessToken()).toBe("SECRET-access-1");
  expect(world.browser.opened).toHaveLength(1);
});

test("a GitHub App asks for no scope, in the browser and on a device", async () => {
  const world = hub();
  await world.client.authorize({ scopes: [] });
  await world.client.authorize({ scopes: [] });
  expect([world.browser.opened.length, "scope" in world.asked]).toEqual([1, false]);

  const verification_uri = "https://github.com/login/device";
  world.replies.push(
    json({ device_code: "SECRET-device", user_code: "AB", verification_uri, expires_in: 900 }),
    json({ error: "authorization_pending" }),
  );
  const session = await signInWithDevice(world.client, { scopes: [], onCode() {} });
  expect(await session.accessToken()).toBe("SECRET-access-2");
  expect(form(world.transport.requests[1].body)).not.toHaveProperty("scope");
  expect((await failure(world.client.signIn({}))).code).toBe("invalid_argument");
});

test.each([
  ["incorrect_client_credentials", "invalid_client", "needs the secret"],
  ["bad_verification_code", "invalid_grant", "Sign in again"],
  ["redirect_uri_mismatch", "redirect_uri_mismatch", "callback URL"],
  ["unverified_user_email", "provider_error", "Verify"],
  ["device_flow_disabled", "unauthorized_client", "Enable Device Flow"],
])("%s with status 200 is %s", async (error, code, advice) => {
  const world = hub();
  world.replies.push(json({ error }));
  const failed = await failure(world.signIn({ scopes: [] }));
  expect([failed.code, failed.hint]).toEqual([code, expect.stringContaining(advice)]);
});

test("revokes the access token with a DELETE, also where there is a refresh token", async () => {
  const world = hub();
  world.tokenFields = { expires_in: 28_800 };
  const session = await world.signIn({ scopes: [] });
  world.replies.push(new Response(null, { status: 204 }));
  await session.revoke();
  expect(world.transport.requests[1]).toEqual({
    method: "DELETE",
    url: "https://api.github.com/applications/app/token",
    headers: {
      accept: "application/json",
      authorization: `Basic ${btoa("app:SECRET-client")}`,
      "content-type": "application/json",
    },
    body: '{"access_token":"SECRET-access-1"}',
  });
  expect(await world.stored()).toBe("");
});

describe("GitHub revokes only a valid token, so an expired one", () => {
  async function expired() {
    const world = hub();
    world.tokenFields = { expires_in: 28_800 };
    const session = await world.signIn({ scopes: [] });
    world.clock.advance(24 * HOUR);
    const revoked = () =>
      world.transport.requests
        .filter(({ method }) => method === "DELETE")
        .map(({ body }) => JSON.parse(body).access_token);
    return { world, session, revoked };
  }

  test("is refreshed first", async () => {
    const { world, session, revoked } = await expired();
    await session.revoke();
    expect([revoked(), await world.stored()]).toEqual([["SECRET-access-2"], ""]);
  });

  test("leaves the rotated token stored if the revocation then fails", async () => {
    const { world, session } = await expired();
    world.replies.push(
      world.tokens({ refresh_token: "SECRET-rotated" }),
      json({ message: "No" }, 422),
    );
    expect((await failure(session.revoke())).message).toMatch(/^Not revoked/);
    expect(await world.stored()).toContain("SECRET-rotated");
  });

  test("is not sent when the refresh fails in an outage", async () => {
    const { world, session, revoked } = await expired();
    world.replies.push(...Array(3).fill(() => json({}, 503)));
    const { code, message } = await failure(session.revoke());
    expect([code, revoked()]).toEqual(["provider_unavailable", []]);
    expect(message).toMatch(/^Not revoked/);
  });

  test("whose refresh token is dead too ends in the advice to sign out", async () => {
    const { world, session } = await expired();
    world.replies.push(json({ error: "bad_refresh_token" }), json({ message: "Not Found" }, 404));
    expect((await failure(session.revoke())).hint).toMatch(/settings\/applications.*sign out/);
  });
});

test("a 404 is no revocation: the sign-in stays, and the advice names the secret", async () => {
  const world = hub();
  const session = await world.signIn({ scopes: [] });
  world.replies.push(json({ message: "Not Found: SECRET-access-1" }, 404));
  expect((await failure(session.revoke())).hint).toContain("only with the client secret");
  expect(await world.client.restore()).toBeDefined();
});

test.each([
  [undefined, "github.com", "api.github.com"],
  ["api.github.com", "github.com", "api.github.com"],
  ["octo.ghe.com", "octo.ghe.com", "api.octo.ghe.com"],
  ["api.octo.ghe.com", "octo.ghe.com", "api.octo.ghe.com"],
  ["https://Git.Example.com/", "git.example.com", "git.example.com/api/v3"],
  ["git.example.com:8443", "git.example.com:8443", "git.example.com:8443/api/v3"],
])("the host %s signs in at %s and revokes at %s", async (host, site, api) => {
  const provider = github({ host });
  const world = createWorld({ provider });
  const session = await world.signIn({ scopes: [] });
  world.replies.push(new Response(null, { status: 204 }));
  await session.revoke();
  expect(world.browser.opened[0]).toContain(`https://${site}/login/oauth/authorize?`);
  expect(world.transport.requests.map(({ url }) => url)).toEqual([
    `https://${site}/login/oauth/access_token`,
    `https://${api}/applications/app/token`,
  ]);
  expect(provider.apiHosts).toContain(new URL(`https://${api}`).hostname);
  expect(JSON.stringify(provider).includes("github.com")).toBe(site === "github.com");
});

test.each([
  [{ hostname: "git.example.com" }],
  ["git.example.com"],
  [null],
  [{ host: "" }],
  [{ host: 1 }],
  [{ host: "http://git.example.com" }],
  [{ host: "git.example.com/api/v3" }],
  [{ host: "github.com@git.example.com" }],
])("does not take %j for github.com", async (options) => {
  expect(await failure(() => github(options))).toMatchObject({
    code: "invalid_argument",
    hint: expect.stringContaining("{ host }"),
  });
});

test.each([
  [14, 14_000],
  [6, 10_000],
  ["soon", 10_000],
])("after a slow_down with the interval %j, polls are %i ms apart", async (interval, pause) => {
  const world = hub();
  const verification_uri = "https://github.com/login/device";
  world.replies.push(
    json({ device_code: "SECRET-device", user_code: "AB", verification_uri, expires_in: 900 }),
    json({ error: "slow_down", interval }),
    json({ error: "authorization_pending" }),
  );
  await signInWithDevice(world.client, { scopes: [], onCode() {} });
  expect(world.clock.pauses).toEqual([5000, pause, pause]);
});

test("each option reaches GitHub under the name that it documents", async () => {
  const world = hub();
  const extraParameters = { allow_signup: "false" };
  const scopes = ["repo", "offline_access"];
  await world.signIn({ scopes, loginHint: "ada", prompt: "select_account", extraParameters });
  expect(world.asked).toEqual({
    client_id: "app",
    redirect_uri: expect.any(String),
    response_type: "code",
    scope: "repo offline_access",
    state: expect.any(String),
    code_challenge: expect.stringMatching(/^[\w-]{43}$/),
    code_challenge_method: "S256",
    login: "ada",
    prompt: "select_account",
    allow_signup: "false",
  });
});

test("an app's own login parameter wins over the account's address", async () => {
  const world = hub();
  await world.signIn({ scopes: [], account: "ada@example.com", extraParameters: { login: "ada" } });
  expect(world.asked.login).toBe("ada");
});
