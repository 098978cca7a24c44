// Google's recorded behaviour that needs more than the core to show.
import { google, verifyIdToken, webCrypto } from "@native-oauth/core";
import { createDesktopClient } from "@native-oauth/desktop";
import { securityEventHandler } from "@native-oauth/security-events";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";

const ISSUER = "https://accounts.google.com";

test("a Web client has a refresh token after its second sign-in too", async () => {
  const emulator = await startEmulator({ strict: true });
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    return emulator.close();
  });
  const redirectUri = "http://127.0.0.1:4711/";
  const browser = scriptedBrowser((url) => emulator.consent(url), { redirectUri });
  const client = await createDesktopClient({
    appName: "web-client-test",
    clientFileContents: emulator.addClient({ type: "web", redirectUris: [redirectUri] }).file,
    store: memoryStore(),
    launcher: browser,
    receiver: browser,
  });
  await client.signIn({ scopes: ["tasks"] });
  expect((await client.signIn({ scopes: ["tasks"] })).canRefresh).toBe(true);
});

test("an app that opens the Drive Picker gets the chosen files, and may list them", async () => {
  const emulator = await startEmulator({ strict: true });
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    return emulator.close();
  });
  const pickedFiles = ["sample-1", "sample-3"];
  const client = await createDesktopClient({
    appName: "picker-test",
    clientFileContents: emulator.client.file,
    store: memoryStore(),
    launcher: {
      open: (url, sink) => emulator.consent(url, { pickedFiles }).then(fetch).catch(sink.fail),
    },
  });
  const extraParameters = { trigger_onepick: "true", allow_multiple: "true" };
  const session = await client.signIn({
    scopes: ["drive.file"],
    prompt: "consent",
    extraParameters,
  });
  expect(session.redirectParameters.picked_file_ids).toBe("sample-1,sample-3");
  const { files } = await (await session.fetch("https://www.googleapis.com/drive/v3/files")).json();
  expect(files.map(({ id }) => id)).toEqual(pickedFiles);
});

/** Google's signing key and its documents, behind a transport that touches no socket. */
async function publisher() {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  const header = { alg: "RS256", kid: "a".repeat(40) };
  const keys = [{ ...(await exportJWK(publicKey)), ...header, use: "sig" }];
  const { jwksUri } = google();
  const cacheControl = "public, max-age=21155, must-revalidate, no-transform";
  const transport = vi.fn(async (url) =>
    url === jwksUri
      ? Response.json({ keys }, { headers: { "cache-control": cacheControl, age: "12" } })
      : Response.json({ issuer: `${ISSUER}/`, jwks_uri: jwksUri }),
  );
  const sign = (claims) => new SignJWT(claims).setProtectedHeader(header).sign(privateKey);
  return { transport, sign, clock: manualClock(1.8e12) };
}

test("signing keys are kept for their max-age, less their Age", async () => {
  const { transport, sign, clock } = await publisher();
  const token = await sign({ iss: ISSUER, aud: "app", sub: "1", iat: 1.8e9, exp: 1.9e9 });
  const options = {
    provider: google(),
    clientId: "app",
    crypto: webCrypto(crypto),
    transport,
    clock,
  };
  const downloads = [];
  for (const seconds of [0, 21_140, 5]) {
    await clock.advance(seconds * 1000);
    await verifyIdToken(token, options);
    downloads.push(transport.mock.calls.length);
  }
  expect(downloads).toEqual([1, 1, 2]);
});

test("a security event like Google's sample is taken, with its slash and its age", async () => {
  const { transport, sign, clock } = await publisher();
  const iss = `${ISSUER}/`;
  const type = "https://schemas.openid.net/secevent/risc/event-type/account-disabled";
  const event = { subject: { subject_type: "iss-sub", iss, sub: "42" }, reason: "hijacking" };
  const body = await sign({ iss, aud: "app", iat: 1.5e9, jti: "7A", events: { [type]: event } });
  const onEvent = vi.fn();
  const handle = securityEventHandler({ clientIds: ["app"], onEvent, transport, clock });
  const response = await handle(new Request("https://app.example/", { method: "POST", body }));
  expect(response.status).toBe(202);
  expect(onEvent.mock.calls[0][0]).toMatchObject({ type: "account-disabled", reason: "hijacking" });
});
