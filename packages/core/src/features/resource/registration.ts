// Which client signs in: the app's own, its metadata document, or one that we register (RFC 7591).

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isTextList, textOf } from "../../base/json.js";
import { sanitize } from "../../base/text.js";
import { boundedRequest, type Reply } from "../../driver/bounded-request.js";
import { postForm } from "../../driver/provider-requests.js";
import type { Provider } from "../../protocol/provider.js";
import { invalidResponse, isTemporaryStatus } from "../../protocol/provider-errors.js";
import { unique } from "../../protocol/scopes.js";
import type { Settings } from "./options.js";
import { type AuthorizationServer, metadataDocumentFor } from "./provider.js";

/** All that a later process needs to use a grant, with no discovery. It is a stored format. */
export interface Registration {
  resource: string;
  /** Sent in place of `resource`, if the app chose so. `false` sends none. */
  resourceParameter?: string | false | undefined;
  /** As the server names it. A multi-tenant provider names itself otherwise. */
  issuer: string;
  provider: Provider;
  clientId: string;
  clientSecret?: string | undefined;
  /** What we registered. Absent for the app's own client. Without `scopes`, any may be asked for. */
  registered?: { redirectUri: string; scopes?: string[] | undefined };
}

/** What a sign-in's tokens are for. */
export type Target = Pick<Registration, "resource" | "resourceParameter">;

/** The `resource` parameter of a sign-in's requests (RFC 8707 §2), unless it has none. */
export function resourceIndicator({ resource, resourceParameter }: Target): string | undefined {
  return resourceParameter === false ? undefined : (resourceParameter ?? resource);
}

/** What a client must be good for. */
export interface Need {
  target: Target;
  redirectUri: string;
  scopes: string[];
  /** Those that the server may demand later. A new client is registered for them too. */
  laterScopes: string[];
  signal: AbortSignal | undefined;
}

/** In the order of preference: an installed app cannot keep a secret. */
const AUTHENTICATION_METHODS = ["none", "client_secret_basic", "client_secret_post"];

const MADE_UP = "registration-check";

export async function chooseClient(
  settings: Settings,
  server: AuthorizationServer,
  previous: Registration | undefined,
  need: Need,
): Promise<Registration> {
  const { issuer, provider, metadata } = server;
  const common = { ...need.target, issuer, provider };
  const { clientId, clientSecret } = settings;
  if (clientId) return { ...common, clientId, clientSecret };
  const documentUrl = metadataDocumentFor(settings, metadata);
  if (documentUrl) return { ...common, clientId: documentUrl };
  if (previous && fits(previous, issuer, need)) {
    const { clientAuthentication } = previous.provider;
    const reused = { ...previous, ...common, provider: { ...provider, clientAuthentication } };
    if (await isStillKnown(settings, reused, need.signal)) return reused;
  }
  return register(settings, server, need);
}

/** Many providers compare the port too, although RFC 8252 §7.3 tells them not to. */
function fits(previous: Registration, issuer: string, need: Need): boolean {
  const { registered } = previous;
  return (
    previous.issuer === issuer &&
    registered?.redirectUri === need.redirectUri &&
    need.scopes.every((scope) => registered.scopes?.includes(scope) ?? true)
  );
}

/**
 * A provider that has forgotten a client shows an error in the browser and never redirects, so we
 * first try a made-up refresh token, for which only the token should be blamed. That proves nothing
 * at a provider that says the same to a made-up client.
 */
async function isStillKnown(
  settings: Settings,
  registration: Registration,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const { provider, clientId, clientSecret } = registration;
  const resource = resourceIndicator(registration);
  const form = { grant_type: "refresh_token", refresh_token: MADE_UP, resource };
  const blamesToken = (id: string): Promise<boolean> => {
    const context = { ...settings, provider, clientId: id, clientSecret, receiver: undefined };
    return postForm(context, provider.tokenEndpoint, form, { credentials: "secret", signal }).then(
      () => false,
      (error: OAuthError) => error.providerCode === "invalid_grant",
    );
  };
  return (await blamesToken(clientId)) && !(await blamesToken(MADE_UP));
}

async function register(
  settings: Settings,
  server: AuthorizationServer,
  need: Need,
): Promise<Registration> {
  const { issuer, provider, metadata } = server;
  const endpoint = textOf(metadata.registration_endpoint);
  if (!endpoint) {
    const message = `${hostOf(provider.tokenEndpoint)} does not let apps register themselves.`;
    throw new OAuthError("unsupported", message, registerByHand(need));
  }
  const offered = (field: string, ours: string[]): string[] => {
    const theirs = metadata[field];
    return isTextList(theirs) ? ours.filter((one) => theirs.includes(one)) : ours;
  };
  const [method = "none"] = offered(
    "token_endpoint_auth_methods_supported",
    AUTHENTICATION_METHODS,
  );
  const { redirectUri, signal } = need;
  const post = (scopes: string[] | undefined): Promise<Reply> =>
    boundedRequest(settings, endpoint, {
      method: "POST",
      headers: { accept: "application/json", "content-type": "application/json" },
      body: JSON.stringify({
        client_name: settings.clientName,
        application_type: "native",
        redirect_uris: [redirectUri],
        response_types: ["code"],
        grant_types: ["authorization_code", ...offered("grant_types_supported", ["refresh_token"])],
        token_endpoint_auth_method: method,
        scope: textOf(scopes?.join(" ")),
      }),
      signal,
    });

  // Some providers allow a client only the scopes that it registered. Others refuse to register
  // a scope that belongs to a resource, and then allow any.
  let scopes: string[] | undefined = unique([...need.scopes, ...need.laterScopes]);
  let reply = await post(scopes);
  if (reply.status === 400 && scopes.length > 0) {
    scopes = undefined;
    reply = await post(scopes);
  }
  if (reply.status < 200 || reply.status > 299) throw refusal(endpoint, reply, need);

  const clientId = textOf(reply.body?.client_id);
  if (!clientId)
    throw invalidResponse("to the registration has no client_id", registerByHand(need));
  // RFC 7591 §3.2.1: the provider may have replaced what we asked for.
  const given = textOf(reply.body?.token_endpoint_auth_method) ?? method;
  if (!AUTHENTICATION_METHODS.includes(given)) {
    const message = `${hostOf(endpoint)} wants the client to authenticate by ${sanitize(given)}.`;
    throw new OAuthError("unsupported", message, registerByHand(need));
  }
  const clientAuthentication = given === "client_secret_basic" ? given : "client_secret_post";
  return {
    ...need.target,
    issuer,
    provider: { ...provider, clientAuthentication },
    clientId,
    clientSecret: given === "none" ? undefined : textOf(reply.body?.client_secret),
    registered: { redirectUri, scopes },
  };
}

function registerByHand({ redirectUri }: Need): string {
  return `Register a client with the provider for a redirect URI like ${redirectUri}, and pass its client id.`;
}

function refusal(endpoint: string, { status, body }: Reply, need: Need): OAuthError {
  const providerCode = sanitize(textOf(body?.error) ?? `HTTP ${status}`);
  const description = textOf(body?.error_description);
  const detail = description ? `: ${sanitize(description)}` : ".";
  const message = `${hostOf(endpoint)} refused to register the app with ${providerCode}${detail}`;
  return isTemporaryStatus(status)
    ? new OAuthError("provider_unavailable", message, "Try again later.", { providerCode })
    : new OAuthError("invalid_client", message, registerByHand(need), { providerCode });
}
