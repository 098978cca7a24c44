// A server whose provider is the fake Entra. No request leaves this machine: the transport answers
// for the server, and takes Microsoft's addresses to the fake.
import { createResourceClient } from "@native-oauth/core";
import {
  manualClock,
  memoryStore,
  scriptedBrowser,
  seededCrypto,
} from "@native-oauth/testing/ports";
import { expect, test } from "vitest";
import {
  CLIENT_ID,
  GRAPH,
  LOGIN,
  MFA_CLAIMS,
  OWN_API,
  startEntra,
} from "../providers/fake-entra.js";
import "./loopback-only.mjs";

const HOUR = 3_600_000;
const ORIGIN = "https://mcp.example";
const MCP = `${ORIGIN}/mcp`;
const ISSUER = `${LOGIN}/organizations/v2.0`;
const ACCESS = `${OWN_API}/access_as_user`;

/** Like Entra's own, it lists no PKCE methods and no registration endpoint. */
const METADATA = {
  issuer: `${LOGIN}/{tenantid}/v2.0`,
  authorization_endpoint: `${LOGIN}/organizations/oauth2/v2.0/authorize`,
  token_endpoint: `${LOGIN}/organizations/oauth2/v2.0/token`,
  scopes_supported: ["openid", "profile", "email", "offline_access"],
};

async function setUp(scopes_supported = [ACCESS]) {
  const [clock, store] = [manualClock(Date.UTC(2026, 0, 1)), memoryStore()];
  const entra = await startEntra({ now: clock.now });

  function server({ url, headers }) {
    if (url !== MCP) {
      return Response.json({ resource: MCP, authorization_servers: [ISSUER], scopes_supported });
    }
    const token = entra.inspect(headers.get("authorization")?.replace("Bearer ", ""));
    if (!token) return new Response(null, { status: 401 });
    const challenge = `Bearer error="insufficient_scope", scope="${ACCESS}"`;
    const refusal = { status: 403, headers: { "www-authenticate": challenge } };
    return token.api === OWN_API ? new Response("hello") : new Response(null, refusal);
  }

  async function transport(input, init) {
    const request = new Request(input, init);
    if (request.url.startsWith(ORIGIN)) return server(request);
    if (request.url === `${ISSUER}/.well-known/openid-configuration`)
      return Response.json(METADATA);
    const resource = new URLSearchParams(init.body).get("resource");
    if (!resource || resource === OWN_API) return entra.transport(input, init);
    const error_description = "AADSTS9010010: The resource does not match the scopes.";
    return Response.json({ error: "invalid_target", error_description }, { status: 400 });
  }

  const browser = scriptedBrowser(entra.approve);
  const ports = { clock, store, transport, launcher: browser, receiver: browser };
  let seed = 0;
  const client = (options) =>
    createResourceClient({
      ...{ resource: MCP, clientId: CLIENT_ID, crypto: seededCrypto(++seed) },
      ...ports,
      ...options,
    });
  return { entra, clock, client };
}

test("the server's URL is refused as the resource, is not dropped, and the hint names the way", async () => {
  const { entra, client } = await setUp();
  await expect(client().authorize()).rejects.toMatchObject({
    message: expect.stringContaining("AADSTS9010010"),
    hint: expect.stringContaining("resourceParameter"),
  });
  expect(entra.visits).toMatchObject([{ resource: MCP }]);
});

test.each([
  [OWN_API, ACCESS],
  [false, ACCESS],
  [false, `${OWN_API}/.default`],
])("with resourceParameter %s and %s, one visit lasts a day", async (resourceParameter, scope) => {
  const { entra, clock, client } = await setUp([scope]);
  await client({ resourceParameter }).authorize();
  for (let hour = 0; hour < 24; hour++) {
    clock.advance(HOUR);
    const session = await client().authorize();
    expect([(await session.fetch(MCP)).status, session.missingScopes]).toEqual([200, []]);
  }
  expect(entra.visits.map((visit) => [visit.scope, visit.prompt])).toEqual([
    [`${scope} offline_access`, undefined],
  ]);
  expect(entra.tokenRequests.map((form) => [form.scope, form.resource])).toEqual(
    Array(25).fill([`${scope} offline_access`, resourceParameter || undefined]),
  );
});

test("the sign-in after a refusal repeats .default alone, with the claims that Entra demands", async () => {
  const scope = `${OWN_API}/.default`;
  const { entra, clock, client } = await setUp([scope]);
  await client({ resourceParameter: false }).authorize();
  entra.needsMfa.add(OWN_API);
  clock.advance(HOUR);
  expect((await (await client().authorize()).fetch(MCP)).status).toBe(200);
  expect(entra.visits.slice(1)).toMatchObject([
    { scope: `${scope} offline_access`, claims: MFA_CLAIMS },
  ]);
});

test("another API's token is had only through the browser, even with consent", async () => {
  const { entra, client } = await setUp();
  const scopes = [`${GRAPH}/User.Read`, "offline_access"];
  entra.consent(ACCESS);
  const quiet = await client({ resourceParameter: false, maxStepUps: 0 }).authorize({ scopes });
  expect([(await quiet.fetch(MCP)).status, entra.tokenRequests.length]).toEqual([403, 1]);

  const session = await client().authorize({ scopes });
  expect((await session.fetch(MCP)).status).toBe(200);
  expect(entra.visits.slice(1)).toMatchObject([{ scope: `offline_access ${ACCESS}` }]);
});

test("scopes of two APIs do not open the browser at each start", async () => {
  const { entra, client } = await setUp();
  const scopes = [ACCESS, "User.Read", "offline_access"];
  await client({ resourceParameter: false }).authorize({ scopes });
  const session = await client().authorize({ scopes });
  expect([(await session.fetch(MCP)).status, entra.visits.length]).toEqual([200, 1]);
});

test("a session that was signed out never fetches another API's token for a later sign-in", async () => {
  const { entra, client } = await setUp();
  const app = client({ resourceParameter: false, maxStepUps: 0 });
  const session = await app.authorize();
  await (await app.signIn()).signOut();
  expect(session.scopes).toEqual([]);

  await client({ resourceParameter: false }).authorize();
  expect(entra.inspect(await session.accessToken()).api).toBe(OWN_API);
});

test("a session follows another process's sign-in to another API", async () => {
  const { entra, client } = await setUp();
  const scopes = [`${GRAPH}/User.Read`, "offline_access"];
  const session = await client({ resourceParameter: false }).authorize({ scopes });
  await client({ resourceParameter: false }).signIn();
  expect([(await session.fetch(MCP)).status, entra.visits.length]).toEqual([200, 2]);
});
