import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { needsChromium } from "../support/chromium.js";
import { describeWith, program } from "../support/requirements.js";
import { needsCodeServer, startCodeServer, type Window } from "./support/code-server.js";
import { startProvider } from "./support/provider.js";

const needs = [needsCodeServer, needsChromium, program("openssl", "openssl")];
const scope = (name: string) => `https://www.googleapis.com/auth/${name}`;
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 40_000, interval: 100 });

let provider: Awaited<ReturnType<typeof startProvider>>;
let vscode: Awaited<ReturnType<typeof startCodeServer>>;
let first: Window;
let second: Window;

/** Two windows for all the tests of a suite. Each test keeps to scopes of its own. */
function useWindows(options: () => { config: object; env?: object; settings?: object }): void {
  beforeAll(async () => {
    provider = await startProvider();
    const { config, env, settings } = options();
    vscode = await startCodeServer({
      config: { provider: provider.profile, baseScopes: ["openid", "email"], ...config },
      env: { NODE_EXTRA_CA_CERTS: provider.authority, ...env },
      // With these, VS Code's fetch ignores NODE_EXTRA_CA_CERTS.
      settings: { "http.systemCertificates": false, ...settings },
    });
    first = await vscode.openWindow();
    second = await vscode.openWindow();
  });
  beforeEach(() => provider.emulator.configure({ accessTokenSeconds: 3599 }));
  afterAll(async () => {
    await vscode?.close();
    await provider?.close();
    expect(new Set(provider.proxied)).toEqual(new Set(["provider.test:443"]));
  });
}

const press = ({ page }: Window, name: string) =>
  page.getByRole("button", { name, exact: true }).click();

/** Asks for a new session as another extension does, and gets as far as the provider's page. */
async function beginSignIn(window: Window, scopes: string[]) {
  const session = window.call("getSession", scopes, {
    forceNewSession: true,
    clearSessionPreference: true,
  });
  const [tab] = await Promise.all([
    Promise.race([vscode.nextTab(), session]),
    press(window, "Allow"),
  ]);
  return { session, tab };
}

async function signIn(window: Window, scopes: string[], choice = {}) {
  const { session, tab } = await beginSignIn(window, scopes);
  await tab.goto(await provider.consent(tab.url(), choice));
  await tab.close();
  return session;
}

const silently = (window: Window, scopes: string[], account?: object) =>
  window.call("getSession", scopes, { silent: true, account });

/** Does something, and waits until VS Code has told the window's extensions of a change. */
async function noticedBy<T>(window: Window, action: () => T): Promise<Awaited<T>> {
  const before = await window.call("changes");
  const result = await action();
  await eventually(async () => expect(await window.call("changes")).toBeGreaterThan(before));
  return result;
}

const records = () => readdirSync(vscode.storeFolder).filter((name) => name.endsWith(".jsonl"));

const refreshes = () =>
  provider.emulator.requests.filter(({ form }) => form.grant_type === "refresh_token");

async function userOf({ accessToken }) {
  const headers = { authorization: `Bearer ${accessToken}` };
  return (await (await fetch(`${provider.emulator.origin}/v1/userinfo`, { headers })).json()).email;
}

/** Signs in for a token that lasts a second, and waits until it is over. Later ones last an hour. */
async function signInUntilExpired(scopes: string[], choice = {}) {
  provider.emulator.configure({ accessTokenSeconds: 1 });
  const session = await signIn(first, scopes, choice);
  provider.emulator.configure({ accessTokenSeconds: 3599 });
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return session;
}

describeWith(needs, "the VS Code sample, on loopback, behind HTTPS_PROXY", () => {
  useWindows(() => ({
    config: {
      clientId: provider.emulator.client.id,
      clientSecret: provider.emulator.client.secret,
      usesUriHandler: false,
    },
    env: { HTTPS_PROXY: provider.proxyUrl, HTTP_PROXY: provider.proxyUrl },
  }));

  test("two accounts that sign in through one window serve the other, which is told", async () => {
    expect(await first.call("processId")).not.toBe(await second.call("processId"));
    const scopes = [scope("tasks")];
    const sessions = [];
    for (const user of ["user@example.com", "other@example.com"]) {
      sessions.push(await noticedBy(second, () => signIn(first, scopes, { user })));
    }
    expect(await Promise.all(sessions.map(userOf))).toEqual([
      "user@example.com",
      "other@example.com",
    ]);
    for (const session of sessions) {
      expect(session).toMatchObject({ scopes, account: { label: await userOf(session) } });
      await eventually(async () =>
        expect(await silently(second, scopes, session.account)).toEqual(session),
      );
    }

    const stored = records().map((name) => readFileSync(join(vscode.storeFolder, name), "utf8"));
    expect(stored.length).toBeGreaterThanOrEqual(2);
    expect(stored.join()).not.toContain(sessions[0].accessToken);
  });

  test("two windows that want an expired token spend the rotating refresh token once", async () => {
    const scopes = [scope("calendar")];
    const { account, accessToken } = await signInUntilExpired(scopes);
    const before = refreshes().length;
    const held = provider.emulator.fault("/token", { type: "hold" });
    const asked = [first, second].map((window) => silently(window, scopes, account));
    await held.reached;
    // Time for the window that lost the race to send a request too, if nothing stops it.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    held.release();

    const [one, other] = await Promise.all(asked);
    expect(one.accessToken).not.toBe(accessToken);
    expect(other).toEqual(one);
    expect(await userOf(one)).toBe("user@example.com");
    expect(refreshes().length - before).toBe(1);
  });

  test("an outage is an error that keeps the account, and only a dead grant is left out", async () => {
    const scopes = [scope("spreadsheets")];
    const { email } = provider.emulator.addUser({ email: "leaver@example.com" });
    const { account } = await signInUntilExpired(scopes, { user: email });
    const outage = provider.emulator.fault("/token", { type: "status", status: 503 }, 100);
    await expect(silently(first, scopes, account)).rejects.toThrow("503");
    expect(await first.call("getAccounts")).toContainEqual(account);
    outage.release();

    await provider.emulator.revokeGrant({ user: email });
    expect(await silently(second, scopes, account)).toBeUndefined();
  });

  test("the command adds an account, which serves whoever asks for no scopes", async () => {
    const { email } = provider.emulator.addUser({ email: "command@example.com" });
    const adding = first.call("addAccount");
    const tab = await vscode.nextTab();
    await tab.goto(await provider.consent(tab.url(), { user: email }));
    await tab.close();
    expect(await userOf(await adding)).toBe(email);

    const session = await signIn(first, [], { user: email });
    expect(await silently(first, [], session.account)).toEqual(session);
  });

  test("a second sign-in of a user replaces the first", async () => {
    const scopes = [scope("documents")];
    const { email } = provider.emulator.addUser({ email: "twice@example.com" });
    await signIn(first, scopes, { user: email });
    const { length } = records();
    const session = await signIn(first, scopes, { user: email });
    expect(records()).toHaveLength(length);
    expect(await silently(first, scopes, session.account)).toEqual(session);
  });

  test("the Accounts menu keeps a user who has a session left, and signs out everywhere", async () => {
    const scopes = [scope("presentations")];
    const { email } = provider.emulator.addUser({ email: "menu@example.com" });
    const session = await noticedBy(second, () => signIn(first, scopes, { user: email }));
    const kept = records();
    await noticedBy(second, () => signIn(first, [scope("tasks")], { user: email }));
    const [other] = records().filter((name) => !kept.includes(name));
    await noticedBy(second, () => rmSync(join(vscode.storeFolder, other)));

    await second.page.getByRole("button", { name: /^Accounts/ }).click();
    await second.page.getByRole("menuitem", { name: email }).hover();
    await second.page.getByRole("menuitem", { name: "Sign Out" }).click({ delay: 200 });
    await press(second, "Sign Out");
    await eventually(async () =>
      expect(await first.call("getAccounts")).not.toContainEqual(session.account),
    );
    expect(await silently(first, scopes, session.account)).toBeUndefined();
  });

  test("a cancelled sign-in and a declined scope each fail, and store nothing", async () => {
    const scopes = [scope("contacts")];
    const before = records();
    const { session, tab } = await beginSignIn(first, scopes);
    await tab.close();
    await press(first, "Cancel");
    await expect(session).rejects.toThrow(/cancel/i);

    const declining = signIn(first, scopes, { scopes: ["openid", "email"] });
    await expect(declining).rejects.toThrow("Some permissions were declined.");
    expect(records()).toEqual(before);
  });
});

describeWith(needs, "the VS Code sample, with a UriHandler, behind the http.proxy setting", () => {
  const redirectUri = "code-oss://example.native-oauth-vscode-sample/callback";
  useWindows(() => {
    const client = provider.emulator.addClient({ type: "web", redirectUris: [redirectUri] });
    return {
      config: { clientId: client.id, clientSecret: client.secret, usesUriHandler: true },
      settings: { "http.proxy": provider.proxyUrl },
    };
  });

  test("a sign-in settles in the window that began it, though the other gets the link", async () => {
    const { session, tab } = await beginSignIn(first, [scope("tasks")]);
    const link = await provider.consent(tab.url());
    await tab.close();
    await second.call("openLink", link);
    expect(await userOf(await session)).toBe("user@example.com");
  });

  test("a link's escapes survive VS Code's decoding", async () => {
    const { session, tab } = await beginSignIn(first, [scope("calendar")]);
    const link = await provider.consent(tab.url(), { deny: true });
    await tab.close();
    const refusal = "error=server_error&error_description=1%2B1%20is%20100%2525";
    await first.call("openLink", link.replace("error=access_denied", refusal));
    await expect(session).rejects.toThrow("1+1 is 100%25");
  });
});
