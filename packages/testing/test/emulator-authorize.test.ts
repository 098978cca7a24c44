import { expect, test } from "vitest";
import { AUTH, appFor, outcome, REDIRECT, setUp } from "./emulator-app.js";

const SID = "s-1-15-2-1-2-3-4-5-6-7";
const queryOf = (url) => Object.fromEntries(new URL(url).searchParams);

test("consent gives the redirect with state, issuer and renamed scopes", async () => {
  const { emulator, app } = await setUp();
  const scope = "email https://www.google.com/m8/feeds/";
  const url = await emulator.consent(
    app.url({ scope, state: "a&b", login_hint: "member@example.org" }),
  );
  expect(url.startsWith(`${REDIRECT}?`)).toBe(true);
  expect(queryOf(url)).toMatchObject({
    state: "a&b",
    iss: "https://accounts.google.com",
    scope: `email ${AUTH}userinfo.email ${AUTH}contacts openid`,
    hd: "example.org",
  });
});

test("the user can grant some scopes or none, but none that was not asked for", async () => {
  const { emulator, app } = await setUp();
  const url = app.url({ scope: `${AUTH}drive ${AUTH}calendar`, state: "s" });
  expect(queryOf(await emulator.consent(url, { scopes: ["drive"] })).scope).toBe(`${AUTH}drive`);
  for (const choice of [{ deny: true }, { scopes: [] }]) {
    const refusal = { error: "access_denied", state: "s", iss: "https://accounts.google.com" };
    expect(queryOf(await emulator.consent(url, choice))).toEqual(refusal);
  }
  await expect(emulator.consent(url, { scopes: ["driv"] })).rejects.toThrow('not ask for "driv"');
  await expect(emulator.consent(url, { user: "x@example.com" })).rejects.toThrow("addUser");
});

test.each([
  [{ client_id: "unknown" }, 401, "invalid_client"],
  [{ code_challenge: undefined }, 400, "invalid_request"],
  [{ code_challenge: `${"a".repeat(43)}=` }, 400, "invalid_request"],
  [{ code_challenge_method: "s256" }, 400, "invalid_request"],
  [{ prompt: "none consent" }, 400, "invalid_request"],
  [{ response_type: "token" }, 400, "unsupported_response_type"],
  [{ scope: "drive.readonly" }, 400, "invalid_scope"],
  [{ redirect_uri: "urn:ietf:wg:oauth:2.0:oob" }, 400, "redirect_uri_mismatch"],
])("%o stays in the browser", async (fields, status, code) => {
  const { emulator, app } = await setUp({ autoConsent: true });
  const page = await app.send(app.url(fields));
  expect([page.status, page.headers.get("location")]).toEqual([status, null]);
  expect(page.text).toContain(`Error ${status}: ${code}`);
  await expect(emulator.consent(app.url(fields))).rejects.toMatchObject({ code });
});

test("a repeated parameter and a web view are refused", async () => {
  const { app } = await setUp();
  expect((await app.send(`${app.url({ state: "a" })}&state=b`)).text).toContain("single value");
  const headers = { "user-agent": "Mozilla/5.0 (Linux; Android 14; wv)" };
  expect((await app.send(app.url(), { headers })).text).toContain("disallowed_useragent");
});

test.each([
  [{ type: "desktop" }, "http://[::1]:9", "ok"],
  [{ type: "desktop" }, "http://127.0.0.1.example.com/", "redirect_uri_mismatch"],
  [{ type: "desktop" }, "com.example.app:/done", "redirect_uri_mismatch"],
  [{ type: "ios" }, "com.example.app:/done", "ok"],
  [{ type: "ios", id: "1.apps.googleusercontent.com" }, "com.googleusercontent.apps.1:", "ok"],
  [{ type: "ios" }, "com.example.app://done", "redirect_uri_mismatch"],
  [{ type: "ios", bundleId: "org.example.b" }, "com.example.app:/", "redirect_uri_mismatch"],
  [{ type: "ios" }, REDIRECT, "redirect_uri_mismatch"],
  [{ type: "uwp", packageSid: SID.toUpperCase() }, `ms-app://${SID}/`, "ok"],
  [{ type: "uwp", packageSid: SID }, `ms-app://${SID}8`, "redirect_uri_mismatch"],
  [{ type: "uwp" }, `ms-app://${SID.toUpperCase()}`, "redirect_uri_mismatch"],
  [{ type: "uwp" }, `a.${"b".repeat(37)}:/`, "ok"],
  [{ type: "uwp" }, `a.${"b".repeat(38)}:/`, "redirect_uri_mismatch"],
  [{ type: "chrome" }, "com.example.app:/done", "invalid_request"],
  [{ type: "android" }, "com.example.app:/done", "invalid_request"],
  [{ type: "web", redirectUris: [REDIRECT] }, REDIRECT, "ok"],
  [{ type: "web", redirectUris: [REDIRECT] }, `${REDIRECT}/`, "redirect_uri_mismatch"],
  [{ type: "tv" }, REDIRECT, "redirect_uri_mismatch"],
])("%o redirecting to %s: %s", async (options, uri, expected) => {
  const { emulator } = await setUp();
  const app = appFor(emulator, emulator.addClient(options), uri);
  const result = await app.signIn().then(
    ({ error }) => error ?? "ok",
    ({ code }) => code,
  );
  expect(result).toBe(expected);
});

test.each([
  ["deleted", "deleted_client", "401 deleted_client"],
  ["disabled", "disabled_client", "401 disabled_client"],
  ["admin_blocked", "admin_policy_enforced", "400 admin_policy_enforced"],
  ["org_internal", "org_internal", "200"],
])("a client in the state %s", async (state, code, refresh) => {
  const { emulator, app } = await setUp();
  const { refresh_token } = await app.signIn({}, { user: "member@example.org" });
  emulator.setClientState(emulator.client.id, state);
  await expect(app.code()).rejects.toMatchObject({ code });
  expect(outcome(await app.refresh(refresh_token))).toBe(refresh);
});

test("the page's form carries account, scopes and time limit, and works once", async () => {
  const { app } = await setUp({ now: () => 1e12 });
  const page = await app.send(app.url({ scope: `email ${AUTH}drive` }));
  const choice = { user: "other@example.com", scope: `${AUTH}userinfo.email`, limit: "3600" };
  const { code } = queryOf((await app.submit(page, choice)).headers.get("location"));
  const { body } = await app.exchange(code);
  expect(body).toMatchObject({ scope: `${choice.scope} openid`, refresh_token_expires_in: 3600 });
  expect((await app.api(body.access_token, "/v1/userinfo")).body.email).toBe(choice.user);
  expect((await app.submit(page, choice)).status).toBe(400);
});

test("outside text stays text on pages", async () => {
  const { emulator } = await setUp();
  const markup = `"><script>alert(1)</script>`;
  emulator.addUser({ email: "new@example.com", name: markup });
  const app = appFor(emulator, emulator.addClient({ type: "desktop", name: markup }));
  for (const path of [app.url(), app.url({ scope: markup }), `/device?user_code=${markup}`]) {
    const { text } = await app.send(path);
    expect(text).toContain("&#34;&#62;&#60;script&#62;");
    expect(text).not.toContain("<script");
  }
});

test("automatic consent redirects at once, and prompt=none needs an earlier grant", async () => {
  const { emulator, app } = await setUp({ autoConsent: { deny: true } });
  const redirect = async (fields) =>
    queryOf((await app.send(app.url(fields))).headers.get("location"));
  expect((await redirect()).error).toBe("access_denied");
  emulator.configure({ autoConsent: true });
  expect((await redirect({ prompt: "none" })).error).toBe("consent_required");
  expect(outcome(await app.exchange((await redirect()).code))).toBe("200");
  expect((await redirect({ prompt: "none" })).code).toMatch(/^4\//);
});

test("App Check counts while monitoring, and takes each token once when enforcing", async () => {
  const { emulator } = await setUp();
  const app = appFor(emulator, emulator.addClient({ type: "ios" }), "com.example.app:/done");
  const attested = {
    client_assertion: emulator.issueAppCheckToken(),
    client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:appcheck",
  };
  await app.code();
  emulator.configure({ appCheck: "enforce" });
  await app.code(attested);
  await expect(app.code(attested)).rejects.toThrow("App Check");
  expect(emulator.appCheckCounts).toEqual({ verified: 1, unverified: 2 });
});
