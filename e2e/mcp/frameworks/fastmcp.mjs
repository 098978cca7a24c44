// fastmcp's OAuth proxy. Only the provider behind it is ours.
import { randomUUID } from "node:crypto";
import { FastMCP, OAuthProvider, requireAuth } from "fastmcp";
import { serve } from "../../support/serve.js";

function upstreamProvider(request) {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === "/token") {
    const [access_token, refresh_token] = [randomUUID(), randomUUID()];
    return Response.json({ access_token, refresh_token, token_type: "Bearer", expires_in: 3600 });
  }
  const answer = new URLSearchParams({ code: randomUUID(), state: searchParams.get("state") });
  return Response.redirect(`${searchParams.get("redirect_uri")}?${answer}`);
}

export async function start() {
  const upstream = await serve(upstreamProvider);
  // fastmcp must be told its address before it listens.
  const { origin, close } = await serve(() => new Response());
  const server = new FastMCP({
    name: "test",
    version: "1.0.0",
    auth: new OAuthProvider({
      baseUrl: origin,
      authorizationEndpoint: `${upstream.origin}/authorize`,
      tokenEndpoint: `${upstream.origin}/token`,
      clientId: "proxy",
      clientSecret: "secret",
      scopes: ["read"],
    }),
  });
  server.addTool({ name: "greet", canAccess: requireAuth, execute: async () => "hello" });
  close();
  const httpStream = { host: "127.0.0.1", port: Number(new URL(origin).port) };
  await server.start({ transportType: "httpStream", httpStream });
  return `${origin}/mcp`;
}
