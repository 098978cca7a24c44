import { describe, expect, test } from "vitest";
import { API, createWorld, expectNoSecret, failure, HOUR, json, STANDARD } from "./world.js";

const PAUSE = 30_000;
const dead = () => json({ error: "invalid_grant", error_description: "SECRET-refresh" }, 400);
const rejection = () => json({}, 401);
const scopes = ["read"];

async function signedIn({ age = HOUR, tokenFields = {}, asked = scopes, ...options } = {}) {
  const world = createWorld({ provider: STANDARD, ...options });
  world.tokenFields = tokenFields;
  const session = await world.signIn({ scopes: asked });
  world.tokenFields = {};
  world.clock.advance(age);
  return { world, session };
}

async function repeat(times, call) {
  const results = [];
  for (let count = 0; count < times; count++) results.push(await call());
  return results;
}

describe("a refused refresh", () => {
  test.each([
    ["interaction_required", () => json({ error: "interaction_required" }, 400)],
    ["invalid_request", () => json({ error: "invalid_request" }, 400)],
    ["bad_refresh_token", () => json({ error: "bad_refresh_token" })],
    ["expired_token", () => json({ error: "expired_token" }, 401)],
    ["access_denied", () => json({ error: "access_denied" }, 403)],
    ["HTTP 400", () => new Response("", { status: 400 })],
    ["HTTP 400", () => json({ status: 400, message: "Invalid refresh token" }, 400)],
  ])("called %s leads to the browser", async (providerCode, reply) => {
    const { world, session } = await signedIn();
    world.replies.push(reply);
    expect(await failure(session.accessToken())).toMatchObject({ action: "sign_in", providerCode });
    const renewed = await world.newClient().authorize({ scopes });
    expect([world.browser.opened.length, renewed.signInNeeded]).toEqual([2, false]);
  });

  test.each([
    ["provider_unavailable", () => json({ error: "invalid_grant" }, 503)],
    ["invalid_response", () => new Response("<h1>Blocked</h1>", { status: 400 })],
    ["invalid_response", () => new Response("Bad gateway request", { status: 400 })],
    ["invalid_response", () => new Response("", { status: 403 })],
    ["provider_error", () => json({ message: "Forbidden" }, 403)],
    ["provider_error", () => json({ error: "Not Found" }, 404)],
    ["provider_error", () => json({ error: "unsupported_grant_type" }, 400)],
    ["provider_error", () => json({ error: "incorrect_client_credentials" })],
    ["provider_error", () => json({ error: "fatal_error" })],
    ["provider_error", () => json({ error: "service_unavailable" }, 400)],
    ["provider_error", () => json({ error: "proxy_authentication_required" }, 407)],
    ["provider_error", () => json({ message: "tenant header missing" }, 400)],
    ["invalid_client", () => json({ error: "invalid_client" }, 401)],
    [
      "invalid_request",
      () => json({ error: "invalid_request", error_description: "client_secret is missing" }, 400),
    ],
  ])("that is about something else stays %s (%#)", async (code, reply) => {
    const { world, session } = await signedIn();
    const before = await world.stored();
    world.replies.push(reply, reply, reply);
    expect((await failure(world.client.authorize({ scopes }))).code).toBe(code);
    expect([session.signInNeeded, await world.stored()]).toEqual([false, before]);
  });

  test("that Google calls invalid_request is the client's fault", async () => {
    const world = createWorld();
    const session = await world.signIn();
    world.clock.advance(HOUR);
    world.replies.push(json({ error: "invalid_request" }, 400));
    expect((await failure(session.accessToken())).action).toBe("configure");
  });

  test("shows in later processes, with no request and nothing deleted", async () => {
    const { world, session } = await signedIn();
    world.replies.push(dead);
    const { code, message, hint } = await failure(session.accessToken());
    const later = world.newClient();
    expect(await later.accounts()).toMatchObject([{ signInNeeded: true }]);
    const restored = await later.restore();
    expect([session.signInNeeded, restored.signInNeeded]).toEqual([true, true]);
    expect(await failure(restored.accessToken())).toMatchObject({ code, message, hint });
    const { grant, refusal } = JSON.parse(await world.stored());
    expect([grant.refreshToken, world.refreshes().length]).toEqual(["SECRET-refresh", 1]);
    expectNoSecret(refusal);
  });

  test("is sent again only after a pause, and clears if the provider relents", async () => {
    const { world, session } = await signedIn();
    const other = await world.newClient().restore();
    world.replies.push(dead, dead);
    const calls = () =>
      repeat(25, () => Promise.all([session, other].map((s) => failure(s.fetch(API)))));
    await calls();
    world.clock.advance(PAUSE - 1);
    await calls();
    expect(world.refreshes()).toHaveLength(1);
    world.clock.advance(1);
    await calls();
    expect(world.refreshes()).toHaveLength(2);
    world.clock.advance(PAUSE);
    expect(await session.accessToken()).toBe(await other.accessToken());
    expect([session.signInNeeded, other.signInNeeded]).toEqual([false, false]);
    expect(await world.stored()).not.toContain("refusal");
  });

  test("is not forgotten in an outage, nor stretched by a clock that was set back", async () => {
    const { world, session } = await signedIn();
    world.replies.push(dead, ...Array(3).fill(() => json({}, 503)));
    await failure(session.accessToken());
    const clock = { ...world.clock, now: () => world.clock.now() - 60_000 };
    const restored = await world.newClient({ clock }).restore();
    expect((await failure(restored.accessToken())).code).toBe("provider_unavailable");
    expect(restored.signInNeeded).toBe(true);
  });

  test("does not make the provider's Retry-After count for less", async () => {
    const { world, session } = await signedIn();
    world.replies.push(dead, json({}, 429, { "retry-after": "120" }));
    await failure(session.accessToken());
    world.clock.advance(PAUSE);
    await repeat(20, () => failure(session.accessToken()));
    expect(world.refreshes()).toHaveLength(2);
  });

  test("that is damaged in the record costs no sign-in", async () => {
    const { world } = await signedIn();
    const [key] = await world.store.keys();
    const record = JSON.stringify({ ...JSON.parse(await world.stored()), refusal: { at: "then" } });
    await world.store.withLock(key, (entry) => entry.write(record));
    expect(await (await world.newClient().restore()).accessToken()).toBe("SECRET-access-2");
  });
});

test.each([{ refresh_token: undefined }, { refresh_token_expires_in: 3600 }])(
  "a grant whose time is up needs a sign-in: %j",
  async (tokenFields) => {
    const { world, session } = await signedIn({ age: HOUR - 1, tokenFields });
    expect(session.signInNeeded).toBe(false);
    world.clock.advance(1);
    expect(await world.newClient().accounts()).toMatchObject([{ signInNeeded: true }]);
  },
);

describe("a scope that the provider has withdrawn", () => {
  async function withdrawn(isDead) {
    const { world } = await signedIn({ asked: ["read", "old"] });
    if (isDead) world.replies.push(dead);
    const refusal = { code: undefined, error: "invalid_scope" };
    world.user = (url) => world.redirect(url, /old|typo/.test(world.asked.scope) ? refusal : {});
    return world;
  }

  test("does not keep the user of a dead grant out", async () => {
    const world = await withdrawn(true);
    expect((await world.client.authorize({ scopes })).scopes).toEqual(scopes);
  });

  test("is not dropped from a grant that works", async () => {
    const world = await withdrawn(false);
    expect((await failure(world.client.authorize({ scopes: ["new"] }))).code).toBe("invalid_scope");
    expect((await world.client.restore()).scopes).toEqual(["read", "old"]);
  });

  test("is still an error if the app asks for it", async () => {
    const world = await withdrawn(true);
    const error = await failure(world.client.authorize({ scopes: ["read", "old"] }));
    expect([error.code, world.browser.opened.length]).toEqual(["invalid_scope", 2]);
  });
});

describe("a token that a server rejects", () => {
  async function withApi(answer) {
    const { world } = await signedIn({ age: 0 });
    const transport = async (url, init) => answer(url) ?? world.transport(url, init);
    return { world, session: await world.newClient({ transport }).restore() };
  }

  test("is replaced once for all who report it", async () => {
    const { world, session } = await signedIn({ age: 0 });
    const other = await world.newClient().restore();
    const rejected = await session.accessToken();
    const report = (_, index) => (index % 2 ? session : other).accessToken({ rejected });
    const tokens = [...(await Promise.all(Array.from({ length: 50 }, report))), await report()];
    expect([new Set(tokens), world.refreshes().length]).toEqual([new Set(["SECRET-access-2"]), 1]);
  });

  test("is never handed back to the caller who reported it", async () => {
    const { world, session } = await signedIn({ age: 0 });
    const next = async () => session.accessToken({ rejected: await session.accessToken() });
    await repeat(3, next);
    const errors = await repeat(20, () => failure(next));
    expect(errors.at(-1)).toMatchObject({ code: "token_rejected", action: "retry" });
    expect([world.refreshes().length, session.signInNeeded]).toEqual([3, false]);
    world.clock.advance(PAUSE);
    expect(await next()).toBe("SECRET-access-5");

    world.replies.push(...Array(3).fill(() => json({}, 503)));
    expect((await failure(next)).code).toBe("provider_unavailable");
    expect(await session.accessToken()).toBe("SECRET-access-5");
  });

  test("calls for a sign-in if it cannot be refreshed", async () => {
    const { session } = await signedIn({ age: 0, tokenFields: { refresh_token: undefined } });
    const error = await failure(session.accessToken({ rejected: "SECRET-access-1" }));
    expect(error.action).toBe("sign_in");
  });

  test.each([
    ["requests", () => undefined],
    ["streams", () => ({ method: "POST", body: new Blob(["a"]).stream(), duplex: "half" })],
  ])("50 %s to an API that always answers 401 cause one refresh", async (_name, init) => {
    const { world, session } = await withApi((url) => (url === API ? rejection() : undefined));
    const call = async () => (await session.fetch(API, init())).status;
    expect([await call(), await call()]).toEqual([401, 401]);
    // Another API, which takes the token, does not end the pause.
    await repeat(48, () => session.fetch("https://other.example/").then(call));
    expect(world.refreshes()).toHaveLength(1);
    world.clock.advance(PAUSE);
    await repeat(5, call);
    expect(world.refreshes()).toHaveLength(2);
  });

  test("is replaced at once, however often, while the new ones work", async () => {
    let calls = 0;
    const { session } = await withApi((url) =>
      url === API && calls++ % 2 === 0 ? rejection() : undefined,
    );
    const statuses = await repeat(6, async () => (await session.fetch(API)).status);
    expect(statuses).toEqual(Array(6).fill(200));
  });
});

describe("a token with no expiry and no refresh token", () => {
  const tokenFields = { expires_in: undefined, refresh_token: undefined };

  test("is used until it is refused", async () => {
    const { world, session } = await signedIn({ age: 10_000 * HOUR, tokenFields });
    expect(await (await world.newClient().authorize({ scopes })).accessToken()).toBe(
      "SECRET-access-1",
    );
    expect(new Date(session.expiresAt).getUTCFullYear()).toBe(9999);
    world.replies.push(rejection);
    expect((await session.fetch(API)).status).toBe(401);
    expect(session.signInNeeded).toBe(true);
    await world.newClient().authorize({ scopes });
    expect(world.browser.opened).toHaveLength(2);
  });

  test("is in good standing again once an API takes it", async () => {
    const { world, session } = await signedIn({ tokenFields });
    world.replies.push(rejection, rejection);
    for (const status of [401, 401, 200]) {
      expect((await session.fetch(API)).status).toBe(status);
      expect(await world.newClient().accounts()).toMatchObject([{ signInNeeded: status === 401 }]);
    }
  });
});

describe("an ID token that ends before the access token", () => {
  const options = { tokenFields: { expires_in: 86_400 }, asked: ["openid"] };

  test("is refreshed first, and only when it is asked for", async () => {
    const { world, session } = await signedIn(options);
    await session.accessToken();
    expect(world.refreshes()).toEqual([]);
    world.tokenFields = { id_token: world.idToken() };
    expect(await repeat(2, session.idToken)).toEqual(Array(2).fill(world.tokenFields.id_token));
    expect(world.refreshes()).toHaveLength(1);
  });

  test("is asked for once, if a refresh brings none", async () => {
    const { world, session } = await signedIn(options);
    await repeat(5, session.idToken);
    expect(world.refreshes()).toHaveLength(1);
  });
});

test.each([
  { message: "tenant header missing" },
  { detail: "tenant header missing" },
  { error: { message: "tenant header missing", code: 190 } },
])("the reason in a reply of %j is shown", async (body) => {
  const world = createWorld({ provider: STANDARD });
  world.replies.push(json(body, 400));
  const { message, hint } = await failure(world.signIn());
  expect([message, /portal/.test(hint)]).toEqual([expect.stringContaining("tenant header"), false]);
});
