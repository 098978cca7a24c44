// Ports as an author without type checks may write them.
import { runInNewContext } from "node:vm";
import {
  delegatedAccess,
  discover,
  dpop,
  observer,
  signInWithDevice,
  webCryptoSigner,
} from "@native-oauth/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { resourceWorld } from "./resource-world.js";
import { API, createWorld, DRIVE, failure, HOUR, json, query, STANDARD, settle } from "./world.js";

const scopes = [DRIVE];
const random = (length) => crypto.getRandomValues(new Uint8Array(length));
const invalid = (port, hint) => ({
  code: "invalid_argument",
  message: `Invalid ${port}.`,
  hint: expect.stringContaining(hint),
});

describe("crypto", () => {
  test.each([
    ["randomBytes", "is async", async (length) => random(length)],
    ["randomBytes", "gives too few", () => random(4)],
    ["randomBytes", "gives an ArrayBuffer", (length) => random(length).buffer],
    ["randomBytes", "gives text", (length) => "7".repeat(length)],
    ["randomBytes", "gives holes", (length) => new Array(length)],
    ["randomBytes", "is missing", undefined],
    ["sha256", "gives an ArrayBuffer", (data) => crypto.subtle.digest("SHA-256", data)],
    ["sha256", "is missing", undefined],
  ])("whose %s %s opens no browser", async (name, _, wrong) => {
    const world = createWorld();
    const client = world.newClient({ crypto: { ...world.crypto, [name]: wrong } });
    expect(await failure(client.signIn({ scopes }))).toMatchObject(invalid("crypto", name));
    expect(world.browser.opened).toEqual([]);
  });

  test.each([
    ["a list", (length) => [...random(length)]],
    ["another realm's array", (length) => runInNewContext("Uint8Array").from(random(length))],
  ])("may give its bytes as %s", async (_, randomBytes) => {
    const world = createWorld();
    await world.newClient({ crypto: { ...world.crypto, randomBytes } }).signIn({ scopes });
    expect(world.asked.state).toHaveLength(43);
  });

  test("may give more random bytes than were asked for", async () => {
    const world = createWorld();
    const crypto = { ...world.crypto, randomBytes: () => random(33) };
    await world.newClient({ crypto }).signIn({ scopes });
    expect(world.asked.state).toHaveLength(44);
  });
});

describe("a transport that is no function", () => {
  const transport = { fetch };
  const source = { getToken: async () => ({ token: "a", scopes }), discardToken() {} };
  const restored = (world) => world.newClient({ transport }).restore();
  test.each(
    Object.entries({
      "a sign-in": (world) => world.newClient({ transport }).signIn({ scopes }),
      "a traced sign-in": (world) =>
        world.newClient({ transport, observer: observer({ onTrace() {} }) }).signIn({ scopes }),
      "session.fetch": async (world) => (await restored(world)).fetch(API),
      discover: ({ clock }) => discover(STANDARD.issuer, { transport, clock }),
      delegatedAccess: async () =>
        (await delegatedAccess({ provider: STANDARD, transport, scopes, source })).fetch(API),
      "a resource client": () => resourceWorld().client({ transport }).signIn(),
    }),
  )("is named in %s", async (_, call) => {
    const world = createWorld();
    await world.signIn();
    expect(await failure(call(world))).toMatchObject(invalid("transport", "fetchTransport"));
  });
});

describe.each([
  ["has no after", () => undefined],
  ["returns a timer id", (clock) => (ms, callback) => clock.after(ms, callback) && 7],
])("a clock that %s", (_, afterOn) => {
  const clientOf = (world) =>
    world.newClient({ clock: { now: world.clock.now, after: afterOn(world.clock) } });
  const named = invalid("clock", "cancels the timer");

  test("is named before the browser opens or a code is shown", async () => {
    const world = createWorld({ provider: STANDARD });
    const device = { scopes, onCode: vi.fn(), timeoutMs: 60_000 };
    expect(await failure(clientOf(world).signIn({ scopes }))).toMatchObject(named);
    expect(await failure(signInWithDevice(clientOf(world), device))).toMatchObject(named);
    // A timer that was left running would now raise an unhandled rejection.
    world.clock.advance(HOUR);
    await settle();
    expect([world.browser.opened, device.onCode.mock.calls]).toEqual([[], []]);
  });

  test("is named in a refresh, and the sign-in is kept", async () => {
    const world = createWorld();
    await world.signIn();
    world.clock.advance(2 * HOUR);
    const session = await clientOf(world).restore();
    expect(await failure(session.accessToken())).toMatchObject(named);
    expect(await (await world.newClient().restore()).accessToken()).toMatch(/^SECRET-access/);
  });
});

test("bare storage calls as the store lead to singleProcessStore", async () => {
  const store = { read() {}, keys() {}, write() {}, remove() {} };
  const error = await failure(() => createWorld({ store }));
  expect(error).toMatchObject(
    invalid("store", "singleProcessStore({ read, keys, write, remove })"),
  );
});

describe("what an app never uses may be missing", () => {
  test("to read a stored token", async () => {
    const world = createWorld();
    await world.signIn();
    const client = world.newClient({ transport: {}, crypto: {}, clock: { now: world.clock.now } });
    expect(await (await client.restore()).accessToken()).toBe("SECRET-access-1");
  });

  test("to begin a sign-in", async () => {
    const world = createWorld();
    const client = world.newClient({ transport: {}, clock: { now: world.clock.now, after() {} } });
    const { url } = await client.begin({ scopes, redirectUri: "http://127.0.0.1:1" });
    expect(query(url).state).toHaveLength(43);
  });
});

test("the URL in a launcher's plain error is redacted", async () => {
  const world = createWorld();
  async function open(url, sink) {
    settle().then(() => sink.deliver(world.redirect(url)));
    throw new Error(url);
  }
  await world.newClient({ launcher: { open } }).signIn({ scopes: ["drive.readonly"] });
  const { error } = world.events.find(({ type }) => type === "browser_failed");
  expect([error.message, error.cause.message]).toEqual([
    "The browser failed: [redacted]",
    "[redacted]",
  ]);
});

describe("a missing global is named", () => {
  afterEach(() => vi.unstubAllGlobals());
  const lacks = (name) => ({
    code: "unsupported",
    message: `This JavaScript engine has no ${name}.`,
  });

  test.each(["Request", "Response"])("%s by DPoP", async (name) => {
    const refusal = json({ error: "use_dpop_nonce" }, 400);
    const world = createWorld({
      dpop: dpop(webCryptoSigner(crypto)),
      transport: async () => refusal,
    });
    vi.stubGlobal(name, undefined);
    expect(await failure(world.signIn())).toMatchObject(lacks(name));
  });

  test("Response by a resource client", async () => {
    const client = resourceWorld().client();
    vi.stubGlobal("Response", undefined);
    expect(await failure(client.signIn())).toMatchObject(lacks("Response"));
  });
});
