// Which of a server's providers is used, and what its metadata must say (RFC 8414).

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText, isTextList, type JsonObject } from "../../base/json.js";
import { sanitize } from "../../base/text.js";
import type { Provider } from "../../protocol/provider.js";
import { invalidResponse } from "../../protocol/provider-errors.js";
import { type Discovered, searchMetadata } from "../../providers/discovery/discover.js";
import { providerFrom } from "../../providers/discovery/metadata.js";
import { requireAllowedTarget, sameIssuer } from "./addresses.js";
import type { Settings } from "./options.js";
import { hasProfile } from "./profiles.js";

/** A server's provider, after our checks. */
export interface AuthorizationServer {
  /** As the server names it. */
  issuer: string;
  provider: Provider;
  metadata: JsonObject;
}

/** In the order of MCP's specification. */
export function metadataAddresses(origin: string, path: string): string[] {
  return [
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
    `${origin}${path}/.well-known/openid-configuration`,
  ];
}

/** The one that the app names, else the one that was given the app's secret, else the first. */
export function chooseIssuer(
  { resource, issuer: chosenByApp }: Settings,
  named: string[],
  holderOfSecret: string | undefined,
): string {
  const server = hostOf(resource);
  if (named.length === 0) {
    const message = `The metadata of ${server} names no authorization server.`;
    throw new OAuthError("unsupported", message, "Ask its operator for an issuer and a client id.");
  }
  const required = chosenByApp ?? holderOfSecret;
  const issuer = named.find((one) => required === undefined || sameIssuer(one, required));
  if (issuer !== undefined) return issuer;
  throw new OAuthError(
    "issuer_mismatch",
    `${server} names the provider ${sanitize(named.join(", "))}, not ${required}.`,
    chosenByApp === undefined
      ? "The client secret stays with the provider that it was first used at. If your client is registered with the new one, pass that as the issuer."
      : "Check the issuer. Change it only if you trust the other provider with your client.",
  );
}

export async function discoverProvider(
  settings: Settings,
  issuer: string,
  knownMetadata: JsonObject | undefined,
  signal: AbortSignal | undefined,
): Promise<AuthorizationServer> {
  requireAllowedTarget(settings.resource, issuer);
  const found = knownMetadata
    ? { provider: providerFrom(issuer, knownMetadata), metadata: knownMetadata }
    : await searchWithOrWithoutSlash(settings, issuer, signal);
  const { provider, metadata } = found;
  for (const url of [
    provider.authorizationEndpoint,
    provider.tokenEndpoint,
    provider.revocationEndpoint,
    provider.jwksUri,
    metadata.registration_endpoint,
  ]) {
    if (isText(url) && url) requireAllowedTarget(issuer, url);
  }
  if (!checksPkce(settings, found)) {
    throw new OAuthError(
      "unsupported",
      `${sanitize(issuer)} does not list S256 among its PKCE methods.`,
      isTextList(metadata.code_challenge_methods_supported)
        ? "Ask its operator to support it."
        : "If you know that it checks PKCE, pass it as the issuer.",
    );
  }
  const dialect = { ...provider.dialect, scopesOptional: true };
  return {
    issuer,
    provider: { ...provider, deviceAuthorizationEndpoint: undefined, dialect },
    metadata,
  };
}

/** A provider that ignores PKCE gives no other sign of it. Some that check it do not say so. */
function checksPkce(settings: Settings, { provider, metadata }: Discovered): boolean {
  const methods = metadata.code_challenge_methods_supported;
  if (isTextList(methods)) return methods.includes("S256");
  return settings.issuer !== undefined || hasProfile(provider);
}

/** A provider's documents may differ, and either may be the one that has all we need. */
function isComplete(settings: Settings, found: Discovered): boolean {
  const { provider, metadata } = found;
  const hasClient =
    settings.clientId !== undefined ||
    isText(metadata.registration_endpoint) ||
    metadataDocumentFor(settings, metadata) !== undefined;
  const hasKeys = !settings.verifyIdToken || provider.jwksUri !== undefined;
  return checksPkce(settings, found) && hasClient && hasKeys;
}

/** The URL of the app's client ID metadata document, if the provider takes one as a client id. */
export function metadataDocumentFor(settings: Settings, metadata: JsonObject): string | undefined {
  const isTaken = metadata.client_id_metadata_document_supported === true;
  return isTaken ? settings.clientMetadataUrl : undefined;
}

/** Servers often add or drop an issuer's final slash. Both spellings lead to the same document. */
function searchWithOrWithoutSlash(
  settings: Settings,
  issuer: string,
  signal: AbortSignal | undefined,
): Promise<Discovered> {
  const search = (spelling: string): Promise<Discovered> =>
    searchMetadata(
      spelling,
      { addresses: metadataAddresses, isComplete: (found) => isComplete(settings, found) },
      { ...settings, signal },
    );
  const toOperator = `Ask the operator of ${hostOf(settings.resource)} to name its provider exactly as that provider does.`;
  return search(issuer).catch((error: OAuthError) => {
    if (error.code === "invalid_argument") {
      throw invalidResponse("names a malformed issuer", toOperator);
    }
    if (error.code !== "issuer_mismatch") throw error;
    return search(issuer.endsWith("/") ? issuer.slice(0, -1) : `${issuer}/`).catch(() => {
      throw new OAuthError(error.code, error.message, toOperator);
    });
  });
}
