import { CLIENT_FAULTS, type ErrorCode, OAuthError } from "../base/errors.js";
import { isObject, type JsonObject, textOf } from "../base/json.js";
import { type Secrets, sanitize } from "../base/text.js";
import { matches } from "./patterns.js";
import { hintFor, type Provider } from "./provider.js";

/**
 * The general fix for each code. A provider's error of the same name keeps it as its `code`. As a
 * function, it is dropped from a bundle that does not call it.
 */
function generalHints(): Partial<Record<ErrorCode, string>> {
  return {
    ...Object.fromEntries(
      CLIENT_FAULTS.map((code) => [code, "Check the client's id, secret and type."]),
    ),
    access_denied: "Sign in again and allow access.",
    invalid_grant: "Sign in again.",
    invalid_token: "Sign in again.",
    invalid_scope: "Check the spelling of each scope.",
    invalid_dpop_proof: "Check the clock. If it is right, sign in again.",
    reauthentication_required: "Sign in again, as the organisation demands.",
    provider_unavailable: "Try again later.",
  };
}

export function isTemporaryStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Google's device endpoint says `error_code` when over quota. */
function errorNameOf(body: JsonObject): string | undefined {
  return textOf(body.error) ?? textOf(body.error_code);
}

/** Gateways and APIs put their reason under other names than `error_description`. */
function descriptionOf(body: JsonObject): string {
  const { error_description, message, detail } = isObject(body.error) ? body.error : body;
  return textOf(error_description ?? message ?? detail) ?? "";
}

/**
 * Providers have many names for a dead grant, and some give none. So a refresh that is turned down
 * counts as one, unless the answer points at the client, at an outage or at a gateway.
 */
function soundsDead(status: number, name: string, answer: string): boolean {
  return (
    (status === 400 || /token|grant|_required|denied/.test(name)) &&
    !/client|unsupported|unavailable|timeout|proxy|dpop|target|slow|limit|policy|internal|invalid_token/.test(
      name,
    ) &&
    !/client.?(id|secret)|^HTTP 400: (?!.*token)./i.test(answer)
  );
}

/** Turns the error of a redirect (RFC 6749 §4.1.2.1) or a reply (§5.2) into ours. */
export function providerError(
  provider: Provider,
  body: JsonObject,
  secrets: Secrets,
  status = 0,
  retryAfterMs?: number,
  sentRefreshToken?: unknown,
): OAuthError {
  const name = errorNameOf(body) ?? `HTTP ${status}`;
  const description = descriptionOf(body);
  const answer = `${name}: ${description}`;
  const known = provider.dialect?.refusals?.find(({ match }) => matches(match, answer));

  const hints = generalHints();
  let code = (Object.hasOwn(hints, name) ? name : "provider_error") as ErrorCode;
  if (sentRefreshToken && soundsDead(status, name, answer)) code = "invalid_grant";
  if (textOf(body.error_subtype)?.includes("rapt")) code = "reauthentication_required";
  if (
    isTemporaryStatus(status) ||
    /^(internal_failure|server_error|temporar|rate_limit)/.test(name)
  )
    code = "provider_unavailable";
  code = known?.code ?? code;

  const providerCode = sanitize(name, secrets);
  return new OAuthError(
    code,
    `The provider answered ${providerCode}${description ? `: ${sanitize(description, secrets)}` : "."}`,
    known?.hint ?? hintFor(provider, code, hints[code] ?? "Check the provider's documentation."),
    { providerCode, retryAfterMs },
  );
}

/** Throws unless the reply to a form is a success. */
export function checkReply(
  provider: Provider,
  { status, text, body = {} }: { status: number; text: string; body: JsonObject | undefined },
  secrets: Secrets,
  retryAfterMs?: number,
  sentRefreshToken?: unknown,
): void {
  // A proxy sends a page. An empty 400, or JSON that gives a reason, is the provider's own answer.
  const isRefusal = descriptionOf(body) ? status >= 400 : status === 400 && !/\w/.test(text);
  if (errorNameOf(body) || isTemporaryStatus(status) || isRefusal) {
    throw providerError(provider, body, secrets, status, retryAfterMs, sentRefreshToken);
  }
  if (status < 200 || status > 299) throw invalidResponse(`is HTTP ${status} with no OAuth error`);
  if (/^\s*</.test(text)) throw invalidResponse("is a web page");
}

export function invalidResponse(reason: string): OAuthError {
  return new OAuthError(
    "invalid_response",
    `The provider's reply ${reason}.`,
    "Check the endpoints, proxy or captive portal.",
  );
}
