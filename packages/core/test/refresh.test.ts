import { OAuthError } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import {
  createWorld,
  DRIVE,
  expectNoSecret,
  failure,
  HOUR,
  interceptWrites,
  json,
  MAIL,
  START,
  settle,
} from "./world.js";

const dead = () => json({ error: "invalid_grant" }, 400);
const thrice = (reply) => [reply, reply, reply];

async function signedIn({ age = HOUR, tokenFields = {}, scopes = [DRIVE] } = {}) {
  const world = createWorld();
  world.tokenFields = tokenFields;
  const session = await world.signIn({ scopes });
  world.tokenFields = {};
  world.clock.advance(age);
  return { world, session };
}

/** Holds the next reply back until the returned function is called. */
async function holdReply(world, start) {
  const reached = new Promise((resolve) => {
    world.replies.push(() => new Promise((release) => resolve(release)));
  });
  const result = start();
  return { release: await reached, result };
}

describe("when to refresh", () => {
  test("a valid token costs no I/O", async () => {
    const { world, session } = await signedIn({ age: HOUR - 180_001 });
    world.store.read = world.store.withLock = () => expect.unreachable();
    expect(await session.accessToken()).toBe("SECRET-access-1");
    expect([world.refreshes(), world.clock.timers.size]).toEqual([[], 0]);
  });

  test.each([HOUR - 180_000, 2 * HOUR])("refreshes at the age of %i ms", async (age) => {
    const { session } = await signedIn({ age });
    expect(await session.accessToken()).toBe("SECRET-access-2");
  });

  test("a clock that was set far back does not keep an old token alive", async () => {
    const { world } = await signedIn({ age: 0 });
    const clock = { ...world.clock, now: () => START - 24 * HOUR };
    const session = await world.newClient({ clock }).restore();
    expect([await session.accessToken(), await session.accessToken()]).toEqual([
      "SECRET-access-2",
      "SECRET-access-2",
    ]);
  });

  test.each([
    [undefined, HOUR],
    [0, HOUR],
    [-5, HOUR],
    [1e300, HOUR],
    ["120", 120_000],
    [2, 2000],
  ])("expires_in %j lasts %i ms, with no refresh on every call", async (expires_in, lifetime) => {
    const { world, session } = await signedIn({ age: 0, tokenFields: { expires_in } });
    await session.accessToken();
    expect([session.expiresAt, world.refreshes()]).toEqual([START + lifetime, []]);
  });

  test("time-based access ends without a request", async () => {
    const tokenFields = { refresh_token_expires_in: 2 * 3600 + 60 };
    const { world, session } = await signedIn({ age: 2 * HOUR, tokenFields });
    await session.accessToken();
    expect(session.refreshExpiresAt).toBe(START + 2 * HOUR + 60_000);
    world.clock.advance(60_000);
    const error = await failure(session.accessToken());
    expect(error).toMatchObject({ code: "grant_expired", action: "sign_in" });
    expect(error.hint).toMatch(/time-based.*Testing/);
    expect(world.refreshes()).toHaveLength(1);
  });

  test("a sign-in with no refresh token says so, and borrows none", async () => {
    const { world } = await signedIn({ age: 0 });
    world.tokenFields = { refresh_token: undefined };
    const session = await world.signIn();
    expect(session.canRefresh).toBe(false);
    world.clock.advance(HOUR - 1);
    expect(await session.accessToken()).toBe("SECRET-access-2");
    world.clock.advance(1);
    expect((await failure(session.accessToken())).code).toBe("grant_expired");
    expect(world.refreshes()).toEqual([]);
  });
});

describe("the reply", () => {
  test("without a refresh token keeps the old one; a new one is saved before use", async () => {
    const { world, session } = await signedIn();
    await session.accessToken();
    world.clock.advance(HOUR);
    world.tokenFields = { refresh_token: "SECRET-rotated" };
    await session.accessToken();
    expect(await world.stored()).toContain("SECRET-rotated");
    world.clock.advance(HOUR);
    await session.accessToken();
    const sent = world.refreshes().map((request) => request.refresh_token);
    expect(sent).toEqual(["SECRET-refresh", "SECRET-refresh", "SECRET-rotated"]);
  });

  test("a rotated token does not inherit the old one's time limit", async () => {
    const { world, session } = await signedIn({ tokenFields: { refresh_token_expires_in: 7200 } });
    world.tokenFields = { refresh_token: "SECRET-rotated" };
    await session.accessToken();
    expect(session.refreshExpiresAt).toBeUndefined();
  });

  test("a rotated token is kept even from a reply that is otherwise useless", async () => {
    const { world, session } = await signedIn();
    world.replies.push(json({ refresh_token: "SECRET-2" }), json({ refresh_token: "SECRET-3" }));
    expect((await failure(session.accessToken())).code).toBe("invalid_response");
    await (await world.newClient().restore()).accessToken();
    const sent = world.refreshes().map((request) => request.refresh_token);
    expect(sent).toEqual(["SECRET-refresh", "SECRET-2", "SECRET-3"]);
  });

  test("with fewer scopes shows in the session", async () => {
    const { world, session } = await signedIn({ scopes: [DRIVE, MAIL] });
    world.tokenFields = { scope: MAIL };
    await session.accessToken();
    expect(session).toMatchObject({ scopes: [MAIL], missingScopes: [DRIVE] });
  });

  test("for another subject is refused", async () => {
    const { world, session } = await signedIn({ scopes: ["openid"] });
    world.tokenFields = { id_token: world.idToken({ sub: "2" }), refresh_token: "SECRET-other" };
    expect((await failure(session.accessToken())).code).toBe("subject_mismatch");
    expect(await world.stored()).not.toMatch(/access-2|SECRET-other/);
  });

  test("keeps the profile that its ID token leaves out, but not the domain", async () => {
    const world = createWorld();
    world.claims = { hd: "example.org", name: "User" };
    const session = await world.signIn({ scopes: ["openid"] });
    world.clock.advance(HOUR);
    world.tokenFields = { id_token: world.idToken({ hd: undefined, name: undefined }) };
    await session.accessToken();
    expect([session.identity.name, session.identity.hostedDomain]).toEqual(["User", undefined]);
  });

  test("with a bad ID token still yields its rotated refresh token", async () => {
    const { world, session } = await signedIn({ scopes: ["openid"] });
    const id_token = world.idToken({ aud: "other", email: "changed@example.com" });
    world.tokenFields = { id_token, refresh_token: "SECRET-rotated" };
    expect(await session.idToken()).not.toBe(id_token);
    expect(session.identity.email).toBe("user@example.com");
    expect(await world.stored()).toContain("SECRET-rotated");
  });
});

describe("one refresh for all", () => {
  test("a rotated token is saved before a verifier is waited for", async () => {
    const { world } = await signedIn({ scopes: ["openid"] });
    world.tokenFields = { id_token: world.idToken(), refresh_token: "SECRET-rotated" };
    const seen = [];
    const verifyIdToken = async () => seen.push(await world.stored());
    const session = await world.newClient({ verifyIdToken }).restore();
    expect(await session.idToken()).toBe(world.tokenFields.id_token);
    expect(seen).toEqual([expect.stringContaining("SECRET-rotated")]);
  });

  test("a slow read does not undo a logout", async () => {
    const { world } = await signedIn({ age: 0 });
    const read = (key) => world.store.read(key).finally(() => client.forget());
    const client = world.newClient({ store: { ...world.store, read } });
    expect(await client.restore()).toBeUndefined();
  });

  test("1,000 callers share it, though the first one aborts", async () => {
    const { world, session } = await signedIn();
    const abort = new AbortController();
    const first = failure(session.accessToken({ signal: abort.signal }));
    const rest = Array.from({ length: 999 }, () => session.accessToken());
    abort.abort();
    expect((await first).code).toBe("cancelled");
    expect(new Set(await Promise.all(rest))).toEqual(new Set(["SECRET-access-2"]));
    expect(world.refreshes()).toHaveLength(1);
  });

  test("processes that share a store make one", async () => {
    const { world } = await signedIn();
    const sessions = await Promise.all([1, 2, 3, 4].map(() => world.newClient().restore()));
    const tokens = await Promise.all(sessions.map((session) => session.accessToken()));
    expect([new Set(tokens).size, world.refreshes().length]).toEqual([1, 1]);
  });

  test("a stale copy takes up another process's new sign-in", async () => {
    const { world, session } = await signedIn();
    await world.newClient().signIn({ scopes: [MAIL] });
    expect(await session.accessToken()).toBe("SECRET-access-2");
    expect([session.scopes, world.refreshes()]).toEqual([[MAIL], []]);
  });

  test("a logout during a refresh stays a logout", async () => {
    const { world, session } = await signedIn();
    const { release, result } = await holdReply(world, session.accessToken);
    const logout = world.newClient().forget();
    release(world.tokens());
    await Promise.all([result, logout]);
    expect(await world.stored()).toBe("");
    world.clock.advance(HOUR);
    expect((await failure(session.accessToken())).code).toBe("not_signed_in");
  });
});

describe("temporary faults", () => {
  test.each([
    ["a reset", new Error("reset")],
    ["a 503", () => json({}, 503)],
    ["a portal", () => new Response("<html>")],
  ])("%s is tried three times with jitter, and the grant is kept", async (_name, reply) => {
    const { world, session } = await signedIn();
    const before = await world.stored();
    world.replies.push(...thrice(reply));
    expect((await failure(session.accessToken())).action).toBe("retry");
    const [first, second] = world.clock.pauses;
    expect(world.refreshes()).toHaveLength(3);
    expect([first > 250 && first < 500, second > 500 && second < 1000]).toEqual([true, true]);
    expect(await world.stored()).toBe(before);
    expect(await session.accessToken()).toBe("SECRET-access-2");
  });

  test.each(["3", new Date(START + HOUR + 3000).toUTCString()])(
    "obeys Retry-After %s",
    async (value) => {
      const { world, session } = await signedIn();
      world.replies.push(json({}, 429, { "retry-after": value }));
      expect(await session.accessToken()).toBe("SECRET-access-2");
      expect(world.clock.pauses).toEqual([3000]);
    },
  );

  test("a long Retry-After is reported, not waited out", async () => {
    const { world, session } = await signedIn();
    world.replies.push(json({}, 429, { "retry-after": "20" }));
    expect((await failure(session.accessToken())).retryAfterMs).toBe(20_000);
    await failure(session.accessToken());
    expect(world.refreshes()).toHaveLength(1);
    world.clock.advance(20_000);
    expect(await session.accessToken()).toBe("SECRET-access-2");
  });

  test("a token that is still valid is served, without a storm of refreshes", async () => {
    const { world, session } = await signedIn({ age: HOUR - 60_000 });
    world.replies.push(...thrice(() => json({}, 500)));
    expect([await session.accessToken(), await session.accessToken()]).toEqual([
      "SECRET-access-1",
      "SECRET-access-1",
    ]);
    expect(world.events).toMatchObject([{ type: "refresh_failed", account: "default" }]);
    world.clock.advance(15_000);
    expect(await session.accessToken()).toBe("SECRET-access-2");
  });
});

describe("a process that was paused past the time limit", () => {
  /** Its overdue timer runs before it has read anything. */
  async function woken() {
    const { world } = await signedIn();
    let pausedMs = 0;
    const clock = { ...world.clock, now: () => world.clock.now() + pausedMs };
    const session = await world.newClient({ clock }).restore();
    const held = await holdReply(world, session.accessToken);
    pausedMs = 60_000;
    world.clock.advance(30_000);
    return { world, ...held };
  }

  test("still takes the rotated token that came meanwhile", async () => {
    const { world, release, result } = await woken();
    release(world.tokens({ refresh_token: "SECRET-rotated" }));
    expect(await result).toBe("SECRET-access-2");
    expect(await world.stored()).toContain("SECRET-rotated");
  });

  test("gives up if none did", async () => {
    expect((await failure((await woken()).result)).code).toBe("request_timeout");
  });
});

describe("a dead grant", () => {
  test("says to sign in again and why, and deletes nothing", async () => {
    const { world, session } = await signedIn();
    world.replies.push(dead);
    const error = await failure(session.accessToken());
    expect(error).toMatchObject({ code: "invalid_grant", action: "sign_in" });
    expect(error.hint).toMatch(/Sign in again.*Testing.*reauthentication.*time-based/);
    expect([world.refreshes().length, await world.stored()]).toEqual([
      1,
      expect.stringContaining("SECRET-refresh"),
    ]);
  });

  test("does not pass for alive at the next start", async () => {
    const { world, session } = await signedIn({ age: HOUR - 60_000 });
    world.replies.push(dead);
    await failure(session.accessToken());
    expect((await world.newClient().restore()).expiresAt).toBeLessThan(world.clock.now());
    await world.newClient().authorize({ scopes: [DRIVE] });
    expect(world.browser.opened).toHaveLength(2);
  });
});

describe("a save that fails", () => {
  async function withFullDisk() {
    const { world } = await signedIn();
    const disk = { full: true };
    const store = interceptWrites(world.store, (value, write) => {
      if (disk.full) throw new Error(`ENOSPC writing ${value}`);
      return write();
    });
    const client = world.newClient({ store });
    const session = await client.restore();
    world.tokenFields = { refresh_token: "SECRET-rotated" };
    expect(await session.accessToken()).toBe("SECRET-access-2");
    return { world, client, session, disk };
  }

  test("keeps the token in memory, tells the app, and is tried again", async () => {
    const { world, client, session, disk } = await withFullDisk();
    expect(world.events).toMatchObject([{ type: "save_failed", error: { code: "store_failed" } }]);
    expectNoSecret(world.events);
    await client.restore();
    disk.full = false;
    expect(await session.accessToken()).toBe("SECRET-access-2");
    expect(await world.stored()).toContain("SECRET-rotated");
    expect(world.refreshes()).toHaveLength(1);
  });

  test("goes on from the token in memory", async () => {
    const { world, session, disk } = await withFullDisk();
    world.clock.advance(HOUR);
    world.tokenFields = { refresh_token: "SECRET-third" };
    await session.accessToken();
    expect(world.refreshes()[1].refresh_token).toBe("SECRET-rotated");
    disk.full = false;
    await session.accessToken();
    expect(await world.stored()).toContain("SECRET-third");
  });

  test("serves the token while the store cannot even be read", async () => {
    const { world } = await signedIn();
    const store = interceptWrites(world.store, () => Promise.reject(new Error("gone")));
    const session = await world.newClient({ store }).restore();
    await session.accessToken();
    store.read = () => Promise.reject(new Error("gone"));
    expect(await session.accessToken()).toBe("SECRET-access-2");
  });

  test("never undoes another process's logout or sign-in", async () => {
    const first = await withFullDisk();
    await first.world.client.forget();
    first.disk.full = false;
    expect((await failure(first.session.accessToken())).code).toBe("not_signed_in");

    const { world, session, disk } = await withFullDisk();
    await world.signIn();
    disk.full = false;
    expect(await session.accessToken()).toBe("SECRET-access-3");
  });
});

describe("a holder that lost its lock while suspended", () => {
  async function suspended() {
    const { world } = await signedIn();
    let lost = true;
    const fenced = interceptWrites(world.store, (_value, write) => {
      if (!lost) return write();
      lost = false;
      throw new OAuthError("lock_lost", "Lost.", "Try again.");
    });
    // Its lock keeps nobody out, as if it had been taken over.
    const store = {
      ...fenced,
      withLock: (key, work) =>
        work({ write: (value) => fenced.withLock(key, (entry) => entry.write(value)) }),
    };
    const client = world.newClient({ store });
    const session = await client.restore();
    const held = await holdReply(world, session.accessToken);
    await (await world.client.restore()).accessToken();
    await settle();
    return { world, client, ...held };
  }

  test("takes up the newer record instead of overwriting it", async () => {
    const { world, release, result } = await suspended();
    release(world.tokens());
    expect(await result).toBe("SECRET-access-2");
    expect([await world.stored(), world.events]).toEqual([expect.stringContaining("access-2"), []]);
  });

  test("does not overwrite it either after reading it on waking", async () => {
    const { world, client, release, result } = await suspended();
    await client.restore();
    release(world.tokens());
    expect(await result).toBe("SECRET-access-2");
    expect(await world.stored()).toContain("access-2");
  });

  test("does not fail on the token that the winner spent", async () => {
    const { release, result } = await suspended();
    release(dead());
    expect(await result).toBe("SECRET-access-2");
  });
});
