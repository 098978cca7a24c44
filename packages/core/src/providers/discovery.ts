import { invalidArgument, OAuthError } from "../base/errors.js";
import { isText, isTextList, type JsonObject, textOf, withoutUndefined } from "../base/json.js";
import { sanitize } from "../base/text.js";
import { boundedRequest, type NetworkOptions } from "../driver/bounded-request.js";
import { checkProvider, LOOPBACK_URL, type Provider } from "../protocol/provider.js";
import { invalidResponse, isTemporaryStatus } from "../protocol/provider-errors.js";

/**
 * Reads a provider's endpoints from its metadata (OpenID Connect Discovery, or else RFC 8414). The
 * result is plain JSON, so an app that must start offline can keep it.
 */
export async function discover(
  issuer: string,
  options: NetworkOptions & { signal?: AbortSignal },
): Promise<Provider> {
  const match = isText(issuer) && /^(\w+:\/\/[^/?#@\s]+)(\/[^?#\s]*)?$/.exec(issuer);
  if (!match) throw invalidArgument("issuer", "an https URL with no query or fragment");
  if (!options?.transport || !options.clock) {
    throw invalidArgument("options of discover", "the transport and clock ports");
  }
  const [origin, path] = [match[1], (match[2] ?? "").replace(/\/$/, "")];

  for (const url of [
    `${origin}${path}/.well-known/openid-configuration`,
    `${origin}/.well-known/oauth-authorization-server${path}`,
  ]) {
    const init = { headers: { accept: "application/json" }, signal: options.signal };
    const { status, body } = await boundedRequest(options, url, init);
    if (status === 200 && body) return providerFrom(issuer, body);
    if (status === 200 || isTemporaryStatus(status)) {
      throw invalidResponse(`is HTTP ${status} with no metadata`);
    }
  }
  const hint = "Check the issuer URL, or write out the provider's endpoints.";
  throw new OAuthError("unsupported", `${issuer} publishes no OAuth metadata.`, hint);
}

function providerFrom(issuer: string, metadata: JsonObject): Provider {
  // RFC 8414 §3.3. Otherwise one server could claim to be another.
  if (metadata.issuer !== issuer) {
    const claimed = sanitize(textOf(metadata.issuer) ?? "no issuer");
    const hint = "Pass the issuer exactly as the provider spells it, to the last slash.";
    throw new OAuthError("issuer_mismatch", `The metadata at ${issuer} names ${claimed}.`, hint);
  }
  const authorizationEndpoint = textOf(metadata.authorization_endpoint);
  const tokenEndpoint = textOf(metadata.token_endpoint);
  if (!authorizationEndpoint || !tokenEndpoint) {
    const message = `${issuer} names no authorization and token endpoints.`;
    throw new OAuthError(
      "unsupported",
      message,
      "Use a provider with the authorization code flow.",
    );
  }
  // RFC 8414 §2: Basic is the default, and the one method that every server must take.
  const methods = metadata.token_endpoint_auth_methods_supported;
  const takesBasic = !isTextList(methods) || methods.includes("client_secret_basic");
  const provider: Provider = withoutUndefined({
    issuer,
    authorizationEndpoint,
    tokenEndpoint,
    revocationEndpoint: textOf(metadata.revocation_endpoint),
    deviceAuthorizationEndpoint: textOf(metadata.device_authorization_endpoint),
    jwksUri: textOf(metadata.jwks_uri),
    sendsIssuer: metadata.authorization_response_iss_parameter_supported === true,
    clientAuthentication: takesBasic ? "client_secret_basic" : "client_secret_post",
  });
  checkProvider(provider);
  // A server elsewhere has no business aiming our requests at this machine's own services.
  if (!LOOPBACK_URL.test(issuer) && Object.values(provider).some((url) => LOOPBACK_URL.test(url))) {
    const message = `${issuer} names an endpoint on this machine.`;
    throw new OAuthError("insecure_url", message, "Have the provider publish https endpoints.");
  }
  return provider;
}
