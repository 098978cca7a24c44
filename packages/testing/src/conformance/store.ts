import type { TokenStore } from "@native-oauth/core";
import {
  type Awaitable,
  assert,
  assertEqual,
  type ConformanceCheck,
  latch,
  pause,
  rejection,
  suite,
} from "./check.js";
import {
  assertFenced,
  assertHolds,
  changeInParallel,
  changeWhileLocked,
  countInTurns,
  increment,
  remove,
  takeTurnsToRotate,
  watch,
  write,
} from "./store-steps.js";

/** What `storeConformance` needs. */
export interface StoreHarness {
  /** A store over new, empty storage, for each check. */
  create(): Awaitable<TokenStore>;
  /** A second instance over the storage of `store`, if instances can share storage and locks. */
  reopen?(store: TokenStore): Awaitable<TokenStore>;
  /** The store that the app's next run would make over that storage. `store` is not used again. */
  restart?(store: TokenStore): Awaitable<TokenStore>;
  /** Makes the stored value of `key` unreadable, such as by cutting its file short. */
  damage?(store: TokenStore, key: string): unknown;
}

const HOSTILE_KEYS = [
  ...["../x", "..\\x", "/x", "x", ".", "..", "x.", "x ", "x.lock", "a/b", "a%2Fb", "a_b", "a:b"],
  ...["CON", "nul.txt", "__proto__", "constructor", "", "a\0b", "a\nb"],
  ...["user@example.com", "User@Example.com", "\u00e9", "e\u0301", "日本語🔑"],
  ...[`${"k".repeat(1000)}1`, `${"k".repeat(1000)}2`],
  JSON.stringify(["grant", "https://accounts.google.com", "1.apps.googleusercontent.com", "a"]),
];

/** A store that cuts values into pieces may take the others for pieces of the first. */
const RELATED_KEYS = ["a", "a.0", "a.1", "a0", "a-1", "a_1", "a:1", "ab"];

/** Google's longest tokens, with an ID token and many scopes: about 8 KB. */
const LARGEST_GRANT = JSON.stringify({
  accessToken: "a".repeat(2048),
  refreshToken: "r".repeat(512),
  idToken: "i".repeat(2048),
  scopes: Array.from({ length: 80 }, (_, n) => `https://www.googleapis.com/auth/scope.${n}.read`),
});

/** The contract of `TokenStore`. */
export function storeConformance(harness: StoreHarness): ConformanceCheck[] {
  const rule = (verify: (store: TokenStore) => Promise<void>) => async (): Promise<void> =>
    verify(await harness.create());
  const shared = (verify: (one: TokenStore, other: TokenStore) => Promise<void>) =>
    harness.reopen && rule(async (one) => verify(one, (await harness.reopen?.(one)) ?? one));

  return suite("store", {
    "starts empty, also after prepare": rule(async (store) => {
      for (const key of ["a", "constructor"]) {
        const value = await store.read(key);
        assert(value === undefined, `The missing key "${key}" should give undefined: ${value}`);
      }
      await store.prepare?.();
      assertEqual(await store.keys(), [], "Keys");
    }),
    "returns each value exactly, up to Google's largest grant": rule(async (store) => {
      for (const value of [LARGEST_GRANT, "short", "", "null", '\ufeff é🔑\0"\r\n ']) {
        await write(store, "a", value);
        assertEqual(await store.read("a"), value, "The value");
      }
      assertEqual(await store.keys(), ["a"], "Keys");
    }),
    "removes one value, and a missing one is no error": rule(async (store) => {
      await write(store, "a", "1");
      await write(store, "b", "2");
      for (const key of ["a", "a", "never"]) await remove(store, key);
      assertEqual(await store.read("a"), undefined, "A removed value");
      assertEqual(await store.keys(), ["b"], "Keys");
    }),
    "leaves keys alone that start like the one it changes": rule(async (store) => {
      const others = RELATED_KEYS.slice(1);
      for (const key of others) await write(store, key, key);
      await write(store, "a", LARGEST_GRANT);
      await remove(store, "a");
      await assertHolds(store, others);
    }),
    "removes only that key with forceRemove, if it has one, and needs no lock": rule(
      async (store) => {
        if (!store.forceRemove) return;
        for (const key of ["a", "b"]) await write(store, key, key);
        await store.withLock("a", async () => store.forceRemove?.("a"));
        await store.forceRemove("never");
        await assertHolds(store, ["b"]);
      },
    ),
    "changes no value in prepare, in reserve or by locking": rule(async (store) => {
      await write(store, "a", "a");
      await store.prepare?.();
      for (const key of ["a", "b"]) await store.withLock(key, async (entry) => entry.reserve?.());
      await assertHolds(store, ["a"]);
      await store.withLock("b", async (entry) => {
        await entry.reserve?.();
        await assertHolds(store, ["a"]);
        await entry.write("b");
      });
      await assertHolds(store, ["a", "b"]);
    }),
    "loses no change when several keys change at once": rule((store) =>
      changeInParallel(store, store),
    ),
    "keeps what was written to another key while it held a lock": rule((store) =>
      changeWhileLocked(store, store),
    ),
    "gives the old or the new value while a write is under way": rule(async (store) => {
      await write(store, "a", LARGEST_GRANT);
      await write(store, "b", "b");
      for (const after of ["short", LARGEST_GRANT, "short", LARGEST_GRANT]) {
        const before = await store.read("a");
        await watch(write(store, "a", after), async () => {
          const [changing, other] = await Promise.all([store.read("a"), store.read("b")]);
          assert(changing === before || changing === after, "A read saw half of a write.");
          assertEqual(other, "b", "Another key's value during a write");
        });
      }
    }),
    "keeps hostile keys apart and lists them unchanged": rule(async (store) => {
      for (const [index, key] of HOSTILE_KEYS.entries()) await write(store, key, `${index}`);
      for (const [index, key] of HOSTILE_KEYS.entries()) {
        assertEqual(await store.read(key), `${index}`, `Key ${JSON.stringify(key.slice(0, 40))}`);
      }
      assertEqual((await store.keys()).sort(), [...HOSTILE_KEYS].sort(), "Keys");
    }),
    "lets one caller at a time hold a key's lock": rule((store) => countInTurns([store, store])),
    "makes a latecomer wait for a caller that had to wait itself": rule(async (store) => {
      const secondHolds = latch();
      const first = store.withLock("count", () => pause(20));
      const second = increment(store, secondHolds.open);
      await Promise.all([first, Promise.race([secondHolds.opened, second])]);
      await Promise.all([second, increment(store)]);
      assertEqual(await store.read("count"), "2", "Increments under the lock");
    }),
    "serves a waiting caller after the holder has failed": rule(async (store) => {
      const holds = latch();
      const failing = store.withLock("a", async () => {
        holds.open();
        await pause();
        throw new Error("The holder's error reached the caller that waited.");
      });
      await Promise.all([
        rejection(failing, "withLock"),
        holds.opened.then(() => write(store, "a", "a")),
      ]);
      await assertHolds(store, ["a"]);
    }),
    "blocks neither reads nor other keys while locked": rule(async (store) => {
      const result = await store.withLock("a", async (entry) => {
        assertEqual(await store.keys(), [], "Keys while one is locked but has no value");
        await entry.write("1");
        await write(store, "b", "2");
        return store.read("a");
      });
      assertEqual(result, "1", "The result of withLock");
    }),
    "frees the lock and keeps the write when the work throws": rule(async (store) => {
      const thrown = new Error("The work failed.");
      const failing = store.withLock("a", async (entry) => {
        await entry.write("1");
        throw thrown;
      });
      assert((await rejection(failing, "withLock")) === thrown, "The work's error was replaced.");
      assertEqual(await store.withLock("a", () => store.read("a")), "1", "The value");
    }),
    "refuses an entry with lock_lost once its callback has settled": rule(async (store) => {
      await write(store, "a", "kept");
      const stale = await store.withLock("a", async (entry) => entry);
      await assertFenced(stale);
      await store.withLock("a", () => assertFenced(stale));
      assertEqual(await store.read("a"), "kept", "The value");
    }),
    "shows one instance's changes to another": shared(async (one, other) => {
      for (const value of ["1", "2"]) {
        await write(one, "a", value);
        assertEqual(await other.read("a"), value, "The other instance's value");
      }
      await remove(other, "a");
      assertEqual(await one.read("a"), undefined, "A value that the other instance removed");
      assertEqual(await one.keys(), [], "Keys");
    }),
    "shows every earlier write to a read under the lock, so it caches nothing":
      shared(takeTurnsToRotate),
    "shares locks between instances": shared((one, other) => countInTurns([one, other])),
    "loses no change when two instances change different keys": shared(async (one, other) => {
      await changeInParallel(one, other);
      for (const key of await one.keys()) await remove(one, key);
      await changeWhileLocked(one, other);
    }),
    "has saved each change by the time it resolves":
      harness.restart &&
      rule(async (store) => {
        for (const key of ["a", "b"]) await write(store, key, key);
        const second = (await harness.restart?.(store)) ?? store;
        await assertHolds(second, ["a", "b"]);
        await remove(second, "a");
        await assertHolds((await harness.restart?.(second)) ?? second, ["b"]);
      }),
    "rejects a read of a damaged value, and can replace or remove it":
      harness.damage &&
      rule(async (store) => {
        const mustWork = (call: string) => (cause: unknown) => {
          throw new Error(`${call} must work when the old value is unreadable: ${cause}`, {
            cause,
          });
        };
        const damage = async (): Promise<void> => {
          assertEqual(await store.read("a"), LARGEST_GRANT, "The value");
          await harness.damage?.(store, "a");
        };
        await write(store, "a", LARGEST_GRANT);
        await damage();
        await rejection(store.read("a"), "Reading a damaged value");
        await write(store, "a", LARGEST_GRANT).catch(mustWork("write"));
        await damage();
        await remove(store, "a").catch(mustWork("remove"));
        await assertHolds(store, []);
      }),
  });
}
