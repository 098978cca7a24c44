// All that is settled about a sign-in before its browser opens, apart from its client.

import type { Grant } from "../../protocol/grant.js";
import { sameIssuer } from "./addresses.js";
import type { Settings } from "./options.js";
import { type AuthorizationServer, chooseIssuer, discoverProvider } from "./provider.js";
import type { ResourceRecord } from "./record.js";
import { resourceIndicator, type Target } from "./registration.js";
import { discoverServer, type Server } from "./server.js";

/** What a new sign-in takes over from the stored one. */
export type Kept = readonly ("resourceParameter" | "scopes" | "user")[];

export interface Plan {
  server: Server;
  authorizationServer: AuthorizationServer;
  target: Target;
  /** The grant whose scopes are asked for again. */
  earlier: Grant | undefined;
  /** Nobody else may finish the sign-in. */
  user: Grant["identity"];
  extraParameters: Record<string, string>;
}

interface Past {
  stored: ResourceRecord | undefined;
  kept: Kept;
  holderOfSecret: string | undefined;
}

export async function planSignIn(
  settings: Settings,
  { stored, kept, holderOfSecret }: Past,
  options: {
    signal?: AbortSignal | undefined;
    extraParameters?: Record<string, string> | undefined;
  },
): Promise<Plan> {
  const { signal } = options;
  const server = await discoverServer(settings, signal);
  const issuer = chooseIssuer(settings, server.issuers, holderOfSecret);
  const { providerMetadata } = server;
  const authorizationServer = await discoverProvider(settings, issuer, providerMetadata, signal);

  // Scope names, APIs and users mean nothing at another provider.
  const isSameProvider = stored !== undefined && sameIssuer(stored.registration.issuer, issuer);
  const recordFor = (part: Kept[number]): ResourceRecord | undefined =>
    isSameProvider && kept.includes(part) ? stored : undefined;
  const storedParameter = recordFor("resourceParameter")?.registration.resourceParameter;
  const target = {
    resource: server.resource,
    resourceParameter: settings.resourceParameter ?? storedParameter,
  };
  const earlier = recordFor("scopes")?.grant;

  // The app's own `resource` is dropped, as token requests would not match it.
  const { resource: _dropped, ...fromApp } = options.extraParameters ?? {};
  const resource = resourceIndicator(target);
  // What the provider demanded when it refused a refresh, such as a second factor.
  const claims = earlier?.refusal?.claims;
  return {
    server,
    authorizationServer,
    target,
    earlier,
    user: recordFor("user")?.grant.identity,
    extraParameters: { ...(claims && { claims }), ...fromApp, ...(resource && { resource }) },
  };
}
