// Runs the sample's main process against a stand-in for the electron module.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { fakeElectron } from "../../../packages/scheme-redirect/test/fakes.js";
import { registeredApp } from "./support/sample.js";

afterEach(() => void vi.unstubAllEnvs());

const SIGNED_IN = "Signed in as user@example.com";
const until = (condition) => vi.waitUntil(condition, 30_000);

/** As in Chromium's os_crypt, a prefix names the key, and another one asks for re-encryption. */
const sealingWith = (prefix: string) => ({
  encryptStringAsync: async (text) =>
    Buffer.concat([Buffer.from(prefix), Buffer.from(text).reverse()]),
  decryptStringAsync: async (bytes) => ({
    result: `${Buffer.from(bytes.subarray(3)).reverse()}`,
    shouldReEncrypt: `${bytes.subarray(0, 3)}` !== prefix,
  }),
});

async function computer() {
  const { emulator, folder, clientId } = await registeredApp("ios");
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);

  async function launch({ hasLock = true, safeStorage = {} } = {}) {
    const seen = {
      titles: [],
      opened: "",
      copied: "",
      errors: [] as string[],
      menu: [],
      quit: false,
    };
    const electron = fakeElectron((url) => (seen.opened = url));
    vi.resetModules();
    vi.doMock("electron", () => ({
      shell: electron.shell,
      app: Object.assign(electron.app, {
        requestSingleInstanceLock: () => hasLock,
        setAsDefaultProtocolClient: () => true,
        getAppPath: () => folder,
        getPath: () => join(folder, "userData"),
        whenReady: async () => {},
        quit: () => (seen.quit = true),
      }),
      BrowserWindow: class {
        loadFile = async () => {};
        show = () => {};
        setTitle = (title) => seen.titles.push(title);
      },
      Menu: {
        buildFromTemplate: (template) => template.flatMap(({ submenu = [] }) => submenu),
        setApplicationMenu: (items) => (seen.menu = items),
      },
      clipboard: { writeText: (text) => (seen.copied = text) },
      dialog: { showErrorBox: (title) => seen.errors.push(title) },
      safeStorage: {
        getSelectedStorageBackend: () => "gnome_libsecret",
        isAsyncEncryptionAvailable: async () => true,
        ...sealingWith("v11"),
        ...safeStorage,
      },
    }));
    await import("../electron/main.js");
    const click = async (label) =>
      (await until(() => seen.menu.find((item) => item.label === label))).click();
    async function consent(choice = {}) {
      await until(() => seen.titles.length > 0);
      void click("Sign in");
      return emulator.consent(await until(() => seen.opened), choice);
    }
    return {
      ...electron,
      seen,
      click,
      consent,
      titled: (t) => until(() => seen.titles.at(-1) === t),
    };
  }
  const keyPath = join(folder, "userData/store-key");
  return { emulator, clientId, launch, keyPath, keyFile: () => readFileSync(keyPath) };
}

test("signs in by a second instance, keeps its key through a refusal, and signs out", async () => {
  const { launch, keyFile } = await computer();
  const app = await launch();
  app.secondInstance(await app.consent());
  await app.titled(SIGNED_IN);
  const key = keyFile();

  const decryptStringAsync = () => Promise.reject(new Error("The user denied access."));
  const refused = await launch({ safeStorage: { decryptStringAsync } });
  await until(() => refused.seen.errors.length > 0);
  expect(refused.seen.errors).toEqual(["safeStorage could not decrypt the store's key."]);
  expect(keyFile()).toEqual(key);

  const later = await launch();
  await later.titled(SIGNED_IN);
  await later.click("Sign out");
  expect([later.seen.titles.at(-1), later.seen.errors]).toEqual(["Not signed in", []]);
});

test("finishes at a cold start, where macOS sends the link before the app is ready", async () => {
  const { launch } = await computer();
  const redirect = await (await launch()).consent();
  const app = await launch();
  expect(app.openUrl(redirect)).toBe(true);
  await app.titled(SIGNED_IN);
});

test("shows each phase of a sign-in and of the account", async () => {
  const { emulator, clientId, launch } = await computer();
  const app = await launch();
  const redirect = await app.consent();
  await app.click("Copy the sign-in address");
  expect(app.seen.copied).toBe(app.seen.opened);
  app.secondInstance(redirect);
  await app.titled(SIGNED_IN);
  await app.click("Refresh the token");
  await emulator.revokeGrant({ clientId });
  await app.click("Refresh the token");
  expect(app.seen.titles).toEqual([
    "Not signed in",
    "Opening your browser…",
    "Waiting for you in the browser…",
    "Finishing the sign-in…",
    "Signed in",
    SIGNED_IN,
    "Signed in, with a new token",
    "Your sign-in has ended. Sign in again",
  ]);

  const later = await launch();
  await later.titled("Your sign-in has ended. Sign in again");
  later.secondInstance(await later.consent({ deny: true }));
  await later.titled("The sign-in failed");
});

describe.runIf(process.platform === "linux")("Chromium's fixed key", () => {
  async function signedIn(safeStorage) {
    const machine = await computer();
    const app = await machine.launch({ safeStorage });
    app.secondInstance(await app.consent());
    await app.titled(SIGNED_IN);
    return machine;
  }

  test("is refused on a desktop whose keyring does not work, before a browser opens", async () => {
    const { launch, keyFile } = await computer();
    const app = await launch({ safeStorage: sealingWith("v10") });
    await app.click("Sign in");
    expect(app.seen.opened).toBe("");
    expect(app.seen.errors).toContain("safeStorage has no keychain to use.");
    expect(keyFile).toThrow("ENOENT");
  });

  test.each(["v11", "v12"])(
    "is not what %s is, on a desktop that Electron does not know",
    async (prefix) => {
      const sway = { ...sealingWith(prefix), getSelectedStorageBackend: () => "basic_text" };
      expect(`${(await signedIn(sway)).keyFile()}`).toMatch(new RegExp(`^${prefix}`));
    },
  );

  test("still opens a key that it sealed, with a warning until a keyring takes over", async () => {
    const { launch, keyFile, keyPath } = await signedIn({});
    // What the first release wrote where no keyring worked.
    const unprotected = Buffer.concat([Buffer.from("v10"), keyFile().subarray(3)]);
    writeFileSync(keyPath, unprotected);
    const without = await launch({ safeStorage: sealingWith("v10") });
    await without.titled(SIGNED_IN);
    expect(without.seen.errors).toEqual(["No keyring protects your stored sign-in."]);
    expect(keyFile()).toEqual(unprotected);

    const withKeyring = await launch();
    await withKeyring.titled(SIGNED_IN);
    expect(withKeyring.seen.errors).toEqual([]);
    expect(`${keyFile()}`).toMatch(/^v11/);
  });

  test("never replaces a keyring's key", async () => {
    const { launch, keyFile } = await signedIn({});
    const before = keyFile();
    await (await launch({ safeStorage: sealingWith("v10") })).titled(SIGNED_IN);
    expect(keyFile()).toEqual(before);
  });

  test("is not what v10 is on macOS", async () => {
    const { launch, keyPath } = await computer();
    await launch({ hasLock: false, safeStorage: sealingWith("v10") });
    const { storeKey } = await import("../electron/store-key.js");
    const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
    onTestFinished(() => platform.mockRestore());
    expect(await storeKey(keyPath, () => {})()).toHaveLength(32);
  });
});

test("a second instance only quits", async () => {
  const app = await (await computer()).launch({ hasLock: false });
  expect(app.seen.quit).toBe(true);
  expect(app.app.eventNames()).toEqual([]);
});
