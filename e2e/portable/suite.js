// One suite for every runtime, on the built packages, over real sockets and files.
// Run it as `node suite.js`, `deno run -A suite.js` or `bun suite.js`; it prints a JSON line a test.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import * as core from "@native-oauth/core";
import { createDesktopClient } from "@native-oauth/desktop";
import { fileStore, keychainStore } from "@native-oauth/keychain-store";
import { loopbackReceiver } from "@native-oauth/node-loopback";
import { startEmulator } from "@native-oauth/testing";
import * as conformance from "@native-oauth/testing/conformance";
import { cut, serve } from "../support/serve.js";

const DRIVE = "https://www.googleapis.com/auth/drive.readonly";
const scratch = mkdtempSync(join(tmpdir(), "native-oauth-portable-"));
const newFolder = () => mkdtempSync(join(scratch, "store-"));
const tests = [];

/** Each test gets its own emulator and folder; each `connect` is a new start of the app. */
function test(name, body) {
  async function run() {
    const emulator = await startEmulator({ strict: true, deviceIntervalSeconds: 0.05 });
    process.env.NATIVE_OAUTH_EMULATOR_HOST = emulator.host;
    const directory = newFolder();
    const app = { emulator, choice: {}, pages: [], files: `${emulator.origin}/drive/v3/files` };
    const visit = async (url) => (await fetch(await emulator.consent(url, app.choice))).text();
    app.connect = (options) =>
      createDesktopClient({
        appName: "portable",
        clientFileContents: emulator.client.file,
        store: fileStore({ appName: "portable", directory }),
        launcher: { open: async (url) => void app.pages.push(visit(url)) },
        ...options,
      });
    app.signIn = async (options) =>
      (await app.connect(options)).authorize({ scopes: ["drive.readonly email"] });
    app.refreshes = () =>
      emulator.requests.filter(({ form }) => form?.grant_type === "refresh_token").length;
    try {
      await body(app);
    } finally {
      await Promise.allSettled(app.pages);
      await emulator.close();
    }
  }
  tests.push({ name, run });
}

test("signs in, calls an API, restores, refreshes with rotation and revokes", async (app) => {
  app.emulator.configure({ rotateRefreshTokens: true });
  const first = await app.signIn();
  assert.equal(first.identity.email, "user@example.com");
  assert.match(await app.pages[0], /user@example\.com/);
  const listing = await first.fetch("https://www.googleapis.com/drive/v3/files");
  assert.ok((await listing.json()).files.length > 0);

  const second = await app.signIn();
  for (const sessions of [
    [second, first],
    [first, second],
  ]) {
    app.emulator.advance(3600);
    for (const session of sessions) assert.equal((await session.fetch(app.files)).status, 200);
  }
  assert.deepEqual([app.pages.length, app.refreshes()], [1, 2]);

  const token = await second.accessToken();
  await second.revoke();
  assert.equal(
    (await fetch(app.files, { headers: { authorization: `Bearer ${token}` } })).status,
    401,
  );
  assert.deepEqual(await (await app.connect()).accounts(), []);
});

test("reports partial and refused consent", async (app) => {
  app.choice = { deny: true };
  await assert.rejects(app.signIn(), { code: "access_denied" });
  app.choice = { scopes: ["email"] };
  assert.deepEqual((await app.signIn()).missingScopes, [DRIVE]);
});

test("times out when the user never answers", async (app) => {
  const client = await app.connect({ launcher: { open: async () => {} } });
  await assert.rejects(client.signIn({ scopes: ["email"], timeoutMs: 50 }), {
    code: "sign_in_timeout",
  });
});

test("completes after a restart, once", async (app) => {
  const request = { scopes: ["email"], redirectUri: "http://127.0.0.1:49152", appData: "kept" };
  const redirect = await app.emulator.consent((await (await app.connect()).begin(request)).url);
  const client = await app.connect();
  assert.equal((await client.complete(redirect)).appData, "kept");
  await assert.rejects(client.complete(redirect), { code: "state_mismatch" });
});

test("shares one refresh among parallel calls", async (app) => {
  const session = await app.signIn();
  app.emulator.advance(3600);
  const responses = await Promise.all(Array.from({ length: 20 }, () => session.fetch(app.files)));
  assert.ok(responses.every(({ ok }) => ok));
  assert.equal(app.refreshes(), 1);
});

test("rides out a reset and a portal, and gives up on an endless reply", async (app) => {
  const session = await app.signIn();
  app.emulator.advance(3600);
  app.emulator.fault("/token", { type: "reset" });
  app.emulator.fault("/token", { type: "portal" });
  assert.equal((await session.fetch(app.files)).status, 200);

  app.emulator.advance(3600);
  const endless = app.emulator.fault("/token", { type: "endless" }, Infinity);
  const impatient = await (await app.connect({ requestTimeoutMs: 200 })).restore();
  await assert.rejects(impatient.fetch(app.files), { code: "request_timeout" });
  endless.release();
  assert.equal((await session.fetch(app.files)).status, 200);
});

test("the token does not follow an API's redirect to another origin", async (app) => {
  const session = await app.signIn();
  const other = await serve((request) => Response.json([...request.headers.keys()]));
  const api = await serve(() => Response.redirect(other.origin, 307));
  const names = await (await session.fetch(api.origin)).json().finally(() => {
    api.close();
    other.close();
  });
  assert.ok(names.includes("host") && !names.includes("authorization"));
});

test("binds a grant with DPoP and verifies its ID token", async (app) => {
  const options = { dpop: true, verifyIdToken: core.verifyIdToken };
  await app.signIn(options);
  app.emulator.advance(3600);
  assert.equal((await (await app.signIn(options)).fetch(app.files)).status, 200);
  assert.ok(app.emulator.requests.some(({ path }) => path === "/oauth2/v3/certs"));
  await assert.rejects(core.exportGrant(await app.connect(options)), { code: "grant_bound" });
});

test("signs in by device code", async ({ emulator, connect }) => {
  const client = await connect({ clientFileContents: emulator.addClient({ type: "tv" }).file });
  const onCode = ({ userCode }) => emulator.consentDevice(userCode);
  const session = await core.signInWithDevice(client, { scopes: ["email"], onCode });
  assert.equal(session.identity.email, "user@example.com");
});

test("reads a client file in UTF-16", async (app) => {
  const clientFileContents = Buffer.from(`\ufeff${app.emulator.client.file}`, "utf16le");
  assert.ok((await app.signIn({ clientFileContents })).hasScopes("drive.readonly"));
});

const key = crypto.getRandomValues(new Uint8Array(32));
const suites = {
  transport: conformance.transportConformance({
    transport: core.fetchTransport(fetch),
    serve,
    cut,
  }),
  crypto: conformance.cryptoConformance({ crypto: core.webCrypto(crypto) }),
  clock: conformance.clockConformance({ clock: core.systemClock(globalThis) }),
  signer: conformance.dpopSignerConformance({ create: () => core.webCryptoSigner(crypto) }),
  "sealed store": conformance.storeConformance({
    create: () => keychainStore({ appName: "portable", directory: newFolder(), key }),
  }),
  loopback: conformance.receiverConformance({
    create: () => ({
      receiver: loopbackReceiver(),
      redirect: async (url) => (await fetch(url)).text(),
    }),
  }),
};
for (const [port, checks] of Object.entries(suites)) {
  tests.push(...checks.map(({ name, run }) => ({ name: `${port}: ${name}`, run })));
}

console.log(JSON.stringify({ planned: tests.length }));
for (const { name, run } of tests) {
  const error = await run().then(
    () => undefined,
    (thrown) => String(thrown?.stack ?? thrown),
  );
  console.log(JSON.stringify({ name, error }));
  if (error) process.exitCode = 1;
}
rmSync(scratch, { recursive: true, force: true });
// No `process.exit`: a socket or timer left open shows as a process that never ends.
