import { inspect } from "node:util";
import { OAuthError, observer } from "@native-oauth/core";
import { scriptedBrowser } from "@native-oauth/testing/ports";
import { beforeEach, describe, expect, test } from "vitest";
import { demand, empty, ISSUER, MCP, ORIGIN, resourceWorld, WELL_KNOWN } from "./resource-world.js";
import { expectNoSecret, form, HOUR, json, query } from "./world.js";

let world: ReturnType<typeof resourceWorld>;
beforeEach(() => {
  world = resourceWorld();
});

const TOKEN = `${ISSUER}/token`;
const REGISTER = `${ISSUER}/register`;
const failure = (promise) =>
  promise.then(
    () => expect.unreachable("it succeeded"),
    (error) => error,
  );
const overwrite = async (change) => {
  const [key] = await world.store.keys();
  const text = change(JSON.parse(await world.store.read(key)));
  await world.store.withLock(key, (entry) => entry.write(text));
};

describe("from the URL alone", () => {
  test("registers, and names the resource in every request for a token", async () => {
    const session = await world.client().authorize();
    world.clock.advance(HOUR);
    expect(await (await session.fetch(MCP)).json()).toEqual({ ok: true });

    expect([...world.clients.values()]).toEqual([
      {
        client_name: "Test",
        application_type: "native",
        redirect_uris: ["http://127.0.0.1:49152"],
        response_types: ["code"],
        grant_types: ["authorization_code", "refresh_token"],
        token_endpoint_auth_method: "none",
      },
    ]);
    expect(query(world.browser.opened[0]).resource).toBe(MCP);
    expect(world.sentTo(TOKEN).map(({ body }) => form(body))).toMatchObject([
      { grant_type: "authorization_code", resource: MCP },
      { grant_type: "refresh_token", resource: MCP },
    ]);
    expectNoSecret(session);
    expect(inspect(session)).toContain("canRefresh: true");
  });

  test.each([
    ["the app's", ["mine"], 'Bearer scope="a b"', ["c"], "mine"],
    ["the challenge's", undefined, 'Bearer scope="a b"', ["c"], "a b"],
    ["the metadata's", undefined, "Bearer", ["c", "d", 'bad"'], "c d"],
    ["none", undefined, "Bearer", undefined, undefined],
    ["not another scheme's", undefined, 'DPoP scope="x", bearer Scope=a, Basic scope="y"', [], "a"],
    ["none from inside a quote", undefined, 'Bearer realm="\\", scope=x", scope = "a"', [], "a"],
  ])("asks for scopes: %s", async (_, scopes, challenge, scopes_supported, expected) => {
    Object.assign(world, { challenge, resourceMetadata: { scopes_supported } });
    await world.client().authorize({ scopes });
    expect(world.asked()).toEqual([expected]);
  });

  test("reads the challenge of a server that has only a POST route, behind a redirect", async () => {
    world.challenge = 'Bearer scope="a"';
    world.routes[MCP] = () => empty(307, { location: "/mcp/" });
    world.routes[`${MCP}/`] = ({ method }) => method === "GET" && empty(405);
    await world.client().authorize();
    expect(world.asked()).toEqual(["a"]);
  });

  test("does not wait for the end of an event stream", async () => {
    world.routes[MCP] = () => new Response(new ReadableStream());
    expect((await world.client().authorize()).canRefresh).toBe(true);
    expect(world.sentTo(MCP).map(({ method }) => method)).toEqual(["GET"]);
  });

  test("takes the metadata at the root for the whole host", async () => {
    world.routes[`${WELL_KNOWN}/mcp`] = () => empty(404);
    world.routes[WELL_KNOWN] = () =>
      json({ resource: ORIGIN, authorization_servers: [`${ISSUER}/`] });
    const session = await world.client().authorize();
    expect(query(world.browser.opened[0]).resource).toBe(ORIGIN);
    expect((await session.fetch(`${ORIGIN}/messages`)).status).toBe(200);
  });

  test.each([
    [
      "no metadata",
      { routes: { [`${WELL_KNOWN}/mcp`]: () => empty(404) } },
      "unsupported",
      /RFC 9728/,
    ],
    [
      "an outage",
      { routes: { [`${WELL_KNOWN}/mcp`]: () => empty(503) } },
      "provider_unavailable",
      /503/,
    ],
    [
      "no provider",
      { resourceMetadata: { authorization_servers: 1 } },
      "unsupported",
      /no authorization server/,
    ],
    [
      "a malformed issuer",
      { resourceMetadata: { authorization_servers: [`${ISSUER}?a`] } },
      "invalid_response",
      /issuer/,
    ],
    [
      "another issuer",
      { providerMetadata: { issuer: "https://other.example" } },
      "issuer_mismatch",
      /other/,
    ],
    [
      "no PKCE",
      { providerMetadata: { code_challenge_methods_supported: undefined } },
      "unsupported",
      /S256/,
    ],
    [
      "plain PKCE",
      { providerMetadata: { code_challenge_methods_supported: ["plain"] } },
      "unsupported",
      /S256/,
    ],
    [
      "no registration",
      { providerMetadata: { registration_endpoint: undefined } },
      "unsupported",
      /register/,
    ],
    [
      "a refusal",
      { routes: { [REGISTER]: () => json({ error: "x", error_description: "No\u001b" }, 400) } },
      "invalid_client",
      /x: No $/,
    ],
    ["a rate limit", { routes: { [REGISTER]: () => empty(429) } }, "provider_unavailable", /429/],
    ["no client id", { registrationReply: { client_id: 1 } }, "invalid_response", /client_id/],
    [
      "a signed client",
      { registrationReply: { token_endpoint_auth_method: "private_key_jwt" } },
      "unsupported",
      /jwt/,
    ],
  ])("names the cause before the browser opens: %s", async (_, changes, code, message) => {
    Object.assign(world, changes);
    const error = await failure(world.client().authorize());
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(world.browser.opened).toEqual([]);
  });

  test.each([
    { resource: undefined },
    { resource: "mcp.example" },
    { resource: `${MCP}#part` },
    { resource: "https://me:pw@mcp.example" },
    { clientSecret: "alone" },
    { clientId: 1 },
    { clientMetadataUrl: "https://app.example" },
    { maxStepUps: Infinity },
    { store: undefined },
    { dangerouslySendTokenInQuery: true },
  ])("refuses the options %o at once", (options) => {
    expect(() => world.client(options)).toThrow(
      expect.objectContaining({ code: "invalid_argument" }),
    );
  });

  test("shows discovery and registration in the trace", async () => {
    const lines = [];
    await world.client({ observer: observer({ onTrace: (line) => lines.push(line) }) }).authorize();
    for (const url of [WELL_KNOWN, REGISTER, TOKEN]) expect(lines.join()).toContain(url);
    expectNoSecret(lines);
  });

  test("refuses a bad request before any I/O", async () => {
    for (const request of [{ scope: "a" }, { scopes: "a" }, { account: "" }]) {
      expect((await failure(world.client().authorize(request))).code).toBe("invalid_argument");
    }
    expect((await failure(world.client({ launcher: undefined }).signIn())).code).toBe(
      "invalid_argument",
    );
    expect(world.transport.requests).toEqual([]);
  });

  test("reports a receiver or a browser that fails, early or late", async () => {
    const dismissed = new OAuthError("cancelled", "Dismissed.", "Try again.");
    const failEarly = (sink) => sink.fail(dismissed) ?? world.browser.listen(sink);
    for (const [options, code] of [
      [{ receiver: { listen: () => Promise.reject(new Error("no port")) } }, "adapter_failed"],
      [{ receiver: { listen: failEarly } }, "cancelled"],
      [{ launcher: { open: async (_url, sink) => sink.fail(dismissed) } }, "cancelled"],
    ]) {
      expect((await failure(world.client(options).signIn())).code).toBe(code);
    }
  });

  test("gives the launcher the receiver's sink, and closes the listener after a failure", async () => {
    const [sinks, closed] = [new Set(), []];
    const client = world.client({
      receiver: {
        async listen(sink) {
          sinks.add(sink);
          expect((await sink.deliver("http://127.0.0.1:1/?code=early")).status).toBe("ignored");
          return {
            redirectUri: "http://127.0.0.1:1",
            close: async () => closed.push(sink.signal.aborted),
          };
        },
      },
      launcher: { open: (url, sink) => sinks.add(sink) && world.browser.open(url, sink) },
    });
    await client.signIn();
    expect(sinks.size).toBe(1);
    closed.length = 0;
    world.clients.clear();
    world.routes[REGISTER] = () => empty(403);
    await failure(client.signIn());
    expect(closed).toEqual([true]);
  });
});

describe("the client", () => {
  test("that the app gives is used, and none is registered", async () => {
    world.clients.set("mine", {});
    await world.client({ clientId: "mine", clientSecret: "SECRET", issuer: ISSUER }).authorize();
    expect(world.sentTo(TOKEN)[0].headers.authorization).toBe(`Basic ${btoa("mine:SECRET")}`);
    expect(world.sentTo(REGISTER)).toEqual([]);
  });

  test("that the app gives is the app's to correct when the provider refuses it", async () => {
    expect((await failure(world.client({ clientId: "typo" }).authorize())).code).toBe(
      "invalid_client",
    );
  });

  test.each([true, false])(
    "is a metadata document's URL if the provider says %s",
    async (supported) => {
      const clientMetadataUrl = "https://app.example/client.json";
      world.clients.set(clientMetadataUrl, {});
      world.providerMetadata = { client_id_metadata_document_supported: supported };
      await world.client({ clientMetadataUrl }).authorize();
      expect(query(world.browser.opened[0]).client_id === clientMetadataUrl).toBe(supported);
    },
  );

  test("authenticates as the registration's reply says, also in a later process", async () => {
    world.registrationReply = {
      client_secret: "SECRET",
      token_endpoint_auth_method: "client_secret_post",
    };
    await world.client().authorize();
    world.clock.advance(HOUR);
    await (await world.client().restore()).accessToken();
    expect(world.sentTo(TOKEN).map(({ body }) => form(body).client_secret)).toEqual([
      "SECRET",
      "SECRET",
    ]);
  });

  test("registers without scopes where the provider refuses them", async () => {
    world.routes[REGISTER] = async (request) => (await request.json()).scope && empty(400);
    await world.client().authorize({ scopes: ["a"] });
    await world.client().authorize({ scopes: ["b"] });
    expect([world.clients.size, world.asked()]).toEqual([1, ["a", "a b"]]);
  });

  test("is reused by later sign-ins and processes, and after a denial", async () => {
    const client = world.client();
    world.denies = true;
    await failure(client.authorize());
    world.denies = false;
    await client.authorize();
    await world.client().signIn();
    expect([world.clients.size, world.browser.opened.length]).toEqual([1, 3]);
  });

  test("is registered again for another port, or for a scope that it did not register", async () => {
    await world.client().authorize({ scopes: ["a"] });
    await world.client().authorize({ scopes: ["b"] });
    const offered = [];
    const elsewhere = scriptedBrowser(() => undefined, { redirectUri: "http://127.0.0.1:2" });
    await world
      .client({ receiver: (uri) => offered.push(uri) && elsewhere })
      .signIn({ scopes: ["a"] });
    expect([world.clients.size, offered]).toEqual([3, ["http://127.0.0.1:49152"]]);
  });

  test("is registered again when the provider has forgotten it, before the browser opens", async () => {
    await world.client().authorize();
    world.clients.clear();
    await world.client().signIn();
    expect([...world.clients.keys()]).toEqual([query(world.browser.opened[1]).client_id]);
  });

  test("is registered again where the provider blames the token for an unknown client", async () => {
    await world.client().authorize();
    world.clients.clear();
    world.clock.advance(HOUR);
    world.routes[TOKEN] = async (request) =>
      form(await request.text()).refresh_token && json({ error: "invalid_grant" }, 400);
    await world.client().authorize();
    expect([...world.clients.keys()]).toEqual([query(world.browser.opened[1]).client_id]);
  });

  test("that a refresh finds forgotten calls for a sign-in, which other processes follow", async () => {
    const { fetch, accessToken } = await world.client().authorize({ scopes: ["a"] });
    world.clients.clear();
    world.clock.advance(HOUR);
    expect(await failure(accessToken())).toMatchObject({
      action: "sign_in",
      providerCode: "invalid_client",
    });
    expect((await world.client().authorize()).scopes).toEqual(["a"]);
    expect((await fetch(MCP)).status).toBe(200);

    world.clients.clear();
    world.tokens.clear();
    await world.client().signIn();
    expect((await fetch(MCP, { method: "POST", body: "{}" })).status).toBe(200);
  });
});

describe("the stored sign-in", () => {
  test("needs no network while its token is valid", async () => {
    const token = await (await world.client().authorize({ scopes: ["a"] })).accessToken();
    const offline = world.client({ transport: () => expect.unreachable("a request") });
    expect(await (await offline.restore()).accessToken()).toBe(token);
    expect(await (await offline.authorize({ scopes: ["a"] })).accessToken()).toBe(token);
    expect(await offline.accounts()).toMatchObject([{ account: "default", scopes: ["a"] }]);
    expect(await offline.restore("other")).toBeUndefined();
  });

  test("is refreshed once by processes that share it", async () => {
    await world.client().authorize();
    const sessions = [await world.client().restore(), await world.client().restore()];
    world.clock.advance(HOUR);
    const tokens = await Promise.all(sessions.map((session) => session.accessToken()));
    expect([new Set(tokens).size, world.sentTo(TOKEN).length]).toEqual([1, 2]);
  });

  test("survives a failed sign-in with a new registration", async () => {
    const client = world.client();
    const session = await client.authorize({ scopes: ["a"] });
    world.denies = true;
    await failure(client.authorize({ scopes: ["b"] }));
    world.clock.advance(HOUR);
    expect([world.clients.size, (await session.fetch(MCP)).status]).toEqual([2, 200]);
  });

  test("that has no refresh token ends when the server calls its token invalid", async () => {
    world.tokenReply = { refresh_token: undefined };
    const session = await world.client().authorize();
    world.tokens.clear();
    expect([(await session.fetch(MCP)).status, session.signInNeeded]).toEqual([401, false]);
    world.challenge = 'Bearer error="invalid_token"';
    expect([(await session.fetch(MCP)).status, session.signInNeeded]).toEqual([401, true]);
    await world.client().authorize();
    expect((await session.fetch(MCP)).status).toBe(200);
  });

  test("that is dead is replaced even if the provider has withdrawn one of its scopes", async () => {
    await world.client().authorize({ scopes: ["old"] });
    world.clients.clear();
    world.clock.advance(HOUR);
    world.withdrawn = "old";
    expect((await world.client().authorize({ scopes: ["new"] })).scopes).toEqual(["new"]);
  });

  test.each(["signOut", "revoke"])("goes with its registration on %s", async (method) => {
    const session = await world.client().authorize({ scopes: ["a"] });
    await session[method]();
    expect([await world.store.keys(), session.scopes]).toEqual([[], []]);
    expect((await failure(session.fetch(MCP))).code).toBe("not_signed_in");
  });

  test.each([
    ["record_corrupt", () => "{"],
    ["record_corrupt", (record) => JSON.stringify({ ...record, registration: {} })],
    ["record_too_new", (record) => JSON.stringify({ ...record, version: 2 })],
  ])(
    "that is unreadable is reported as %s, and can be replaced or forgotten",
    async (code, change) => {
      await world.client().authorize();
      await overwrite(change);
      expect((await failure(world.client().authorize())).code).toBe(code);
      expect(await world.client().accounts()).toMatchObject([{ error: { code } }]);
      await world.client().signIn();
      await overwrite(change);
      await world.client().forget();
      expect(await world.store.keys()).toEqual([]);
    },
  );

  test("can be forgotten on a disk too full for a lock", async () => {
    await world.client().authorize();
    const store = {
      ...world.store,
      withLock: () => Promise.reject(new Error("ENOSPC")),
      forceRemove: (key) => world.store.withLock(key, (entry) => entry.remove()),
    };
    await world.client({ store }).forget();
    expect(await world.store.keys()).toEqual([]);
  });

  test("keeps its secrets out of a store's error", async () => {
    world.registrationReply = {
      client_secret: "SECRET-client",
      token_endpoint_auth_method: "client_secret_post",
    };
    const write = (text) => Promise.reject(new Error(text.match(/SECRET[\w-]*/g).join()));
    const store = { ...world.store, withLock: (_key, work) => work({ write }) };
    const error = await failure(world.client({ store }).authorize());
    expect(error.code).toBe("store_failed");
    expectNoSecret(error);
  });
});

describe("a demand for more scopes", () => {
  const needs = (scope) => (_, grant) => (grant.scopes.includes(scope) ? json({}) : demand(scope));

  test("opens one browser for all waiting requests, keeps the earlier scopes, and repeats them", async () => {
    const session = await world.client().authorize({ scopes: ["read"] });
    world.api = needs("write");
    const replies = await Promise.all(
      ["1", "2", "3"].map((body) => session.fetch(MCP, { method: "POST", body })),
    );
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect([world.asked(), session.scopes]).toEqual([
      ["read", "read write"],
      ["read", "write"],
    ]);
  });

  test.each([
    [undefined, 3],
    [1, 1],
    [0, 0],
  ])("that never ends stops at maxStepUps %s", async (maxStepUps, expected) => {
    const session = await world.client({ maxStepUps }).authorize();
    world.api = (_, grant) => demand(`more-${grant.scopes.length}`);
    expect([(await session.fetch(MCP)).status, (await session.fetch(MCP)).status]).toEqual([
      403, 403,
    ]);
    expect(world.browser.opened.length).toBe(1 + expected);
  });

  test("is not put to the user again after they declined or denied it", async () => {
    const session = await world.client().authorize({ scopes: ["read"] });
    Object.assign(world, { api: needs("write"), declines: ["write"] });
    expect((await session.fetch(MCP)).status).toBe(403);
    expect((await (await world.client().restore()).fetch(MCP)).status).toBe(403);
    Object.assign(world, { api: needs("admin"), denies: true });
    expect((await failure(session.fetch(MCP))).code).toBe("access_denied");
    expect((await session.fetch(MCP)).status).toBe(403);
    expect(world.asked()).toEqual(["read", "read write", "read admin"]);
  });

  test.each([
    ["a scope that is held", demand("read")],
    ["no scope", demand("")],
    ["another error", empty(403, { "www-authenticate": 'Bearer error="x", scope="write"' })],
  ])("for %s opens no browser", async (_, reply) => {
    const session = await world.client().authorize({ scopes: ["read"] });
    world.api = () => reply;
    expect([(await session.fetch(MCP)).status, world.browser.opened.length]).toEqual([403, 1]);
  });

  test("for a scope that is held under another name is not repeated", async () => {
    await world.client().authorize({ scopes: ["Read"] });
    await overwrite((record) => {
      record.registration.provider.dialect.renamedScopes = { read: "Read" };
      return JSON.stringify(record);
    });
    let requests = 0;
    world.api = () => (++requests < 5 ? demand("read") : empty(500));
    expect([(await (await world.client().restore()).fetch(MCP)).status, requests]).toEqual([
      403, 1,
    ]);
  });

  test("does not repeat a spent body", async () => {
    const session = await world.client().authorize();
    world.api = needs("write");
    const init = { method: "POST", body: new Blob(["x"]).stream(), duplex: "half" };
    expect([(await session.fetch(MCP, init)).status, session.hasScopes("write")]).toEqual([
      403,
      true,
    ]);
  });

  test("cannot be met by another user", async () => {
    world.user = "ann";
    const session = await world.client().authorize({ scopes: ["openid"] });
    Object.assign(world, { api: needs("write"), user: "bob" });
    expect((await failure(session.fetch(MCP))).code).toBe("account_mismatch");
    expect(session.identity.subject).toBe("ann");
  });

  test("ends with the request's signal", async () => {
    await world.client().authorize();
    world.api = needs("write");
    const stop = new AbortController();
    const session = await world.client({ launcher: { open: async () => stop.abort() } }).restore();
    expect((await failure(session.fetch(MCP, { signal: stop.signal }))).name).toBe("AbortError");
  });
});
