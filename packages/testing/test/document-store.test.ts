// The store that most authors write first: one JSON document, loaded and saved at each call.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import {
  createClient,
  google,
  type KeyValueStorage,
  singleProcessStore,
  type TokenStore,
} from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { type StoreHarness, storeConformance } from "@native-oauth/testing/conformance";
import {
  manualClock,
  memoryStore,
  scriptedBrowser,
  seededCrypto,
} from "@native-oauth/testing/ports";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";

type Entries = Map<string, string>;
interface Document {
  load(): Promise<Entries>;
  save(entries: Entries): Promise<void>;
}

function storageOver({ load, save }: Document): KeyValueStorage {
  async function update(change: (entries: Entries) => unknown) {
    const entries = await load().catch(() => new Map());
    change(entries);
    await save(entries);
  }
  return {
    read: async (key) => (await load()).get(key),
    keys: async () => [...(await load()).keys()],
    write: (key, value) => update((entries) => entries.set(key, value)),
    remove: (key) => update((entries) => entries.delete(key)),
  };
}

describe("one JSON file through singleProcessStore", () => {
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-document-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "tokens.json");
  const restart = () =>
    singleProcessStore(
      storageOver({
        load: async () => new Map(JSON.parse(await readFile(file, "utf8"))),
        save: (entries) => writeFile(file, JSON.stringify([...entries])),
      }),
    );
  function create() {
    writeFileSync(file, "[]");
    return restart();
  }
  const damage = () => writeFile(file, "[[");
  for (const { name, run } of storeConformance({ create, restart, damage })) test(name, run);

  test("keeps the new tokens of accounts that refresh at once", async () => {
    const emulator = await startEmulator({ strict: true });
    onTestFinished(() => emulator.close());
    const clock = manualClock();
    const browser = scriptedBrowser((url) => emulator.consent(url));
    const clientOn = (store: TokenStore) =>
      createClient({
        provider: google({ emulatorHost: emulator.host }),
        clientId: emulator.client.id,
        clientSecret: emulator.client.secret,
        transport: fetch,
        crypto: seededCrypto(1),
        clock,
        store,
        launcher: browser,
        receiver: browser,
      });
    const accounts = ["home", "work", "school"];
    const client = clientOn(create());
    const sessions = await Promise.all(
      accounts.map((account) => client.signIn({ scopes: ["drive.readonly"], account })),
    );
    clock.advance(7_200_000);
    const tokens = await Promise.all(sessions.map((session) => session.accessToken()));

    const later = clientOn(restart());
    const stored = accounts.map(async (account) => (await later.restore(account))?.accessToken());
    expect(await Promise.all(stored)).toEqual(tokens);
  });
});

/** A document in memory that is slow to save, and empty meanwhile if `inPlace`. */
function slowDocument({ inPlace = false } = {}) {
  const document = {
    text: "[]",
    load: async (): Promise<Entries> => new Map(JSON.parse(document.text)),
    async save(entries: Entries) {
      if (inPlace) document.text = "[]";
      await delay(5);
      document.text = JSON.stringify([...entries]);
    },
  };
  return document;
}

/** A right lock for each key, and nothing that keeps calls for different keys apart. */
function lockedByKey(storage: KeyValueStorage, locks = memoryStore()): TokenStore {
  return {
    ...storage,
    withLock: (key, work) =>
      locks.withLock(key, () =>
        work({ write: (value) => storage.write(key, value), remove: () => storage.remove(key) }),
      ),
  };
}

/** A lock that is a chain of promises. `after` makes the next caller's wait from the result. */
function chained(after: (result: Promise<unknown>, forget: () => void) => Promise<unknown>) {
  const chains = new Map<string, Promise<unknown>>();
  const withLock = (key, work) => {
    const result = Promise.resolve(chains.get(key)).then(work);
    chains.set(
      key,
      after(result, () => chains.delete(key)),
    );
    return result;
  };
  return lockedByKey(storageOver(slowDocument()), { withLock });
}

function twice(make: (document: ReturnType<typeof slowDocument>) => TokenStore): StoreHarness {
  const document = slowDocument();
  const open = () => make(document);
  const damage = () => Object.assign(document, { text: "[[" });
  return { create: open, reopen: open, restart: open, damage };
}

const changed = (change: (good: KeyValueStorage) => Partial<KeyValueStorage>) =>
  twice((document) => {
    const good = storageOver(document);
    return singleProcessStore({ ...good, ...change(good) });
  });

test.each<[fault: string, harness: StoreHarness, rule: string, complaint: string | RegExp]>([
  [
    "locks one document by key",
    twice((document) => lockedByKey(storageOver(document))),
    "several keys",
    "Keys",
  ],
  ["is made twice over one document", changed(() => ({})), "two instances", "Keys"],
  [
    "is read while it is saved in place",
    { create: () => lockedByKey(storageOver(slowDocument({ inPlace: true }))) },
    "under way",
    "half of a write",
  ],
  [
    "loads its document when it takes a lock",
    twice((document) => ({
      ...storageOver(document),
      async withLock(key, work) {
        const entries = await document.load();
        return work({ write: (value) => document.save(entries.set(key, value)) });
      },
    })),
    "while it held",
    "Keys",
  ],
  [
    "saves in the background",
    changed((good) => ({ write: async (key, value) => void good.write(key, value) })),
    "by the time",
    "Keys",
  ],
  [
    "takes damage for no value",
    changed((good) => ({ read: (key) => good.read(key).catch(() => undefined) })),
    "damaged",
    "should reject",
  ],
  [
    "cannot replace a damaged value",
    changed((good) => ({
      write: (key, value) => good.read(key).then(() => good.write(key, value)),
    })),
    "damaged",
    /^write must work when the old value is unreadable: .*JSON/,
  ],
  [
    "cannot remove a damaged value",
    changed((good) => ({ remove: (key) => good.read(key).then(() => good.remove(key)) })),
    "damaged",
    "remove must work when the old value is unreadable",
  ],
  [
    "reads from a plain object",
    changed(() => ({ read: async (key) => ({})[key] })),
    "starts empty",
    "constructor",
  ],
  [
    "removes by prefix",
    changed((good) => ({
      async remove(key) {
        for (const each of await good.keys()) if (each.startsWith(key)) await good.remove(each);
      },
    })),
    "start like",
    "Keys",
  ],
  [
    "forces a removal by deleting the document",
    twice((document) => ({
      ...singleProcessStore(storageOver(document)),
      forceRemove: () => document.save(new Map()),
    })),
    "forceRemove",
    "Keys",
  ],
  [
    "reserves room by writing over the value",
    twice((document) => {
      const good = singleProcessStore(storageOver(document));
      const withLock = (key, work) =>
        good.withLock(key, (entry) => work({ ...entry, reserve: () => entry.write("") }));
      return { ...good, withLock };
    }),
    "in reserve",
    "Keys",
  ],
  [
    "forgets a lock that others wait for",
    { create: () => chained((result, forget) => result.finally(forget)) },
    "latecomer",
    "Increments",
  ],
  [
    "hands a holder's error to the next caller",
    { create: () => chained((result) => result) },
    "has failed",
    "reached the caller",
  ],
])("the suite fails a store that %s", async (_, harness, rule, complaint) => {
  const check = storeConformance(harness).find(({ name }) => name.includes(rule));
  await expect(check?.run()).rejects.toThrow(complaint);
});
