// The device flow's first request (RFC 8628 §3.1).

import type { Form } from "../../base/encoding.js";
import { OAuthError } from "../../base/errors.js";
import { isText, type JsonObject } from "../../base/json.js";
import type { Context } from "../../driver/context.js";
import { postForm } from "../../driver/provider-requests.js";
import { withRetries } from "../../driver/retry.js";
import { createSecrets } from "../../driver/secrets.js";
import { PROTECTED_PARAMETER } from "../../protocol/authorization-request.js";
import type { Provider } from "../../protocol/provider.js";

/**
 * The client's `extraParameters`. An app may have set them for the browser alone, so what cannot be
 * had or sent is left out, and does not fail the device flow.
 */
export async function clientParameters({ extraParameters: extra }: Context): Promise<Form> {
  try {
    const all = Object.entries((typeof extra === "function" ? await extra() : extra) ?? {});
    return Object.fromEntries(
      all.filter(([name, value]) => isText(value) && !PROTECTED_PARAMETER.test(name)),
    );
  } catch {
    return {};
  }
}

/** Only the provider knows which scopes it allows here, so a list is advice after a refusal. */
function explained({ dialect }: Provider, error: unknown): unknown {
  if (!(error instanceof OAuthError) || error.code !== "invalid_scope") return error;
  const hasOwnHint = dialect?.refusals?.some(({ hint }) => hint === error.hint);
  const known = dialect?.deviceScopes?.join(", ");
  if (!known || hasOwnHint) return error;
  const hint = `For this scope, sign in with a browser. The device flow allows only a few, such as ${known}.`;
  return new OAuthError(error.code, error.message, hint, { providerCode: error.providerCode });
}

/** Asks for a device code, and again with PKCE if the provider demands that, as Keycloak can. */
export async function requestDeviceCode(
  context: Context,
  endpoint: string,
  parameters: Form,
  signal: AbortSignal,
): Promise<{ body: JsonObject; verifier?: string }> {
  const { provider, crypto, pkceMethod = "S256" } = context;
  const credentials = provider.dialect?.authenticatesOnlyAtTokenEndpoint ? "id" : "secret";
  const post = async (form: Form): Promise<JsonObject> => {
    const send = () => postForm(context, endpoint, form, { credentials, signal });
    return (await withRetries(context, send, signal)).body ?? {};
  };
  try {
    return { body: await post(parameters) };
  } catch (error) {
    const isRequest = error instanceof OAuthError && error.code === "invalid_request";
    if (!isRequest || !/code.challenge|pkce/i.test(error.message)) throw explained(provider, error);
  }
  const { verifier, challenge } = await createSecrets(crypto, pkceMethod);
  const pkce = { code_challenge: challenge, code_challenge_method: pkceMethod };
  return { body: await post({ ...parameters, ...pkce }), verifier };
}
