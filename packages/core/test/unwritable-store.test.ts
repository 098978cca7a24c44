import { google, OAuthError } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { createWorld, failure, HOUR, STANDARD } from "./world.js";

const refuse = () => Promise.reject(new OAuthError("store_failed", "No room.", "Make room."));
const STORES = {
  "a read-only folder": (store) => ({ ...store, withLock: refuse }),
  "a full disk": (store) => ({
    ...store,
    withLock: (key, work) =>
      store.withLock(key, (entry) => work({ ...entry, reserve: refuse, write: refuse })),
  }),
};

describe.each(Object.entries(STORES))("with %s", (_name, unwritable) => {
  async function restored(provider, age) {
    const world = createWorld({ provider });
    await world.signIn();
    world.clock.advance(age);
    return { world, session: await world.newClient({ store: unwritable(world.store) }).restore() };
  }

  test("Google's token is refreshed in memory, with one warning for each refresh", async () => {
    const { world, session } = await restored(google(), HOUR);
    const tokens = [await session.accessToken(), await session.accessToken()];
    world.clock.advance(HOUR);
    tokens.push(await session.accessToken());
    expect(tokens).toEqual(["SECRET-access-2", "SECRET-access-2", "SECRET-access-3"]);
    expect(world.events).toMatchObject(
      Array(2).fill({ type: "save_failed", error: { hint: "Make room." } }),
    );
  });

  test("a refresh token that may be single-use is not spent", async () => {
    const { world, session } = await restored(STANDARD, HOUR - 60_000);
    expect(await session.accessToken()).toBe("SECRET-access-1");
    expect(world.events).toMatchObject([{ type: "refresh_failed" }]);
    world.clock.advance(60_000);
    expect((await failure(session.accessToken())).code).toBe("store_failed");
    expect([world.refreshes(), session.signInNeeded]).toEqual([[], false]);
  });
});

test("a lock that another process holds is never gone round", async () => {
  const world = createWorld();
  await world.signIn();
  world.clock.advance(HOUR);
  const withLock = () => Promise.reject(new OAuthError("lock_timeout", "Busy.", "Try again."));
  const session = await world.newClient({ store: { ...world.store, withLock } }).restore();
  expect([(await failure(session.accessToken())).code, world.refreshes()]).toEqual([
    "lock_timeout",
    [],
  ]);
});

test("signing out needs no lock where the store can do without", async () => {
  const world = createWorld();
  await world.signIn();
  const store = { ...world.store, withLock: refuse };
  expect((await failure(world.newClient({ store }).forget())).code).toBe("store_failed");
  store.forceRemove = (key) => world.store.withLock(key, (entry) => entry.remove());
  const session = await world.newClient({ store }).restore();
  await session.signOut();
  expect([await world.stored(), session.scopes]).toEqual(["", []]);
});
