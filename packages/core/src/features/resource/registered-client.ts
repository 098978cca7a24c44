import { encodeForm } from "../../base/encoding.js";
import { OAuthError } from "../../base/errors.js";
import { requireGlobals } from "../../base/globals.js";
import { isText, type JsonObject, parseJson } from "../../base/json.js";
import { type Client, createClient } from "../../client/client.js";
import { readText } from "../../driver/bounded-request.js";
import type { Transport } from "../../ports.js";
import type { BrowserPorts } from "./early-listener.js";
import type { Settings } from "./options.js";
import { withProfile } from "./profiles.js";
import { registeredStore } from "./record.js";
import { type Registration, resourceIndicator } from "./registration.js";

/** An ordinary client for one registration and the account under `key`. */
export function registeredClient(
  settings: Settings,
  key: string,
  registration: Registration,
  browser?: BrowserPorts,
): Client {
  return createClient({
    ...settings,
    provider: withProfile(registration.provider),
    clientId: registration.clientId,
    clientSecret: settings.clientSecret ?? registration.clientSecret,
    store: registeredStore(settings.store, key, registration),
    transport: namingResource(settings.transport, registration),
    receiver: browser?.receiver,
    launcher: browser?.launcher,
  });
}

/** Adds `resource` to each token request (RFC 8707 §2.2). */
function namingResource(send: Transport, registration: Registration): Transport {
  const { provider, registered } = registration;
  const resource = resourceIndicator(registration);
  return async (input, init) => {
    const { body } = init;
    // Some providers revoke at their token endpoint, and a revocation has no grant type.
    const asksForToken = isText(body) && /(^|&)grant_type=/.test(body);
    if (input !== provider.tokenEndpoint || !asksForToken) return send(input, init);

    const form = resource ? `${body}&${encodeForm({ resource })}` : body;
    const response = await send(input, { ...init, body: form });
    return registered && [400, 401].includes(response.status)
      ? unlessForgotten(response)
      : response;
  };
}

/** The app cannot correct a client that we registered, but a new sign-in registers another. */
async function unlessForgotten(response: Response): Promise<Response> {
  const text = await readText(response);
  const providerCode = (parseJson(text) as JsonObject | null | undefined)?.error;
  if (providerCode !== "invalid_client" && providerCode !== "unauthorized_client") {
    requireGlobals("Response");
    return new Response(text, { status: response.status, headers: response.headers });
  }
  throw new OAuthError(
    "invalid_grant",
    "The provider no longer accepts this app's registration.",
    "Sign in again, which registers the app again.",
    { providerCode },
  );
}
