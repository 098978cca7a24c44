// Servers that stray from the plain case. The SDK's own OAuth client stays signed in at each one.
// So do we, or the test names the rule for which we refuse.
import { randomUUID } from "node:crypto";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { createResourceClient } from "@native-oauth/desktop";
import { memoryStore } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../support/serve.js";
import { launcher } from "./browser.mjs";
import { serveTools } from "./frameworks/tools.mjs";
import "./loopback-only.mjs";
import { sdkApp } from "./sdk-client.mjs";

const RESOURCE_DOCUMENT = "/.well-known/oauth-protected-resource/mcp";
const RFC_8414 = "/.well-known/oauth-authorization-server";
const OPENID = "/.well-known/openid-configuration";

/** `change` is given the plain server's description, and edits it. */
async function startServer(change) {
  const { origin, close } = await serve((request) => answer(request));
  onTestFinished(close);
  const resource = { resource: `${origin}/mcp`, authorization_servers: [origin] };
  const provider = {
    issuer: origin,
    authorization_endpoint: `${origin}/authorize`,
    token_endpoint: `${origin}/token`,
    registration_endpoint: `${origin}/register`,
    response_types_supported: ["code"],
    code_challenge_methods_supported: ["S256"],
  };
  const documents = { [RESOURCE_DOCUMENT]: resource, [RFC_8414]: provider };
  const server = { origin, resource, provider, documents, tokenType: "Bearer", tokens: new Set() };
  change(server);

  function issueTokens(form) {
    const access_token = randomUUID();
    server.tokens.add(access_token);
    const isOffline = form.has("refresh_token") || form.get("code").includes("offline_access");
    const refresh_token = isOffline || !server.needsOffline ? randomUUID() : undefined;
    return { access_token, refresh_token, token_type: server.tokenType, expires_in: 3600 };
  }

  async function answer(request) {
    const { pathname, searchParams: asked } = new URL(request.url);
    const document = documents[pathname];
    if (typeof document === "string") return Response.redirect(origin + document);
    if (document) return Response.json(document);
    if (pathname === "/register") {
      return Response.json({ ...(await request.json()), client_id: randomUUID() }, { status: 201 });
    }
    if (pathname === "/authorize") {
      const reply = { code: `for ${asked.get("scope")}`, state: asked.get("state") };
      return Response.redirect(`${asked.get("redirect_uri")}?${new URLSearchParams(reply)}`);
    }
    if (pathname === "/token") {
      return Response.json(issueTokens(new URLSearchParams(await request.text())));
    }
    if (pathname !== "/mcp") return new Response(null, { status: 404 });
    const token = request.headers.get("authorization")?.replace("Bearer ", "");
    if (server.tokens.has(token)) return serveTools(request);
    const challenge = server.named
      ? `Bearer resource_metadata="${origin}${server.named}"`
      : "Bearer";
    return new Response(null, { status: 401, headers: { "www-authenticate": challenge } });
  }
  return server;
}

function ourApp(resource, onVisit) {
  const options = { appName: "test", resource, store: memoryStore(), launcher: launcher(onVisit) };
  return async () => {
    const { fetch } = await (await createResourceClient(options)).authorize();
    const mcp = new Client({ name: "test", version: "1.0.0" });
    await mcp.connect(new StreamableHTTPClientTransport(new URL(resource), { fetch }));
    return mcp;
  };
}

/** The visits to the browser in two starts of an app, between which its token stops working. */
async function visitsOf(makeApp, server) {
  let visits = 0;
  const connect = makeApp(`${server.origin}/mcp`, () => visits++);
  for (let start = 0; start < 2; start++) {
    const mcp = await connect();
    expect((await mcp.listTools()).tools).toHaveLength(1);
    await mcp.close();
    server.tokens.clear();
  }
  return visits;
}

const WORKING = {
  "has PKCE and registration only in RFC 8414's document": ({ documents, provider }) => {
    const { registration_endpoint, code_challenge_methods_supported, ...rest } = provider;
    documents[OPENID] = rest;
  },
  "leaves offline_access to its provider's list": (server) => {
    server.resource.scopes_supported = ["read"];
    server.provider.scopes_supported = ["read", "offline_access"];
    server.needsOffline = true;
  },
  "names a wrong metadata address": (server) => Object.assign(server, { named: "/gone" }),
  "redirects to its metadata": ({ documents, resource, origin }) => {
    resource.resource = origin;
    Object.assign(documents, { [RESOURCE_DOCUMENT]: "/metadata", "/metadata": resource });
  },
  "says token_type user": (server) => Object.assign(server, { tokenType: "user" }),
  "is of 2025-03-26": ({ documents }) => delete documents[RESOURCE_DOCUMENT],
};

test.each(Object.entries(WORKING))("both stay signed in at a server that %s", async (_, change) => {
  const server = await startServer(change);
  expect([await visitsOf(sdkApp, server), await visitsOf(ourApp, server)]).toEqual([1, 1]);
});

test.each([
  {
    rule: "a provider must say that it checks PKCE (MCP, Authorization Code Protection)",
    change: ({ provider }) => delete provider.code_challenge_methods_supported,
    error: { code: "unsupported", message: expect.stringContaining("S256") },
  },
  {
    rule: "endpoints are not guessed, as nothing then says that PKCE is checked",
    change: ({ documents }) => delete documents[RESOURCE_DOCUMENT] && delete documents[RFC_8414],
    error: { code: "unsupported", message: expect.stringContaining("no protected resource") },
  },
  {
    rule: "one path must not get a token for its whole host (RFC 9728 §3.3)",
    change(server) {
      server.named = "/mcp/metadata";
      server.documents[server.named] = { ...server.resource, resource: server.origin };
    },
    error: { code: "issuer_mismatch" },
  },
  {
    rule: "a token of an unknown type is not used (RFC 6749 §7.1)",
    change: (server) => Object.assign(server, { tokenType: "mac" }),
    error: { code: "invalid_response", message: expect.stringContaining("token_type") },
  },
])("only we refuse: $rule", async ({ change, error }) => {
  const server = await startServer(change);
  expect(await visitsOf(sdkApp, server)).toBe(1);
  await expect(visitsOf(ourApp, server)).rejects.toMatchObject(error);
});
