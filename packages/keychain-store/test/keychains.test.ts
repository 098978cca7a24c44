// Failures that the real Credential Manager does not produce on demand. It and macOS are in e2e.
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { keychainStore } from "@native-oauth/keychain-store";
import { afterEach, describe, expect, test, vi } from "vitest";
import { newApp, write } from "./helpers.js";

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

  /** Starts a first write beside the silent claim of a process whose id is in use. */
  async function writeBesideClaim(ageMs: number) {
    const locks = () => join(tmpdir(), "native-oauth");
    let claim = "";
    const setPassword = vi.fn(async () => {
      claim = join(locks(), fs.readdirSync(locks())[0]);
    });
    const store = storeOver({ getPassword: async () => null, setPassword });
    await expect(store.prepare?.()).rejects.toMatchObject({ code: "keychain_unavailable" });
    fs.mkdirSync(claim);
    const lastHeartbeat = new Date(Date.now() - ageMs);
    fs.utimesSync(claim, lastHeartbeat, lastHeartbeat);
    setPassword.mockClear();

    vi.useFakeTimers();
    const result = write(store, "account", "value").catch((error) => error);
    return { result, setPassword };
  }

  test("gets no second key while the process that makes the first may be alive", async () => {
    const { result, setPassword } = await writeBesideClaim(0);
    await vi.advanceTimersByTimeAsync(125_000);
    expect(await result).toMatchObject({ code: "lock_timeout" });
    expect(setPassword).not.toHaveBeenCalled();
  });

  test("gets its key though a week-old lock names a process id that is in use again", async () => {
    const { result, setPassword } = await writeBesideClaim(7 * 86_400_000);
    await vi.advanceTimersByTimeAsync(5_000);
    expect(setPassword).toHaveBeenCalledOnce();
    await result;
  });
});
