// What is believed of a metadata document (RFC 8414 §2 and §3.3).

import { OAuthError } from "../../base/errors.js";
import { isTextList, type JsonObject, textOf, withoutUndefined } from "../../base/json.js";
import { sanitize } from "../../base/text.js";
import {
  ANY_TENANT,
  checkProvider,
  LOOPBACK_URL,
  type Provider,
  type ProviderDialect,
} from "../../protocol/provider.js";
import { microsoftDialect } from "../microsoft/dialect.js";
import { entraCloudOf } from "../microsoft/hosts.js";

/** Whether `claimed` is `asked` with a placeholder for one segment of its path. */
function isTemplateOf(asked: string, claimed: string): boolean {
  const askedParts = asked.split("/");
  const claimedParts = claimed.split("/");
  const place = claimedParts.indexOf(ANY_TENANT);
  // The scheme, an empty part and the host come first.
  const isInPath = place >= 3;
  return (
    isInPath &&
    claimedParts.length === askedParts.length &&
    claimedParts.every((part, index) => index === place || part === askedParts[index])
  );
}

/** Entra answers for a tenant's domain, for `consumers` and for a B2C policy with the tenant's id. */
function isEntraAlias(asked: string, claimed: string): boolean {
  const cloud = entraCloudOf(asked);
  // A placeholder would stand for more tenants than the one that was asked for.
  return cloud !== undefined && cloud === entraCloudOf(claimed) && !claimed.includes(ANY_TENANT);
}

/** Otherwise one server could claim to be another. */
function checkIssuer(asked: string, metadata: JsonObject): string {
  const claimed = textOf(metadata.issuer) ?? "no issuer";
  if (claimed === asked || isTemplateOf(asked, claimed) || isEntraAlias(asked, claimed)) {
    return claimed;
  }
  throw new OAuthError(
    "issuer_mismatch",
    `The metadata at ${asked} names ${sanitize(claimed)}.`,
    "Pass the issuer exactly as the provider spells it, to the last slash, or write out its endpoints.",
  );
}

function dialectOf(issuer: string, methods: string[]): ProviderDialect | undefined {
  if (entraCloudOf(issuer) || issuer.includes(ANY_TENANT)) return microsoftDialect(issuer);
  if (!methods.includes("client_secret_basic") || !methods.includes("client_secret_post")) {
    return undefined;
  }
  // Metadata lists what the server can do, not what this client is registered for.
  const invalid_client =
    "Check the client's id, secret and type. If it is registered for client_secret_post, choose that client authentication.";
  return { hints: { invalid_client } };
}

/** Throws unless the document is that of the issuer that was asked, and is safe to use. */
export function providerFrom(asked: string, metadata: JsonObject): Provider {
  const issuer = checkIssuer(asked, metadata);
  const authorizationEndpoint = textOf(metadata.authorization_endpoint);
  const tokenEndpoint = textOf(metadata.token_endpoint);
  if (!authorizationEndpoint || !tokenEndpoint) {
    const message = `${asked} names no authorization and token endpoints.`;
    const hint = "Use a provider with the authorization code flow, or write out its endpoints.";
    throw new OAuthError("unsupported", message, hint);
  }
  // RFC 8414 §2: Basic is the default, and the one method that every server must take.
  const listed = metadata.token_endpoint_auth_methods_supported;
  const methods = isTextList(listed) ? listed : ["client_secret_basic"];
  const takesBasic = methods.includes("client_secret_basic");
  const provider: Provider = withoutUndefined({
    issuer,
    authorizationEndpoint,
    tokenEndpoint,
    revocationEndpoint: textOf(metadata.revocation_endpoint),
    deviceAuthorizationEndpoint: textOf(metadata.device_authorization_endpoint),
    jwksUri: textOf(metadata.jwks_uri),
    sendsIssuer: metadata.authorization_response_iss_parameter_supported === true,
    clientAuthentication: takesBasic ? "client_secret_basic" : "client_secret_post",
    dialect: dialectOf(issuer, methods),
  });
  checkProvider(provider);
  // A server elsewhere has no business aiming our requests at this machine's own services.
  const namesLoopback = Object.values(provider).some((url) => LOOPBACK_URL.test(url));
  if (namesLoopback && !LOOPBACK_URL.test(asked)) {
    const message = `${asked} names an endpoint on this machine.`;
    throw new OAuthError("insecure_url", message, "Have the provider publish https endpoints.");
  }
  return provider;
}
