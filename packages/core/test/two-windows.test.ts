// Window A waits in a sign-in, and the link reaches window B, on the same store.
import { linkReceiver, OAuthError, observer } from "@native-oauth/core";
import { manualClock } from "@native-oauth/testing/ports";
import { expect, test } from "vitest";
import {
  createWorld,
  DRIVE,
  expectNoSecret,
  failure,
  json,
  never,
  START,
  settle,
} from "./world.js";

const redirectUri = "com.example.app:/done";

async function twoWindows(request = {}, changes = () => ({})) {
  const clock = manualClock(START);
  const world = createWorld({ clock });
  const receiver = linkReceiver(redirectUri);
  const a = await world.waiting(request, { receiver, ...changes(world) });
  let isSettled = false;
  a.result.finally(() => (isSettled = true)).catch(() => {});
  async function pass(seconds) {
    for (let second = 0; second < seconds; second++) {
      clock.advance(1000);
      await settle();
    }
  }
  /** Holds the next request to the provider until the returned function is called. */
  function holdExchange() {
    let answer = (_reply) => {};
    const reply = new Promise((resolve) => (answer = resolve));
    world.replies.push(() => reply);
    return () => answer(world.tokens({ refresh_token: "SECRET-refresh" }));
  }
  const [b, link] = [world.newClient(), world.redirect(a.url)];
  return { world, a, b, link, pass, holdExchange, isSettled: () => isSettled };
}

test("A gets the session that B has stored, and only the grant stays", async () => {
  const { world, a, b, link, pass } = await twoWindows({ account: "work", appData: "inbox" });
  const theirs = await b.complete(link);
  const key = (await world.store.keys()).find((name) => name.startsWith('["attempts"'));
  const left = await world.store.read(key);
  expectNoSecret(left);
  // What the releases before handovers demand of this record.
  expect(JSON.parse(left)).toMatchObject({ version: 1, attempts: [] });
  await pass(1);
  const ours = await a.result;
  expect(ours).toMatchObject({ account: "work", appData: "inbox", scopes: [DRIVE] });
  expect(await ours.accessToken()).toBe(await theirs.accessToken());
  expect(await world.store.keys()).toHaveLength(1);
});

test.each([
  ["before B", 0],
  ["while B exchanges the code", 1],
  ["after it has seen B's claim", 2],
])("A gets the link too, %s: one exchange, and A resolves", async (_, moment) => {
  const { world, a, b, link, pass, holdExchange } = await twoWindows();
  const answer = holdExchange();
  let delivered = moment === 0 && a.sink.deliver(link);
  const completing = b.complete(link).catch(({ code }) => code);
  await settle();
  if (moment === 2) await pass(1);
  delivered ||= a.sink.deliver(link);
  await settle();
  answer();
  expect(await completing).toEqual(moment === 0 ? "state_mismatch" : expect.any(Object));
  await pass(1);
  expect((await delivered).status).toBe("signed_in");
  expect((await a.result).scopes).toEqual([DRIVE]);
  expect([world.exchanges().length, (await world.store.keys()).length]).toEqual([1, 1]);
});

test.each([
  ["access_denied", { error: "access_denied", code: undefined }, []],
  ["invalid_grant", {}, [json({ error: "invalid_grant" }, 400)]],
  ["network_error", {}, [new Error("offline")]],
])("B's %s is A's too", async (code, parameters, replies) => {
  const { world, a, b, pass } = await twoWindows();
  world.replies.push(...replies);
  const theirs = await failure(b.complete(world.redirect(a.url, parameters)));
  await pass(1);
  const { message, hint } = theirs;
  expect(await failure(a.result)).toMatchObject({ code, message, hint });
  expect(await world.stored()).toBe("");
});

test("another sign-in to the same account does not settle A, in one window or two", async () => {
  const { world, a, b, link, pass, isSettled } = await twoWindows();
  await world.signIn();
  const other = await world.waiting({}, { receiver: linkReceiver(redirectUri) });
  await b.complete(world.redirect(other.url));
  await pass(5);
  await other.result;
  expect(isSettled()).toBe(false);
  await a.sink.deliver(link);
  expect(await (await a.result).accessToken()).toBe("SECRET-access-3");
});

test("a closed tab or the time limit does not fail a sign-in that B is finishing", async () => {
  const { a, b, link, pass, holdExchange } = await twoWindows({ timeoutMs: 2000 });
  const answer = holdExchange();
  const completing = b.complete(link);
  await settle();
  a.sink.fail(new OAuthError("cancelled", "The tab was closed.", "Sign in again."));
  await pass(5);
  answer();
  await completing;
  await pass(1);
  expect((await a.result).scopes).toEqual([DRIVE]);
});

test("A slept through B's sign-in and its own time limit, and still resolves", async () => {
  const own = manualClock(START);
  const { a, b, link } = await twoWindows({}, () => ({ clock: own }));
  await b.complete(link);
  own.advance(310_000);
  await settle();
  own.advance(1000);
  expect((await a.result).scopes).toEqual([DRIVE]);
});

test("A is suspended after it has seen B's claim, and looks again before it gives up", async () => {
  const own = manualClock(START);
  const { a, b, link, holdExchange } = await twoWindows({}, () => ({ clock: own }));
  const answer = holdExchange();
  const completing = b.complete(link);
  await settle();
  own.advance(1000);
  await settle();
  answer();
  await completing;
  own.advance(600_000);
  expect((await a.result).scopes).toEqual([DRIVE]);
});

test("B ends in the middle of the exchange, and A gives up two minutes later", async () => {
  const { world, a, link, pass, isSettled } = await twoWindows();
  void world.newClient({ transport: never, clock: manualClock(START) }).complete(link);
  await pass(119);
  expect(isSettled()).toBe(false);
  await pass(3);
  const message = expect.stringContaining("Another window");
  expect(await failure(a.result)).toMatchObject({ code: "sign_in_timeout", message });
  expect(await world.stored()).toBe("");
});

test("A is aborted while B works: B finishes, and leaves only the grant", async () => {
  const abort = new AbortController();
  const { world, a, b, link, holdExchange } = await twoWindows({ signal: abort.signal });
  const answer = holdExchange();
  const completing = b.complete(link);
  await settle();
  abort.abort();
  expect((await failure(a.result)).code).toBe("cancelled");
  answer();
  expect((await completing).scopes).toEqual([DRIVE]);
  expect(await world.store.keys()).toHaveLength(1);
});

test("B signs out before A has looked", async () => {
  const { a, b, link, pass } = await twoWindows();
  await (await b.complete(link)).signOut();
  await pass(1);
  expect((await failure(a.result)).code).toBe("not_signed_in");
});

test("a store that fails for a while does not end the wait, nor hide why it ends", async () => {
  let isDown = false;
  const { a, pass, isSettled } = await twoWindows({ timeoutMs: 5000 }, ({ store }) => ({
    store: {
      ...store,
      read: (key) => (isDown ? Promise.reject(new Error("busy")) : store.read(key)),
    },
  }));
  isDown = true;
  await pass(4);
  expect(isSettled()).toBe(false);
  await pass(1);
  expect((await failure(a.result)).code).toBe("sign_in_timeout");
});

test.each([
  [{ state: 1 }],
  [{ expiresAt: START * 2, outcome: {} }],
  [{ expiresAt: START * 2, outcome: { failure: "no" } }],
  [{ expiresAt: START * 2, outcome: { redirectParameters: { a: 1 } } }],
  [{ expiresAt: START * 2, outcome: null }],
])("a damaged handover is passed over: %j", async (damaged) => {
  const { world, a, link, pass, isSettled } = await twoWindows();
  const [key] = await world.store.keys();
  const record = JSON.parse(await world.store.read(key));
  const handovers = [null, { state: record.attempts[0].state, ...damaged }];
  await world.store.withLock(key, (entry) => entry.write(JSON.stringify({ ...record, handovers })));
  await pass(2);
  expect(isSettled()).toBe(false);
  expect((await a.sink.deliver(link)).status).toBe("signed_in");
});

test("both get the redirect's other parameters, and no code, state or token", async () => {
  const { world, a, b, pass } = await twoWindows();
  const secrets = { id_token: "SECRET-id", access_token: "SECRET-access" };
  const theirs = await b.complete(world.redirect(a.url, { picked_file_ids: "A,B", ...secrets }));
  await pass(1);
  const expected = { iss: "https://accounts.google.com", picked_file_ids: "A,B" };
  expect(theirs.redirectParameters).toEqual(expected);
  expect((await a.result).redirectParameters).toEqual(expected);
});

test("A, signed in before, hands out the new sign-in's token, and its phases end well", async () => {
  const clock = manualClock(START);
  const world = createWorld({ clock });
  const [phases, opened] = [[], []];
  const a = world.newClient({
    receiver: linkReceiver(redirectUri),
    launcher: { open: async (url) => void opened.push(url) },
    observer: observer({ onPhase: ({ type }) => phases.push(type) }),
  });
  await world.signIn();
  const earlier = await a.restore();
  const signingIn = a.signIn({ scopes: [DRIVE] });
  await settle();
  await world.newClient().complete(world.redirect(opened[0]));
  clock.advance(1000);
  await signingIn;
  expect(await earlier.accessToken()).toBe("SECRET-access-2");
  expect(phases).toEqual(["opening", "waiting", "exchanging", "signed_in"]);
});
