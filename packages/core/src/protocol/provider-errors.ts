import { type ErrorCode, OAuthError } from "../base/errors.js";
import { type JsonObject, textOf } from "../base/json.js";
import { type Secrets, sanitize } from "../base/text.js";
import { hintFor, type Provider } from "./provider.js";

const CHECK_CLIENT = "Check the client's id, secret, type and registration with the provider.";
const SIGN_IN_AGAIN = "Sign in again.";

/** The provider's errors that keep their name as our `code`, each with its general fix. */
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
} satisfies Partial<Record<ErrorCode, string>>;

const TEMPORARY = /^(internal_failure|server_error|temporarily_unavailable|rate_limit_exceeded)$/;

export function isTemporaryStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Google's device endpoint says `error_code` when over quota. */
export function errorNameOf(body: JsonObject | undefined): string | undefined {
  return textOf(body?.error) ?? textOf(body?.error_code);
}

/** Turns the error of a redirect (RFC 6749 §4.1.2.1) or a reply (§5.2) into ours. */
export function providerError(
  provider: Provider,
  body: JsonObject,
  secrets: Secrets,
  { status = 0, retryAfterMs }: { status?: number; retryAfterMs?: number } = {},
): OAuthError {
  const name = errorNameOf(body) ?? `HTTP ${status}`;
  const providerCode = sanitize(name, secrets);
  const description = textOf(body.error_description);
  const detail = description ? `: ${sanitize(description, secrets)}` : ".";
  const create = (code: ErrorCode, hint: string): OAuthError =>
    new OAuthError(
      code,
      `The provider answered ${providerCode}${detail}`,
      hintFor(provider, code, hint),
      { providerCode, retryAfterMs },
    );

  if (isTemporaryStatus(status) || TEMPORARY.test(name)) {
    return create("provider_unavailable", "Try again later.");
  }
  if (body.error_subtype === "invalid_rapt" || body.error_subtype === "rapt_required") {
    return create("reauthentication_required", "Sign in again, as the organisation demands.");
  }
  if (Object.hasOwn(HINTS, name)) {
    const code = name as keyof typeof HINTS;
    return create(code, HINTS[code]);
  }
  return create("provider_error", "Look this error up in the provider's documentation.");
}

export function invalidResponse(reason: string): OAuthError {
  return new OAuthError(
    "invalid_response",
    `The provider's reply ${reason}.`,
    "A captive portal or proxy may be in the way. Check the network and the endpoints.",
  );
}
