import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { storeConformance } from "@native-oauth/testing/conformance";
import { passwordVaultStore } from "@native-oauth/uwp-redirect";
import { describe, expect, test } from "vitest";
import { fakeWindows, type Machine, type StoredCredential, winRtError } from "./fake-windows.js";

function setUp(credentials: StoredCredential[] = []) {
  const machine: Machine = { credentials };
  const store = passwordVaultStore(fakeWindows(machine));
  return {
    machine,
    credentials,
    store,
    write: (value: string, key = "a") => store.withLock(key, (entry) => entry.write(value)),
    remove: () => store.withLock("a", (entry) => entry.remove()),
    fail(method: string, error: Error = winRtError(0x80070005)) {
      machine.beforeVault = (called) => {
        if (called === method) throw error;
      };
    },
  };
}

const cutting = (password: string) => password.slice(0, 512);
function refusing(password: string) {
  if (password.length > 512) throw winRtError(0x80070057);
  return password;
}

describe.each([
  ["takes any length", undefined],
  ["cuts a password at 512 characters", cutting],
  ["refuses a longer password", refusing],
])("on a vault that %s", (_, keep) => {
  // One check stores more keys than a UWP app may, so these run on a desktop app's unlimited vault.
  const machine: Machine = { capacity: Number.POSITIVE_INFINITY, keep };
  const restart = () => passwordVaultStore(fakeWindows(machine));
  function create() {
    machine.credentials = [];
    return restart();
  }
  const damage = () => Object.assign(machine.credentials[0], { password: "-" });
  for (const { name, run } of storeConformance({ create, restart, damage })) test(name, run);
});

describe("what the first release stored", () => {
  const fixture = () =>
    JSON.parse(readFileSync(new URL("fixtures/vault-v1.json", import.meta.url), "utf8"));
  const values: [string, string][] = Object.entries(fixture().values);

  test("opens whole", async () => {
    const { store } = setUp(fixture().credentials);
    for (const [key, value] of values) expect(await store.read(key)).toBe(value);
    expect(await store.keys()).toHaveLength(2);
  });

  test("is what a vault that can hold it is still given", async () => {
    const { write, credentials } = setUp();
    for (const [key, value] of values) await write(value, key);
    expect(credentials).toEqual(fixture().credentials);
  });
});

describe("a value in pieces", () => {
  const [before, after] = ["é🔑".repeat(200), "n".repeat(3001)];
  async function stored() {
    const vault = setUp();
    vault.machine.keep = cutting;
    await vault.write(before);
    return vault;
  }

  test.each([
    ["write", after],
    ["removal", undefined],
  ])("is old or new if the app is ended at any step of a %s", async (_, value) => {
    const found = new Set();
    for (let steps = 0, ended = true; ended; steps++) {
      const { machine, credentials, store, write, remove } = await stored();
      let calls = 0;
      machine.beforeVault = () => {
        if (calls++ >= steps) throw new Error("The app was ended.");
      };
      await (value ? write(value) : remove()).catch(() => {});
      ended = calls > steps;
      machine.beforeVault = undefined;
      const read = await store.read("a");
      found.add(read);
      expect(await store.keys()).toEqual(read ? ["a"] : []);
      await write("short");
      expect(credentials).toHaveLength(1);
    }
    expect([...found]).toEqual([before, value]);
  });

  test("is damaged, not shortened or absent, if a piece is lost", async () => {
    const { store, credentials } = await stored();
    credentials.splice(1, 1);
    await expect(store.read("a")).rejects.toMatchObject({ code: "record_corrupt" });
  });

  test("prepare admits accounts only while each can still be refreshed", async () => {
    const { store, machine, write } = setUp();
    machine.keep = refusing;
    const accounts = ["1", "2", "3"];
    for (const account of accounts) {
      await store.prepare?.();
      await write("t".repeat(2500), account);
    }
    await expect(store.prepare?.()).rejects.toMatchObject({ code: "store_failed" });
    for (const account of accounts) await write(after, account);
    expect(await store.read("3")).toBe(after);
  });
});

test("reserve rejects once the app's own credentials have filled the vault", async () => {
  const { store, credentials, write } = setUp();
  const reserve = () => store.withLock("a", (entry) => entry.reserve());
  await write("grant");
  for (let own = 1; own <= 19; own++) {
    await reserve();
    credentials.push({ resource: "Example", userName: `${own}`, password: "own" });
  }
  await expect(reserve()).rejects.toMatchObject({ code: "store_failed" });
  expect(await store.read("a")).toBe("grant");
});

test.each([
  ["a number", winRtError(0x80070490)],
  ["a message", new Error("Element nicht gefunden. (0x80070490)")],
])("takes element-not-found, given as %s, for an empty vault", async (_, error) => {
  const { store, fail } = setUp();
  fail("retrieveAll", error);
  expect([await store.read("a"), await store.keys()]).toEqual([undefined, []]);
});

test.each([
  ["retrieveAll", winRtError(0x80070005), "0x80070005"],
  ["retrieveAll", new Error("Element not found."), "no error code"],
  ["retrievePassword", winRtError(0x80070490), "0x80070490"],
])("does not take a failure of %s for being signed out", async (method, error, shown) => {
  const { store, write, fail } = setUp();
  await write("1");
  fail(method, error);
  const message = expect.stringContaining(shown);
  await expect(store.read("a")).rejects.toMatchObject({ code: "store_failed", message });
});

test.each<[string, (vault: ReturnType<typeof setUp>) => unknown]>([
  ["refuses", ({ fail }) => fail("add", winRtError(0x80070057, "Bad password: SECRET"))],
  ["drops", ({ machine }) => Object.assign(machine, { keep: () => undefined })],
  ["cuts", ({ machine }) => Object.assign(machine, { keep: (text: string) => text.slice(0, 4) })],
  ["cannot read back", ({ fail }) => fail("retrievePassword")],
])("keeps the old value when the vault %s a write", async (_, breakVault) => {
  const vault = setUp();
  await vault.write("old");
  breakVault(vault);
  const error = await vault.write("SECRET").catch((thrown) => thrown);
  expect(error.code).toBe("store_failed");
  expect(inspect(error)).not.toContain("SECRET");
  expect(await setUp(vault.credentials).store.read("a")).toBe("old");
});

test("after a write that stopped halfway, serves the new value and later tidies up", async () => {
  const { store, credentials, machine, write, remove, fail } = setUp();
  const interruptedWrite = async (value: string) => {
    fail("remove");
    await write(value);
    machine.beforeVault = undefined;
  };
  for (let generation = 1; generation <= 9; generation++) await write("old");
  await interruptedWrite("new");
  expect([await store.read("a"), await store.keys(), credentials.length]).toEqual([
    "new",
    ["a"],
    2,
  ]);
  await write("newer");
  expect(credentials).toHaveLength(1);
  await interruptedWrite("newest");
  await remove();
  expect(credentials).toEqual([]);
});

test("prepare refuses a sign-in that would leave no room for a refresh", async () => {
  const { store, credentials, write } = setUp();
  for (let account = 1; account <= 19; account++) {
    await store.prepare?.();
    await write("grant", `${account}`);
  }
  const hint = expect.stringContaining("20 credentials");
  await expect(store.prepare?.()).rejects.toMatchObject({ code: "store_failed", hint });
  expect(credentials).toHaveLength(19);
  await write("refreshed", "1");
  expect(await store.read("1")).toBe("refreshed");
});

test("prepare notices a vault that cannot hold a grant", async () => {
  const { store, machine, credentials } = setUp();
  machine.keep = (password) => password.slice(0, 100);
  await expect(store.prepare?.()).rejects.toMatchObject({ code: "store_failed" });
  expect(credentials).toEqual([]);
});

test("names a damaged credential, replaces it, and leaves the app's own alone", async () => {
  const own = { resource: "Example", userName: "1:a", password: "own" };
  const damaged = { resource: "native-oauth", userName: "1:a", password: "SECRET" };
  const { store, credentials, write, remove } = setUp([own, damaged]);
  const error = await store.read("a").catch((thrown) => thrown);
  expect(error.code).toBe("record_corrupt");
  expect(inspect(error)).not.toContain("SECRET");
  await write("new");
  expect(await store.read("a")).toBe("new");
  await remove();
  expect(credentials).toEqual([own]);
});
