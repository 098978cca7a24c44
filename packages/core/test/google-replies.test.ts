// Replies that Google's sign-in endpoints are on public record as giving, in cassettes, logs and
// reports. They differ from its documentation, which the emulator and our other tests follow.
import { discover, google, signInWithDevice } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { createWorld, DRIVE, failure, HOUR, json, query, START } from "./world.js";

const AUTH = "https://www.googleapis.com/auth/";

const refusal = (status, error, error_description, more = {}) =>
  json({ error, error_description, ...more }, status);

/** A signed-in world whose next call needs a refresh. */
async function expired(request = {}) {
  const world = createWorld();
  const session = await world.signIn(request);
  await world.clock.advance(2 * HOUR);
  return { world, session };
}

describe("a refused refresh", () => {
  test.each([
    [400, "invalid_grant", "Token has been expired or revoked.", /Testing.*revoked/],
    [400, "invalid_grant", "Bad Request", /does not know this code or token/],
    [400, "invalid_grant", "Invalid grant: account not found", /deleted or disabled/],
    [400, "invalid_grant", "Account has been deleted", /deleted or disabled/],
  ])("%i %s: %s needs a sign-in", async (status, name, description, advice) => {
    const { world, session } = await expired();
    world.replies.push(refusal(status, name, description));
    const error = await failure(session.accessToken());
    expect(error).toMatchObject({ code: "invalid_grant", action: "sign_in" });
    expect(error.hint).toMatch(advice);
    expect(error.hint.includes("Testing")).toBe(description.includes("expired"));
    expect(session.signInNeeded).toBe(true);
  });

  const restricted =
    "Access to your account data is restricted by policies within your organization.";
  const protection = "Advanced Protection prevented your Google Account from signing in.";
  test.each([
    [400, "access_not_configured", restricted, "admin_policy_enforced", /Workspace admin/],
    [400, "policy_enforced", protection, "admin_policy_enforced", /without Advanced Protection/],
    [401, "deleted_client", "The OAuth client was deleted.", "deleted_client", /Restore/],
    [401, "unauthorized_client", "Unauthorized", "unauthorized_client", /another client/],
    [401, "invalid_client", "The provided client secret is invalid.", "invalid_client", /secret/],
    [400, "invalid_request", undefined, "invalid_request", /DPoP key/],
  ])("%i %s is not mended by a sign-in", async (status, name, description, code, advice) => {
    const { world, session } = await expired();
    world.replies.push(refusal(status, name, description));
    const error = await failure(session.accessToken());
    expect(error).toMatchObject({ code, action: "configure", providerCode: name });
    expect(error.hint).toMatch(advice);
    expect(error.hint).not.toMatch(/Testing|TV/);
    expect(await world.stored()).toContain("SECRET-refresh");
  });

  test("by session control names the organisation", async () => {
    const { world, session } = await expired();
    const subtype = { error_subtype: "invalid_rapt" };
    world.replies.push(
      refusal(400, "invalid_grant", "reauth related error (invalid_rapt)", subtype),
    );
    expect(await failure(session.accessToken())).toMatchObject({
      code: "reauthentication_required",
      action: "sign_in",
      hint: expect.stringContaining("organisation"),
    });
  });

  test("by the front end's error page is an outage, not a captive portal", async () => {
    const { world, session } = await expired();
    const page = () => new Response("<!DOCTYPE html><title>Error 502</title>", { status: 502 });
    world.replies.push(...Array(9).fill(page));
    const error = await failure(session.accessToken());
    expect(error).toMatchObject({ code: "provider_unavailable", action: "retry" });
  });
});

describe("a token reply", () => {
  test("to a refresh has its scopes in any order, an ID token, and no refresh token", async () => {
    const { world, session } = await expired({ scopes: ["email", DRIVE] });
    const scope = `${DRIVE} openid ${AUTH}userinfo.email`;
    const id_token = world.idToken({ nonce: undefined });
    world.replies.push(world.tokens({ expires_in: 3599, scope, id_token }));
    expect(await session.idToken()).toBe(id_token);
    expect([session.missingScopes, session.canRefresh]).toEqual([[], true]);
  });

  test("may hold nothing but the token and its type", async () => {
    const { world, session } = await expired();
    world.replies.push(json({ access_token: "bare", token_type: "Bearer" }));
    expect([await session.accessToken(), session.scopes]).toEqual(["bare", [DRIVE]]);
  });

  test.each([
    [
      ["userinfo.email", "userinfo.profile"],
      `openid ${AUTH}userinfo.email ${AUTH}userinfo.profile`,
    ],
    [["https://www.google.com/m8/feeds/"], `${AUTH}contacts`],
    [["https://www.google.com/m8/feeds"], `${AUTH}contacts`],
  ])("grants %j as %s", async (scopes, scope) => {
    const world = createWorld();
    world.tokenFields = { scope };
    expect((await world.signIn({ scopes })).missingScopes).toEqual([]);
  });

  test("to a Web client's second sign-in has no refresh token, and still signs in", async () => {
    const world = createWorld();
    world.tokenFields = { refresh_token: undefined, expires_in: 3419 };
    expect(await world.signIn()).toMatchObject({ canRefresh: false, expiresAt: START + 3_419_000 });
  });

  test.each([
    ["today's", { azp: "app", sub: "1".repeat(21) }],
    ["the old", { iss: "accounts.google.com", id: "1", cid: "app", exp: START / 1000 + 3900 }],
  ])("may have an ID token of %s form", async (_form, claims) => {
    const world = createWorld();
    world.claims = claims;
    expect((await world.signIn({ scopes: ["email"] })).identity?.email).toBe("user@example.com");
  });

  test("has the Gmail address in the account's own spelling", async () => {
    const world = createWorld();
    world.claims = { email: "some.one@gmail.com" };
    const session = await world.signIn({ scopes: ["email"], account: "someone@gmail.com" });
    expect(session.identity?.email).toBe("some.one@gmail.com");
    world.claims = { email: "some.one@example.com" };
    const other = world.signIn({ scopes: ["email"], account: "someone@example.com" });
    expect((await failure(other)).code).toBe("account_mismatch");
  });
});

describe("a sign-in", () => {
  test("takes a redirect with unescaped : and /, and scopes under two names", async () => {
    const world = createWorld();
    world.user = (url) => {
      const { redirect_uri, state } = query(url);
      const scope = `email%20${DRIVE}%20openid%20${AUTH}userinfo.email`;
      return `${redirect_uri}?state=${state}&iss=https://accounts.google.com&code=4/0Ab&scope=${scope}`;
    };
    expect((await world.signIn({ scopes: ["email", DRIVE] })).missingScopes).toEqual([]);
    expect(world.exchanges()[0].code).toBe("4/0Ab");
  });

  test("with prompt=none and no session is told to drop the prompt", async () => {
    const world = createWorld();
    const answer = {
      code: undefined,
      error: "interaction_required",
      error_subtype: "access_denied",
    };
    world.user = (url) => world.redirect(url, answer);
    expect(await failure(world.signIn())).toMatchObject({
      providerCode: "interaction_required",
      hint: expect.stringContaining("without prompt=none"),
    });
  });

  test.each(["Malformed auth code.", "Invalid code verifier."])(
    "%s blames the code",
    async (why) => {
      const world = createWorld();
      world.replies.push(refusal(400, "invalid_grant", why));
      const error = await failure(world.signIn());
      expect(error).toMatchObject({ code: "invalid_grant", action: "sign_in" });
      expect(error.hint).toMatch(/does not know this code/);
    },
  );

  test.each([
    [["offline_access", DRIVE], DRIVE],
    [["mail.google.com"], "https://mail.google.com/"],
  ])("for %j sends no scope that ends on Google's error page", async (scopes, sent) => {
    const world = createWorld();
    expect((await world.signIn({ scopes })).missingScopes).toEqual([]);
    expect(world.asked.scope).toBe(sent);
  });
});

describe("revocation", () => {
  test("of a dead token succeeds", async () => {
    const { world, session } = await expired();
    world.replies.push(refusal(400, "invalid_token"));
    await session.revoke();
    expect(await world.stored()).toBe("");
  });

  test("of a token that Google cannot revoke does not blame the client secret", async () => {
    const { world, session } = await expired();
    world.replies.push(refusal(400, "invalid_request", "Token is not revocable."));
    const { code, hint } = await failure(session.revoke());
    expect([code, hint]).toEqual([
      "invalid_request",
      expect.stringMatching(/^Let the token expire/),
    ]);
  });
});

describe("the device flow", () => {
  function start(scope, reply) {
    const world = createWorld();
    world.replies.push(reply);
    return { world, result: signInWithDevice(world.client, { scopes: [scope], onCode() {} }) };
  }

  test("takes undocumented scopes, and may give a refresh token for a week", async () => {
    const codes = { device_code: "d", user_code: "U", verification_url: "https://example.com/" };
    const { world, result } = start("calendar", json({ ...codes, expires_in: 1800 }));
    world.tokenFields = { refresh_token_expires_in: 604_799 };
    const session = await result;
    expect(session.refreshExpiresAt).toBe(world.clock.now() + 604_799_000);
  });

  test.each(["drive.appdata", "gerritcodereview"])("refuses %s, spelt right", async (name) => {
    const reply = refusal(400, "invalid_scope", `Invalid device flow scope: ${AUTH}${name}`);
    const error = await failure(start(name, reply).result);
    expect(error).toMatchObject({ code: "invalid_scope", providerCode: "invalid_scope" });
    expect(error.hint).toContain("browser");
    expect(error.hint).not.toMatch(RegExp(`spelling|${name}`));
  });

  test.each([
    "Only clients of type &#39;TVs and Limited Input devices&#39; can use this flow.",
    "Invalid client type.",
  ])("needs a TV client: %s", async (description) => {
    const error = await failure(start("email", refusal(401, "invalid_client", description)).result);
    expect(error).toMatchObject({ code: "invalid_client", hint: expect.stringContaining("TV") });
  });
});

test("Google's discovery document agrees with the profile", async () => {
  const { transport, clock, replies } = createWorld();
  replies.push(
    json({
      issuer: "https://accounts.google.com",
      authorization_endpoint: "https://accounts.google.com/o/oauth2/v2/auth",
      device_authorization_endpoint: "https://oauth2.googleapis.com/device/code",
      token_endpoint: "https://oauth2.googleapis.com/token",
      revocation_endpoint: "https://oauth2.googleapis.com/revoke",
      jwks_uri: "https://www.googleapis.com/oauth2/v3/certs",
      response_types_supported: ["code", "token", "none"],
      token_endpoint_auth_methods_supported: ["client_secret_post", "client_secret_basic"],
      code_challenge_methods_supported: ["plain", "S256"],
    }),
  );
  const found = await discover("https://accounts.google.com", { transport, clock });
  const endpoints = Object.entries(google()).filter(([name]) => /(Endpoint|Uri)$/.test(name));
  expect(found).toMatchObject(Object.fromEntries(endpoints));
});

test("the profile lists the scopes that Google documents for the device flow", () => {
  expect(google().dialect.deviceScopes.join(" ")).toBe(
    "openid email profile drive.file drive.appdata youtube youtube.readonly",
  );
});

test("the profile has a hint for an unknown client, which apps may read", () => {
  expect(google().dialect.hints.invalid_client).toContain("id, secret and type");
});
