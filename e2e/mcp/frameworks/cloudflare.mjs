// @cloudflare/workers-oauth-provider, on Node. Only the Workers runtime and its KV are stand-ins.
import { registerHooks } from "node:module";
import { serve } from "../../support/serve.js";
import { serveTools } from "./tools.mjs";

registerHooks({
  resolve: (specifier, context, next) =>
    specifier === "cloudflare:workers"
      ? { url: "data:text/javascript,export class WorkerEntrypoint {}", shortCircuit: true }
      : next(specifier, context),
});
const { OAuthProvider } = await import("@cloudflare/workers-oauth-provider");

function memoryKv() {
  const items = new Map();
  const live = (name) => (Date.now() / 1000 < items.get(name)?.end ? items.get(name) : undefined);
  return {
    async get(name, options) {
      const value = live(name)?.value ?? null;
      return options?.type === "json" ? JSON.parse(value) : value;
    },
    async put(name, value, { expiration, expirationTtl = Infinity, metadata } = {}) {
      items.set(name, { value, metadata, end: expiration ?? Date.now() / 1000 + expirationTtl });
    },
    delete: async (name) => void items.delete(name),
    async list({ prefix = "" } = {}) {
      const names = [...items.keys()].filter((name) => name.startsWith(prefix) && live(name));
      const keys = names.map((name) => ({ name, metadata: items.get(name).metadata }));
      return { keys, list_complete: true };
    },
  };
}

async function approve(request, { OAUTH_PROVIDER: helpers }) {
  if (new URL(request.url).pathname !== "/authorize") return new Response(null, { status: 404 });
  const asked = await helpers.parseAuthRequest(request);
  const consent = { request: asked, userId: "ann", scope: asked.scope, metadata: {}, props: {} };
  return Response.redirect((await helpers.completeAuthorization(consent)).redirectTo);
}

export async function start() {
  const env = { OAUTH_KV: memoryKv() };
  const { origin } = await serve((request) => worker.fetch(request, env, { waitUntil() {} }));
  const resource = `${origin}/mcp`;
  const worker = new OAuthProvider({
    apiRoute: "/mcp",
    apiHandler: { fetch: serveTools },
    defaultHandler: { fetch: approve },
    authorizeEndpoint: "/authorize",
    tokenEndpoint: "/oauth/token",
    clientRegistrationEndpoint: "/oauth/register",
    scopesSupported: ["mcp:read", "mcp:write", "offline_access"],
    requiredScopes: ["mcp:read"],
    resourceMetadata: { resource, authorization_servers: [origin] },
  });
  return resource;
}
