import { invalidArgument, OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText, type JsonObject } from "../../base/json.js";
import type { NetworkOptions } from "../../driver/bounded-request.js";
import type { Provider } from "../../protocol/provider.js";
import { invalidResponse, isTemporaryStatus } from "../../protocol/provider-errors.js";
import {
  type DiscoveryOptions,
  type DocumentReply,
  getDocument,
  MAX_REDIRECTS,
} from "./documents.js";
import { providerFrom } from "./metadata.js";

/** A provider, and the document that it was read from. */
export interface Discovered {
  provider: Provider;
  metadata: JsonObject;
}

/** Where to look for an issuer's metadata, and when to stop. */
export interface Search {
  addresses(origin: string, path: string): string[];
  /** A valid document that lacks something is used only if no later one is complete. */
  isComplete(found: Discovered): boolean;
}

const OPENID_FIRST: Search = {
  addresses: (origin, path) => [
    `${origin}${path}/.well-known/openid-configuration`,
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
  ],
  isComplete: () => true,
};

/**
 * Reads a provider's endpoints from its metadata (OpenID Connect Discovery, or else RFC 8414). The
 * result is plain JSON, so an app that must start offline can keep it.
 */
export async function discover(
  issuer: string,
  options: NetworkOptions & { signal?: AbortSignal },
): Promise<Provider> {
  const { provider } = await searchMetadata(issuer, OPENID_FIRST, options);
  // Several of Microsoft's addresses share one issuer, and their grants must stay apart.
  if (provider.issuer !== issuer) return provider;

  return { ...provider, discoveredTokenEndpoint: provider.tokenEndpoint };
}

/** One document may be good where another is not, so a bad one does not end the search. */
export async function searchMetadata(
  issuer: string,
  search: Search,
  options: DiscoveryOptions,
): Promise<Discovered> {
  const { origin, path } = splitIssuer(issuer);
  if (!options?.transport || !options.clock) {
    throw invalidArgument("options of discover", "the transport and clock ports");
  }
  let incomplete: Discovered | undefined;
  let documentFault: unknown;
  let replyFault: OAuthError | undefined;
  for (const url of new Set(search.addresses(origin, path))) {
    const reply = await getDocument(url, options).catch((error: OAuthError) => {
      // Such as a site's large front page, or a redirect that the transport followed.
      if (error.code !== "invalid_response") throw error;
      replyFault ??= error;
    });
    if (!reply) continue;
    const metadata = providerMetadataIn(reply);
    if (!metadata) {
      replyFault ??= faultOf(issuer, reply);
      continue;
    }
    try {
      const found = { provider: providerFrom(issuer, metadata), metadata };
      if (search.isComplete(found)) return found;
      incomplete ??= found;
    } catch (error) {
      documentFault ??= error;
    }
  }
  if (incomplete) return incomplete;
  // A real document's fault says the most.
  throw documentFault ?? replyFault ?? noMetadata(issuer);
}

/** Many servers answer any address with 200, and a page or some other JSON. */
export function providerMetadataIn({ status, body }: DocumentReply): JsonObject | undefined {
  return status === 200 && (body?.issuer || body?.token_endpoint) ? body : undefined;
}

/** RFC 8414 §2 and §3.1. The path has no final slash. */
function splitIssuer(issuer: unknown): { origin: string; path: string } {
  const match = isText(issuer) ? /^(\w+:\/\/[^/\\?#@\s]+)(\/[^?#\s]*)?$/.exec(issuer) : null;
  const [, origin, path = ""] = match ?? [];
  if (!origin) throw invalidArgument("issuer", "an https URL with no query or fragment");
  return { origin, path: path.replace(/\/$/, "") };
}

function noMetadata(issuer: string): OAuthError {
  const hint = "Check the issuer URL, or write out the provider's endpoints.";
  return new OAuthError("unsupported", `${issuer} publishes no OAuth metadata.`, hint);
}

/** Why a reply holds no metadata, unless it plainly says that there is none. */
function faultOf(
  issuer: string,
  { status, body, redirect }: DocumentReply,
): OAuthError | undefined {
  if (redirect) {
    return new OAuthError(
      "unsupported",
      `The metadata of ${issuer} redirects to ${hostOf(redirect) || "another scheme"}.`,
      `Only ${MAX_REDIRECTS} redirects within the issuer's origin are followed. Pass the issuer that the provider documents, or write out its endpoints.`,
    );
  }
  const reason = `is HTTP ${status} with no metadata`;
  if (isTemporaryStatus(status)) return invalidResponse(reason, "Try again later.");
  if (status !== 200 || body) return undefined;
  return invalidResponse(
    reason,
    "Check the issuer URL, and whether a proxy or captive portal answers in its place.",
  );
}
