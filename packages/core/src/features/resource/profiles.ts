// What we know of a resource's provider beyond its metadata. It is applied at each use, so that a
// stored sign-in gains from what a later release knows.

import type { Provider, ProviderDialect } from "../../protocol/provider.js";
import { github } from "../../providers/github/profile.js";
import { google } from "../../providers/google/profile.js";
import { microsoftDialect } from "../../providers/microsoft/dialect.js";
import { entraCloudOf } from "../../providers/microsoft/hosts.js";

/** Slack says whose token it is where its type belongs. MCP has only bearer tokens. */
const BEARER_TYPES = ["user", "bot"];

/** RFC 8707 §2. */
const REFUSED_RESOURCE = {
  match: "^invalid_target",
  hint: "The provider refuses the resource parameter. If you trust the server, pass the API's own URI as resourceParameter, or false to send none (login --param resource=VALUE).",
};

/** Discovery has checked that an issuer's metadata came from that issuer's own host. */
function profileOf({ issuer = "" }: Provider): Partial<Provider> | undefined {
  if (entraCloudOf(issuer)) return { dialect: microsoftDialect(issuer) };
  const profile = [google(), github()].find((one) => one.issuer === issuer);
  if (!profile) return undefined;
  const { revocationEndpoint, clientAuthentication, dialect } = profile;
  return { revocationEndpoint, clientAuthentication, dialect };
}

export function hasProfile(discovered: Provider): boolean {
  return profileOf(discovered) !== undefined;
}

export function withProfile(discovered: Provider): Provider {
  const provider = { ...discovered, ...profileOf(discovered) };
  const { bearerTypes = [], refusals = [] } = provider.dialect ?? {};
  const dialect: ProviderDialect = {
    ...provider.dialect,
    scopesOptional: true,
    bearerTypes: [...bearerTypes, ...BEARER_TYPES],
    refusals: [...refusals, REFUSED_RESOURCE],
  };
  return { ...provider, dialect };
}
