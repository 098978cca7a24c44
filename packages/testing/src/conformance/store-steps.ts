// What the store's checks do to a store, and expect of it.
import type { LockedEntry, TokenStore } from "@native-oauth/core";
import { assert, assertEqual, assertOAuthError, latch, pause, rejection } from "./check.js";

export function write(store: TokenStore, key: string, value: string): Promise<void> {
  return store.withLock(key, (entry) => entry.write(value));
}

export function remove(store: TokenStore, key: string): Promise<void> {
  return store.withLock(key, (entry) => entry.remove());
}

/** The store has exactly these keys, and the value of each is its key. */
export async function assertHolds(store: TokenStore, keys: string[]): Promise<void> {
  assertEqual((await store.keys()).sort(), [...keys].sort(), "Keys");
  for (const key of keys) assertEqual(await store.read(key), key, `The value of "${key}"`);
}

/** Several accounts refresh, and one signs out, at the same moment. */
export async function changeInParallel(one: TokenStore, other: TokenStore): Promise<void> {
  const keys = ["a", "b", "c", "d"];
  for (const key of ["a", "b", "removed"]) await write(one, key, "old");
  await Promise.all([
    ...keys.map((key, index) => write(index % 2 ? one : other, key, key)),
    remove(other, "removed"),
  ]);
  await assertHolds(one, keys);
}

/** A store that loads its document when it takes a lock would save that old copy. */
export async function changeWhileLocked(holder: TokenStore, other: TokenStore): Promise<void> {
  await holder.withLock("a", async (entry) => {
    await holder.read("a");
    await write(other, "b", "b");
    await entry.write("a");
  });
  await assertHolds(other, ["a", "b"]);
}

/** Runs `look` again and again until `change` has settled. */
export async function watch(change: Promise<void>, look: () => Promise<void>): Promise<void> {
  let settled = false;
  const outcome = Promise.allSettled([change]).then(() => {
    settled = true;
  });
  try {
    // Reads that need no I/O would starve the write, so every tenth waits for a timer.
    for (let looks = 1; !settled; looks++) await (looks % 10 ? look() : pause(0));
  } finally {
    await outcome;
  }
  await change;
}

/** Read, wait, write: the shape of a refresh. Any overlap loses a count. */
export function increment(store: TokenStore, onLocked?: () => void): Promise<void> {
  return store.withLock("count", async (entry) => {
    onLocked?.();
    const count = Number((await store.read("count")) ?? 0);
    await pause(20);
    await entry.write(`${count + 1}`);
  });
}

export async function countInTurns(stores: TokenStore[]): Promise<void> {
  const callers = [...stores, ...stores, ...stores];
  await Promise.all(callers.map((store) => increment(store)));
  assertEqual(await stores[0]?.read("count"), `${callers.length}`, "Increments under the lock");
}

export async function assertFenced(entry: LockedEntry): Promise<void> {
  const error = await rejection(entry.write("secret-value"), "A late write");
  assertOAuthError(error, "lock_lost", "A late write's error");
  assert(!String(error).includes("secret-value"), "The error shows the value.");
  assertOAuthError(await rejection(entry.remove(), "A late remove"), "lock_lost", "Its error");
}

/**
 * Two windows refresh in turn, each as soon as the other lets go of the lock. A cache that learns of
 * a change a moment later, by an event, is still stale then.
 */
export async function takeTurnsToRotate(one: TokenStore, other: TokenStore): Promise<void> {
  await write(one, "token", "0");
  for (const [turn, newValue] of ["1", "2", "3", "4", "5", undefined].entries()) {
    const [holder, waiter] = turn % 2 ? [other, one] : [one, other];
    const holds = latch();
    const changing = holder.withLock("token", async (entry) => {
      // This fills the waiter's cache, after news of the last change has had time to empty it.
      await pause();
      await waiter.read("token");
      holds.open();
      await (newValue ? entry.write(newValue) : entry.remove());
    });
    await Promise.race([holds.opened, changing]);
    const [, seen] = await Promise.all([
      changing,
      waiter.withLock("token", () => waiter.read("token")),
    ]);
    assertEqual(
      seen,
      newValue,
      "A read under the lock after another instance's change (is it cached?)",
    );
  }
}
