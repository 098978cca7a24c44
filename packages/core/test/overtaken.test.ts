// What happens to a refresh, a read or a revocation when something else gets in first.
import { OAuthError, observer } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { API, createWorld, failure, HOUR, json, STANDARD, settle } from "./world.js";

const noRoom = () => Promise.reject(new OAuthError("store_failed", "No room.", "Make room."));
const scopes = ["openid"];

/** A store whose `forceRemove` removes the value and leaves the lock alone. */
function plainStore() {
  const values = new Map();
  const { withLock } = createWorld().store;
  const disk = { isFull: false, canRemove: true, beforeWrite() {}, afterRead() {} };
  const remove = async (key) => (disk.canRemove ? void values.delete(key) : noRoom());
  const write = async (key, value) => {
    await disk.beforeWrite();
    values.set(key, value);
  };
  const store = {
    async read(key) {
      const value = values.get(key);
      await disk.afterRead();
      return value;
    },
    keys: async () => [...values.keys()],
    withLock: (key, work) =>
      disk.isFull
        ? noRoom()
        : withLock(key, () =>
            work({ write: (text) => write(key, text), remove: () => remove(key) }),
          ),
    forceRemove: remove,
  };
  return { store, disk, values };
}

async function signedIn(options = {}) {
  const { store, disk, values } = plainStore();
  const world = createWorld({ store, ...options });
  const session = await world.signIn({ scopes });
  const signInB = (client) => {
    world.claims = { sub: "B" };
    world.tokenFields = { access_token: "SECRET-B", refresh_token: "SECRET-refresh-B" };
    return client.signIn({ scopes });
  };
  /** Starts a call, and holds back the reply to its request. */
  const held = async (call) => {
    const reached = new Promise((resolve) => {
      world.replies.push(() => new Promise((release) => resolve(release)));
    });
    const result = call();
    return { release: await reached, result };
  };
  return { world, session, disk, values, signInB, held };
}

/** Makes the hook wait once, until the returned function is called. */
function pauseAt(disk, hook) {
  return new Promise((reached) => {
    disk[hook] = () => {
      disk[hook] = () => {};
      return new Promise(reached);
    };
  });
}

describe.each([
  ["fails", () => json({ error: "invalid_client" }, 401)],
  ["is refused", () => json({ error: "invalid_grant" }, 400)],
  ["succeeds", () => json({ access_token: "SECRET-late", expires_in: 3600 })],
])("a refresh without the lock that %s", (_name, reply) => {
  async function refreshing() {
    const all = await signedIn();
    all.world.clock.advance(HOUR - 60_000);
    all.disk.isFull = true;
    return { ...all, ...(await all.held(all.session.accessToken)) };
  }

  test("does not undo a sign-out", async () => {
    const { session, values, release, result } = await refreshing();
    await session.signOut();
    expect(session.identity).toBeUndefined();
    release(reply());
    expect((await failure(result)).code).toBe("not_signed_in");
    expect((await failure(session.accessToken())).code).toBe("not_signed_in");
    expect(values.size).toBe(0);
  });

  test("leaves nothing of its user to the next one", async () => {
    const { world, session, disk, signInB, release, result } = await refreshing();
    await session.signOut();
    disk.isFull = false;
    const next = await signInB(world.client);
    expect([next.identity.subject, await next.accessToken()]).toEqual(["B", "SECRET-B"]);
    release(reply());
    expect([await result, await next.accessToken()]).toEqual(["SECRET-B", "SECRET-B"]);
    expect(next.signInNeeded).toBe(false);
  });
});

describe("a sign-out that leaves the lock alone", () => {
  test("holds against another client's refresh", async () => {
    const { world, session, disk, values, held } = await signedIn();
    world.clock.advance(HOUR);
    const { release, result } = await held(session.accessToken);
    disk.isFull = true;
    await world.newClient().forget();
    release(world.tokens());
    expect([(await failure(result)).code, values.size]).toEqual(["not_signed_in", 0]);
  });

  test("holds against its own client's write", async () => {
    const { world, session, disk, values } = await signedIn();
    world.clock.advance(HOUR);
    const writing = pauseAt(disk, "beforeWrite");
    const result = session.accessToken();
    const goOn = await writing;
    disk.isFull = true;
    const signedOut = session.signOut();
    await settle();
    goOn();
    await Promise.all([signedOut, Promise.allSettled([result])]);
    expect([session.identity, values.size]).toEqual([undefined, 0]);
  });

  test("holds against a write of a client that has seen it", async () => {
    const { world, session, disk, values } = await signedIn();
    world.clock.advance(HOUR);
    const writing = pauseAt(disk, "beforeWrite");
    const result = session.accessToken();
    const goOn = await writing;
    disk.isFull = true;
    await world.newClient().forget();
    expect(await world.client.restore()).toBeUndefined();
    goOn();
    expect([(await failure(result)).code, values.size]).toEqual(["not_signed_in", 0]);
  });
});

describe("a revocation", () => {
  test.each(["the same client", "another client"])(
    "without the lock keeps a sign-in that %s has made meanwhile",
    async (who) => {
      const { world, session, disk, signInB, held } = await signedIn();
      disk.isFull = true;
      const { release, result } = await held(session.revoke);
      disk.isFull = false;
      await signInB(who === "the same client" ? world.client : world.newClient());
      release(json({}));
      await result;
      expect(await (await world.client.restore()).accessToken()).toBe("SECRET-B");
    },
  );

  test("whose record stays ends the stored tokens as well as the unsaved ones", async () => {
    const { world, session, disk } = await signedIn({ provider: STANDARD });
    world.clock.advance(HOUR - 60_000);
    disk.beforeWrite = noRoom;
    world.tokenFields = { refresh_token: "SECRET-rotated" };
    await session.accessToken();
    disk.canRemove = false;
    expect((await failure(session.revoke())).message).toMatch(/^Revoked, but/);
    expect((await failure(session.accessToken())).code).toBe("not_signed_in");
  });
});

test("restore sees another process's sign-out, though an API answers meanwhile", async () => {
  const { world, session, disk, held } = await signedIn();
  await session.accessToken({ rejected: await session.accessToken() });
  const { release, result } = await held(() => session.fetch(API));
  await world.newClient().forget();
  const reading = pauseAt(disk, "afterRead");
  const restored = world.client.restore();
  const goOn = await reading;
  release(json({}));
  await result;
  goOn();
  expect(await restored).toBeUndefined();
});

test("an API's late answer to an older token says nothing of its replacement", async () => {
  const { world, session, held } = await signedIn();
  const { release, result } = await held(() => session.fetch(API));
  const second = await session.accessToken({ rejected: "SECRET-access-1" });
  release(json({}, 401));
  await settle();
  expect((await result).status).toBe(200);
  expect(await session.accessToken({ rejected: second })).toBe("SECRET-access-3");
  expect(world.refreshes()).toHaveLength(2);
});

test("a refusal that gives no reason ends a token only once it has expired", async () => {
  const { world, session } = await signedIn({ provider: STANDARD });
  const empty = () => new Response("", { status: 400 });
  world.clock.advance(HOUR - 100_000);
  world.replies.push(empty, empty);
  expect([await session.accessToken(), session.signInNeeded]).toEqual(["SECRET-access-1", false]);
  expect(world.events).toMatchObject([{ type: "refresh_failed" }]);
  world.clock.advance(100_000);
  expect((await failure(session.accessToken())).code).toBe("invalid_grant");
  expect(session.signInNeeded).toBe(true);
});

test("a rotated token is saved, though the record cannot be read a second time", async () => {
  const { world, session, disk, values, held } = await signedIn({ provider: STANDARD });
  world.clock.advance(HOUR);
  const { release, result } = await held(session.accessToken);
  disk.afterRead = noRoom;
  release(world.tokens({ refresh_token: "SECRET-rotated" }));
  await result;
  expect([...values.values()].join()).toContain("SECRET-rotated");
});

test("a trace callback may call the session", async () => {
  const calls = [];
  const onTrace = (line) => line.includes("on needed") && calls.push(session.accessToken());
  const { world, session } = await signedIn({ observer: observer({ onTrace }) });
  world.clock.advance(HOUR);
  const first = await session.accessToken();
  expect([first, ...(await Promise.all(calls))]).toEqual(["SECRET-access-2", "SECRET-access-2"]);
});

test("a store that drops writes causes an error, and no endless refreshing", async () => {
  const { world, values } = await signedIn();
  const store = {
    read: async (key) => values.get(key),
    withLock: (_key, work) => work({ write: async () => {} }),
  };
  const session = await world.newClient({ store, verifyIdToken: async () => {} }).restore();
  world.clock.advance(HOUR);
  world.tokenFields = { id_token: world.idToken() };
  expect((await failure(session.accessToken())).code).toBe("lock_lost");
  expect(world.refreshes()).toHaveLength(4);
});

test("a store may report a lost lock while the refresh still runs", async () => {
  const world = createWorld();
  await world.signIn();
  const withLock = async (key, work) => {
    world.store.withLock(key, work);
    await settle();
    throw new OAuthError("lock_lost", "Lost.", "Try again.");
  };
  const session = await world.newClient({ store: { ...world.store, withLock } }).restore();
  world.clock.advance(HOUR);
  world.replies.push(() =>
    settle()
      .then(settle)
      .then(() => world.tokens()),
  );
  expect(await session.accessToken()).toBe("SECRET-access-2");
});
