import fs from "node:fs";
import { join } from "node:path";
import type { LockedEntry } from "@native-oauth/core";
import { fileStore } from "@native-oauth/keychain-store";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { filesUnder, newApp, write } from "./helpers.js";

const systemError = (code: string) => Object.assign(new Error(code), { code });

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function storeWithOldValue() {
  const app = newApp();
  const store = fileStore(app);
  await write(store, "account", "old");
  return { app, store, locks: join(app.directory, "app/plain/locks") };
}

describe("the disk", () => {
  test("is asked again when a rename meets EPERM", async () => {
    const { store } = await storeWithOldValue();
    const rename = vi.spyOn(fs.promises, "rename");
    rename.mockRejectedValueOnce(systemError("EPERM")).mockRejectedValueOnce(systemError("EBUSY"));
    await write(store, "account", "new");
    expect(await store.read("account")).toBe("new");
    expect(rename).toHaveBeenCalledTimes(3);
  });

  test.for([
    ["rename", "EPERM", /permissions/],
    ["open", "ENOSPC", /full/],
  ] as const)("keeps the old record when %s keeps failing with %s", async ([call, code, hint]) => {
    const { app, store } = await storeWithOldValue();
    const fault = vi.spyOn(fs.promises, call).mockRejectedValue(systemError(code));
    await store.withLock("account", async (entry) => {
      await expect(entry.write("new")).rejects.toMatchObject({
        code: "store_failed",
        message: expect.stringContaining(code),
        hint: expect.stringMatching(hint),
      });
      expect(await store.read("account")).toBe("old");
      expect(filesUnder(app.directory)).toHaveLength(1);
      fault.mockRestore();
      await entry.write("new");
    });
    expect(await store.read("account")).toBe("new");
  });

  test("that renames nothing, as for a Store app, stops a sign-in and a refresh early", async () => {
    const { app, store } = await storeWithOldValue();
    vi.spyOn(fs.promises, "rename").mockRejectedValue(systemError("EXDEV"));
    const refusal = { code: "store_failed", hint: expect.stringContaining("Microsoft Store") };
    await expect(store.prepare?.()).rejects.toMatchObject(refusal);
    const reserve = store.withLock("account", async (entry) => entry.reserve?.());
    await expect(reserve).rejects.toMatchObject(refusal);
    expect(filesUnder(app.directory)).toHaveLength(1);
  });

  test("is named when a file stands where the folder should be", async () => {
    const app = newApp();
    fs.writeFileSync(join(app.directory, "app"), "");
    const store = fileStore(app);
    for (const call of [() => store.prepare?.(), () => store.read("a"), () => store.keys()]) {
      await expect(call()).rejects.toMatchObject({ code: "store_failed" });
    }
  });
});

describe("a holder on another machine", () => {
  /** Starts to wait for a lock that it holds. */
  async function waitForIt() {
    const { store, locks } = await storeWithOldValue();
    const [name] = await store.withLock("account", async () => fs.readdirSync(locks)[0].split("."));
    const claim = join(locks, `${name}.elsewhere-1-1.0`);
    fs.mkdirSync(claim);
    fs.writeFileSync(join(claim, "scratch"), "half a record");
    vi.useFakeTimers();
    const work = vi.fn(async () => {});
    return { claim, work, result: store.withLock("account", work).catch((error) => error) };
  }

  test("loses the lock after 3 to 5 s without a heartbeat", async () => {
    const { claim, work } = await waitForIt();
    await vi.advanceTimersByTimeAsync(3_000);
    expect(work).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(2_000);
    expect(work).toHaveBeenCalled();
    expect(fs.existsSync(claim)).toBe(false);
  });

  test("keeps it while its heart beats, whatever its clock says", async () => {
    const { claim, work, result } = await waitForIt();
    for (let second = 0; second < 122; second += 1) {
      fs.utimesSync(claim, second, second);
      await vi.advanceTimersByTimeAsync(1_000);
    }
    expect(await result).toMatchObject({ code: "lock_timeout" });
    expect(work).not.toHaveBeenCalled();
  });
});

test("a holder keeps the lock through a refresh of a minute", async () => {
  const { store } = await storeWithOldValue();
  vi.useFakeTimers();
  let waiter: Promise<string | undefined> | undefined;
  await store.withLock("account", async (entry) => {
    waiter = store.withLock("account", () => store.read("account"));
    await vi.advanceTimersByTimeAsync(65_000);
    await entry.write("refreshed");
  });
  await vi.advanceTimersByTimeAsync(1_000);
  expect(await waiter).toBe("refreshed");
});

test("a removal without the lock is not undone by the lock's holder", async () => {
  const { app, store } = await storeWithOldValue();
  await store.withLock("account", async (entry) => {
    await entry.reserve?.();
    await store.forceRemove?.("account");
    await expect(entry.write("refreshed")).rejects.toMatchObject({ code: "lock_lost" });
  });
  expect(filesUnder(app.directory)).toEqual([]);
});

test.for(["during", "after"])(
  "a refresh that takes the lock as a removal begins, and saves %s it, brings nothing back",
  async (when) => {
    const { app, store } = await storeWithOldValue();
    const { unlink } = fs.promises;
    let save = async (): Promise<unknown> => undefined;
    vi.spyOn(fs.promises, "unlink").mockImplementationOnce(async (file) => {
      const entry = await new Promise<LockedEntry>((resolve) => {
        fileStore(app).withLock("account", (held) => {
          resolve(held);
          return new Promise<void>((release) => onTestFinished(() => release()));
        });
      });
      save = () => entry.write("refreshed").catch((error) => error);
      await unlink(file);
      if (when === "during") expect(await save()).toBeUndefined();
    });
    await store.forceRemove?.("account");
    expect(await save()).toMatchObject({ code: "lock_lost" });
    expect(filesUnder(app.directory)).toEqual([]);
  },
);
