// Google's profile against the Google emulator of `emulate`, which shares no code or author with ours.
import {
  exportGrant,
  fetchTransport,
  google,
  systemClock,
  verifyIdToken,
  webCrypto,
} from "@native-oauth/core";
import { createDesktopClient, importGrant } from "@native-oauth/desktop";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { createEmulator } from "emulate";
import { expect, onTestFinished, test } from "vitest";

const CLIENT = { client_id: "1.apps.googleusercontent.com", client_secret: "secret" };
const REDIRECT = "http://127.0.0.1:4711/callback";
const EMAIL = "some.one@gmail.com";

/** Opens the account chooser and submits its form, as a browser would. */
async function chooseAccount(url: string): Promise<string> {
  const forms = (await (await fetch(url)).text()).split("<form").slice(1);
  const form = forms.find((one) => one.includes(EMAIL)) ?? "";
  const fields = [...form.matchAll(/name="(\w+)" value="([^"]*)"/g)].map((match) => match.slice(1));
  const action = new URL(/action="([^"]+)"/.exec(form)[1], url);
  const body = new URLSearchParams(fields);
  return (await fetch(action, { method: "POST", body, redirect: "manual" })).headers.get(
    "location",
  );
}

async function connect(clientSecret = CLIENT.client_secret) {
  const oauth_clients = [{ ...CLIENT, redirect_uris: [REDIRECT] }];
  const seed = { google: { users: [{ email: EMAIL, name: "Some One" }], oauth_clients } };
  const server = await createEmulator({ service: "google", hostname: "127.0.0.1", port: 0, seed });
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${new URL(server.url).port}`;
  const provider = {
    ...google({ emulatorHost: new URL(origin).host }),
    issuer: server.url,
    tokenEndpoint: `${origin}/oauth2/token`,
    revocationEndpoint: `${origin}/oauth2/revoke`,
  };
  const browser = scriptedBrowser(chooseAccount, { redirectUri: REDIRECT });
  const client = await createDesktopClient({
    appName: "emulate-test",
    provider,
    clientId: CLIENT.client_id,
    clientSecret,
    store: memoryStore(),
    launcher: browser,
    receiver: browser,
  });
  return { origin, provider, client };
}

test("it signs in, verifies the ID token, refreshes, calls an API and revokes", async () => {
  const { origin, provider, client } = await connect();
  const scopes = ["openid", "email", "gmail.readonly"];
  const session = await client.signIn({ scopes, account: "someone@gmail.com" });
  expect([session.identity?.email, session.missingScopes]).toEqual([EMAIL, []]);
  const ports = {
    transport: fetchTransport(fetch),
    crypto: webCrypto(crypto),
    clock: systemClock(globalThis),
  };
  const options = { provider, clientId: CLIENT.client_id, ...ports };
  expect(await verifyIdToken(await session.idToken(), options)).toMatchObject({ email: EMAIL });

  const first = await session.accessToken();
  expect(await session.accessToken({ rejected: first })).not.toBe(first);
  const response = await session.fetch(`${origin}/oauth2/v2/userinfo`);
  expect(await response.json()).toMatchObject({ email: EMAIL });

  const { refreshToken } = await exportGrant(client, { account: "someone@gmail.com" });
  await session.revoke();
  const copy = await importGrant(client, { refreshToken });
  await expect(copy.accessToken()).rejects.toMatchObject({ code: "invalid_grant" });
});

test("it is told of a wrong secret", async () => {
  const { client } = await connect("wrong");
  await expect(client.signIn({ scopes: ["email"] })).rejects.toMatchObject({
    code: "invalid_client",
    hint: expect.stringContaining("secret"),
  });
});
