import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileStore } from "@native-oauth/keychain-store";
import { describe, expect, test, vi } from "vitest";
import { describeWith } from "../support/requirements.js";
import { type Child, runSteps, startChild, temporaryFolder } from "../support/store/children.js";

function newStore() {
  const options = { appName: "app", directory: temporaryFolder() };
  const claims = () => readdirSync(join(options.directory, "app/plain/locks"));
  return { options, settings: { ...options, plain: true }, store: fileStore(options), claims };
}

async function holderOf(settings: object): Promise<Child> {
  const holder = startChild("steps.mjs", { store: settings });
  holder.send(["hold", "account"]);
  await holder.next();
  return holder;
}

function stateOf(child: Child): string | undefined {
  return /\) (\w)/.exec(readFileSync(`/proc/${child.process.pid}/stat`, "utf8"))?.[1];
}

const needsLinux = { name: "Linux", found: process.platform === "linux", install: "uses /proc" };

test("a killed holder's lock is free at the first try", async () => {
  const { options, settings, claims } = newStore();
  const holder = await holderOf(settings);
  const impatient = fileStore({ ...options, lockTimeoutMs: 1 });
  await expect(impatient.withLock("account", async () => {})).rejects.toMatchObject({
    code: "lock_timeout",
    hint: expect.stringContaining(`id ${holder.process.pid}`),
  });

  holder.process.kill("SIGKILL");
  await holder.ended;
  await impatient.withLock("account", (entry) => entry.write("next"));
  expect(claims()).toEqual([]);
});

test("another process that holds the lock cannot save over a removal without it", async () => {
  const { settings, store } = newStore();
  await store.withLock("account", (entry) => entry.write("old"));
  const holder = await holderOf(settings);
  await store.forceRemove?.("account");
  holder.send(["writeHeld", "refreshed"]);
  expect(await holder.next()).toMatchObject({ code: "lock_lost" });
  expect(await store.keys()).toEqual([]);
});

test("process.exit() leaves no lock", async () => {
  const { settings, claims } = newStore();
  await runSteps(settings, [["exitWhileLocked", "account"]]);
  expect(claims()).toEqual([]);
});

test("64 waiters take a killed holder's lock in turn, and spare one that is starved", {
  timeout: 300_000,
}, async () => {
  const { settings, store } = newStore();
  const holder = await holderOf(settings);
  const waiters = Array.from({ length: 64 }, () => startChild("steps.mjs", { store: settings }));
  for (const waiter of waiters) waiter.send(["keys"]);
  await Promise.all(waiters.map((waiter) => waiter.next()));

  // The first to get the lock sends no heartbeat for longer than a suspended holder may.
  for (const waiter of waiters) waiter.send(["increment", "account", "5000"]);
  holder.process.kill("SIGKILL");
  const counts = await Promise.all(waiters.map((waiter) => waiter.next()));
  expect(new Set(counts)).toEqual(new Set(waiters.map((_, index) => index + 1)));
  expect(await store.read("account")).toBe("64");
});

describeWith([needsLinux], "a holder", () => {
  test("that is killed and not yet reaped counts as dead", async () => {
    const { options, settings } = newStore();
    const holder = await holderOf(settings);
    holder.process.kill("SIGKILL");
    // Node reaps a child only from its event loop.
    while (stateOf(holder) !== "Z");
    const taking = fileStore({ ...options, lockTimeoutMs: 1 }).withLock("account", async () => 1);
    await expect(taking).resolves.toBe(1);
  });

  describe("that is suspended before any one of its file operations", () => {
    test.for(["write", "remove"])("cannot %s a newer record or free its lock", async (action) => {
      async function start(stopAt: number) {
        const { settings, store } = newStore();
        await store.withLock("account", (entry) => entry.write("old"));
        const impatient = { ...settings, lockTimeoutMs: 50 };
        return { store, child: startChild("suspended.mjs", { store: impatient, action, stopAt }) };
      }

      async function suspendAt(stopAt: number): Promise<string> {
        const { store, child } = await start(stopAt);
        const operation = await child.next();
        await vi.waitFor(() => expect(stateOf(child)).toBe("T"), { timeout: 30_000 });
        return store.withLock("account", async (entry) => {
          await entry.write("newer");
          child.process.kill("SIGCONT");
          const { result } = (await child.next()) as { result: string };
          await child.ended;
          expect(await store.read("account"), `stopped before ${operation}`).toBe("newer");
          await entry.write("the lock is still held");
          return result;
        });
      }

      const { calls } = (await (await start(0)).child.next()) as { calls: number };
      const results = await Promise.all(Array.from({ length: calls }, (_, n) => suspendAt(n + 1)));
      // Stopped before it had the lock, while it had it, and after its change.
      expect(new Set(results)).toEqual(new Set(["lock_timeout", "lock_lost", "done"]));
    });
  });
});

// Containers often forbid a private mount. The package's tests inject the same fault everywhere.
const mayMount = spawnSync("unshare", ["-rm", "true"]).status === 0;

test.skipIf(!mayMount)("a full disk keeps the old record and allows a sign-out", async () => {
  const { options, settings } = newStore();
  const onSmallDisk = 'mount -t tmpfs -o size=16k tmpfs "$0" && exec "$@"';
  const args = ["-rm", "sh", "-c", onSmallDisk, options.directory, process.execPath];
  const steps = [
    ["write", "account", "old"],
    ["write", "account", "x".repeat(20_000)],
    ["prepare"],
    ["read", "account"],
    ["remove", "account"],
  ];
  const full = expect.objectContaining({
    code: "store_failed",
    hint: expect.stringMatching(/full/),
  });
  const results = await runSteps(settings, steps, { runtime: { command: "unshare", args } });
  expect(results).toEqual(["done", full, full, "old", "done"]);
});
