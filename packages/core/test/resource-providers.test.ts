// How servers and providers in the field differ from the plain case.
import { github, google } from "@native-oauth/core";
import { beforeEach, describe, expect, test } from "vitest";
import { demand, empty, ISSUER, MCP, ORIGIN, resourceWorld, WELL_KNOWN } from "./resource-world.js";
import { DRIVE, failure, form, HOUR, json, query } from "./world.js";

let world: ReturnType<typeof resourceWorld>;
beforeEach(() => {
  world = resourceWorld();
});

const RFC_8414 = "/.well-known/oauth-authorization-server";
const OPENID = "/.well-known/openid-configuration";
const metadataOf = (issuer, changes = {}) =>
  json({
    issuer,
    authorization_endpoint: `${ISSUER}/authorize`,
    token_endpoint: `${ISSUER}/token`,
    registration_endpoint: `${ISSUER}/register`,
    code_challenge_methods_supported: ["S256"],
    ...changes,
  });
const reached = (prefix) =>
  world.transport.requests.map(({ url }) => url).filter((url) => url.startsWith(prefix));
const statusAfterAnHour = (session) => {
  world.clock.advance(HOUR);
  return session.fetch(MCP).then(({ status }) => status);
};

describe("the provider's metadata", () => {
  test("is sought in the specification's order", async () => {
    world.resourceMetadata = { authorization_servers: [`${ISSUER}/a`] };
    await failure(world.client().authorize());
    expect(reached(ISSUER)).toEqual([
      `${ISSUER}${RFC_8414}/a`,
      `${ISSUER}${OPENID}/a`,
      `${ISSUER}/a${OPENID}`,
    ]);
  });

  test("is RFC 8414's if that is complete", async () => {
    world.routes[ISSUER + OPENID] = () => metadataOf(ISSUER, { registration_endpoint: undefined });
    await world.client().authorize();
    expect(world.sentTo(ISSUER + OPENID)).toEqual([]);
  });

  test.each(["code_challenge_methods_supported", "registration_endpoint"])(
    "is OpenID's if only that has %s",
    async (field) => {
      world.providerMetadata = { [field]: undefined };
      world.routes[ISSUER + OPENID] = () => metadataOf(ISSUER);
      expect(await statusAfterAnHour(await world.client().authorize())).toBe(200);
    },
  );

  test("is OpenID's if RFC 8414's address gives a reply that is refused", async () => {
    world.routes[ISSUER + RFC_8414] = () => new Response("<p>".repeat(400_000));
    expect((await failure(world.client().authorize())).message).toContain("larger than 1 MiB");
    world.routes[ISSUER + OPENID] = () => metadataOf(ISSUER);
    expect(await statusAfterAnHour(await world.client().authorize())).toBe(200);
  });

  test("is OpenID's if only that has the keys for verifyIdToken", async () => {
    const [jwks_uri, seen] = [`${ISSUER}/keys`, []];
    world.user = "ann";
    world.routes[ISSUER + OPENID] = () => metadataOf(ISSUER, { jwks_uri });
    const verifyIdToken = async (_, { provider }) => void seen.push(provider.jwksUri);
    await world.client({ verifyIdToken }).authorize({ scopes: ["openid"] });
    expect(seen).toEqual([jwks_uri]);
  });
});

describe("offline_access", () => {
  beforeEach(() => {
    world.providerMetadata = { scopes_supported: ["read", "offline_access"] };
  });

  test.each([
    [
      "is added to the challenge's scopes",
      'Bearer scope="a"',
      ["b"],
      undefined,
      "a offline_access",
    ],
    ["is added to the metadata's scopes", "Bearer", ["b"], undefined, "b offline_access"],
    ["is not doubled", "Bearer", ["offline_access", "b"], undefined, "offline_access b"],
    ["is not asked for alone", "Bearer", undefined, undefined, undefined],
    ["is not added to the app's scopes", "Bearer", ["b"], ["mine"], "mine"],
  ])("%s", async (_, challenge, scopes_supported, scopes, expected) => {
    Object.assign(world, { challenge, resourceMetadata: { scopes_supported } });
    await world.client().authorize({ scopes });
    expect(world.asked()).toEqual([expected]);
  });

  test("is registered, and kept by a step-up", async () => {
    world.challenge = 'Bearer scope="read"';
    const session = await world.client().authorize();
    world.api = (_, { scopes }) => (scopes.includes("write") ? json({}) : demand("write"));
    await session.fetch(MCP);
    expect([...world.clients.values()][0].scope).toBe("read offline_access");
    expect(world.asked()[1]).toBe("read offline_access write");
  });

  test("is added to the earlier scopes of a server that names scopes only in a step-up", async () => {
    world.tokenReply = { refresh_token: undefined };
    world.api = (_, { scopes }) => (scopes.includes("write") ? json({}) : demand("write"));
    await (await world.client().authorize()).fetch(MCP);
    world.clock.advance(HOUR);
    await world.client().authorize();
    expect(world.asked()).toEqual([undefined, "write", "write offline_access"]);
  });

  test("is dropped if the provider denies it to this client", async () => {
    Object.assign(world, { challenge: 'Bearer scope="read"', withdrawn: "offline_access" });
    expect((await world.client().authorize()).missingScopes).toEqual([]);
    expect(world.asked()).toEqual(["read offline_access", "read"]);
  });

  test("does not bring the browser back after a denial", async () => {
    Object.assign(world, { challenge: 'Bearer scope="read"', denies: true });
    expect((await failure(world.client().authorize())).code).toBe("access_denied");
    expect(world.asked()).toHaveLength(1);
  });
});

test("a step-up keeps a scope that came back under another name", async () => {
  world.tokenReply = { scope: "files:read" };
  await world.client().authorize({ scopes: ["read"] });
  await world.client().authorize({ scopes: ["write"] });
  expect(world.asked()[1]).toBe("files:read write");
});

test("a step-up keeps a scope that was granted unasked", async () => {
  world.tokenReply = { scope: "read files" };
  await world.client().authorize({ scopes: ["read"] });
  await world.client().authorize({ scopes: ["write"] });
  expect(world.asked()[1]).toBe("read files write");
});

describe("the metadata address in the challenge", () => {
  const NAMED = "https://old.example/metadata";
  const unreachable = () => Promise.reject(new TypeError("fetch failed"));
  beforeEach(() => {
    world.challenge = `Bearer resource_metadata="${NAMED}"`;
  });

  test.each([
    ["absent", () => empty(404)],
    ["behind the sign-in", () => empty(401)],
    ["a web page", () => new Response("<html>")],
    ["the provider's document", () => metadataOf(ISSUER)],
    ["down", () => empty(502)],
    ["unreachable", unreachable],
  ])("gives way to the usual one if it is %s", async (_, answer) => {
    world.routes[NAMED] = answer;
    expect(await statusAfterAnHour(await world.client().authorize())).toBe(200);
    expect(world.sentTo(NAMED)).toHaveLength(1);
  });

  test("is followed through a redirect on its own host", async () => {
    world.routes[NAMED] = () => empty(308, { location: "metadata/" });
    world.routes[`${NAMED}/`] = () => json({ resource: MCP, authorization_servers: [ISSUER] });
    await world.client().authorize();
    expect(reached(WELL_KNOWN)).toEqual([]);
  });

  test("comes first also if it is the root's", async () => {
    world.challenge = `Bearer resource_metadata="${WELL_KNOWN}"`;
    await world.client().authorize();
    expect(reached(WELL_KNOWN)).toEqual([WELL_KNOWN, `${WELL_KNOWN}/mcp`]);
  });

  test("that is down is reported if there is no other", async () => {
    world.routes[NAMED] = () => empty(503);
    world.routes[`${WELL_KNOWN}/mcp`] = () => empty(404);
    world.routes[ORIGIN + RFC_8414] = () => metadataOf(ORIGIN);
    expect((await failure(world.client().authorize())).code).toBe("provider_unavailable");
  });
});

test.each([
  ["user", undefined],
  ["bot", undefined],
  ["mac", "invalid_response"],
  ["DPoP", "invalid_response"],
])("a token_type of %s ends in the error %s", async (token_type, code) => {
  world.tokenReply = { token_type };
  const signIn = world.client().authorize();
  if (code) return expect((await failure(signIn)).code).toBe(code);
  await signIn;
  expect(await statusAfterAnHour(await world.client().restore())).toBe(200);
});

describe("a server of 2025-03-26, with no resource metadata", () => {
  beforeEach(() => {
    world.routes[`${WELL_KNOWN}/mcp`] = () => empty(404);
    world.routes[ORIGIN + RFC_8414] = () => metadataOf(ORIGIN);
  });

  test("is its own provider, and is still named as the resource", async () => {
    await world.client().authorize();
    const session = await world.client().restore();
    expect(await statusAfterAnHour(session)).toBe(200);
    expect(query(world.browser.opened[0]).resource).toBe(MCP);
    expect((await failure(session.fetch(`${ORIGIN}/other`))).code).toBe("insecure_url");
  });

  test.each([200, 400, 404])("is not one that answers %i without a token", async (status) => {
    world.routes[MCP] = () => empty(status);
    expect(await failure(world.client().authorize())).toMatchObject({
      code: "unsupported",
      hint: expect.stringContaining("may need no sign-in"),
    });
    expect([world.clients.size, world.browser.opened]).toEqual([0, []]);

    await world.client({ issuer: ORIGIN }).authorize();
    expect(world.browser.opened).toHaveLength(1);
  });

  test("may name an issuer below its origin", async () => {
    world.routes[ORIGIN + RFC_8414] = () => metadataOf(`${ORIGIN}/oauth`);
    await world.client().authorize();
    const later = await world.client({ issuer: `${ORIGIN}/oauth` }).restore();
    expect(await statusAfterAnHour(later)).toBe(200);
  });

  test("cannot pose as another issuer, or replace the app's", async () => {
    const signIn = (options) => failure(world.client(options).authorize());
    expect((await signIn({ issuer: ISSUER })).code).toBe("issuer_mismatch");
    world.routes[ORIGIN + RFC_8414] = () => metadataOf(ISSUER);
    expect(await signIn()).toMatchObject({
      code: "issuer_mismatch",
      hint: expect.stringContaining("operator of mcp.example"),
    });
    expect(reached(ISSUER)).toEqual([]);
  });
});

describe("the app's secret, when the server moves to another issuer", () => {
  const NEW = "https://new.example";
  const MINE = { clientId: "mine", clientSecret: "SECRET" };
  beforeEach(async () => {
    world.clients.set("mine", {});
    await world.client(MINE).authorize();
    world.resourceMetadata = { authorization_servers: [NEW] };
    world.routes[NEW + RFC_8414] = () => metadataOf(NEW);
  });

  test.each([
    ["signIn", () => world.client(MINE).signIn()],
    ["a step-up", () => world.client(MINE).authorize({ scopes: ["more"] })],
    ["another account", () => world.client(MINE).authorize({ account: "other" })],
    [
      "another resourceParameter",
      () => world.client({ ...MINE, resourceParameter: false }).signIn(),
    ],
  ])("stays with the first in %s", async (_, signIn) => {
    expect(await failure(signIn)).toMatchObject({
      code: "issuer_mismatch",
      hint: expect.stringContaining("pass that as the issuer"),
    });
    expect([reached(NEW), world.browser.opened.length]).toEqual([[], 1]);
    expect(await statusAfterAnHour(await world.client(MINE).restore())).toBe(200);
  });

  test("stays with the first if that is still named", async () => {
    world.resourceMetadata = { authorization_servers: [NEW, ISSUER] };
    await world.client(MINE).signIn();
    expect(reached(NEW)).toEqual([]);
  });

  test("follows once the app names the new one", async () => {
    await world.client({ ...MINE, issuer: NEW }).authorize();
    expect([reached(NEW).length, world.browser.opened.length]).toEqual([1, 2]);
  });
});

test("a provider that refuses the resource parameter gets a hint that names the option", async () => {
  world.routes[`${ISSUER}/token`] = () => json({ error: "invalid_target" }, 400);
  expect((await failure(world.client().authorize())).hint).toContain("resourceParameter");
  expect(world.browser.opened).toHaveLength(1);
});

describe("a provider that has a profile", () => {
  const MINE = { clientId: "mine", clientSecret: "SECRET" };
  /** Its metadata is the least that it could be, and the world's provider answers for it. */
  function nameProvider({ issuer, authorizationEndpoint, tokenEndpoint }, scopes_supported) {
    const { origin, pathname } = new URL(issuer);
    world.clients.set("mine", {});
    world.resourceMetadata = { authorization_servers: [`${issuer}/`], scopes_supported };
    world.routes[origin + RFC_8414 + pathname.replace(/\/$/, "")] = () =>
      json({
        issuer,
        authorization_endpoint: authorizationEndpoint,
        token_endpoint: tokenEndpoint,
      });
    world.routes[tokenEndpoint] = async (request) =>
      world.transport(`${ISSUER}/token`, { method: "POST", body: await request.text() });
  }

  test("Google: scopes go by their short names, and offline_access is not sent", async () => {
    nameProvider(google(), [DRIVE, "offline_access"]);
    world.declines = ["https://www.googleapis.com/auth/calendar"];
    await world.client(MINE).authorize();
    const more = { scopes: ["drive.readonly", "calendar"] };
    await world.client(MINE).authorize(more);
    const session = await world.client(MINE).authorize(more);
    expect(world.asked()).toEqual([DRIVE, `${DRIVE} ${world.declines}`]);
    expect([session.hasScopes("drive.readonly"), session.missingScopes]).toEqual([
      true,
      world.declines,
    ]);

    world.routes[google().tokenEndpoint] = () => json({ error: "invalid_grant" }, 400);
    world.clock.advance(HOUR);
    expect((await failure(session.accessToken())).hint).toContain("Testing");
  });

  test("GitHub: a scope includes others, and revocation is its own", async () => {
    nameProvider(github(), ["repo"]);
    const session = await world.client(MINE).authorize();
    world.api = () => demand("public_repo");
    await session.fetch(MCP);
    expect(world.asked()).toEqual(["repo"]);
    expect(form(world.sentTo(github().tokenEndpoint)[0].body).client_secret).toBe("SECRET");

    const revocation = "https://api.github.com/applications/mine/token";
    world.routes[revocation] = () => empty(204);
    await session.revoke();
    expect(world.sentTo(revocation)).toMatchObject([{ method: "DELETE" }]);
  });

  test("is not one that only looks like Entra", async () => {
    world.resourceMetadata = { authorization_servers: [`${ISSUER}/common`] };
    world.routes[`${ISSUER}${RFC_8414}/common`] = () =>
      metadataOf(`${ISSUER}/{tenantid}`, { code_challenge_methods_supported: undefined });
    expect((await failure(world.client().authorize())).message).toContain("S256");
  });
});
