// What a stranger's metadata may not make us do. The transport only records.
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { empty, ISSUER, MCP, ORIGIN, resourceWorld, WELL_KNOWN } from "./resource-world.js";
import { failure, HOUR, json, query } from "./world.js";

let world: ReturnType<typeof resourceWorld>;
beforeEach(() => {
  world = resourceWorld();
});

const codeOf = (promise) =>
  promise.then(
    () => "accepted",
    (error) => error.code,
  );
const originsReached = () => [
  ...new Set(
    [...world.transport.requests.map(({ url }) => url), ...world.browser.opened].map(
      (url) => new URL(url).origin,
    ),
  ),
];

const FORBIDDEN = [
  "http://plain.example",
  "http://mcp.example",
  "http://127.0.0.1:8080",
  "http://localhost",
  "file:///secret",
  "//id.example",
  ...[
    ...["127.0.0.1", "127.1", "2130706433", "0x7f000001", "0x7f.1", "0177.0.0.1", "127.0.0.1."],
    ...["0", "0.0.0.0", "127.0.0.0x1", "%31%32%37.0.0.1", "①②⑦.0.0.1", "127。0。0。1"],
    ...["[::1]", "[::]", "[0:0:0:0:0:0:0:1]", "[::ffff:127.0.0.1]", "[::ffff:7f00:1]"],
    ...["localhost", "LOCALHOST.", "app.localhost", "localhost.localdomain", "ip6-localhost"],
    ...["ｌｏｃａｌｈｏｓｔ", "local%68ost", "local\thost", "id.example@127.0.0.1", "/127.0.0.1"],
    ...["127.0.0.1\\@id.example", "127.0.0.1\\.id.example", "192.0.2.1"],
  ].map((host) => `https://${host}`),
];

describe("a remote server cannot aim a request at this machine or plain http", () => {
  const endpoint = (name) => [name, (url) => ({ providerMetadata: { [name]: url } })];
  test.each([
    [
      "resource_metadata",
      (url) => ({ challenge: `Bearer resource_metadata="${url.replaceAll("\\", "\\\\")}"` }),
    ],
    ["authorization_servers", (url) => ({ resourceMetadata: { authorization_servers: [url] } })],
    ...["authorization", "token", "registration", "revocation"].map((name) =>
      endpoint(`${name}_endpoint`),
    ),
    endpoint("jwks_uri"),
  ])("through %s", async (name, changesFor) => {
    // A header holds only Latin-1.
    for (const url of FORBIDDEN.filter(
      (one) => name !== "resource_metadata" || !/[^\t-~]/.test(one),
    )) {
      world = resourceWorld();
      Object.assign(world, changesFor(`${url}/x`));
      expect(await codeOf(world.client().authorize()), url).toMatch(
        /^(insecure_url|invalid_(argument|response))$/,
      );
      expect([ORIGIN, ISSUER], url).toEqual(expect.arrayContaining(originsReached()));
    }
  });

  test.each([
    MCP,
    `${WELL_KNOWN}/mcp`,
    `${ISSUER}/.well-known/oauth-authorization-server`,
    `${ISSUER}/register`,
    `${ISSUER}/token`,
  ])("through a redirect from %s", async (url) => {
    const modes = new Set();
    const transport = (input, init) => modes.add(init.redirect) && world.transport(input, init);
    world.routes[url] = () => empty(307, { location: "http://127.0.0.1:8080/x" });
    await codeOf(world.client({ transport }).authorize());
    expect([world.sentTo(url).length > 0, ...modes]).toEqual([true, "manual"]);
    expect(originsReached()).not.toContain("http://127.0.0.1:8080");
  });

  test("nor can the remote provider of a local server", async () => {
    const resource = "http://localhost:3000/mcp";
    world.routes["http://localhost:3000/.well-known/oauth-protected-resource/mcp"] = () =>
      json({ resource, authorization_servers: [ISSUER] });
    expect(await codeOf(world.client({ resource }).signIn())).toBe("accepted");
    world.providerMetadata = { registration_endpoint: "https://localhost:3000/admin" };
    expect(await codeOf(world.client({ resource }).signIn())).toBe("insecure_url");
  });

  test("and the app cannot name a server on plain http", () => {
    expect(() => world.client({ resource: "http://mcp.example" })).toThrow(/without https/);
  });
});

describe("the metadata must be for the URL", () => {
  test.each([
    undefined,
    "https://other.example/mcp",
    `${ORIGIN}:8443/mcp`,
    `${ORIGIN}/m`,
    `${MCP}/more`,
    `${ORIGIN}/other`,
    `${MCP}?tenant=b`,
    `${MCP}#x`,
    "http://mcp.example/mcp",
  ])("not for %s", async (resource) => {
    world.resourceMetadata = { resource };
    expect(await codeOf(world.client().authorize())).toBe("issuer_mismatch");
    expect(originsReached()).toEqual([ORIGIN]);
  });

  test.each([`${MCP}/`, "HTTPS://MCP.example:443/mcp"])(
    "in any spelling, such as %s",
    async (resource) => {
      world.resourceMetadata = { resource };
      await world.client().authorize();
      expect(query(world.browser.opened[0]).resource).toBe(resource);
    },
  );

  test("and one path of a host cannot claim the whole host", async () => {
    world.challenge = `Bearer resource_metadata="${MCP}/metadata"`;
    world.routes[`${MCP}/metadata`] = () =>
      json({ resource: ORIGIN, authorization_servers: [ISSUER] });
    expect(await codeOf(world.client().authorize())).toBe("issuer_mismatch");
  });
});

test("a key in the resource's path stays out of errors", async () => {
  const resource = `${ORIGIN}/s/SECRET0123456789abc/mcp`;
  world.resourceMetadata = { resource: `${resource}/other` };
  const error = await failure(world.client({ resource }).authorize());
  expect(error.message).toContain("/s/[redacted]/mcp");
});

test("a client's secret goes only to the issuer that the app names", async () => {
  world.clients.set("mine", {});
  const options = { clientId: "mine", clientSecret: "SECRET", issuer: ISSUER };
  world.resourceMetadata = { authorization_servers: ["https://evil.example"] };
  expect(await codeOf(world.client(options).authorize())).toBe("issuer_mismatch");
  world.resourceMetadata = { authorization_servers: ["https://evil.example", ISSUER] };
  await world.client(options).authorize();
  expect(originsReached()).toEqual([ORIGIN, ISSUER]);
  expect(
    await world.client({ ...options, issuer: "https://new.example" }).restore(),
  ).toBeUndefined();
});

test("a server that changes its provider gets nothing of the old one's", async () => {
  world.registrationReply = {
    client_secret: "SECRET",
    token_endpoint_auth_method: "client_secret_post",
  };
  await world.client().authorize({ scopes: ["old"] });
  const issuer = "https://new.example";
  world.resourceMetadata = { authorization_servers: [issuer] };
  world.routes[`${issuer}/.well-known/openid-configuration`] = () =>
    json({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      registration_endpoint: `${issuer}/register`,
      code_challenge_methods_supported: ["S256"],
    });
  await codeOf(world.client().authorize({ scopes: ["new"] }));
  const sent = world.transport.requests.filter(({ url }) => url.startsWith(issuer));
  expect(sent.at(-1).url).toBe(`${issuer}/register`);
  expect(JSON.stringify(sent)).not.toMatch(/SECRET|old/);
});

describe("the token goes to its resource alone", () => {
  test.each([
    `${ISSUER}/mcp`,
    `${ORIGIN}:8443/mcp`,
    `${ORIGIN}.evil.example/mcp`,
    `${ORIGIN}@evil.example/mcp`,
    ORIGIN,
    `${MCP}2`,
    "/mcp",
    ...["..", "%2E%2e", ".%2e", ".\t.", "..;", "x\\..\\..", "..%2f"].map(
      (part) => `${MCP}/${part}/other`,
    ),
    `${MCP}/.. `,
  ])("not to %j", async (url) => {
    const session = await world.client().authorize();
    const before = world.transport.requests.length;
    expect(await codeOf(session.fetch(url))).toBe("insecure_url");
    expect(world.transport.requests.length).toBe(before);
  });

  test("however the platform reads a URL that is accepted", async () => {
    const session = await world.client().authorize();
    const piece = fc.constantFrom(..."/\\.?#@; \t\n\0é", "..", "/..", "%2e", "%2E", "x");
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
        await codeOf(session.fetch(`${MCP}/${pieces.join("")}`));
      }),
      { seed: 1, numRuns: 500 },
    );
    const sent = world.transport.requests.filter(({ headers }) => headers.authorization);
    expect(sent.length).toBeGreaterThan(100);
    expect(sent.filter(({ url }) => !url.startsWith(`${MCP}/`))).toEqual([]);
  });

  test.each([
    ["/mcp/", 307, 200],
    [`${MCP}/v2`, 308, 200],
    ["/mcp/", 302, 302],
    ["/mcp", 307, 307],
    ["/other", 307, 307],
    ["//evil.example/mcp", 307, 307],
    ["http://127.0.0.1:8080/mcp", 307, 307],
  ])("a POST that is redirected to %s with %i ends in %i", async (location, status, expected) => {
    const session = await world.client().authorize();
    world.routes[MCP] = () => empty(status, { location });
    expect((await session.fetch(new URL(MCP), { method: "POST", body: "{}" })).status).toBe(
      expected,
    );
    expect(world.transport.requests.at(-1)).toMatchObject({
      body: "{}",
      url: expect.stringContaining(MCP),
    });
  });

  test("not beyond a narrower resource that another process has signed in to", async () => {
    world.resourceMetadata = { resource: ORIGIN };
    const session = await world.client().authorize();
    world.resourceMetadata = {};
    await world.client().signIn();
    world.clock.advance(HOUR);
    expect(await codeOf(session.fetch(`${ORIGIN}/other`))).toBe("insecure_url");
  });

  test("a Request follows a redirect within it, unless told not to", async () => {
    const session = await world.client().authorize();
    world.routes[MCP] = () => empty(302, { location: "/mcp/" });
    expect((await session.fetch(new Request(MCP))).status).toBe(200);
    expect((await session.fetch(MCP, { redirect: "manual" })).status).toBe(302);
    expect((await session.fetch(new Request(MCP, { redirect: "manual" }))).status).toBe(302);
  });

  test.each([
    [`${ORIGIN}/a`, `${ORIGIN}/b`],
    [`${MCP}?key=SECRET-a`, `${MCP}?key=SECRET-b`],
  ])("also when %s and %s share a provider, a client and a store", async (...resources) => {
    world.clients.set("mine", {});
    const [a, b] = resources.map((resource) => world.client({ resource, clientId: "mine" }));
    const first = await a.authorize();
    expect([await b.restore(), await b.accounts()]).toEqual([undefined, []]);
    const tokens = [
      await (await b.authorize()).accessToken(),
      await (await a.restore()).accessToken(),
    ];
    expect(tokens.map((token) => world.tokens.get(token).resource)).toEqual(resources.toReversed());
    expect(await codeOf(first.fetch(resources[1]))).toBe("insecure_url");
    expect(await codeOf(first.fetch(`${resources[0]}&key=SECRET-b`))).toBe("insecure_url");
    expect(String(await world.store.keys())).not.toContain("SECRET");
  });
});
