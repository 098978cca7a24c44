import { invalidArgument, OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText, type JsonObject } from "../../base/json.js";
import { boundedRequest, type NetworkOptions, type Reply } from "../../driver/bounded-request.js";
import type { Provider } from "../../protocol/provider.js";
import { invalidResponse, isTemporaryStatus } from "../../protocol/provider-errors.js";
import { providerFrom } from "./metadata.js";
import { followMovedEndpoint } from "./moved-grants.js";

const MAX_REDIRECTS = 3;

type DiscoveryOptions = NetworkOptions & { signal?: AbortSignal };

/**
 * Reads a provider's endpoints from its metadata (OpenID Connect Discovery, or else RFC 8414). The
 * result is plain JSON, so an app that must start offline can keep it.
 */
export async function discover(
  issuer: string,
  options: NetworkOptions & { signal?: AbortSignal },
): Promise<Provider> {
  return (await discoverMetadata(issuer, options)).provider;
}

/** The same, with the document that the provider was read from. */
export async function discoverMetadata(
  issuer: string,
  options: DiscoveryOptions,
): Promise<{ provider: Provider; metadata: JsonObject }> {
  const match = isText(issuer) && /^(\w+:\/\/[^/\\?#@\s]+)(\/[^?#\s]*)?$/.exec(issuer);
  if (!match) throw invalidArgument("issuer", "an https URL with no query or fragment");
  if (!options?.transport || !options.clock) {
    throw invalidArgument("options of discover", "the transport and clock ports");
  }
  const [origin, path] = [match[1] as string, (match[2] ?? "").replace(/\/$/, "")];

  // One document may be good where another is not. If none is, a real one's fault says the most.
  let [unusable, unavailable]: unknown[] = [];
  for (const url of new Set([
    `${origin}${path}/.well-known/openid-configuration`,
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
  ])) {
    const reply = await getWithinOrigin(options, origin, url);
    const metadata = reply.status === 200 ? reply.body : undefined;
    if (!metadata?.issuer && !metadata?.token_endpoint) {
      unavailable ??= faultOf(issuer, reply);
      continue;
    }
    try {
      const provider = providerFrom(issuer, metadata);
      // Several of Microsoft's addresses share one issuer, and their grants must stay apart.
      if (provider.issuer !== issuer) return { provider, metadata };
      followMovedEndpoint(provider);

      const discoveredTokenEndpoint = provider.tokenEndpoint;
      return { provider: { ...provider, discoveredTokenEndpoint }, metadata };
    } catch (error) {
      unusable ??= error;
    }
  }
  const hint = "Check the issuer URL, or write out the provider's endpoints.";
  const message = `${issuer} publishes no OAuth metadata.`;
  throw unusable ?? unavailable ?? new OAuthError("unsupported", message, hint);
}

/** The absolute address that a reply redirects to, if it does. */
function redirectOf({ status, headers }: Reply, from: string): string | undefined {
  const location = status >= 300 && status < 400 && headers.get("location");
  if (!location) return undefined;
  if (/^[a-z][\w+.-]*:/i.test(location)) return location;
  const [, scheme, host, folder] = /^(\w+:)(\/\/[^/]+)([^?#]*\/)/.exec(from) ?? [];
  if (location.startsWith("//")) return `${scheme}${location}`;
  return `${scheme}${host}${location.startsWith("/") ? "" : folder}${location}`;
}

/** Only the issuer's own origin may speak for it, so no redirect is followed elsewhere. */
async function getWithinOrigin(
  options: DiscoveryOptions,
  origin: string,
  firstUrl: string,
): Promise<Reply & { redirect: string | undefined }> {
  const init = { headers: { accept: "application/json" }, signal: options.signal };
  for (let [url, redirects] = [firstUrl, 0]; ; redirects++) {
    const reply = await boundedRequest(options, url, init);
    const redirect = redirectOf(reply, url);
    const staysHere = redirect?.toLowerCase().startsWith(`${origin.toLowerCase()}/`);
    if (!redirect || !staysHere || redirects === MAX_REDIRECTS) return { ...reply, redirect };
    url = redirect;
  }
}

/** Why a reply holds no metadata, unless it plainly says that there is none. */
function faultOf(
  issuer: string,
  { status, body, redirect }: Reply & { redirect: string | undefined },
): OAuthError | undefined {
  if (redirect) {
    return new OAuthError(
      "unsupported",
      `The metadata of ${issuer} redirects to ${hostOf(redirect) || "another scheme"}.`,
      `Only ${MAX_REDIRECTS} redirects within the issuer's origin are followed. Pass the issuer that the provider documents, or write out its endpoints.`,
    );
  }
  const isPage = status === 200 && !body;
  if (!isPage && !isTemporaryStatus(status)) return undefined;
  return invalidResponse(`is HTTP ${status} with no metadata`);
}
