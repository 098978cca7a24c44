import { readFileSync } from "node:fs";
import { cryptoConformance, storeConformance } from "@native-oauth/testing/conformance";
import { describe, expect, test, vi } from "vitest";
import { FakeLinking, fakeWebBrowser } from "../../../packages/scheme-redirect/test/fakes.js";
import { bundleSample, fakeKeychain, startApp } from "./support/react-native.js";
import { registeredApp } from "./support/sample.js";

const bundle = await bundleSample();
const scopes = ["email", "profile", "drive.readonly"];

async function phone(settings = {}) {
  const { emulator, clientId } = await registeredApp("ios", settings);
  const keychain = fakeKeychain();
  function launch(via, platform, more = {}) {
    const app = startApp(bundle, { keychain, ...platform });
    const provider = app.google({ emulatorHost: emulator.host });
    const auth = app.createAuth({ clientId, bundleId: "com.example.app", via, provider, ...more });
    const whoIsSignedIn = async () => {
      const [onSession, onError] = [vi.fn(), vi.fn()];
      await auth.start(onSession, onError);
      expect(onError).not.toHaveBeenCalled();
      return onSession.mock.lastCall?.[0]?.identity.email;
    };
    return { ...app, ...auth, whoIsSignedIn };
  }
  const consenting = (choice = {}) => {
    const sheet = fakeWebBrowser(async (url) =>
      sheet.navigate(await emulator.consent(url, choice)),
    );
    return sheet;
  };
  return { emulator, keychain, launch, consenting };
}

describe("on what bare React Native offers", () => {
  test("the context really lacks the rest", () => {
    const present = startApp(bundle).evaluate(`Object.entries({
      ...Object.fromEntries(["crypto", "TextDecoder", "URL", "URLSearchParams", "atob", "Buffer", "process", "fetch"]
        .map((name) => [name, globalThis[name]])),
      body: new Response("x").body,
      timeout: AbortSignal.timeout,
      any: AbortSignal.any,
      reason: "reason" in AbortSignal.prototype,
      throwIfAborted: AbortSignal.prototype.throwIfAborted,
    }).filter(([, value]) => value).map(([name]) => name).join()`);
    expect(present).toBe("fetch");
  });

  test("the sheet signs in with App Check, and the grant is used, refreshed and revoked", async () => {
    const { emulator, keychain, launch, consenting } = await phone({
      appCheck: "enforce",
      largestTokens: true,
    });
    const { email } = emulator.addUser({ email: "new@example.com", name: "Tést Üser 🔑" });
    const getAppCheckToken = async () => emulator.issueAppCheckToken();
    const webBrowser = consenting({ user: email });
    await launch("sheet", { webBrowser }, { getAppCheckToken }).client.signIn({ scopes });

    const session = await launch("sheet", { webBrowser }).client.restore();
    expect(session.identity.name).toBe("Tést Üser 🔑");
    const firstToken = await session.accessToken();
    emulator.advance(7200);
    const response = await session.fetch(`${emulator.origin}/drive/v3/files`, {
      headers: { accept: "application/json" },
    });
    expect((await response.json()).files).toHaveLength(3);
    expect(await session.accessToken()).not.toBe(firstToken);

    await session.revoke();
    expect([...keychain.items.values()].join()).toMatch(/^([ab],\[\]|\[\],[ab])$/);
  });

  test("a deep link finishes the sign-in at a cold start, and survives a reload", async () => {
    const { emulator, launch } = await phone();
    const url = await new Promise<string>((resolve) => {
      // Its timers never fire, as it is about to be ended.
      const globals = { setTimeout() {} };
      launch("browser", { Linking: new FakeLinking(resolve), globals }).client.signIn({ scopes });
    });
    const Linking = new FakeLinking(undefined, await emulator.consent(url));
    expect(await launch("browser", { Linking }).whoIsSignedIn()).toBe("user@example.com");
    expect(await launch("browser", { Linking }).whoIsSignedIn()).toBe("user@example.com");
  });

  test("an abort during the exchange ends the sign-in as cancelled", async () => {
    const { emulator, launch, consenting } = await phone();
    const app = launch("sheet", { webBrowser: consenting() });
    const controller = app.evaluate("new AbortController()");
    emulator.fault("/token", { type: "hold" }).reached.then(() => controller.abort());
    const signIn = app.client.signIn({ scopes, signal: controller.signal });
    await expect(signIn).rejects.toMatchObject({ code: "cancelled" });
  });

  test("webCrypto names the packages that can stand in", () => {
    expect(() => startApp(bundle).evaluate("sample.webCrypto(globalThis.crypto)")).toThrow(
      expect.objectContaining({ code: "unsupported", hint: expect.stringMatching(/expo-crypto/) }),
    );
  });

  test.each(["sheet", "browser"])("with no TextEncoder, the %s names a polyfill", (via) => {
    const app = startApp(bundle, {
      webBrowser: fakeWebBrowser(),
      Linking: new FakeLinking(),
      globals: { TextEncoder: undefined },
    });
    expect(() => app.createAuth({ clientId: "id", bundleId: "com.example.app", via })).toThrow(
      expect.objectContaining({ code: "unsupported", hint: expect.stringMatching(/polyfill/) }),
    );
  });
});

describe("the sample's ports", () => {
  const storeOn = (keychain) => startApp(bundle, { keychain }).secureStore();
  const write = (store, value) => store.withLock("k", (entry) => entry.write(value));

  let keychain = fakeKeychain();
  const harness = {
    create() {
      keychain = fakeKeychain();
      return storeOn(keychain);
    },
    restart: () => storeOn(keychain),
    damage: () =>
      keychain.items.delete(`native-oauth.${keychain.items.get("native-oauth.head")}.1`),
  };
  const checks = [
    ...cryptoConformance({ crypto: startApp(bundle).expoCrypto }),
    ...storeConformance(harness),
  ];
  for (const check of checks) test(check.name, check.run);

  test("what the first release stored opens whole, and is what is still written", async () => {
    const file = new URL("fixtures/secure-store-v1.json", import.meta.url);
    const { values, items } = JSON.parse(readFileSync(file, "utf8"));
    const [released, fresh] = [fakeKeychain(), fakeKeychain()];
    for (const [name, text] of Object.entries(items)) released.items.set(name, text);
    for (const [key, value] of Object.entries(values)) {
      expect(await storeOn(released).read(key)).toBe(value);
      await storeOn(fresh).withLock(key, (entry) => entry.write(value));
    }
    expect(Object.fromEntries(fresh.items)).toEqual(items);
  });

  test("a write that is cut short at any step leaves the old or the new value", async () => {
    const [before, after] = ["🔑".repeat(300), "é".repeat(900)];
    const found = new Set();
    for (let steps = 0, finished = false; !finished; steps++) {
      const keychain = fakeKeychain();
      await write(storeOn(keychain), before);
      keychain.changesLeft = steps;
      finished = await write(storeOn(keychain), after).then(
        () => true,
        () => false,
      );
      keychain.changesLeft = Number.POSITIVE_INFINITY;
      const store = storeOn(keychain);
      found.add(await store.read("k"));
      await write(store, "short");
      expect(keychain.items.size).toBe(2);
    }
    expect([...found]).toEqual([before, after]);
  });

  test("a damaged document is named, and a write replaces it", async () => {
    const keychain = fakeKeychain();
    const store = storeOn(keychain);
    await write(store, "x".repeat(3000));
    keychain.items.delete("native-oauth.a.1");
    await expect(store.read("k")).rejects.toMatchObject({ code: "record_corrupt" });
    await write(store, "new");
    expect(await store.read("k")).toBe("new");
  });
});
