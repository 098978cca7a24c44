// The fixture is the store of three resource clients of release b6a8a0b, key by key. Never edit it.
import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { ISSUER, MCP, resourceWorld } from "./resource-world.js";
import { form, HOUR, json } from "./world.js";

const FIXTURE = new URL("fixtures/resource-records-v1.json", import.meta.url);
const ENTRA_TOKEN = "https://login.microsoftonline.com/organizations/oauth2/v2.0/token";

let world: ReturnType<typeof resourceWorld>;
beforeEach(async () => {
  world = resourceWorld();
  for (const [key, text] of Object.entries(JSON.parse(readFileSync(FIXTURE, "utf8")))) {
    await world.store.withLock(key, (entry) => entry.write(text));
  }
  const tokens = () => json({ access_token: "new", token_type: "Bearer", expires_in: 3600 });
  world.routes = { [`${ISSUER}/token`]: tokens, [ENTRA_TOKEN]: tokens };
});

test.each([
  {
    client: "that registered itself",
    options: {},
    info: { account: "default", scopes: ["openid", "read"], identity: { subject: "ann" } },
    token: "SECRET-access-4",
    refresh: {
      client_id: "client-2",
      client_secret: "SECRET-registered",
      refresh_token: "SECRET-refresh-4",
      resource: MCP,
    },
  },
  {
    client: "of the app's own, at a URL with a query",
    options: { resource: `${MCP}?tenant=a`, clientId: "mine" },
    info: { account: "work", scopes: ["read"], missingScopes: ["write"] },
    token: "SECRET-access-7",
    refresh: { refresh_token: "SECRET-refresh-7", resource: `${MCP}?tenant=a` },
    authorization: `Basic ${btoa("mine:SECRET-app")}`,
  },
  {
    // It holds the profile of its day, which sent no scope with a refresh.
    client: "at Entra",
    options: { clientId: "entra-app" },
    info: { account: "default", missingScopes: [] },
    token: "SECRET-entra-access",
    refresh: {
      client_id: "entra-app",
      refresh_token: "SECRET-entra-refresh",
      resource: MCP,
      scope: `${MCP}/.default offline_access`,
    },
  },
])("the record of a client $client opens and refreshes", async (row) => {
  const client = world.client(row.options);
  expect(await client.accounts()).toMatchObject([row.info]);
  const session = await client.authorize({ account: row.info.account });
  expect(await session.accessToken()).toBe(row.token);

  world.clock.advance(HOUR);
  expect(await session.accessToken()).toBe("new");
  const [request, ...others] = world.transport.requests;
  expect(form(request.body)).toMatchObject(row.refresh);
  expect(request.headers.authorization).toBe(row.authorization);

  const later = await world.client(row.options).restore(row.info.account);
  expect(later).toMatchObject(row.info);
  expect([await later.accessToken(), others, world.browser.opened]).toEqual(["new", [], []]);
});
