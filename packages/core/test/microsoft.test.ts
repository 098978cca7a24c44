// Entra's documented behaviour, played by the in-memory world. e2e/providers has an emulator.
import { discover, microsoft, signInWithDevice } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { createWorld, failure, HOUR, json } from "./world.js";

const CONTOSO = "aaaabbbb-0000-cccc-1111-dddd2222eeee";
const OTHER = "bbbbcccc-1111-dddd-2222-eeee3333ffff";
const CONSUMERS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const GRAPH = "https://graph.microsoft.com";
const issuerOf = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;

/** The provider goes through JSON, as it does in a file or a stored entry. */
function entra(options = {}, worldOptions = {}) {
  const provider = JSON.parse(JSON.stringify(microsoft(options)));
  const world = createWorld({ provider, clientSecret: undefined, ...worldOptions });
  world.claims = { tid: CONTOSO, iss: issuerOf(CONTOSO) };
  world.user = (url) => world.redirect(url, { iss: undefined });
  return world;
}

describe("tenants", () => {
  test.each([undefined, "organizations", CONTOSO, CONTOSO.toUpperCase(), "contoso.com"])(
    "signs in at %s",
    async (tenant) => {
      const world = entra({ tenant });
      const session = await world.signIn({ scopes: ["openid"] });
      expect(session.identity).toMatchObject({ subject: "1", tenant: CONTOSO });
      const base = `https://login.microsoftonline.com/${tenant?.toLowerCase() ?? "common"}`;
      expect(world.browser.opened[0]).toContain(`${base}/oauth2/v2.0/authorize?`);
      expect(world.transport.requests[0].url).toBe(`${base}/oauth2/v2.0/token`);
    },
  );

  test.each([
    ["common", { tid: OTHER }],
    ["common", { tid: undefined }],
    ["common", { tid: undefined, iss: issuerOf("{tenantid}") }],
    ["common", { tid: undefined, iss: issuerOf("undefined") }],
    ["common", { tid: [CONTOSO] }],
    ["common", { iss: `https://login.example/${CONTOSO}/v2.0` }],
    ["consumers", {}],
    [OTHER, {}],
  ])("a token is believed only for the tenant that it names: %s, %j", async (tenant, claims) => {
    const world = entra({ tenant });
    Object.assign(world.claims, claims);
    expect((await failure(world.signIn({ scopes: ["openid"] }))).code).toBe("invalid_id_token");
    expect(await world.stored()).toBe("");
  });

  test("consumers is the tenant of personal accounts", async () => {
    const world = entra({ tenant: "consumers" });
    world.claims = { tid: CONSUMERS, iss: issuerOf(CONSUMERS) };
    expect((await world.signIn({ scopes: ["openid"] })).identity.tenant).toBe(CONSUMERS);
  });

  test("a redirect may name a tenant's issuer, but not another host", async () => {
    const world = entra();
    world.user = (url) => world.redirect(url, { iss: issuerOf(CONTOSO) });
    await world.signIn();
    world.user = (url) => world.redirect(url, { iss: `https://login.example/${CONTOSO}/v2.0` });
    expect((await failure(world.signIn())).code).toBe("issuer_mismatch");
  });

  test("endpoints that share an issuer do not share grants", async () => {
    const world = entra();
    await world.signIn();
    const provider = microsoft({ tenant: "organizations" });
    expect(await world.newClient({ provider }).restore()).toBeUndefined();
  });

  test.each([{ tenant: "" }, { tenant: "contoso" }, { tenant: "a.b/../c" }, { tenant: 1 }])(
    "refuses %j",
    async (options) => {
      expect((await failure(() => microsoft(options))).code).toBe("invalid_argument");
    },
  );

  test.each([[{ tenantId: CONTOSO }], [CONTOSO]])("does not take %j for common", async (slip) => {
    expect((await failure(() => microsoft(slip))).hint).toContain("{ tenant }");
  });
});

test.each([undefined, "select_account", "consent"])(
  "offline_access leaves the prompt %s as it is",
  async (prompt) => {
    const world = entra();
    await world.signIn({ scopes: ["offline_access User.Read"], prompt });
    expect(world.asked.prompt).toBe(prompt);
  },
);

describe("scopes", () => {
  test.each([
    ["user.read", "User.Read"],
    ["User.Read", `${GRAPH}/User.Read`],
    [`${GRAPH}/user.read`, "profile User.Read"],
  ])("%s is granted as %s", async (asked, scope) => {
    const world = entra();
    world.tokenFields = { scope };
    const session = await world.client.authorize({ scopes: [asked, "Mail.Read"] });
    expect([session.hasScopes(asked), session.missingScopes]).toEqual([true, ["Mail.Read"]]);
    expect(session.hasScopes("User.Read.All")).toBe(false);
    expect(session.hasScopes("https://other.example/User.Read")).toBe(false);
  });

  test(".default and the sign-in scopes stay granted, though no reply lists them", async () => {
    const world = entra();
    const scopes = ["openid", "offline_access", "https://vault.azure.net/.default"];
    world.tokenFields = { scope: "https://vault.azure.net/user_impersonation" };
    const session = await world.client.authorize({ scopes });
    world.clock.advance(2 * HOUR);
    await world.client.authorize({ scopes });
    expect([session.missingScopes, world.refreshes().length]).toEqual([[], 1]);
    expect(world.browser.opened).toHaveLength(1);
  });

  test.each([
    [`openid ${GRAPH}/.default`, "Mail.Send", "openid Mail.Send"],
    ["openid User.Read", `${GRAPH}/.default`, `openid ${GRAPH}/.default`],
    [`${GRAPH}/.default`, "offline_access", `${GRAPH}/.default offline_access`],
    [`${GRAPH}/.default`, "api://a/.default", "api://a/.default"],
    ["User.Read", "Mail.Send", "User.Read Mail.Send"],
    ["User.Read", `${GRAPH}/Mail.Send`, `User.Read ${GRAPH}/Mail.Send`],
    ["openid User.Read", "api://a/write", "openid api://a/write"],
    ["api://a/read", "api://a/write", "api://a/read api://a/write"],
    ["api://a/read", "api://b/write", "api://b/write"],
    ["api://a/read", "api://a/.default", "api://a/.default"],
  ])("after %s, adding %s asks for %s", async (first, second, expected) => {
    const world = entra();
    world.tokenFields = { scope: "User.Read Mail.Read api://a/read" };
    await world.client.authorize({ scopes: [first] });
    const noConsent = json({ error: "invalid_grant", error_description: "AADSTS65001: No." }, 400);
    world.replies.push(async (request) =>
      (await request.text()).includes("grant_type=refresh_token") ? noConsent : world.tokens(),
    );
    await world.client.authorize({ scopes: [second] });
    expect(world.asked.scope).toBe(expected);
  });
});

test("takes the redirect URI that Entra gives iOS apps", async () => {
  const world = entra({}, { redirectUri: "msauth.com.example.app://auth" });
  await world.signIn();
  expect(world.exchanges()[0].redirect_uri).toBe("msauth.com.example.app://auth");
});

test("a user who declines the device flow has denied access", async () => {
  const world = entra();
  const verification_uri = "https://microsoft.com/devicelogin";
  world.replies.push(
    json({ device_code: "SECRET-device", user_code: "AB", verification_uri, expires_in: 900 }),
    json({ error: "authorization_declined" }, 400),
  );
  const error = await failure(signInWithDevice(world.client, { scopes: ["openid"], onCode() {} }));
  expect([error.code, error.providerCode]).toEqual(["access_denied", "authorization_declined"]);
  expect(world.transport.requests[0].url).toMatch(/\/common\/oauth2\/v2\.0\/devicecode$/);
});

test.each([
  ["invalid_client", 7000218, "invalid_client", "Allow public client flows"],
  ["invalid_client", 700025, "invalid_client", "Remove the client secret"],
  ["invalid_request", 50194, "invalid_client", "single-tenant"],
  ["invalid_grant", 65001, "invalid_grant", "ask an admin"],
  ["interaction_required", 50076, "reauthentication_required", "Sign in again"],
  ["invalid_grant", 53003, "invalid_grant", "Conditional Access"],
  ["invalid_grant", 700082, "invalid_grant", "Sign in again"],
])("a refresh refused with %s AADSTS%d is %s", async (error, number, code, advice) => {
  const world = entra();
  const session = await world.signIn();
  world.clock.advance(2 * HOUR);
  world.replies.push(json({ error, error_description: `AADSTS${number}: No.` }, 400));
  const failed = await failure(session.accessToken());
  expect([failed.code, failed.hint]).toEqual([code, expect.stringContaining(advice)]);
});

test("has no revocation, and keeps the sign-in until it is signed out", async () => {
  const world = entra();
  const session = await world.signIn();
  expect((await failure(session.revoke())).code).toBe("unsupported");
  expect(await world.client.restore()).toBeDefined();
  await session.signOut();
  expect(await world.stored()).toBe("");
});

describe("an account that is named by an address", () => {
  const signIn = (claims) => {
    const world = entra();
    Object.assign(world.claims, { email: undefined }, claims);
    return world.signIn({ scopes: ["openid"], account: "ada@contoso.com" });
  };

  test.each([
    { preferred_username: "Ada@contoso.com", email: "ada.lovelace@contoso.com" },
    { preferred_username: "a123@contoso.com", email: "ada@contoso.com" },
    { preferred_username: "+15550100" },
  ])("takes the user %j", async (claims) => {
    expect((await signIn(claims)).account).toBe("ada@contoso.com");
  });

  test.each([
    [{ preferred_username: "ben@contoso.com" }, false],
    [{ preferred_username: "ben@contoso.com", email: "benjamin@contoso.com" }, false],
    [{ email: "ada.lovelace@contoso.com" }, true],
  ])("refuses the user %j", async (claims, namesProfile) => {
    const { code, hint } = await failure(signIn(claims));
    expect([code, hint.includes("profile scope")]).toEqual(["account_mismatch", namesProfile]);
  });
});

test("the mail protocols' scopes are Outlook's, unless another API is named", async () => {
  const world = entra();
  await world.signIn({ scopes: [`imap.AccessAsUser.All SMTP.Send ${GRAPH}/POP.AccessAsUser.All`] });
  expect(world.asked.scope.split(" ")).toEqual([
    `${GRAPH}/POP.AccessAsUser.All`,
    "https://outlook.office.com/imap.AccessAsUser.All",
    "https://outlook.office.com/SMTP.Send",
  ]);
});

describe("a mail scope with no API in front, before one of Graph's", () => {
  const SMTP = "https://outlook.office.com/SMTP.Send";
  const scopes = ["offline_access", "SMTP.Send", "User.Read"];

  test.each([
    [scopes, "offline_access User.Read"],
    [["SMTP.Send", "api://app/read", `${GRAPH}/User.Read`], `${GRAPH}/User.Read`],
    [["SMTP.Send", "api://app/read"], SMTP],
    [[SMTP, "User.Read"], SMTP],
  ])("%j gets a token for %s", async (typed, redeemed) => {
    const world = entra();
    await world.client.authorize({ scopes: typed });
    expect(world.asked.scope).toContain(SMTP);
    expect(new URLSearchParams(world.transport.requests[0].body).get("scope")).toBe(redeemed);
  });

  test("opens no browser for a sign-in that asked for it as typed", async () => {
    const world = entra();
    const provider = { ...microsoft(), dialect: { ...microsoft().dialect, scopeSpellings: {} } };
    const earlier = await world.newClient({ provider }).authorize({ scopes });
    const session = await world.newClient().authorize({ scopes });
    expect(await session.accessToken()).toBe(await earlier.accessToken());
    expect([world.browser.opened.length, session.missingScopes]).toEqual([1, []]);
  });
});

test("B2C's reply with only an ID token is told to ask for an API's scope", async () => {
  const world = entra();
  world.tokenFields = { access_token: undefined };
  expect(await failure(world.signIn({ scopes: ["openid"] }))).toMatchObject({
    code: "invalid_response",
    message: expect.stringContaining("only an ID token"),
    hint: expect.stringContaining("scope of an API"),
  });
});

test.each([
  ["login.microsoftonline.com", "https://outlook.office.com/SMTP.Send"],
  ["login.microsoftonline.us", "SMTP.Send"],
  ["login.sovcloud-identity.fr", "SMTP.Send"],
])("a tenant that is discovered at %s has the dialect, and asks for %s", async (host, sent) => {
  const { transport, clock, replies } = createWorld();
  const base = `https://${host}/${CONTOSO}`;
  replies.push(
    json({
      issuer: `${base}/v2.0`,
      authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
      token_endpoint: `${base}/oauth2/v2.0/token`,
    }),
  );
  const provider = await discover(`https://${host}/contoso.com/v2.0`, { transport, clock });
  const world = entra({}, { provider });
  await world.signIn({ scopes: ["offline_access", "SMTP.Send"] });
  expect([world.asked.scope, world.asked.prompt]).toEqual([`offline_access ${sent}`, undefined]);
});

test("B2C's scope, which is the client id, is sent at each refresh", async () => {
  const world = entra();
  world.tokenFields = { scope: `${OTHER} offline_access` };
  const session = await world.signIn({ scopes: ["openid", "offline_access", OTHER] });
  world.clock.advance(2 * HOUR);
  await session.accessToken();
  expect([session.missingScopes, world.refreshes()[0].scope]).toEqual([
    [],
    `openid offline_access ${OTHER}`,
  ]);
});
