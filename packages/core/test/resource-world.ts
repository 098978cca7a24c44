// Servers known by their URL, and their provider, all in memory. Nothing touches a socket, so a
// request that a guard lets through is only recorded.
import { createResourceClient } from "@native-oauth/core";
import {
  manualClock,
  memoryStore,
  recordingTransport,
  scriptedBrowser,
  seededCrypto,
} from "@native-oauth/testing/ports";
import { form, json, query, START, unsignedJwt } from "./world.js";

export const ORIGIN = "https://mcp.example";
export const MCP = `${ORIGIN}/mcp`;
export const ISSUER = "https://id.example";
export const WELL_KNOWN = `${ORIGIN}/.well-known/oauth-protected-resource`;

export const empty = (status, headers = {}) => new Response(null, { status, headers });
export const demand = (scope) =>
  empty(403, { "www-authenticate": `Bearer error="insufficient_scope", scope="${scope}"` });

export function resourceWorld() {
  let serial = 0;
  const grants = new Map();
  const world = {
    clock: manualClock(START),
    store: memoryStore(),
    /** Answers by URL that come before the usual ones. One that returns nothing passes. */
    routes: {},
    challenge: "Bearer",
    resourceMetadata: {},
    providerMetadata: {},
    registrationReply: {},
    tokenReply: {},
    clients: new Map(),
    tokens: new Map(),
    declines: [],
    denies: false,
    withdrawn: "withdrawn",
    user: undefined,
    api: (_request, _grant) => json({ ok: true }),
    transport: recordingTransport(answer),
    browser: scriptedBrowser(consent),
    sentTo: (url) => world.transport.requests.filter((request) => request.url === url),
    asked: () => world.browser.opened.map((url) => query(url).scope),
    /** A client as a new process would make it. */
    client: (options = {}) =>
      createResourceClient({
        resource: MCP,
        clientName: "Test",
        transport: world.transport,
        clock: world.clock,
        store: world.store,
        crypto: seededCrypto(++serial),
        launcher: world.browser,
        receiver: world.browser,
        ...options,
      }),
  };

  function consent(url) {
    const { redirect_uri, state, scope = "", resource, nonce } = query(url);
    if (world.denies) return `${redirect_uri}?state=${state}&error=access_denied`;
    if (scope.includes(world.withdrawn))
      return `${redirect_uri}?state=${state}&error=invalid_scope`;
    const scopes = scope.split(" ").filter((one) => one && !world.declines.includes(one));
    grants.set(`code-${++serial}`, { scopes, resource, nonce });
    return `${redirect_uri}?state=${state}&code=code-${serial}`;
  }

  function issueTokens(request, { client_id, code, refresh_token }) {
    const basic = request.headers.get("authorization")?.slice("Basic ".length);
    const clientId = client_id ?? atob(basic).split(":")[0];
    if (!world.clients.has(clientId)) return json({ error: "invalid_client" }, 401);
    const grant = grants.get(code ?? refresh_token);
    if (!grant) return json({ error: "invalid_grant" }, 400);
    const [access, refresh] = [`SECRET-access-${++serial}`, `SECRET-refresh-${serial}`];
    grants.delete(code ?? refresh_token);
    grants.set(refresh, grant);
    world.tokens.set(access, grant);
    const iat = world.clock.now() / 1000;
    const claims = { iss: ISSUER, aud: clientId, sub: world.user, iat, exp: iat + 3600 };
    return json({
      access_token: access,
      refresh_token: refresh,
      token_type: "Bearer",
      expires_in: 3600,
      scope: grant.scopes.join(" "),
      id_token: world.user && unsignedJwt({ ...claims, nonce: grant.nonce }),
      ...world.tokenReply,
    });
  }

  async function answer(request) {
    const { url } = request;
    const special = await world.routes[url]?.(request.clone());
    if (special) return special;
    if (url.startsWith(`${WELL_KNOWN}/`)) {
      const resource = ORIGIN + url.slice(WELL_KNOWN.length);
      return json({ resource, authorization_servers: [ISSUER], ...world.resourceMetadata });
    }
    if (url === `${ISSUER}/.well-known/oauth-authorization-server`) {
      return json({
        issuer: ISSUER,
        authorization_endpoint: `${ISSUER}/authorize`,
        token_endpoint: `${ISSUER}/token`,
        registration_endpoint: `${ISSUER}/register`,
        revocation_endpoint: `${ISSUER}/revoke`,
        code_challenge_methods_supported: ["S256"],
        ...world.providerMetadata,
      });
    }
    if (url === `${ISSUER}/register`) {
      const client_id = `client-${++serial}`;
      world.clients.set(client_id, await request.json());
      return json({ client_id, ...world.registrationReply }, 201);
    }
    if (url === `${ISSUER}/token`) return issueTokens(request, form(await request.text()));
    if (url === `${ISSUER}/revoke`) return empty(200);
    if (!url.startsWith(ORIGIN) || url.includes("/.well-known/")) return empty(404);
    const grant = world.tokens.get(request.headers.get("authorization")?.slice("Bearer ".length));
    return grant ? world.api(request, grant) : empty(401, { "www-authenticate": world.challenge });
  }
  return world;
}
