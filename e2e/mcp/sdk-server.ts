// The MCP SDK's own authorization router, bearer check and server. Only the storage is ours.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import {
  InvalidGrantError,
  InvalidTokenError,
} from "@modelcontextprotocol/sdk/server/auth/errors.js";
import { requireBearerAuth } from "@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js";
import {
  getOAuthProtectedResourceMetadataUrl,
  mcpAuthRouter,
} from "@modelcontextprotocol/sdk/server/auth/router.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import express from "express";
import { onTestFinished } from "vitest";

export async function startSdkServer({ refreshTokens = true } = {}) {
  const app = express();
  const listener = app.listen(0, "127.0.0.1");
  await once(listener, "listening");
  const close = () => new Promise((done) => listener.close(done).closeAllConnections());
  onTestFinished(close);
  const url = new URL(`http://127.0.0.1:${listener.address().port}/mcp`);

  const [clients, grants, tokens] = [new Map(), new Map(), new Map()];
  const exchanges: string[] = [];
  function exchange(kind, client, secret, resource) {
    const grant = grants.get(secret);
    if (grant?.clientId !== client.client_id) throw new InvalidGrantError("Unknown grant");
    grants.delete(secret);
    exchanges.push(kind);
    const [access_token, refresh_token] = [randomUUID(), refreshTokens ? randomUUID() : undefined];
    grants.set(refresh_token, grant);
    tokens.set(access_token, { ...grant, resource, expiresAt: Date.now() / 1000 + 3600 });
    const scope = grant.scopes.join(" ");
    return { access_token, refresh_token, token_type: "bearer", expires_in: 3600, scope };
  }
  const provider = {
    clientsStore: {
      getClient: (id) => clients.get(id),
      registerClient: (client) => clients.set(client.client_id, client) && client,
    },
    async authorize(client, { scopes, codeChallenge, redirectUri, state }, response) {
      const code = randomUUID();
      grants.set(code, { clientId: client.client_id, scopes, codeChallenge });
      response.redirect(`${redirectUri}?${new URLSearchParams({ code, state })}`);
    },
    challengeForAuthorizationCode: async (_, code) => grants.get(code).codeChallenge,
    exchangeAuthorizationCode: async (client, code, _verifier, _uri, resource) =>
      exchange("code", client, code, resource),
    exchangeRefreshToken: async (client, token, _scopes, resource) =>
      exchange("refresh", client, token, resource),
    revokeToken: async (_, { token }) => void grants.delete(token),
    async verifyAccessToken(token) {
      if (!tokens.has(token)) throw new InvalidTokenError("Unknown token");
      return tokens.get(token);
    },
  };
  const scopesSupported = ["read", "write"];
  app.use(
    mcpAuthRouter({
      provider,
      issuerUrl: new URL(url.origin),
      resourceServerUrl: url,
      scopesSupported,
    }),
  );

  const authenticate = (request, response, next) =>
    requireBearerAuth({
      verifier: provider,
      requiredScopes: request.body?.method === "tools/call" ? ["write"] : ["read"],
      resourceMetadataUrl: getOAuthProtectedResourceMetadataUrl(url),
      expectedResource: url,
    })(request, response, next);
  app.all("/mcp", express.json(), authenticate, async (request, response) => {
    const server = new McpServer({ name: "test", version: "1.0.0" });
    server.registerTool("greet", {}, () => ({ content: [{ type: "text", text: "hello" }] }));
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await server.connect(transport);
    await transport.handleRequest(request, response, request.body);
  });
  return { url: url.href, clients, grants, tokens, exchanges, close };
}
