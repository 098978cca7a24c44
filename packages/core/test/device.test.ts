import { createHash } from "node:crypto";
import { signInWithDevice } from "@native-oauth/core";
import { expect, test } from "vitest";
import { createWorld, failure, form, json, never, STANDARD, START } from "./world.js";

const error = (name, status = 400) => json({ error: name }, status);
const issued = (changes) =>
  json({
    device_code: "SECRET-device",
    user_code: "ABCD-EFGH",
    verification_uri: "https://id.example/device",
    expires_in: 600,
    ...changes,
  });

function start(replies, request = {}, options = { provider: STANDARD }) {
  const world = createWorld(options);
  world.replies.push(...replies);
  const shown = [];
  const onCode = (code) => shown.push(code);
  const result = signInWithDevice(world.client, { scopes: ["email"], onCode, ...request });
  return { world, shown, result };
}

test("shows the code as text, and waits five seconds unless told otherwise", async () => {
  const verification_uri_complete = "https://id.example/device?code=AB";
  const first = issued({ user_code: "AB\x1b[2J", verification_uri_complete });
  const { world, shown, result } = start([first, error("authorization_pending")]);
  expect(await (await result).accessToken()).toBe("SECRET-access-1");
  expect(shown).toEqual([
    {
      userCode: "AB [2J",
      verificationUri: "https://id.example/device",
      verificationUriComplete: verification_uri_complete,
      expiresAt: START + 600_000,
    },
  ]);
  expect([world.clock.pauses, world.clock.timers.size]).toEqual([[5000, 5000], 0]);
});

test("slow_down adds five seconds for good, and an outage doubles the interval", async () => {
  const { world, result } = start([
    issued({ interval: 1 }),
    error("slow_down", 429),
    error("authorization_pending", 428),
    error("slow_down", 403),
    new Error("reset"),
  ]);
  await result;
  expect(world.clock.pauses).toEqual([1000, 6000, 6000, 11_000, 22_000]);
});

test.each([
  ["access_denied", "access_denied"],
  ["expired_token", "sign_in_timeout"],
  ["invalid_client", "invalid_client"],
])("stops polling at %s", async (name, code) => {
  const { world, result } = start([issued(), error(name, 403)]);
  expect((await failure(result)).code).toBe(code);
  expect(world.transport.requests).toHaveLength(2);
});

test("stops by itself when the code expires", async () => {
  const { world, result } = start([issued({ expires_in: 7 }), error("authorization_pending")]);
  expect((await failure(result)).code).toBe("sign_in_timeout");
  expect([world.clock.pauses, world.transport.requests.length]).toEqual([[5000, 2000], 2]);
});

test("obeys the app's own time limit", async () => {
  const pending = Array.from({ length: 9 }, () => error("authorization_pending"));
  const { world, result } = start([issued(), ...pending], { timeoutMs: 26_000 });
  expect((await failure(result)).message).toContain("26 s");
  expect(world.clock.timers.size).toBe(0);
});

test("can be cancelled in mid-request", async () => {
  const abort = new AbortController();
  const hang = () => {
    abort.abort();
    return never();
  };
  const { world, result } = start([issued(), hang], { signal: abort.signal });
  expect((await failure(result)).code).toBe("cancelled");
  await expect.poll(() => world.clock.timers.size).toBe(0);
});

test("asks Google for a scope that it does not document", async () => {
  const { result } = start([issued()], { scopes: ["calendar"] }, {});
  expect((await result).hasScopes("calendar")).toBe(true);
});

test("explains Google's refusal of a scope, also of a documented one", async () => {
  const error_description = "Invalid device flow scope: drive.appdata";
  const refusal = json({ error: "invalid_scope", error_description }, 400);
  const { code, message, hint } = await failure(
    start([refusal], { scopes: ["drive.appdata"] }, {}).result,
  );
  expect([code, message]).toEqual(["invalid_scope", expect.stringContaining(error_description)]);
  expect(hint).toMatch(/sign in with a browser.*youtube\.readonly/);
});

test.each([0.9, 0.7])("gets through with timers that take %d of the time", async (speed) => {
  const world = createWorld({ provider: STANDARD });
  let [requiredMs, slowDowns, pending] = [1000, 0, 3];
  const poll = () => {
    if (world.clock.pauses.at(-1) * speed >= requiredMs) {
      return pending-- > 0 ? error("authorization_pending") : world.tokens();
    }
    [requiredMs, slowDowns] = [requiredMs + 5000, slowDowns + 1];
    return error("slow_down");
  };
  // Every pause passes by itself, however long; only the limit of a request waits.
  const after = (delay, callback) => {
    if (delay === 29_999) return () => {};
    world.clock.pauses.push(delay);
    const timer = setImmediate(callback);
    return () => clearImmediate(timer);
  };
  const client = world.newClient({ clock: { now: () => START, after }, requestTimeoutMs: 29_999 });
  const expired = error("expired_token");
  world.replies.push(issued({ interval: 1 }), ...Array(12).fill(poll), expired);
  await signInWithDevice(client, { scopes: ["email"], onCode() {} });
  expect(slowDowns).toBe(speed === 0.9 ? 2 : 4);
});

test("waits on where the name of the error comes as a message, as from Twitch", async () => {
  const pending = json({ status: 400, message: "authorization_pending" }, 400);
  const { world, result } = start([issued(), pending]);
  await result;
  expect(world.clock.pauses).toEqual([5000, 5000]);
});

test("sends the client's and the call's extra parameters with the request for a code", async () => {
  const extraParameters = async () => ({ audience: "a", ui_locales: "de", scope: "all", n: 1 });
  const request = { extraParameters: { audience: "https://api.example" } };
  const { world, result } = start([issued()], request, { provider: STANDARD, extraParameters });
  await result;
  const [first, poll] = world.transport.requests.map(({ body }) => form(body));
  expect(first).toEqual({
    client_id: "app",
    client_secret: "SECRET-client",
    scope: "email",
    audience: "https://api.example",
    ui_locales: "de",
  });
  expect(poll).not.toHaveProperty("audience");
});

test("goes on without the client's parameters if they cannot be had", async () => {
  const extraParameters = () => Promise.reject(new Error("only for the browser"));
  const { result } = start([issued()], {}, { provider: STANDARD, extraParameters });
  expect((await result).scopes).toEqual(["email"]);
});

test.each([{ scope: "all" }, { client_id: "other" }, { audience: 1 }, "audience=a"])(
  "refuses the extra parameters %j",
  async (extraParameters) => {
    const { world, result } = start([], { extraParameters });
    const { code } = await failure(result);
    expect([code, world.transport.requests]).toEqual(["invalid_argument", []]);
  },
);

test("adds PKCE when the provider demands it, and asks only once more", async () => {
  const error_description = "Missing parameter: code_challenge_method";
  const demand = () => json({ error: "invalid_request", error_description }, 400);
  const { world, result } = start([demand(), issued()]);
  await result;
  const [first, second, poll] = world.transport.requests.map(({ body }) => form(body));
  expect(first).not.toHaveProperty("code_challenge");
  expect(second).toMatchObject({
    code_challenge: createHash("sha256").update(poll.code_verifier).digest("base64url"),
    code_challenge_method: "S256",
  });

  const stubborn = start([demand(), demand()]);
  expect((await failure(stubborn.result)).code).toBe("invalid_request");
  expect(stubborn.world.transport.requests).toHaveLength(2);
});

test.each([
  [{ device_code: undefined }, "invalid_response"],
  [{ user_code: 1 }, "invalid_response"],
  [{ expires_in: undefined }, "invalid_response"],
  [{ verification_uri: "https://id.example/\x1b[2J" }, "invalid_response"],
  [{ verification_uri: "http://id.example/device" }, "insecure_url"],
  [
    { verification_uri: "http://a.example", verification_uri_complete: "https://a" },
    "insecure_url",
  ],
  [{ verification_uri_complete: "javascript:alert(1)" }, "insecure_url"],
])("refuses a device reply with %j", async (changes, code) => {
  const { shown, result } = start([issued(changes)]);
  expect([(await failure(result)).code, shown]).toEqual([code, []]);
});

test("needs an endpoint and a way to show the code", async () => {
  const provider = { ...STANDARD, deviceAuthorizationEndpoint: undefined };
  expect((await failure(start([], {}, { provider }).result)).code).toBe("unsupported");
  expect((await failure(start([], { onCode: undefined }).result)).code).toBe("invalid_argument");
});
