import { type ErrorCode, OAuthError } from "../base/errors.js";
import { isObject, type JsonObject, textOf } from "../base/json.js";
import { type Secrets, sanitize } from "../base/text.js";
import { hintFor, type Provider } from "./provider.js";

const CHECK_CLIENT = "Check the client's id, secret, type and registration with the provider.";
const SIGN_IN_AGAIN = "Sign in again.";

/** The general fix for each code. A provider's error of the same name keeps it as its `code`. */
const HINTS = {
  access_denied: "Sign in again and allow access.",
  admin_policy_enforced: CHECK_CLIENT,
  disallowed_useragent: CHECK_CLIENT,
  org_internal: CHECK_CLIENT,
  deleted_client: CHECK_CLIENT,
  disabled_client: CHECK_CLIENT,
  redirect_uri_mismatch: CHECK_CLIENT,
  invalid_request: CHECK_CLIENT,
  invalid_client: CHECK_CLIENT,
  unauthorized_client: CHECK_CLIENT,
  invalid_grant: SIGN_IN_AGAIN,
  invalid_token: SIGN_IN_AGAIN,
  invalid_scope: "Check the spelling of each scope.",
  invalid_dpop_proof: "Check the clock. If the DPoP key has changed, sign in again.",
  reauthentication_required: "Sign in again, as the organisation demands.",
  provider_unavailable: "Try again later.",
  provider_error: "Look this error up in the provider's documentation.",
} satisfies Partial<Record<ErrorCode, string>>;

const MAY_BE_DEAD = /^(provider_error|invalid_(request|scope)|access_denied)$/;
const TEMPORARY = /^(internal_failure|server_error|temporarily_unavailable|rate_limit_exceeded)$/;

export function isTemporaryStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Google's device endpoint says `error_code` when over quota. */
function errorNameOf(body: JsonObject | undefined): string | undefined {
  return textOf(body?.error) ?? textOf(body?.error_code);
}

/** Gateways and APIs put their reason under other names than `error_description`. */
function descriptionOf(body: JsonObject): string | undefined {
  const { error_description, message, detail } = isObject(body.error) ? body.error : body;
  return textOf(error_description ?? message ?? detail);
}

/**
 * Providers have many names for a dead grant, and some give none. So a refresh that is turned down
 * counts as one, unless the answer points at the client or at a gateway.
 */
function soundsDead(status: number, name: string, description: string): boolean {
  const blamesClient = /client|unsupported|dpop|target|slow|limit/.test(name);
  const blamesGrant = status <= 400 || /token|grant|_required|denied/.test(name);
  return blamesGrant && !blamesClient && !/client.?(id|secret)/i.test(description);
}

interface Circumstances {
  status?: number;
  retryAfterMs?: number;
  isRefresh?: boolean;
}

/** Turns the error of a redirect (RFC 6749 §4.1.2.1) or a reply (§5.2) into ours. */
export function providerError(
  provider: Provider,
  body: JsonObject,
  secrets: Secrets,
  { status = 0, retryAfterMs, isRefresh }: Circumstances = {},
): OAuthError {
  const { refusals, namesDeadGrants } = provider.dialect ?? {};
  const name = errorNameOf(body) ?? `HTTP ${status}`;
  const description = descriptionOf(body) ?? "";
  const known = refusals?.find(({ match }) => RegExp(match).test(`${name}: ${description}`));

  let code = (Object.hasOwn(HINTS, name) ? name : "provider_error") as keyof typeof HINTS;
  if (isTemporaryStatus(status) || TEMPORARY.test(name)) code = "provider_unavailable";
  else if (/^(invalid_rapt|rapt_required)$/.test(`${textOf(body.error_subtype)}`)) {
    code = "reauthentication_required";
  } else if (isRefresh && !namesDeadGrants && MAY_BE_DEAD.test(code)) {
    if (soundsDead(status, name, description)) code = "invalid_grant";
  }
  const finalCode = known?.code ?? code;
  const general = (HINTS as Record<string, string>)[finalCode] ?? HINTS.provider_error;
  const providerCode = sanitize(name, secrets);
  return new OAuthError(
    finalCode,
    `The provider answered ${providerCode}${description ? `: ${sanitize(description, secrets)}` : "."}`,
    known?.hint ?? hintFor(provider, finalCode, general),
    { providerCode, retryAfterMs },
  );
}

/** Throws unless the reply to a form is a success. */
export function checkReply(
  provider: Provider,
  { status, text, body }: { status: number; text: string; body: JsonObject | undefined },
  secrets: Secrets,
  circumstances: Circumstances,
): void {
  // A proxy sends a page. An empty 400, or JSON that gives a reason, is the provider's own answer.
  const isRefusal =
    status >= 400 && (descriptionOf(body ?? {}) || (status === 400 && /^({})?$/.test(text.trim())));
  if (errorNameOf(body) || isTemporaryStatus(status) || isRefusal) {
    throw providerError(provider, body ?? {}, secrets, { ...circumstances, status });
  }
  if (status < 200 || status > 299) throw invalidResponse(`is HTTP ${status} with no OAuth error`);
  if (/^\s*</.test(text)) throw invalidResponse("is a web page");
}

export function invalidResponse(reason: string): OAuthError {
  return new OAuthError(
    "invalid_response",
    `The provider's reply ${reason}.`,
    "A captive portal or proxy may be in the way. Check the network and the endpoints.",
  );
}
