import {
  type AuthSheet,
  createClient,
  fetchTransport,
  google,
  systemClock,
  webCrypto,
} from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { launcherConformance, receiverConformance } from "@native-oauth/testing/conformance";
import {
  passwordVaultStore,
  protocolActivation,
  webAuthenticationBroker,
} from "@native-oauth/uwp-redirect";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  brokerResult,
  fakeWindows,
  type Machine,
  MS_APP_URI,
  SID,
  winRtError,
} from "./fake-windows.js";

const emulator = await startEmulator({ strict: true });
afterAll(() => emulator.close());
const registration = emulator.addClient({ type: "uwp", packageSid: SID });
const scopes = ["drive.readonly"];
const redirectUri = "com.example.app:/oauth2redirect";

const onHttp = google({ emulatorHost: emulator.host });
/** The broker needs https. Only the fake sees this address, and `consent` undoes the change. */
const onHttps = {
  ...onHttp,
  authorizationEndpoint: onHttp.authorizationEndpoint.replace("http:", "https:"),
};
const consent = (url: string, choice = {}) =>
  emulator.consent(url.replace("https:", "http:"), choice);

function clientOn(machine: Machine, adapter: AuthSheet, provider = onHttp) {
  return createClient({
    provider,
    clientId: registration.id,
    clientSecret: registration.secret,
    transport: fetchTransport(fetch),
    crypto: webCrypto(crypto),
    clock: systemClock(globalThis),
    store: passwordVaultStore(fakeWindows(machine)),
    launcher: adapter,
    receiver: adapter,
  });
}

describe("the broker", () => {
  function sheet() {
    const urls: string[] = [];
    let finish = (_: unknown) => {};
    const broker = (url: string) => {
      urls.push(url);
      return new Promise((resolve) => (finish = resolve));
    };
    const adapter = webAuthenticationBroker(fakeWindows({ broker }));
    const redirect = (url: string) => finish(brokerResult(0, url));
    return { launcher: adapter, receiver: adapter, opened: () => urls, redirect };
  }
  for (const { name, run } of [
    ...launcherConformance({ create: sheet }),
    ...receiverConformance({
      create: sheet,
      oneShot: true,
      createDismissed: () =>
        webAuthenticationBroker(fakeWindows({ broker: () => brokerResult(1) })),
    }),
  ]) {
    test(name, run);
  }

  const signIn = (broker: Machine["broker"], options?: { redirectUri: string }) =>
    clientOn({}, webAuthenticationBroker(fakeWindows({ broker }), options), onHttps).signIn({
      scopes,
    });

  test.each([
    [undefined, "?"],
    [undefined, "/?"],
    [`${MS_APP_URI}/`, "?"],
    [`${MS_APP_URI}/`, "/?"],
  ])("signs in with the redirect URI %s when the callback has %s", async (given, separator) => {
    const broker = vi.fn(async (url: string, _callbackUri?: string) =>
      brokerResult(0, (await consent(url)).replace(/\/?\?/, separator)),
    );
    const session = await signIn(broker, given ? { redirectUri: given } : undefined);
    expect((await session.fetch(`${emulator.origin}/drive/v3/files`)).status).toBe(200);
    const [url = "", callbackUri] = broker.mock.calls[0] ?? [];
    expect(new URL(url).searchParams.get("redirect_uri")).toBe(given ?? MS_APP_URI);
    expect(callbackUri).toBe(given);
  });

  test("says that it takes no http address", async () => {
    const signingIn = clientOn({}, webAuthenticationBroker(fakeWindows())).signIn({ scopes });
    const hint = expect.stringContaining("protocolActivation");
    await expect(signingIn).rejects.toMatchObject({ code: "insecure_url", hint });
  });

  test.each<[string, RegExp, Machine["broker"]]>([
    ["cancelled", /closed/, () => brokerResult(1)],
    ["provider_error", /HTTP 403/, () => brokerResult(2, "", 403)],
    ["provider_unavailable", /HTTP 503/, () => brokerResult(2, "", 503)],
    ["network_error", /0x800c0005/, () => Promise.reject(winRtError(0x800c0005))],
    ["adapter_failed", /Échec/, () => Promise.reject(winRtError(0x80070005))],
    ["state_mismatch", /./, () => brokerResult(0, `${MS_APP_URI}/?code=c&state=other`)],
    ["access_denied", /./, async (url) => brokerResult(0, await consent(url, { deny: true }))],
  ])("ends the sign-in with %s", async (code, message, broker) => {
    await expect(signIn(broker)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

describe("protocol activation", () => {
  function app(machine: Machine = {}) {
    const urls: string[] = [];
    const launch = (url: string) => urls.push(url) > 0;
    const adapter = protocolActivation(fakeWindows({ launch, ...machine }), { redirectUri });
    const client = clientOn(machine, adapter);
    const redirect = (link: string) => adapter.receive(link, client);
    const consent = async () =>
      emulator.consent(await vi.waitUntil(() => urls[0], { timeout: 30_000 }));
    return { launcher: adapter, receiver: adapter, opened: () => urls, redirect, client, consent };
  }
  const createFailing = () => app({ launch: () => false }).launcher;
  for (const { name, run } of [
    ...launcherConformance({ create: app, createFailing }),
    ...receiverConformance({ create: app }),
  ]) {
    test(name, run);
  }

  test("signs in while the app runs, and leaves other links alone", async () => {
    const { client, redirect, consent } = app();
    const signingIn = client.signIn({ scopes });
    const link = await consent();
    expect(await redirect("com.example.app:/settings")).toBeUndefined();
    expect(await redirect(link)).toBeUndefined();
    expect((await signingIn).hasScopes(...scopes)).toBe(true);
  });

  test("finishes, once, in the app that Windows starts after terminating the first", async () => {
    const machine: Machine = { credentials: [] };
    const first = app(machine);
    const stop = new AbortController();
    const abandoned = first.client.signIn({ scopes, appData: "inbox", signal: stop.signal });
    const link = await first.consent();
    const second = app(structuredClone(machine));
    stop.abort();
    await expect(abandoned).rejects.toMatchObject({ code: "cancelled" });

    const session = await second.redirect(link);
    expect(session?.appData).toBe("inbox");
    expect((await session?.fetch(`${emulator.origin}/drive/v3/files`))?.status).toBe(200);
    await expect(second.redirect(link)).rejects.toMatchObject({ code: "state_mismatch" });
  });
});

test("each adapter refuses at once what cannot work", () => {
  const refusal = (code: string) => expect.objectContaining({ code });
  const tooLong = { redirectUri: `${"com.example.".padEnd(40, "a")}:/done` };
  for (const create of [
    () => protocolActivation(fakeWindows(), { redirectUri: MS_APP_URI }),
    () => protocolActivation(fakeWindows(), tooLong),
    () => webAuthenticationBroker(fakeWindows(), tooLong),
  ]) {
    expect(create).toThrow(refusal("invalid_redirect_uri"));
  }
  for (const create of [webAuthenticationBroker, protocolActivation, passwordVaultStore]) {
    expect(() => create(undefined as never, { redirectUri })).toThrow(refusal("unsupported"));
  }
});

test("signs in, refreshes and restores the largest grant in a vault of 512 characters", async () => {
  const large = await startEmulator({ strict: true, largestTokens: true });
  onTestFinished(() => large.close());
  large.addClient({ type: "uwp", packageSid: SID, ...registration });
  const provider = google({ emulatorHost: large.host });
  const machine: Machine = { credentials: [], keep: (password) => password.slice(0, 512) };
  const launch = async (url: string) => {
    void activation.receive(await large.consent(url), client);
    return true;
  };
  const activation = protocolActivation(fakeWindows({ launch }), { redirectUri });
  const client = clientOn(machine, activation, provider);
  const session = await client.signIn({ scopes: ["openid", "email", "profile", ...scopes] });
  const first = await session.accessToken();
  large.advance(7200);
  expect((await session.fetch(`${large.origin}/drive/v3/files`)).status).toBe(200);

  const restored = await clientOn(machine, activation, provider).restore();
  expect(await restored?.accessToken()).toBe(await session.accessToken());
  expect(await restored?.accessToken()).not.toBe(first);
});
