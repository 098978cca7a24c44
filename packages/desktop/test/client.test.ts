import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { google as realGoogle, webCryptoSigner } from "@native-oauth/core";
import {
  createDesktopClient,
  type DesktopClientOptions,
  discover,
  exportAuthorizedUser,
  google,
  importGrant,
  signInWithDevice,
  verifyIdToken,
} from "@native-oauth/desktop";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore, recordingTransport } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test, vi } from "vitest";
import { PLIST, refusal, SECRET } from "./support.js";

type Options = Partial<DesktopClientOptions>;
const scopes = ["openid", "drive.file"];
const create = (options: Options) =>
  createDesktopClient({ appName: "test", store: memoryStore(), ...options });
const fileOf = (sections: object) => ({ clientFileContents: JSON.stringify(sections) });

async function emulated() {
  const emulator = await startEmulator({
    strict: true,
    autoConsent: true,
    deviceIntervalSeconds: 1,
  });
  onTestFinished(() => emulator.close());
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);
  const show = (url: string) => void fetch(url).then((page) => page.text());
  const usual = { clientFileContents: emulator.client.file, browser: { launch: false, show } };
  return { emulator, clientWith: (options: Options = {}) => create({ ...usual, ...options }) };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The parameters that the browser would be opened with, or the error that comes before it. */
async function firstStep(options: Options): Promise<Record<string, string>> {
  const stop = new AbortController();
  let parameters: Record<string, string> | undefined;
  const open = async (url: string) => {
    parameters = Object.fromEntries(new URL(url).searchParams);
    stop.abort();
  };
  const client = await create({ ...options, launcher: { open } });
  const error = await refusal(client.signIn({ scopes, signal: stop.signal }));
  return parameters ?? { error };
}

test("a client file is enough to sign in, verify the ID token, call an API and revoke", async () => {
  const { emulator, clientWith } = await emulated();
  const client = await clientWith({ verifyIdToken });
  const session = await client.authorize({ scopes });
  expect(session.identity).toBeDefined();
  expect((await session.fetch(`${emulator.origin}/drive/v3/files`)).status).toBe(200);
  await session.revoke();
  expect(await client.accounts()).toEqual([]);
});

test("after an import with no scopes, authorize needs no new consent", async () => {
  const { emulator, clientWith } = await emulated();
  const client = await clientWith();
  await importGrant(client, { refreshToken: await emulator.issueRefreshToken({ scopes }) });
  expect((await client.authorize({ scopes })).hasScopes(...scopes)).toBe(true);
  expect(emulator.requests.map(({ path }) => path)).toEqual(["/token"]);
});

test("a Google web client signs in at its registered address and can refresh", async () => {
  const { emulator, clientWith } = await emulated();
  const exact = `http://localhost:${await freePort()}/oauth2callback`;
  const redirectUris = ["https://app.example/cb", "http://localhost", exact];
  const { file } = emulator.addClient({ type: "web", redirectUris });
  const extraParameters = async () => ({ hl: "de" });
  const client = await clientWith({ clientFileContents: file, extraParameters });
  expect((await client.authorize({ scopes })).canRefresh).toBe(true);
  expect(emulator.requests[0]?.query).toMatchObject({
    redirect_uri: exact,
    access_type: "offline",
    prompt: "consent",
    hl: "de",
  });
});

const own = { auth_uri: "https://id.example/auth", token_uri: "https://id.example/token" };
const registered = (kind: string, redirect_uris?: string[], endpoints = {}) =>
  fileOf({ [kind]: { client_id: "id", redirect_uris, ...endpoints } });

test.each<[Options, RegExp]>([
  [registered("installed"), /^http:\/\/127\.0\.0\.1:\d+$/],
  [registered("installed", ["urn:ietf:wg:oauth:2.0:oob", "http://localhost"]), /\.0\.1:\d+$/],
  [registered("installed", ["http://127.0.0.1/callback"], own), /\.0\.1:\d+\/callback$/],
  [registered("web", ["http://127.0.0.1/callback"], own), /\.0\.1:\d+\/callback$/],
  [{ ...registered("web"), loopback: { redirectUri: "http://127.0.0.1/new" } }, /:\d+\/new$/],
])("client %# gets a redirect address that it may use", async (options, address) => {
  expect((await firstStep(options)).redirect_uri).toMatch(address);
});

test("the port option picks among the registered addresses", async () => {
  const port = await freePort();
  const uris = ["http://127.0.0.1:1/a", `http://127.0.0.1:${port}/b`];
  const parameters = await firstStep({ ...registered("web", uris, own), loopback: { port } });
  expect(parameters.redirect_uri).toBe(uris[1]);
  expect(parameters.access_type).toBeUndefined();
});

test.each<[Options, RegExp]>([
  [registered("web"), /web client lists no loopback redirect URI.*Desktop app/],
  [registered("web", ["https://app.example/cb"]), /lists no loopback/],
  [{ ...registered("web", ["http://localhost"]), loopback: { port: 9 } }, /on port 9/],
  [registered("installed", ["com.example.app:/cb"], own), /lists no loopback.*Register/],
  [{ clientFileContents: PLIST }, /an iOS client.*Desktop app/],
])("mismatch %# is explained before the browser opens", async (options, reason) => {
  expect((await firstStep(options)).error).toMatch(reason);
});

test.each<[Options, RegExp]>([
  [{}, /given no client/],
  [{ clientSecret: SECRET }, /given no client/],
  [{ appName: " ", clientId: "id" }, /needs an appName/],
  [{ clientFile: "a.json", clientFileContents: SECRET }, /clientFile and clientFileContents/],
  [{ clientFile: "a.json", provider: realGoogle() }, /clientFile and provider/],
  [{ clientFileContents: "{}", clientSecret: SECRET }, /clientFileContents and clientSecret/],
  [{ clientId: "id", browser: {}, launcher: { open: async () => {} } }, /launcher and browser/],
  [{ clientId: "id", provider: Promise.resolve() as never }, /await discover/],
])("wrong options %# are named", async (options, reason) => {
  expect(await refusal(create(options))).toMatch(reason);
});

test.each([
  [{ port: 8080 }, /takes no "port".*loopback: \{ port \}/],
  [{ scopes: ["email"] }, /takes no "scopes".*appName/],
  [{ loopback: { prot: 1 } }, /loopback takes no "prot".*port/],
  [{ browser: false }, /browser is not an object.*launch/],
  [{ store: "file" }, /Invalid store.*fileStore/],
])("%j is refused, not ignored", async (options, words) => {
  expect(await refusal(create({ clientId: "app", ...options }))).toMatch(words);
});

test("a secret in place of the client file's path is not shown", async () => {
  const message = await refusal(create({ clientFile: "GOCSPX-abc" }));
  expect(message).toMatch(/^(?!.*GOCSPX).*secret/);
});

test.each(["module", { toString: 1 }])(
  "a type of %j is not taken for credentials",
  async (type) => {
    const message = await refusal(create(fileOf({ name: "app", type })));
    expect(message).toContain("unknown kind");
  },
);

test("an emulator that has stopped is named, not Google", async () => {
  const { emulator, clientWith } = await emulated();
  const session = await (await clientWith()).authorize({ scopes });
  await emulator.close();
  const call = () => session.fetch("https://www.googleapis.com/drive/v3/files");
  // The first call may meet the connection that was cut.
  await call().catch(() => {});
  expect(await refusal(call())).toContain("NATIVE_OAUTH_EMULATOR_HOST");
});

test("with dpop, the grant is bound, refreshes in a later client, and is not exported", async () => {
  const { emulator, clientWith } = await emulated();
  const store = memoryStore();
  await (await clientWith({ store, dpop: true })).authorize({ scopes });
  emulator.advance(7200);

  const signer = webCryptoSigner(crypto);
  const sign = vi.spyOn(signer, "sign");
  const later = await clientWith({ store, dpop: signer });
  const response = await (await later.restore())?.fetch(`${emulator.origin}/drive/v3/files`);
  expect(response?.status).toBe(200);
  expect(sign).toHaveBeenCalled();
  expect(await refusal(exportAuthorizedUser(later))).toMatch(/^grant_bound/);
});

test("the device flow works on the client", async () => {
  const { emulator, clientWith } = await emulated();
  const client = await clientWith({ clientFileContents: emulator.addClient({ type: "tv" }).file });
  const session = await signInWithDevice(client, {
    scopes,
    onCode: ({ userCode }) => void emulator.consentDevice(userCode),
  });
  expect(session.hasScopes("drive.file")).toBe(true);
});

test("trouble is one line on stderr, unless the app listens", async () => {
  const { clientWith } = await emulated();
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const open = async (url: string) => {
    void fetch(url).then((page) => page.text());
    throw new Error("no\ndisplay");
  };
  const onEvent = vi.fn();
  for (const options of [{}, { onEvent }]) {
    await (await clientWith({ browser: undefined, launcher: { open }, ...options })).signIn({
      scopes,
    });
  }
  expect(printed.mock.calls).toEqual([[expect.stringMatching(/^Warning: The browser failed.*$/)]]);
  expect(onEvent.mock.calls).toMatchObject([[{ type: "browser_failed" }]]);
});

test("the emulator variable moves all that is Google's, and keeps its grants apart", async () => {
  const tokens = { access_token: "a", token_type: "Bearer", expires_in: 3600 };
  const transport = recordingTransport(() => Response.json(tokens));
  const options = { clientId: "id", provider: realGoogle(), store: memoryStore(), transport };
  await importGrant(await create(options), { refreshToken: "real" });

  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", "[::1]:9099");
  const client = await create(options);
  expect(await client.restore()).toBeUndefined();
  const session = await importGrant(client, { refreshToken: "emulated" });
  await session.fetch("https://Sheets.googleapis.com/v4/a?b=c");
  await session.fetch(new Request("https://www.googleapis.com/up", { method: "PUT", body: "x" }));
  await session.fetch(new URL("https://googleapis.com.example/"));
  await session.revoke();
  expect(transport.requests.map(({ url }) => url)).toEqual([
    ...["/token", "/v4/a?b=c", "/up"].map((path) => `http://[::1]:9099${path}`),
    "https://googleapis.com.example/",
    "http://[::1]:9099/revoke",
  ]);
  expect(transport.requests[2]).toMatchObject({ method: "PUT", body: "x" });
  expect(google()).toEqual(realGoogle({ emulatorHost: "[::1]:9099" }));
});

test.each([
  "emulator.example:80",
  "127.0.0.1.example:80",
  "http://127.0.0.1:80",
  "127.0.0.1:99999",
])("the emulator host %s is refused", async (host) => {
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", host);
  const creating = create({ clientId: "id", provider: realGoogle() });
  expect(await refusal(creating)).toMatch(/NATIVE_OAUTH_EMULATOR_HOST is not a loopback/);
});

test("discover asks every issuer but Google, and can be cancelled", async () => {
  const issuer = "https://id.example";
  const metadata = { issuer, authorization_endpoint: own.auth_uri, token_endpoint: own.token_uri };
  const fetch = recordingTransport(() => Response.json(metadata));
  vi.stubGlobal("fetch", fetch);
  expect(await discover("https://accounts.google.com")).toEqual(realGoogle());
  expect(await discover(issuer)).toMatchObject({ issuer, tokenEndpoint: own.token_uri });
  expect(await refusal(discover(issuer, { signal: AbortSignal.abort() }))).toMatch(/^cancelled/);
  expect(fetch.requests).toHaveLength(1);
});

test.each([
  "YOUR_CLIENT_ID",
  "your-client-id.apps.googleusercontent.com",
  "INSERT CLIENT ID HERE",
  "{{ client_id }}",
  "{CLIENT_ID}",
  `$\{GOOGLE_CLIENT_ID}`,
  "<client id>",
  "[[INSERT CLIENT ID HERE]]",
])("the placeholder %s stops a sign-in before the browser opens, and nothing else", async (id) => {
  const file = fileOf({ installed: { client_id: id } });
  expect((await firstStep(file)).error).toContain(
    `invalid_client: The client id "${id}" is a placeholder`,
  );
  expect(await (await create(file)).restore()).toBeUndefined();
});

test.each(["yourapp", "enter-portal", "client-id", "{00001111-aaaa-2222-bbbb-3333cccc4444}"])(
  "%s may be a real client id",
  async (clientId) => {
    expect((await firstStep({ clientId })).client_id).toBe(clientId);
  },
);

test("a test with its own receiver may use a sample's id", async () => {
  const receiver = {
    listen: async () => ({ redirectUri: "http://127.0.0.1:4711/", close: async () => {} }),
  };
  expect((await firstStep({ clientId: "your-client-id", receiver })).client_id).toBe(
    "your-client-id",
  );
});
