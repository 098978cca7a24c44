// Our Microsoft profile against the fake Entra, with msal-node as the control.
import { CryptoProvider, PublicClientApplication } from "@azure/msal-node";
import { createDesktopClient, microsoft, signInWithDevice } from "@native-oauth/desktop";
import { manualClock, memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { describe, expect, test } from "vitest";
import {
  AZURE,
  CLIENT_ID,
  GRAPH,
  LOGIN,
  MFA_CLAIMS,
  OUTLOOK,
  OWN_API,
  startEntra,
} from "./fake-entra.js";

const REDIRECT = "http://127.0.0.1:49152/";
const SMTP = `${OUTLOOK}/SMTP.Send`;
const MANAGE = `${AZURE}/user_impersonation`;
const OWN = `${OWN_API}/access_as_user`;
/** msal adds these to every request. */
const SIGN_IN = ["openid", "profile", "offline_access"];
const HOURS = 3_600_000;

/** A fake, and clients that share a store and a clock with it, as an app's processes would. */
async function setUp() {
  const clock = manualClock(Date.now());
  const entra = await startEntra({ now: clock.now });
  const store = memoryStore();
  const newClient = (options = {}) => {
    const browser = scriptedBrowser(entra.approve, { redirectUri: REDIRECT });
    const ports = {
      store,
      clock,
      transport: entra.transport,
      launcher: browser,
      receiver: browser,
    };
    const app = { appName: "entra-test", provider: microsoft(), clientId: CLIENT_ID };
    return createDesktopClient({ ...app, ...ports, ...options });
  };
  const client = await newClient();
  const authorize = (...scopes) => client.authorize({ scopes: [...SIGN_IN, ...scopes] });
  const apiOf = async (session) => entra.inspect(await session.accessToken())?.api;
  return { entra, clock, store, client, newClient, authorize, apiOf };
}

/** msal, whose every request goes to the fake. */
function msalAt(entra) {
  const send = (method) => async (url, options) => {
    const response = await entra.transport(url, { method, ...options });
    const { status, headers } = response;
    return { status, headers: Object.fromEntries(headers), body: await response.json() };
  };
  const app = new PublicClientApplication({
    auth: { clientId: CLIENT_ID, authority: `${LOGIN}/common` },
    system: {
      networkClient: { sendGetRequestAsync: send("GET"), sendPostRequestAsync: send("POST") },
    },
  });
  let account = null;
  return {
    async signIn(scopes, more = {}) {
      const { verifier, challenge } = await new CryptoProvider().generatePkceCodes();
      const request = { scopes, redirectUri: REDIRECT, ...more };
      const pkce = { codeChallenge: challenge, codeChallengeMethod: "S256" };
      const url = await app.getAuthCodeUrl({ ...request, ...pkce });
      const code = new URL(await entra.approve(url)).searchParams.get("code");
      ({ account } = await app.acquireTokenByCode({ ...request, code, codeVerifier: verifier }));
    },
    signInWithDevice: (scopes) => app.acquireTokenByDeviceCode({ scopes, deviceCodeCallback() {} }),
    token: async (scopes, forceRefresh) =>
      (await app.acquireTokenSilent({ account, scopes, forceRefresh })).accessToken,
  };
}

describe("the fake, as msal sees it", () => {
  test("gives a token for each API that has consent, from one sign-in", async () => {
    const entra = await startEntra();
    const msal = msalAt(entra);
    await msal.signIn(["User.Read"], { extraScopesToConsent: [SMTP] });
    const [graph, mail] = [await msal.token(["User.Read"]), await msal.token([SMTP])];
    const me = async (token) =>
      (await entra.transport(`${GRAPH}/v1.0/me`, { headers: { authorization: `Bearer ${token}` } }))
        .status;
    const sends = (token) => entra.acceptsMail("ada@contoso.example", token);
    expect([await me(graph), await me(mail), sends(graph), sends(mail)]).toEqual([
      200,
      401,
      false,
      true,
    ]);
    entra.expireTokens();
    expect([await me(graph), sends(mail)]).toEqual([401, false]);
    await expect(msal.token([`${AZURE}/user_impersonation`])).rejects.toMatchObject({
      name: "InteractionRequiredAuthError",
    });
  });
});

describe("our requests are msal's", () => {
  /** What a token request asks for, without its secrets and msal's telemetry. */
  const essence = ({ grant_type, client_id, redirect_uri, scope }) => ({
    grant_type,
    client_id,
    redirect_uri: grant_type === "authorization_code" ? redirect_uri : undefined,
    scopes: scope.split(" ").sort(),
  });
  const asked = ({ visits }) => visits.map(({ scope }) => scope.split(" ").sort());

  test.each([
    ["User.Read", SMTP],
    [MANAGE, "User.Read"],
    [OWN, "Mail.Read"],
  ])("for a sign-in to %s and %s, and a refresh of each", async (first, second) => {
    const control = await startEntra();
    const msal = msalAt(control);
    await msal.signIn([first], { extraScopesToConsent: [second] });
    await msal.token([second]);
    await msal.token([first], true);
    await msal.token([second], true);

    const { entra, clock, authorize } = await setUp();
    const sessions = [await authorize(first, second), await authorize(second)];
    await sessions[1].accessToken();
    await clock.advance(2 * HOURS);
    for (const session of sessions) await session.accessToken();

    expect(asked(entra)).toEqual(asked(control));
    expect(entra.tokenRequests.map(essence)).toEqual(control.tokenRequests.map(essence));
  });

  test("for the claims of Conditional Access", async () => {
    const control = await startEntra();
    const msal = msalAt(control);
    await msal.signIn(["User.Read"]);
    control.needsMfa.add(GRAPH);
    const { claims } = await msal.token(["User.Read"], true).catch((error) => error);
    await msal.signIn(["User.Read"], { claims });

    const { entra, clock, authorize, newClient, apiOf } = await setUp();
    const session = await authorize("User.Read");
    entra.needsMfa.add(GRAPH);
    await clock.advance(2 * HOURS);
    await expect(session.accessToken()).rejects.toMatchObject({
      code: "reauthentication_required",
    });
    const later = await (await newClient()).authorize({ scopes: [...SIGN_IN, "User.Read"] });

    expect(await apiOf(later)).toBe(GRAPH);
    const sent = ({ visits }) => JSON.parse(visits[1].claims).access_token;
    expect(sent(entra)).toEqual(sent(control));
  });
});

describe("one sign-in", () => {
  test("reads Graph and sends mail for a day", async () => {
    const { entra, clock, authorize } = await setUp();
    const graph = await authorize("User.Read", "SMTP.Send");
    const mail = await authorize("SMTP.Send");
    for (let hour = 0; hour < 24; hour++) {
      const [me, token] = await Promise.all([graph.fetch(`${GRAPH}/v1.0/me`), mail.accessToken()]);
      expect(entra.acceptsMail((await me.json()).userPrincipalName, token)).toBe(true);
      await clock.advance(HOURS);
    }
    expect([entra.visits.length, graph.missingScopes, mail.missingScopes]).toEqual([1, [], []]);
  });

  test("opens the browser for another API only if its consent is missing", async () => {
    const { entra, authorize, apiOf } = await setUp();
    const graph = await authorize("User.Read");
    entra.consent(MANAGE);
    const azure = await authorize(MANAGE);
    expect(entra.visits).toHaveLength(1);
    const mail = await authorize("SMTP.Send");
    const again = await authorize("User.Read");
    const apis = await Promise.all([graph, azure, mail, again].map(apiOf));
    expect([apis, entra.visits.length]).toEqual([[GRAPH, AZURE, OUTLOOK, GRAPH], 2]);
  });

  test("keeps an app that is its own API signed in", async () => {
    const { clock, authorize, newClient, apiOf } = await setUp();
    await authorize(OWN);
    await clock.advance(2 * HOURS);
    expect(await apiOf(await (await newClient()).restore())).toBe(OWN_API);
  });

  test("replaces only the token that an API rejects", async () => {
    const { entra, authorize, apiOf } = await setUp();
    const graph = await authorize("User.Read", MANAGE);
    const azure = await authorize(MANAGE);
    await azure.accessToken();
    entra.expireTokens();
    expect((await azure.fetch(`${AZURE}/subscriptions`)).status).toBe(200);
    expect((await graph.fetch(`${GRAPH}/v1.0/me`)).status).toBe(200);
    expect([await apiOf(azure), entra.tokenRequests.length]).toEqual([AZURE, 4]);
  });

  test.each([
    ["withdrawn consent", (entra) => entra.withdrawConsent(AZURE), undefined],
    ["a second factor", (entra) => entra.needsMfa.add(AZURE), MFA_CLAIMS],
  ])("outlives %s at one API, and authorize mends that", async (_name, change, claims) => {
    const { entra, clock, authorize, apiOf } = await setUp();
    const graph = await authorize("User.Read", MANAGE);
    const azure = await authorize(MANAGE);
    change(entra);
    await clock.advance(2 * HOURS);
    await expect(azure.accessToken()).rejects.toMatchObject({ action: "sign_in" });
    expect([await apiOf(graph), graph.signInNeeded]).toEqual([GRAPH, false]);
    expect(await apiOf(await authorize(MANAGE))).toBe(AZURE);
    expect([await apiOf(graph), entra.visits[1].claims]).toEqual([GRAPH, claims]);
  });

  test("never mixes .default with named permissions", async () => {
    const { authorize, apiOf } = await setUp();
    const sessions = [];
    for (const scope of ["User.Read", `${AZURE}//.default`, `${GRAPH}/.default`, "Mail.Send"]) {
      sessions.push(await authorize(scope));
    }
    expect(await Promise.all(sessions.map(apiOf))).toEqual([GRAPH, AZURE, GRAPH, GRAPH]);
    expect(sessions.flatMap(({ missingScopes }) => missingScopes)).toEqual([]);
  });

  test("is one record, which a sign-out ends for every API", async () => {
    const { store, authorize } = await setUp();
    const graph = await authorize("User.Read", "SMTP.Send");
    const mail = await authorize("SMTP.Send");
    await mail.accessToken();
    expect(await store.keys()).toHaveLength(1);
    await graph.signOut();
    await expect(mail.accessToken()).rejects.toMatchObject({ code: "not_signed_in" });
    expect(await store.keys()).toEqual([]);
  });

  test("that an admin revoked takes one visit to mend, for every API", async () => {
    const { entra, clock, authorize, apiOf } = await setUp();
    const graph = await authorize("User.Read", "SMTP.Send");
    await (await authorize("SMTP.Send")).accessToken();
    entra.revokeRefreshTokens();
    await clock.advance(2 * HOURS);
    const mail = await authorize("SMTP.Send");
    expect([await apiOf(mail), await apiOf(graph), entra.visits.length]).toEqual([
      OUTLOOK,
      GRAPH,
      2,
    ]);
  });
});

describe("on a device", () => {
  async function setUpDevice() {
    const { entra, newClient, apiOf } = await setUp();
    const client = await newClient({ clock: undefined });
    const signIn = (...scopes) =>
      signInWithDevice(client, { scopes: [...SIGN_IN, ...scopes], onCode() {} });
    return { entra, client, signIn, apiOf };
  }

  test("we ask for a code and poll with msal's scopes", async () => {
    const control = await startEntra();
    await msalAt(control).signInWithDevice([OWN]);
    const { entra, signIn } = await setUpDevice();
    await signIn(OWN);
    const sent = ({ visits, tokenRequests }) =>
      [...visits, ...tokenRequests].map(({ scope }) => scope?.split(" ").sort());
    expect(sent(entra)).toEqual(sent(control));
  });

  test("a short mail scope beside Graph's stays Graph's, so that the code is for one API", async () => {
    const { signIn, apiOf } = await setUpDevice();
    expect(await apiOf(await signIn("SMTP.Send", "User.Read"))).toBe(GRAPH);
    expect(await apiOf(await signIn("SMTP.Send"))).toBe(OUTLOOK);
  });

  test("a refusal of two APIs says what to do, and that gives both", async () => {
    const { entra, client, signIn, apiOf } = await setUpDevice();
    await expect(signIn("User.Read", SMTP)).rejects.toMatchObject({
      action: "configure",
      hint: expect.stringContaining("one API at a time"),
    });
    const sessions = [await signIn("User.Read"), await client.authorize({ scopes: [SMTP] })];
    expect([await Promise.all(sessions.map(apiOf)), entra.visits.length]).toEqual([
      [GRAPH, OUTLOOK],
      2,
    ]);
  });
});

test("with no refresh token, a session never hands out another API's token", async () => {
  const { entra, client, apiOf } = await setUp();
  const graph = await client.authorize({ scopes: ["User.Read"] });
  const mail = await client.authorize({ scopes: ["SMTP.Send"] });
  expect([await apiOf(mail), entra.visits.length]).toEqual([OUTLOOK, 2]);
  await expect(graph.accessToken()).rejects.toMatchObject({ action: "sign_in" });
});

test("a restored session has the API that the sign-in was for, whatever was used since", async () => {
  const { clock, authorize, newClient, apiOf } = await setUp();
  await authorize("User.Read", "SMTP.Send");
  await clock.advance(2 * HOURS);
  await (await authorize("SMTP.Send")).accessToken();
  expect(await apiOf(await (await newClient()).restore())).toBe(GRAPH);
});

test("an Origin header is named as the cause", async () => {
  const { entra, newClient } = await setUp();
  const transport = (url, init) =>
    entra.transport(url, { ...init, headers: { ...init.headers, origin: "tauri://localhost" } });
  await expect(
    (await newClient({ transport })).signIn({ scopes: ["User.Read"] }),
  ).rejects.toMatchObject({
    action: "configure",
    hint: expect.stringContaining("Origin header"),
  });
});
