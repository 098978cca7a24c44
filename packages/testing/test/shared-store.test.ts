import { setTimeout as pause } from "node:timers/promises";
import { sharedStore } from "@native-oauth/core";
import { storeConformance } from "@native-oauth/testing/conformance";
import { memoryStore } from "@native-oauth/testing/ports";
import { describe, expect, test } from "vitest";

/** One document and one set of locks, and a store on them for each window. */
function windowsOn(wrap = (storage, _shared) => storage) {
  const openers = new WeakMap();
  function create() {
    const shared = { document: "[]", caches: [] };
    const locks = memoryStore();
    const load = async () => new Map(JSON.parse(shared.document));
    async function update(change) {
      const entries = await load();
      change(entries);
      shared.document = "";
      await pause(0);
      shared.document = JSON.stringify([...entries]);
    }
    const storage = {
      read: async (key) => (await load()).get(key),
      keys: async () => [...(await load()).keys()],
      write: (key, value) => update((entries) => entries.set(key, value)),
      remove: (key) => update((entries) => entries.delete(key)),
    };
    const open = () =>
      sharedStore(wrap(storage, shared), (name, work) => locks.withLock(name, work));
    const first = open();
    openers.set(first, open);
    return first;
  }
  return storeConformance({ create, reopen: (store) => openers.get(store)() });
}

describe("sharedStore, over one document that is empty while it is saved", () => {
  for (const { name, run } of windowsOn()) test(name, run);
});

/** As VS Code's SecretStorage: each window keeps what it has read until it hears of a change. */
const cachedUntil =
  (heard) =>
  (storage, { caches }) => {
    const cache = new Map();
    caches.push(cache);
    const changed = (key) => {
      cache.delete(key);
      for (const other of caches) heard(() => other.delete(key));
    };
    return {
      keys: storage.keys,
      async read(key) {
        if (!cache.has(key)) cache.set(key, await storage.read(key));
        return cache.get(key);
      },
      write: (key, value) => storage.write(key, value).then(() => changed(key)),
      remove: (key) => storage.remove(key).then(() => changed(key)),
    };
  };

test.each([
  ["never hears of a change", () => {}],
  ["hears of a change a moment later", setImmediate],
])("the suite catches a cache that %s", async (_, heard) => {
  const check = windowsOn(cachedUntil(heard)).find(({ name }) => name.includes("caches nothing"));
  await expect(check.run()).rejects.toThrow("is it cached?");
});

test("sharedStore refuses navigator.locks itself, and says what to pass", () => {
  const hint = expect.stringContaining("navigator.locks.request(name, work)");
  expect(() => sharedStore({}, { request() {} })).toThrow(
    expect.objectContaining({ code: "invalid_argument", hint }),
  );
});
