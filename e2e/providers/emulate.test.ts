// microsoft() and github() against the emulators of `emulate`, which we did not write. Only the
// profiles' addresses are changed. Neither emulator has the device flow or GitHub's revocation.
import {
  createDesktopClient,
  discover,
  github,
  microsoft,
  verifyIdToken,
} from "@native-oauth/desktop";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { createEmulator } from "emulate";
import { describe, expect, onTestFinished, test } from "vitest";

const CLIENT = { client_id: "app", client_secret: "app-secret", name: "App" };
const CONTOSO = "aaaabbbb-0000-cccc-1111-dddd2222eeee";

async function start(service, seed) {
  const options = { service, port: 0, hostname: "127.0.0.1", seed: { [service]: seed } };
  const emulator = await createEmulator(options);
  onTestFinished(() => emulator.close());
  return emulator.url.replace("localhost", "127.0.0.1");
}

function movedTo(url, provider, ...prefixes) {
  const moved = prefixes.reduce((text, one) => text.replaceAll(one, url), JSON.stringify(provider));
  return JSON.parse(moved);
}

/** Presses this user's button on the emulator's page, and gives the address that it leads to. */
async function choose(user, url) {
  const page = await (await fetch(url)).text();
  const form = page.split("<form").find((part) => part.includes(`value="${user}"`));
  const fields = [...form.matchAll(/name="(\w+)" value="([^"]*)"/g)];
  const body = new URLSearchParams(fields.map(([, name, value]) => [name, value]));
  const action = new URL(/action="([^"]+)"/.exec(form)[1], url);
  const { headers } = await fetch(action, { method: "POST", body, redirect: "manual" });
  return headers.get("location");
}

const clientOf = (provider, user, options = {}) =>
  createDesktopClient({
    appName: "providers-test",
    provider,
    clientId: CLIENT.client_id,
    clientSecret: CLIENT.client_secret,
    store: memoryStore(),
    launcher: { open: (url, sink) => choose(user, url).then(fetch).catch(sink.fail) },
    ...options,
  });

describe("Microsoft", () => {
  const user = "ada@contoso.example";
  const scopes = ["openid", "email", "offline_access", "User.Read"];

  async function entra(tenant = "common") {
    const url = await start("microsoft", { users: [{ email: user, tenant_id: CONTOSO }] });
    const origin = "https://login.microsoftonline.com";
    const { issuer, ...endpoints } = microsoft({ tenant });
    // It calls itself localhost, and its endpoints have no tenant in their paths.
    const ownName = url.replace("127.0.0.1", "localhost");
    const provider = movedTo(url, endpoints, `${origin}/${tenant}`);
    return { url, ownName, provider: { ...provider, issuer: issuer.replace(origin, ownName) } };
  }

  test.each(["common", CONTOSO])("signs in at %s, calls Graph and refreshes", async (tenant) => {
    const { url, provider } = await entra(tenant);
    const session = await (await clientOf(provider, user, { verifyIdToken })).authorize({ scopes });
    expect(session.identity).toMatchObject({ email: user, tenant: CONTOSO });
    expect(session.missingScopes).toEqual([]);

    // Each refresh token works once, so the second round needs the one that the first stored.
    for (const _round of [1, 2]) {
      const rejected = await session.accessToken();
      expect(await session.accessToken({ rejected })).not.toBe(rejected);
      expect(await (await session.fetch(`${url}/v1.0/me`)).json()).toMatchObject({ mail: user });
    }
  });

  test("a user of another tenant is refused by the profile and by the app's list", async () => {
    const single = await clientOf((await entra("consumers")).provider, user);
    await expect(single.signIn({ scopes })).rejects.toMatchObject({ code: "invalid_id_token" });

    const tenants = ["bbbbcccc-1111-dddd-2222-eeee3333ffff"];
    const limited = await clientOf((await entra()).provider, user, {
      verifyIdToken: (idToken, context) => verifyIdToken(idToken, { ...context, tenants }),
    });
    await expect(limited.signIn({ scopes })).rejects.toMatchObject({ code: "account_mismatch" });
    expect(await limited.accounts()).toEqual([]);
  });

  test("a tenant can be discovered", async () => {
    const provider = await discover(`${(await entra()).ownName}/${CONTOSO}/v2.0`);
    const session = await (await clientOf(provider, user)).signIn({ scopes });
    expect(session.identity.tenant).toBe(CONTOSO);
  });
});

describe("GitHub", () => {
  async function hub(seed) {
    const url = await start("github", { users: [{ login: "first" }, { login: "ada" }], ...seed });
    return {
      url,
      provider: movedTo(url, github(), "https://github.com", "https://api.github.com"),
    };
  }

  test.each([[["repo", "user:email"]], [[]]])(
    "signs in for %j, and calls the API",
    async (scopes) => {
      const { url, provider } = await hub();
      const session = await (await clientOf(provider, "ada")).authorize({ scopes });
      expect(session).toMatchObject({ scopes, missingScopes: [], canRefresh: false });
      expect(await (await session.fetch(`${url}/user`)).json()).toMatchObject({ login: "ada" });
    },
  );

  test("a wrong secret, which comes with status 200, is named", async () => {
    const redirectUri = "http://127.0.0.1:49152/";
    const oauth_apps = [{ ...CLIENT, redirect_uris: [redirectUri] }];
    const { provider } = await hub({ oauth_apps });
    const browser = scriptedBrowser((url) => choose("ada", url), { redirectUri });
    const ports = { launcher: browser, receiver: browser, clientSecret: "wrong" };
    await expect(
      (await clientOf(provider, "ada", ports)).signIn({ scopes: [] }),
    ).rejects.toMatchObject({
      code: "invalid_client",
      providerCode: "incorrect_client_credentials",
    });
  });
});
