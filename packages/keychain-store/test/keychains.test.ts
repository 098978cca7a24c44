// The keychains of Windows and macOS, against fakes. The real ones that run here are in e2e.
import childProcess from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { keychainStore } from "@native-oauth/keychain-store";
import { afterEach, describe, expect, test, vi } from "vitest";
import { KEY, newApp, write } from "./helpers.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function appOn(platform: NodeJS.Platform) {
  const app = newApp();
  vi.stubEnv("TMPDIR", app.directory);
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  return app;
}

describe("Credential Manager", () => {
  const addon = createRequire(import.meta.url)("@napi-rs/keyring");

  function storeOver(entry: object) {
    vi.spyOn(addon, "AsyncEntry").mockImplementation(
      class {
        constructor() {
          Object.assign(this, entry);
        }
      },
    );
    return keychainStore({ ...appOn("win32"), keychainTimeoutMs: 50 });
  }

  test("is caught when it drops a write", async () => {
    const store = storeOver({ getPassword: async () => null, setPassword: async () => {} });
    await expect(store.prepare?.()).rejects.toMatchObject({
      code: "keychain_unavailable",
      message: expect.stringContaining("did not keep it"),
    });
  });

  test("gets no new key when reading the old one fails", async () => {
    const setPassword = vi.fn();
    const getPassword = () => Promise.reject(new Error("ERROR_NO_SUCH_LOGON_SESSION"));
    await expect(storeOver({ getPassword, setPassword }).prepare?.()).rejects.toMatchObject({
      code: "keychain_unavailable",
      hint: expect.stringContaining("network logon"),
    });
    expect(setPassword).not.toHaveBeenCalled();
  });

  test("gets no key from a search that ends after its deadline", async () => {
    const setPassword = vi.fn();
    let answer = (_none: null) => {};
    const late = new Promise((resolve) => {
      answer = resolve;
    });
    const getPassword = vi.fn().mockResolvedValueOnce(null).mockReturnValue(late);
    const store = storeOver({ getPassword, setPassword });
    await expect(store.prepare?.()).rejects.toMatchObject({ code: "keychain_timeout" });
    answer(null);
    await new Promise(setImmediate);
    expect(setPassword).not.toHaveBeenCalled();
  });

  test("gets no second key while the process that makes the first is alive, however silent", async () => {
    const locks = () => join(tmpdir(), "native-oauth");
    let claim = "";
    const setPassword = vi.fn(async () => {
      claim = join(locks(), fs.readdirSync(locks())[0]);
    });
    const store = storeOver({ getPassword: async () => null, setPassword });
    await expect(store.prepare?.()).rejects.toMatchObject({ code: "keychain_unavailable" });
    fs.mkdirSync(claim);

    vi.useFakeTimers();
    const result = write(store, "account", "value").catch((error) => error);
    await vi.advanceTimersByTimeAsync(125_000);
    expect(await result).toMatchObject({ code: "lock_timeout" });
    expect(setPassword).toHaveBeenCalledOnce();
  });
});

describe.skipIf(process.platform === "win32")("the macOS Keychain", () => {
  const FAKE = fileURLToPath(new URL("fake-security.mjs", import.meta.url));
  const ENTRY = "native-oauth.app/store-key";
  const { spawn } = childProcess;

  function mac(items: Record<string, string> = {}) {
    const app = appOn("darwin");
    const file = join(app.directory, "keychain.json");
    const state = () => JSON.parse(fs.readFileSync(file, "utf8"));
    fs.writeFileSync(file, JSON.stringify({ items }));
    const started = vi
      .spyOn(childProcess, "spawn")
      .mockImplementation((_program, args, options) =>
        spawn(process.execPath, [FAKE, file, ...args], options),
      );
    /** What the user does at each prompt from now on: an exit code, or nothing. */
    const answer = (value: number | "none") =>
      fs.writeFileSync(file, JSON.stringify({ ...state(), answer: value }));
    return { app, state, started, answer };
  }

  test("keeps a new key, which reaches no command line", async () => {
    const { app, state, started } = mac();
    await write(keychainStore(app), "account", "value");
    expect(await keychainStore(app).read("account")).toBe("value");
    const key = state().items[ENTRY];
    expect(Buffer.from(key, "base64")).toHaveLength(32);
    expect(JSON.stringify(started.mock.calls)).not.toContain(key);
  });

  test("opens a record with the key that is there, and writes again with no prompt", async () => {
    const { app, answer } = mac({ [ENTRY]: Buffer.from(KEY).toString("base64") });
    const withOwnKey = keychainStore({ ...app, key: KEY });
    await write(withOwnKey, "account", "old");
    const store = keychainStore(app);
    expect(await store.read("account")).toBe("old");
    answer(128);
    await write(store, "account", "new");
    expect(await withOwnKey.read("account")).toBe("new");
  });

  test.for([
    [36, "keychain_locked"],
    [51, "keychain_locked"],
    [128, "keychain_locked"],
    [37, "keychain_unavailable"],
  ] as const)("leaves the key alone when the command exits with %i", async ([status, code]) => {
    const { app, state, answer } = mac({ [ENTRY]: "the key" });
    answer(status);
    await expect(keychainStore(app).prepare?.()).rejects.toMatchObject({ code });
    expect(state().items).toEqual({ [ENTRY]: "the key" });
  });

  test("kills the command at the deadline", async () => {
    const { app, started, answer } = mac({ [ENTRY]: "the key" });
    answer("none");
    const store = keychainStore({ ...app, keychainTimeoutMs: 200 });
    await expect(store.prepare?.()).rejects.toMatchObject({ code: "keychain_timeout" });
    expect(await once(started.mock.results[0].value, "exit")).toEqual([null, "SIGKILL"]);
  });
});
