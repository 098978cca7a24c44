import { base64, encodeForm, type Form, utf8 } from "../base/encoding.js";
import { percentEncode } from "../base/text.js";
import type { DpopKey, Transport } from "../ports.js";
import { checkReply } from "../protocol/provider-errors.js";
import type { TokenReply } from "../protocol/token-reply.js";
import { boundedRequest, type Reply } from "./bounded-request.js";
import { type Context, transportFor } from "./context.js";

interface PostOptions {
  /** How much of itself the client shows. */
  credentials: "none" | "id" | "secret";
  /** GitHub's revocation: a DELETE, with the token as JSON and the secret as Basic. */
  revokesByDelete?: boolean;
  transport?: Transport;
  signal?: AbortSignal;
}

/** Posts a form as RFC 6749 §2.3.1 and §3.2 say, and throws unless the provider accepts it. */
export async function postForm(
  context: Context,
  url: string,
  parameters: Form,
  { credentials, revokesByDelete, transport = context.transport, signal }: PostOptions,
): Promise<Reply> {
  const { provider, clientId } = context;
  const secret = credentials === "secret" ? context.clientSecret : undefined;
  const basic =
    (revokesByDelete || provider.clientAuthentication === "client_secret_basic") && secret
      ? base64(utf8(`${percentEncode(clientId)}:${percentEncode(secret)}`))
      : undefined;
  const { code, code_verifier, refresh_token, device_code, token } = parameters;
  const secrets = [secret, basic, code, code_verifier, refresh_token, device_code, token];
  const client =
    basic || credentials === "none" ? {} : { client_id: clientId, client_secret: secret };
  const init = {
    method: revokesByDelete ? "DELETE" : "POST",
    headers: {
      accept: "application/json",
      "content-type": revokesByDelete ? "application/json" : "application/x-www-form-urlencoded",
      ...(basic && { authorization: `Basic ${basic}` }),
    },
    body: revokesByDelete
      ? JSON.stringify({ access_token: token })
      : encodeForm({ ...client, ...parameters }),
    signal,
  };

  const reply = await boundedRequest({ ...context, transport }, url, init, secrets);
  checkReply(provider, reply, secrets, {
    retryAfterMs: readRetryAfter(reply, context.clock.now()),
    isRefresh: parameters.grant_type === "refresh_token",
  });
  return reply;
}

/** Either seconds or a date (RFC 9110 §10.2.3). */
function readRetryAfter({ headers }: Reply, now: number): number | undefined {
  const value = headers.get("retry-after");
  if (!value) return undefined;
  // biome-ignore lint/style/noRestrictedGlobals: parsing a date reads no clock
  const delay = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return delay > 0 ? delay : undefined;
}

export async function requestTokens(
  context: Context,
  parameters: Form,
  { dpopKey, signal }: { dpopKey?: DpopKey; signal?: AbortSignal },
): Promise<TokenReply> {
  const requestedAt = context.clock.now();
  const { body = {} } = await postForm(context, context.provider.tokenEndpoint, parameters, {
    credentials: "secret",
    transport: transportFor(context, dpopKey, { code: parameters.code }),
    signal,
  });
  return { body, requestedAt, dpopKey, dialect: context.provider.dialect };
}
