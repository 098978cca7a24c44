import { type ErrorCode, OAuthError } from "../base/errors.js";
import { isNumber, isObject, type JsonObject, parseJson, textOf } from "../base/json.js";
import { type Secrets, sanitize } from "../base/text.js";
import { type Answer, meansDeadGrant, saysNothing } from "./dead-grant.js";
import { matches } from "./patterns.js";
import { hintFor, type Provider } from "./provider.js";

/** The general fix for each code. A provider's error of the same name keeps it as its `code`. */
const GENERAL_HINTS: Partial<Record<ErrorCode, string>> = {
  access_denied: "Sign in again and allow access.",
  admin_policy_enforced: "Ask the organisation's admin to allow the client and its scopes.",
  deleted_client: "Restore the client at the provider, or register a new one.",
  disabled_client: "Enable the client at the provider, or register a new one.",
  disallowed_useragent: "Sign in with the system browser.",
  invalid_client: "Check the client's id, secret and type.",
  invalid_dpop_proof: "Check the clock. If it is right, sign in again.",
  invalid_grant: "Sign in again.",
  invalid_request:
    "Check the client's id, secret and type, and whether the provider needs further parameters or headers.",
  invalid_scope: "Check the spelling of each scope, and that the client may ask for it.",
  invalid_token: "Sign in again.",
  org_internal: "Use an account of the client's organisation.",
  provider_unavailable: "Try again later.",
  reauthentication_required: "Sign in again, as the organisation demands.",
  redirect_uri_mismatch: "Register the redirect URI for this client at the provider.",
  unauthorized_client: "Check the client's id, secret and type, and that it may use this flow.",
};

/** How the names of errors that pass by themselves begin. */
const TEMPORARY_NAMES = ["internal_failure", "server_error", "temporar", "rate_limit"];

/** Values of `error_subtype` by which an organisation demands a new sign-in, at any provider. */
const REAUTHENTICATION_SUBTYPES: unknown[] = ["invalid_rapt", "rapt_required"];

/** It has to fit into an authorization URL. */
const MAX_CLAIMS_LENGTH = 4096;

/** What the driver needs to know of a refusal, and apps do not. */
const particulars = /* @__PURE__ */ new WeakMap<
  OAuthError,
  { namesNoCause: boolean; claims: string | undefined }
>();

/** What is known of an error besides its body. A redirect has none of it. */
export interface Circumstances {
  status?: number;
  retryAfterMs?: number | undefined;
  /** The request was a refresh, so the answer may mean that the grant is dead. */
  isRefresh?: boolean;
}

export function isTemporaryStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Gateways and APIs use other fields than RFC 6749's `error` and `error_description`. */
function readAnswer(body: JsonObject, status: number): Answer {
  const { error_description, message, detail } = isObject(body.error) ? body.error : body;
  return {
    status,
    name: textOf(body.error) ?? textOf(body.error_code) ?? "",
    description: textOf(error_description ?? message ?? detail) ?? "",
  };
}

/** The code of an answer that the provider's dialect does not list. */
function generalCode(answer: Answer, body: JsonObject, isRefresh: boolean): ErrorCode {
  const { status, name } = answer;
  if (isTemporaryStatus(status) || TEMPORARY_NAMES.some((start) => name.startsWith(start))) {
    return "provider_unavailable";
  }
  if (REAUTHENTICATION_SUBTYPES.includes(body.error_subtype)) return "reauthentication_required";
  if (isRefresh && meansDeadGrant(answer)) return "invalid_grant";
  return Object.hasOwn(GENERAL_HINTS, name) ? (name as ErrorCode) : "provider_error";
}

/** Turns the error of a redirect (RFC 6749 §4.1.2.1) or a reply (§5.2) into ours. */
export function providerError(
  provider: Provider,
  body: JsonObject,
  secrets: Secrets,
  { status = 0, retryAfterMs, isRefresh = false }: Circumstances = {},
): OAuthError {
  const answer = readAnswer(body, status);
  const { description } = answer;
  const name = answer.name || `HTTP ${status}`;
  const listed = provider.dialect?.refusals?.find(({ match }) =>
    matches(match, `${name}: ${description}`),
  );
  const code = listed?.code ?? generalCode(answer, body, isRefresh);
  const generalHint = GENERAL_HINTS[code] ?? "Look this error up in the provider's documentation.";
  const providerCode = sanitize(name, secrets);
  const error = new OAuthError(
    code,
    `The provider answered ${providerCode}${description ? `: ${sanitize(description, secrets)}` : "."}`,
    listed?.hint ?? hintFor(provider, code, generalHint),
    { providerCode, retryAfterMs: retryAfterMs ?? slowerIntervalMs(body) },
  );
  particulars.set(error, {
    namesNoCause: isRefresh && code === "invalid_grant" && saysNothing(answer),
    claims: readClaims(body),
  });
  return error;
}

/** A provider that is polled too fast may name the seconds to leave between requests. */
function slowerIntervalMs({ interval }: JsonObject): number | undefined {
  return isNumber(interval) && interval > 0 ? interval * 1000 : undefined;
}

/** A JSON object in a string, as the `claims` parameter takes it (OpenID Connect Core §5.5). */
function readClaims(body: JsonObject): string | undefined {
  const claims = textOf(body.claims) ?? "";
  return claims.length <= MAX_CLAIMS_LENGTH && isObject(parseJson(claims)) ? claims : undefined;
}

/** Whether a refresh was refused with no reason, so that its `invalid_grant` is only our guess. */
export function namesNoCause(error: OAuthError): boolean {
  return particulars.get(error)?.namesNoCause ?? false;
}

/** The `claims` that the provider wants the next sign-in to ask for, such as a second factor. */
export function claimsDemandedBy(error: OAuthError): string | undefined {
  return particulars.get(error)?.claims;
}

/** Throws unless the reply to a form is a success. */
export function checkReply(
  provider: Provider,
  { status, text, body = {} }: { status: number; text: string; body: JsonObject | undefined },
  secrets: Secrets,
  circumstances: Omit<Circumstances, "status">,
): void {
  const { name, description } = readAnswer(body, status);
  // A proxy sends a page. An empty 400, or JSON that gives a reason, is the provider's own answer.
  const isRefusal = description ? status >= 400 : status === 400 && !/\w/.test(text);
  if (name || isTemporaryStatus(status) || isRefusal) {
    throw providerError(provider, body, secrets, { ...circumstances, status });
  }
  if (status >= 300 && status < 400) {
    throw invalidResponse(
      `is HTTP ${status}, a redirect, which credentials do not follow`,
      "Use the endpoint's final address. If it is right, sign in to the network's captive portal or check the proxy.",
    );
  }
  if (status < 200 || status > 299) {
    throw invalidResponse(
      `is HTTP ${status} with no OAuth error`,
      "Check the provider's endpoints. If they are right, a proxy or firewall may be blocking the request.",
    );
  }
  if (/^\s*</.test(text)) {
    throw invalidResponse(
      "is a web page",
      "Sign in to the network's captive portal if it has one. Otherwise check the provider's endpoints and the proxy.",
    );
  }
}

/** `reason` ends the sentence "The provider's reply …". */
export function invalidResponse(
  reason: string,
  hint = "Check that the provider's endpoints are right, and that no proxy answers in their place.",
): OAuthError {
  return new OAuthError("invalid_response", `The provider's reply ${reason}.`, hint);
}
