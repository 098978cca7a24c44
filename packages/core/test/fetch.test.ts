import { Readable } from "node:stream";
import { delegatedAccess, google, importGrant } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { API, createWorld, DRIVE, failure, HOUR, json, MAIL, never } from "./world.js";

const refused = () => json({}, 401);

async function signedIn(options) {
  const world = createWorld(options);
  const { fetch } = await world.signIn();
  const calls = () => world.transport.requests.filter(({ url }) => url.startsWith(API));
  return { world, fetch, calls };
}

describe("session.fetch", () => {
  test("takes what fetch takes, and changes none of it", async () => {
    const { fetch, calls } = await signedIn();
    const headers = new Headers({ "x-a": "1", Authorization: "Bearer mine" });
    await fetch(new URL(API), { headers });
    await fetch(API, { headers: [["x-a", "1"]] });
    await fetch(new Request(API, { method: "PUT", headers, body: "text" }));
    for (const call of calls()) {
      expect(call.headers).toMatchObject({ "x-a": "1", authorization: "Bearer SECRET-access-1" });
    }
    expect(calls()[2]).toMatchObject({ method: "PUT", body: "text" });
    expect(headers.get("authorization")).toBe("Bearer mine");
  });

  test("takes a scheme in capitals", async () => {
    const { fetch } = await signedIn();
    expect((await fetch(API.replace("https", "HTTPS"))).status).toBe(200);
  });

  test.each([
    "http://www.googleapis.com/",
    "http://localhost.example.com/",
    "http://127.0.0.1:80@example.com/",
    "http://user:SECRET@example.com/?key=SECRET",
    "/relative",
  ])("sends no token to %s", async (url) => {
    const { world, fetch } = await signedIn();
    expect((await failure(fetch(url))).code).toBe("insecure_url");
    expect(world.transport.requests).toHaveLength(1);
  });

  test("uses the query only when told so loudly, and keeps it out of errors", async () => {
    const { world, fetch, calls } = await signedIn({ dangerouslySendTokenInQuery: true });
    await fetch(`${API}?q=1#part`);
    await fetch(new Request(API, { method: "POST", body: "text" }));
    expect(calls()).toMatchObject([
      { url: `${API}?q=1&access_token=SECRET-access-1` },
      { url: `${API}?access_token=SECRET-access-1`, method: "POST", body: "text" },
    ]);
    expect(calls()[0].headers).toEqual({ "cache-control": "no-store" });
    world.replies.push((request) => Promise.reject(new Error(`cannot get ${request.url}`)));
    expect((await failure(fetch(API))).code).toBe("network_error");
  });

  test.each([
    ["no body", () => [API]],
    ["a Request with no body", () => [new Request(API, { method: "DELETE" })]],
    ["text", () => [API, { method: "POST", body: "text" }]],
    ["bytes", () => [API, { method: "POST", body: new Uint8Array([65]) }]],
    ["a blob", () => [API, { method: "POST", body: new Blob(["text"]) }]],
  ])("after a 401 refreshes once and sends %s once more", async (_name, request) => {
    const { world, fetch, calls } = await signedIn();
    world.replies.push(refused, world.tokens(), refused);
    expect((await fetch(...request())).status).toBe(401);
    const [first, second, third] = calls();
    expect(second).toEqual({
      ...first,
      headers: { ...first.headers, authorization: "Bearer SECRET-access-2" },
    });
    expect([third, world.refreshes().length]).toEqual([undefined, 1]);
  });

  test.each([
    [
      "a web stream",
      () => [API, { method: "POST", body: new Blob(["a"]).stream(), duplex: "half" }],
    ],
    ["a Node stream", () => [API, { method: "POST", body: Readable.from(["a"]), duplex: "half" }]],
    ["a Request's body", () => [new Request(API, { method: "POST", body: "a" })]],
  ])("never sends %s again, but the next call has a new token", async (_name, request) => {
    const { world, fetch, calls } = await signedIn();
    world.replies.push(refused);
    expect((await fetch(...request())).status).toBe(401);
    await fetch(API);
    const tokens = calls().map(({ headers }) => headers.authorization);
    expect(tokens).toEqual(["Bearer SECRET-access-1", "Bearer SECRET-access-2"]);
  });

  test.each([
    ["POST", 401, 1],
    ["get", 200, 2],
  ])("a %s that was redirected to a 401 ends with %i", async (method, status, count) => {
    const { world, fetch, calls } = await signedIn();
    world.replies.push(Object.defineProperty(refused(), "redirected", { value: true }));
    expect([(await fetch(API, { method })).status, calls().length]).toEqual([status, count]);
  });

  test.each([
    ["2", 401],
    ["1", 200],
  ])("after a 401, a new sign-in of user %s makes it %i", async (sub, status) => {
    const world = createWorld();
    const { fetch } = await world.signIn({ scopes: ["openid"] });
    world.claims = { sub };
    await world.newClient().signIn({ scopes: ["openid"] });
    world.replies.push(refused);
    expect((await fetch(API, { method: "POST", body: "private" })).status).toBe(status);
  });

  test("many 401s at once make one refresh", async () => {
    const { world, fetch } = await signedIn();
    world.replies.push(...Array(20).fill(refused));
    const responses = await Promise.all(Array.from({ length: 20 }, () => fetch(API)));
    expect([responses.every(({ ok }) => ok), world.refreshes().length]).toEqual([true, 1]);
  });

  test("a 401 for a revoked grant says to sign in again", async () => {
    const { world, fetch } = await signedIn();
    world.replies.push(refused, json({ error: "invalid_grant" }, 400));
    expect((await failure(fetch(API))).code).toBe("invalid_grant");
  });

  test("a 401 is the answer when there is no refresh token", async () => {
    const world = createWorld();
    world.tokenFields = { refresh_token: undefined };
    const session = await world.signIn();
    world.replies.push(refused);
    expect((await session.fetch(API)).status).toBe(401);
  });

  test.each([0, HOUR])("an abort rejects with its reason, as in fetch (age %i)", async (age) => {
    const { world, fetch } = await signedIn();
    world.clock.advance(age);
    const abort = new AbortController();
    world.replies.push(() => {
      abort.abort();
      return never();
    });
    await expect(fetch(API, { signal: abort.signal })).rejects.toHaveProperty("name", "AbortError");
  });
});

test("an abort with no reason, as on React Native, is a cancellation", async () => {
  const { world, fetch } = await signedIn();
  const signal = { aborted: false };
  const transport = () => {
    signal.aborted = true;
    throw new Error("Aborted");
  };
  const session = await world.newClient({ transport }).restore();
  expect((await failure(session.fetch(API, { signal }))).code).toBe("cancelled");
  expect((await fetch(API)).status).toBe(200);
});

test("getRequestHeaders gives a valid token and the grant's own headers", async () => {
  const world = createWorld();
  const apiHeaders = { "x-goog-user-project": "billing" };
  const { getRequestHeaders } = await importGrant(world.client, { refreshToken: "r", apiHeaders });
  const Authorization = "Bearer SECRET-access-1";
  expect(await getRequestHeaders()).toEqual({ ...apiHeaders, Authorization });
});

describe("delegatedAccess", () => {
  test("puts a platform's tokens behind the same fetch and scope checks", async () => {
    const { transport, replies } = createWorld();
    const discarded = [];
    const source = {
      getToken: async () => ({ token: `token-${discarded.length}`, scopes: [DRIVE] }),
      discardToken: async (token) => void discarded.push(token),
    };
    const scopes = ["drive.readonly gmail.readonly"];
    const access = await delegatedAccess({ provider: google(), transport, scopes, source });
    expect(access).toMatchObject({ scopes: [DRIVE], missingScopes: [MAIL] });
    expect(access.hasScopes("drive.readonly")).toBe(true);
    replies.push(refused);
    expect((await access.fetch(API)).status).toBe(200);
    expect([discarded, await access.accessToken()]).toEqual([["token-0"], "token-1"]);
  });

  test("names a source that gives no token", async () => {
    const source = { getToken: async () => ({}) };
    const error = await failure(delegatedAccess({ provider: google(), scopes: [DRIVE], source }));
    expect(error.code).toBe("adapter_failed");
  });
});
