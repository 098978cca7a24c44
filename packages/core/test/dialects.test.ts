// Each way in which a provider may differ, and that it holds only for one that asks for it.
import { authSheet, linkReceiver } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { createWorld, DRIVE, expectNoSecret, failure, HOUR, STANDARD, START } from "./world.js";

const worldOf = (dialect, options) =>
  createWorld({ provider: { ...STANDARD, dialect }, ...options });

test.each([
  [{}, undefined, "consent"],
  [{}, "login", "login consent"],
  [{}, "", "consent"],
  [{ offlineNeedsNoConsent: true }, "login", "login"],
  [{ offlineNeedsNoConsent: true }, "", undefined],
])("with %j, offline_access turns the prompt %j into %j", async (dialect, prompt, sent) => {
  const world = worldOf(dialect, { extraParameters: prompt === "" ? { prompt: "login" } : {} });
  await world.signIn({ scopes: ["offline_access"], prompt });
  expect(world.asked.prompt).toBe(sent);
});

test("a standard provider's scopes are exact, and one is needed", async () => {
  const world = worldOf();
  world.tokenFields = { scope: "User.Read user" };
  const scopes = ["user.read", "user:email", "api/.default", "constructor"];
  expect((await world.signIn({ scopes })).missingScopes).toEqual(scopes);
  expect((await failure(world.signIn({ scopes: [] }))).code).toBe("invalid_argument");
});

test("a token type counts as bearer only if the provider lists it", async () => {
  const [slack, other] = [worldOf({ bearerTypes: ["bot", "user"] }), worldOf()];
  for (const world of [slack, other]) world.tokenFields = { token_type: "Bot" };
  await (await slack.signIn()).fetch("https://api.example/");
  expect(slack.transport.requests[1].headers.authorization).toBe("Bearer SECRET-access-1");
  expect((await failure(other.signIn())).code).toBe("invalid_response");
});

describe("a redirect URI with a host", () => {
  const redirectUri = "myapp://callback/done";
  const dialect = { redirectUriPattern: "^myapp://" };

  test("is taken only by a provider that asks for it", async () => {
    const world = worldOf(dialect, { redirectUri });
    await world.signIn();
    expect(world.exchanges()[0].redirect_uri).toBe(redirectUri);
    const refused = [worldOf({}, { redirectUri }), worldOf(dialect, { redirectUri: "other://a" })];
    for (const { signIn, browser } of refused) {
      expect([(await failure(signIn())).code, browser.opened]).toEqual([
        "invalid_redirect_uri",
        [],
      ]);
    }
  });

  test("works through a sheet and a link receiver", async () => {
    const world = worldOf(dialect);
    const sheet = authSheet({ redirectUri, present: async (url) => world.redirect(url) });
    await world.newClient({ launcher: sheet, receiver: sheet }).signIn({ scopes: ["a"] });
    expect(world.exchanges()).toHaveLength(1);
    const { owns } = linkReceiver(redirectUri);
    expect([`${redirectUri}?code=1`, "myapp://other/done"].map(owns)).toEqual([true, false]);
    expect((await failure(() => linkReceiver("http://a.example"))).code).toBe(
      "invalid_redirect_uri",
    );
  });
});

describe("session.extra", () => {
  test("has instance_url, follows refreshes and outlives the process", async () => {
    const world = worldOf();
    world.tokenFields = { instance_url: "https://a.example", signature: "SECRET-signature" };
    const session = await world.signIn();
    for (const fields of [{}, { instance_url: "https://b.example" }]) {
      expect(session.extra).toEqual({ instance_url: "https://a.example" });
      world.tokenFields = fields;
      world.clock.advance(2 * HOUR);
      await session.accessToken();
    }
    const [account] = await world.newClient().accounts();
    expect(account.extra).toEqual({ instance_url: "https://b.example" });
  });

  test("has the named fields, but never a token or a secret, however deep", async () => {
    const secrets = { authed_user: { access_token: "SECRET-user" }, appSecret: "SECRET-app" };
    const extraFields = [
      "team",
      "absent",
      "access_token",
      "refresh_token",
      ...Object.keys(secrets),
    ];
    const world = worldOf({ extraFields });
    world.tokenFields = { team: { id: "T1" }, unnamed: "SECRET-other", ...secrets };
    const session = await world.signIn();
    expect(session.extra).toStrictEqual({ team: { id: "T1" } });
    expectNoSecret(session);
  });
});

test.each([
  [{ expires_in: 300, refresh_expires_in: 1800 }, START + 1_800_000],
  [{ expires_in: 300, refresh_expires_in: 0 }, undefined],
  [{ expires_in: 3600, refresh_expires_in: 1800 }, START + HOUR],
])("after Keycloak's %j, access ends at %s", async (fields, end) => {
  const world = worldOf();
  world.tokenFields = fields;
  expect((await world.signIn()).refreshExpiresAt).toBe(end);
});

describe("Google", () => {
  test.each([
    ["offline_access drive.readonly", DRIVE],
    ["mail.google.com", "https://mail.google.com/"],
    ["mail.google.com/", "https://mail.google.com/"],
    ["https://mail.google.com", "https://mail.google.com/"],
    ["www.googleapis.com/auth/drive.readonly", DRIVE],
    ["adwords.google.com/api/adwords/", "https://adwords.google.com/api/adwords/"],
  ])("is asked for what %s means", async (typed, sent) => {
    const world = createWorld();
    const session = await world.signIn({ scopes: [typed] });
    expect([world.asked.scope, world.asked.prompt]).toEqual([sent, undefined]);
    expect(session.hasScopes(typed, "offline_access")).toBe(true);
  });

  test("is not asked for offline_access alone, which a session has all the same", async () => {
    const world = createWorld();
    const { code } = await failure(world.signIn({ scopes: ["offline_access"] }));
    expect([code, world.browser.opened]).toEqual(["invalid_argument", []]);
    expect((await world.signIn()).hasScopes("offline_access")).toBe(true);
  });

  test.each(["m8/feeds", "m8/feeds/"])("grants %s as contacts", async (path) => {
    const world = createWorld();
    world.tokenFields = { scope: "https://www.googleapis.com/auth/contacts" };
    const session = await world.signIn({ scopes: [`https://www.google.com/${path}`] });
    expect(session.missingScopes).toEqual([]);
  });

  const verdict = (world, account, email) => {
    world.claims = { email };
    return world.signIn({ scopes: ["openid"], account }).then(
      () => "same",
      ({ code }) => code,
    );
  };

  test.each([
    ["someone@gmail.com", "some.one@gmail.com", "same"],
    ["S.omeone+my.app@googlemail.com", "some.one@gmail.com", "same"],
    ["someone@gmail.com", "someone2@gmail.com", "account_mismatch"],
    ["someone@gmail.com", "someone@example.com", "account_mismatch"],
    ["someone@example.com", "some.one@example.com", "account_mismatch"],
    ["someone+a@example.com", "someone@example.com", "account_mismatch"],
    ["someone@notgmail.com", "some.one@notgmail.com", "account_mismatch"],
    ["someone@gmail.com.example", "some.one@gmail.com.example", "account_mismatch"],
  ])("the account %s and the claim %s: %s", async (account, email, expected) => {
    expect(await verdict(createWorld(), account, email)).toBe(expected);
  });

  test("alone ignores the dots in a Gmail address", async () => {
    const result = await verdict(worldOf(), "someone@gmail.com", "some.one@gmail.com");
    expect(result).toBe("account_mismatch");
  });
});

test.each([
  [{ mailboxDomains: ["a.example", "b.example"] }, "A.da+work@b.example", true],
  [{ mailboxDomains: ["a.example", "b.example"] }, "ada@c.example", false],
  [{ mailboxDomains: ["a.example"] }, "ben+ada@a.example", false],
  [{ ignoredInEmail: "-\\w+" }, "ada-work@a.example", true],
  [{ ignoredInEmail: "", mailboxDomains: ["a.example"] }, "a.da@a.example", false],
  [{}, "a.da@a.example", false],
])("with %j, whether %s is ada@a.example is %s", async (dialect, email, isSame) => {
  const world = worldOf(dialect);
  world.claims = { email };
  const signIn = world.signIn({ scopes: ["openid"], account: "ada@a.example" });
  const code = await signIn.then(
    () => undefined,
    (error) => error.code,
  );
  expect(code).toBe(isSame ? undefined : "account_mismatch");
});

test("an app's own scope patterns apply", async () => {
  const world = worldOf({
    scopeSpellings: { "^r(ea)?d$": "read" },
    scopeCovers: "^write read$",
    scopeConflicts: "^admin write$",
    unlistedScopes: "^hidden",
  });
  world.tokenFields = { scope: "write" };
  const session = await world.client.authorize({ scopes: ["write", "hidden.one"] });
  expect([session.missingScopes, session.hasScopes("rd")]).toEqual([[], true]);
  await world.client.authorize({ scopes: ["admin"] });
  expect(world.asked.scope).toBe("hidden.one admin");
});
