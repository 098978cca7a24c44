// A certified provider that checks registrations and resource indicators more strictly than the SDK.
import { once } from "node:events";
import { createServer } from "node:http";
import { createResourceClient } from "@native-oauth/desktop";
import { memoryStore } from "@native-oauth/testing/ports";
import Provider from "oidc-provider";
import { expect, onTestFinished, test } from "vitest";
import { launcher } from "./browser.mjs";
import "./loopback-only.mjs";

test("two resources of one oidc-provider each get a token of their own, also by refresh", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(origin, {
    features: {
      devInteractions: { enabled: false },
      registration: { enabled: true },
      resourceIndicators: { getResourceServerInfo: (_, audience) => ({ scope: "read", audience }) },
    },
  });
  let registrations = 0;
  provider.on("registration_create.success", () => registrations++);

  async function consent(request, response) {
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: "ann", clientId: params.client_id });
    grant.addOIDCScope("offline_access");
    grant.addResourceScope(params.resource, "read");
    const result = { login: { accountId: "ann" }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
  const serveProvider = provider.callback();
  server.on("request", async (request, response) => {
    const { url, headers } = request;
    if (url.startsWith("/interaction/")) return consent(request, response);
    if (!url.includes("/mcp/")) return serveProvider(request, response);
    const resource = origin + url.replace("/.well-known/oauth-protected-resource", "");
    if (url.startsWith("/.well-known/")) {
      return response.end(JSON.stringify({ resource, authorization_servers: [origin] }));
    }
    const token = await provider.AccessToken.find(headers.authorization?.split(" ")[1]);
    await token?.destroy();
    response.writeHead(token?.aud === resource ? 200 : 401).end();
  });

  const store = memoryStore();
  for (const resource of [`${origin}/mcp/a`, `${origin}/mcp/b`]) {
    const client = await createResourceClient({
      appName: "test",
      resource,
      store,
      launcher: launcher(),
    });
    const session = await client.authorize({ scopes: ["read", "offline_access"] });
    // Each token works once, so the second call needs a refresh.
    expect([
      (await session.fetch(resource)).status,
      (await session.fetch(resource)).status,
    ]).toEqual([200, 200]);
  }
  expect(registrations).toBe(2);
});
