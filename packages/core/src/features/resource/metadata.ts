// From a server's URL to its provider: RFC 9728, then RFC 8414.

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText, isTextList, type JsonObject } from "../../base/json.js";
import { withoutIds } from "../../base/public-path.js";
import { sanitize } from "../../base/text.js";
import { boundedRequest, type NetworkOptions } from "../../driver/bounded-request.js";
import type { Transport } from "../../ports.js";
import type { Provider } from "../../protocol/provider.js";
import { invalidResponse, isTemporaryStatus } from "../../protocol/provider-errors.js";
import { discoverMetadata } from "../../providers/discovery/discover.js";
import { isWithin, parseAddress, requireAllowedTarget } from "./addresses.js";
import { bearerChallenge, scopesIn } from "./challenge.js";
import type { Settings } from "./options.js";
import { discard, redirectingWithin } from "./redirects.js";

const WELL_KNOWN = "/.well-known/oauth-protected-resource";

/** What a server and its provider say of themselves, after our checks. */
export interface Server {
  /** The identifier that tokens are requested for. */
  resource: string;
  /** What to ask for if the app names no scopes. */
  defaultScopes: string[];
  supportedScopes: string[];
  /** As the server names it. */
  issuer: string;
  provider: Provider;
  providerMetadata: JsonObject;
}

export async function discoverServer(settings: Settings, signal?: AbortSignal): Promise<Server> {
  const challenge = await requestChallenge(settings, signal);
  const { url, body } = await findMetadata(settings, challenge.get("resource_metadata"), signal);
  const resource = checkedResource(settings, url, body.resource);
  const supported = isTextList(body.scopes_supported) ? body.scopes_supported : [];
  const supportedScopes = scopesIn(supported.join(" "));
  const demanded = scopesIn(challenge.get("scope"));
  return {
    resource,
    defaultScopes: demanded.length > 0 ? demanded : supportedScopes,
    supportedScopes,
    ...(await discoverProvider(settings, chooseIssuer(settings, body), signal)),
  };
}

/** A request without a token is answered with where the metadata is, and which scopes are needed. */
async function requestChallenge(
  settings: Settings,
  signal: AbortSignal | undefined,
): Promise<Map<string, string>> {
  const send = redirectingWithin(settings.resource, settings.transport);
  // The body is not read, as it may be an event stream that never ends.
  const transport: Transport = async (input, init) => {
    const response = await send(input, { ...init, redirect: "follow" });
    discard(response);
    const status = response.status < 400 ? 200 : response.status;
    return new Response("", { status, headers: response.headers });
  };
  const ask = (init: RequestInit): ReturnType<typeof boundedRequest> =>
    boundedRequest({ ...settings, transport }, settings.resource, { ...init, signal });

  const accept = "application/json, text/event-stream";
  let reply = await ask({ headers: { accept } });
  // An MCP server need not have a GET route. An empty object is no call, so it changes nothing.
  if ([400, 404, 405].includes(reply.status)) {
    const headers = { accept, "content-type": "application/json" };
    reply = await ask({ method: "POST", headers, body: "{}" });
  }
  return bearerChallenge(reply.headers);
}

async function findMetadata(
  settings: Settings,
  namedUrl: string | undefined,
  signal: AbortSignal | undefined,
): Promise<{ url: string; body: JsonObject }> {
  const { origin, path, query } = settings.address;
  const usualUrls = new Set([origin + WELL_KNOWN + path + query, origin + WELL_KNOWN]);
  for (const url of namedUrl ? [namedUrl] : usualUrls) {
    requireAllowedTarget(settings.resource, url);
    const init = { headers: { accept: "application/json" }, signal };
    const { status, body } = await boundedRequest(settings, url, init);
    if (status === 200 && body) return { url, body };
    if (isTemporaryStatus(status)) {
      const message = `${hostOf(url)} answered HTTP ${status} when asked for its metadata.`;
      throw new OAuthError("provider_unavailable", message, "Try again later.");
    }
  }
  throw new OAuthError(
    "unsupported",
    `${withoutIds(origin + path)} publishes no protected resource metadata (RFC 9728).`,
    "Check the URL. The server may need no sign-in; if it does, use its provider's issuer and a client id.",
  );
}

/** RFC 9728 §3.3. Otherwise a server could name another resource, and be sent a token for that. */
function checkedResource(
  { resource, address }: Settings,
  source: string,
  claimed: unknown,
): string {
  if (isText(claimed) && /^[!"$-~]+$/.test(claimed) && isWithin(claimed, resource)) {
    // A wider resource is believed only from the host's owner, who alone controls /.well-known/.
    const isExact = parseAddress(claimed)?.path === address.path;
    if (isExact || isWithin(address.origin + WELL_KNOWN, source)) return claimed;
  }
  const named = isText(claimed) ? sanitize(claimed.replace(/\?.*/s, "?…")) : "no resource";
  throw new OAuthError(
    "issuer_mismatch",
    `The metadata of ${withoutIds(address.origin + address.path)} is for ${withoutIds(named)}.`,
    "Check the URL. If it is right, the server is misconfigured or is posing as another.",
  );
}

function chooseIssuer({ resource, issuer: required }: Settings, metadata: JsonObject): string {
  const named = isTextList(metadata.authorization_servers) ? metadata.authorization_servers : [];
  const issuer = named.find((one) => required === undefined || sameIssuer(one, required));
  if (issuer !== undefined) return issuer;
  if (named.length === 0) {
    const message = `The metadata of ${hostOf(resource)} names no authorization server.`;
    throw new OAuthError("unsupported", message, "Ask its operator for an issuer and a client id.");
  }
  throw new OAuthError(
    "issuer_mismatch",
    `${hostOf(resource)} names the provider ${sanitize(named.join(", "))}, not ${required}.`,
    "Check the issuer. Change it only if you trust the other provider with your client.",
  );
}

export function sameIssuer(one: string | undefined, other: string | undefined): boolean {
  return one?.replace(/\/$/, "") === other?.replace(/\/$/, "");
}

async function discoverProvider(
  settings: Settings,
  issuer: string,
  signal: AbortSignal | undefined,
): Promise<Pick<Server, "issuer" | "provider" | "providerMetadata">> {
  requireAllowedTarget(settings.resource, issuer);
  const { provider, metadata } = await discoverWithOrWithoutSlash(issuer, { ...settings, signal });
  for (const name of ["authorization", "token", "revocation", "registration"]) {
    const url = metadata[`${name}_endpoint`];
    if (isText(url) && url) requireAllowedTarget(issuer, url);
  }
  if (provider.jwksUri) requireAllowedTarget(issuer, provider.jwksUri);

  // A provider that ignores PKCE gives no other sign of it. Some that check it do not say so.
  const methods = metadata.code_challenge_methods_supported;
  if (isTextList(methods) ? !methods.includes("S256") : settings.issuer === undefined) {
    throw new OAuthError(
      "unsupported",
      `${sanitize(issuer)} does not list S256 among its PKCE methods.`,
      isTextList(methods)
        ? "Ask its operator to support it."
        : "If you know that it checks PKCE, pass it as the issuer.",
    );
  }
  const dialect = { ...provider.dialect, scopesOptional: true };
  // A resource has no device flow, and its record's key holds no token endpoint that could move.
  const unused = { deviceAuthorizationEndpoint: undefined, discoveredTokenEndpoint: undefined };
  return {
    issuer,
    provider: { ...provider, ...unused, dialect },
    providerMetadata: metadata,
  };
}

/** Servers often add or drop an issuer's final slash. Both spellings lead to the same document. */
function discoverWithOrWithoutSlash(
  issuer: string,
  options: NetworkOptions & { signal?: AbortSignal },
): ReturnType<typeof discoverMetadata> {
  return discoverMetadata(issuer, options).catch((error: OAuthError) => {
    if (error.code === "invalid_argument") throw invalidResponse("names a malformed issuer");
    if (error.code !== "issuer_mismatch") throw error;
    const other = issuer.endsWith("/") ? issuer.slice(0, -1) : `${issuer}/`;
    return discoverMetadata(other, options).catch(() => Promise.reject(error));
  });
}
