// What a server says of itself: its challenge, and its protected resource metadata (RFC 9728).

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { requireGlobals } from "../../base/globals.js";
import { isText, isTextList, type JsonObject } from "../../base/json.js";
import { withoutIds } from "../../base/public-path.js";
import { sanitize } from "../../base/text.js";
import { boundedRequest, type Reply } from "../../driver/bounded-request.js";
import type { Transport } from "../../ports.js";
import { isTemporaryStatus } from "../../protocol/provider-errors.js";
import { providerMetadataIn } from "../../providers/discovery/discover.js";
import { type DocumentReply, getDocument } from "../../providers/discovery/documents.js";
import {
  isUriText,
  isWithin,
  parseAddress,
  requireAllowedTarget,
  sameIssuer,
} from "./addresses.js";
import { bearerChallenge, scopesIn } from "./challenge.js";
import type { Settings } from "./options.js";
import { metadataAddresses } from "./provider.js";
import { discard, redirectingWithin } from "./redirects.js";

const WELL_KNOWN = "/.well-known/oauth-protected-resource";

/** A server's description, after our checks. */
export interface Server {
  /** The identifier that tokens are requested for. */
  resource: string;
  issuers: string[];
  /** What to ask for if the app names no scopes. */
  defaultScopes: string[];
  supportedScopes: string[];
  /** The provider's metadata, if it is not at the address that its issuer gives. */
  providerMetadata?: JsonObject;
}

type Metadata = Omit<Server, "defaultScopes">;

export async function discoverServer(settings: Settings, signal?: AbortSignal): Promise<Server> {
  const { status, headers } = await askWithoutToken(settings, signal);
  const challenge = bearerChallenge(headers);
  // A public server or a mistyped path may share its origin with a provider.
  const needsSignIn = [401, 403].includes(status) || settings.issuer !== undefined;
  const metadata =
    (await findMetadata(settings, challenge.get("resource_metadata"), signal)) ??
    (needsSignIn ? await asOwnProvider(settings, signal) : undefined);
  if (!metadata) throw noMetadata(settings);

  const demanded = scopesIn(challenge.get("scope"));
  return { ...metadata, defaultScopes: demanded.length > 0 ? demanded : metadata.supportedScopes };
}

function noMetadata({ address }: Settings): OAuthError {
  return new OAuthError(
    "unsupported",
    `${withoutIds(address.origin + address.path)} publishes no protected resource metadata (RFC 9728).`,
    "Check the URL. The server may need no sign-in; if it does, use its provider's issuer and a client id.",
  );
}

/** A request without a token is answered with where the metadata is, and which scopes are needed. */
async function askWithoutToken(
  settings: Settings,
  signal: AbortSignal | undefined,
): Promise<Reply> {
  requireGlobals("Response");
  const send = redirectingWithin(settings.resource, settings.transport);
  // The body is not read, as it may be an event stream that never ends.
  const transport: Transport = async (input, init) => {
    const response = await send(input, { ...init, redirect: "follow" });
    discard(response);
    // Only a refusal's status matters, and a reply of 204 or 304 cannot be given a body.
    const status = response.status < 400 ? 200 : response.status;
    return new Response("", { status, headers: response.headers });
  };
  const ask = (init: RequestInit): Promise<Reply> =>
    boundedRequest({ ...settings, transport }, settings.resource, { ...init, signal });

  const accept = "application/json, text/event-stream";
  const reply = await ask({ headers: { accept } });
  if (![400, 404, 405].includes(reply.status)) return reply;
  // An MCP server need not have a GET route. An empty object is no call, so it changes nothing.
  const headers = { accept, "content-type": "application/json" };
  return ask({ method: "POST", headers, body: "{}" });
}

/** At the address that the challenge names, or else at the usual ones, as that is often wrong. */
async function findMetadata(
  settings: Settings,
  namedUrl: string | undefined,
  signal: AbortSignal | undefined,
): Promise<Metadata | undefined> {
  const { origin, path, query } = settings.address;
  const usualUrls = new Set([origin + WELL_KNOWN + path + query, origin + WELL_KNOWN]);
  let outage: OAuthError | undefined;
  if (namedUrl && !usualUrls.has(namedUrl)) {
    const named = await readMetadata(settings, namedUrl, signal).catch((error: OAuthError) => {
      if (error.action !== "retry") throw error;
      outage = error;
    });
    if (named) return named;
  }
  // An outage here ends the search: the next document may be for a wider resource.
  const inOrder = namedUrl && usualUrls.has(namedUrl) ? [namedUrl, ...usualUrls] : usualUrls;
  for (const url of new Set(inOrder)) {
    const metadata = await readMetadata(settings, url, signal);
    if (metadata) return metadata;
  }
  if (outage) throw outage;
  return undefined;
}

/** MCP's specification of 2025-03-26 has no resource metadata: the origin is the provider. */
async function asOwnProvider(
  settings: Settings,
  signal: AbortSignal | undefined,
): Promise<Metadata | undefined> {
  const { origin } = settings.address;
  const server = { resource: settings.resource, supportedScopes: [] };
  for (const url of new Set(metadataAddresses(origin, ""))) {
    const providerMetadata = providerMetadataIn(await get(settings, url, signal));
    if (!providerMetadata) continue;
    // The host's owner alone controls this address, and may name any issuer on that host.
    const { issuer } = providerMetadata;
    const isBelowOrigin = isText(issuer) && isWithin(origin, issuer) && !sameIssuer(origin, issuer);
    return isBelowOrigin
      ? { ...server, issuers: [issuer], providerMetadata }
      : { ...server, issuers: [origin] };
  }
  return undefined;
}

/** Gives nothing if no such document is there. One that is there must pass our checks. */
async function readMetadata(
  settings: Settings,
  url: string,
  signal: AbortSignal | undefined,
): Promise<Metadata | undefined> {
  const { status, body } = await get(settings, url, signal);
  if (status !== 200 || !(body?.resource || body?.authorization_servers)) return undefined;
  return {
    resource: checkedResource(settings, url, body.resource),
    issuers: listIn(body, "authorization_servers"),
    supportedScopes: scopesIn(listIn(body, "scopes_supported").join(" ")),
  };
}

function listIn(metadata: JsonObject, field: string): string[] {
  const value = metadata[field];
  return isTextList(value) ? value : [];
}

async function get(
  settings: Settings,
  url: string,
  signal: AbortSignal | undefined,
): Promise<DocumentReply> {
  requireAllowedTarget(settings.resource, url);
  const reply = await getDocument(url, { ...settings, signal });
  if (!isTemporaryStatus(reply.status)) return reply;
  const message = `${hostOf(url)} answered HTTP ${reply.status} when asked for its metadata.`;
  throw new OAuthError("provider_unavailable", message, "Try again later.");
}

/** RFC 9728 §3.3. Otherwise a server could name another resource, and be sent a token for that. */
function checkedResource(
  { resource, address }: Settings,
  source: string,
  claimed: unknown,
): string {
  if (isText(claimed) && isUriText(claimed) && isWithin(claimed, resource)) {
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
