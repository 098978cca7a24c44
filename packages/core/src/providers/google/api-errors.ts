// A Google API's error reply as an `OAuthError` with a fix. All of the reply is outside text.
import { type ErrorCode, OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isObject, type JsonObject, parseJson, textOf } from "../../base/json.js";
import { sanitize } from "../../base/text.js";
import { readText } from "../../driver/bounded-request.js";
import { isTemporaryStatus } from "../../protocol/provider-errors.js";
import { scopesWorthAsking } from "./scope-choice.js";

/** Why a Google API refused a request, and what to do about it. */
export interface GoogleApiError extends OAuthError {
  /**
   * For `insufficient_scope`: the API's scopes that would each allow the request, the narrowest
   * that fits first. Empty for other codes, and when the reply names none.
   */
  readonly scopes: readonly string[];
}

/** What `explainGoogleError` cannot learn from the response. */
export interface ExplainGoogleErrorOptions {
  /** The request's method, which decides whether a read-only scope fits. Default: GET. */
  method?: string | undefined;
  /** The request's URL. Default: the response's own. */
  url?: string | undefined;
}

/** https://google.aip.dev/193, and the `errors` list that came before it. */
interface Refusal {
  status: number;
  message: string;
  /** Each `reason` in the reply, the most exact first. */
  reasons: string[];
  metadata: JsonObject;
  challenge: string;
}

interface Explanation {
  code: ErrorCode;
  message: string;
  hint: string;
  scopes?: string[];
}

/** RFC 6749 §3.3, without the comma, at which a list of scopes would be split. */
const SCOPE = /^[!#-+\--[\]-~]{1,200}$/;
const SCOPE_REASON = /^ACCESS_TOKEN_SCOPE_INSUFFICIENT$/;
const DISABLED_REASON = /^(SERVICE_DISABLED|accessNotConfigured)$/;
/** Not `storageQuotaExceeded`: a full Drive stays full. */
const RATE_REASON = /^(RATE_LIMIT_EXCEEDED|RESOURCE_EXHAUSTED|\w*[rR]ateLimitExceeded)$/;
const DAILY_REASON = /^(dailyLimitExceeded|quotaExceeded)$/;

// Node 20.18 cancels a response's body when its clone is garbage-collected.
const clones = /* @__PURE__ */ new WeakMap<Response, Response[]>();

/**
 * Explains an error response of a Google API: a missing scope, a disabled API, a quota project, a
 * rate limit or any other. It returns the error and does not throw it, and gives `undefined` for a
 * status below 400. Call it before you read the body, which stays readable.
 */
export async function explainGoogleError(
  response: Response,
  { method = "GET", url = response.url }: ExplainGoogleErrorOptions = {},
): Promise<GoogleApiError | undefined> {
  if (response.status < 400) return undefined;
  // Without the body, the status and the headers still say something.
  const refusal = readRefusal(response, await peek(response).catch(() => ""));
  const { code, message, hint, scopes = [] } = explain(refusal, method.toUpperCase(), url);
  const details = { providerCode: refusal.reasons[0], retryAfterMs: retryAfterMs(response) };
  return Object.assign(new OAuthError(code, message, hint, details), { scopes });
}

async function peek(response: Response): Promise<string> {
  const clone = response.clone();
  clones.set(response, [...(clones.get(response) ?? []), clone]);
  return readText(clone);
}

function readRefusal({ status, headers }: Response, text: string): Refusal {
  // Streaming methods wrap the error in a list.
  const error = objectsIn(objectsIn(parseJson(text))[0]?.error)[0] ?? {};
  const details = objectsIn(error.details).filter(({ reason }) => reason);
  const reasons = [...details, ...objectsIn(error.errors)].map(({ reason }) => reason);
  return {
    status,
    message: quoted(error.message) ?? "",
    reasons: [...reasons, error.status].flatMap((reason) => quoted(reason) ?? []),
    metadata: objectsIn(details[0]?.metadata)[0] ?? {},
    challenge: headers.get("www-authenticate") ?? "",
  };
}

function explain(refusal: Refusal, method: string, url: string): Explanation {
  const { status, message, challenge } = refusal;
  const hasReason = (pattern: RegExp): boolean => refusal.reasons.some((one) => pattern.test(one));
  const answered = (code: ErrorCode, hint: string): Explanation => {
    const said = message ? `: ${message}` : ".";
    return { code, message: `${hostOf(url) || "The API"} answered HTTP ${status}${said}`, hint };
  };

  // RFC 6750 §3.1. The reason `insufficientPermissions` alone may also mean a resource's sharing.
  const namesScope = /error="?insufficient_scope/.test(challenge) || hasReason(SCOPE_REASON);
  if (namesScope || /insufficient authentication scopes/.test(message)) {
    return missingScope(refusal, method, url);
  }
  // This comes as SERVICE_DISABLED too, but of the client's project, which is not the user's.
  if (/requires a quota project|end user credentials from the Google Cloud SDK/.test(message)) {
    return {
      code: "invalid_quota_project",
      message: `${apiName(refusal)} needs a quota project, and none is set (HTTP ${status}).`,
      hint: "Send the id of a Cloud project of yours, with this API enabled, in the x-goog-user-project header.",
    };
  }
  if (hasReason(/^USER_PROJECT_DENIED$/) || /serviceusage\.services\.use\b/.test(message)) {
    return answered(
      "invalid_quota_project",
      "Give the user the role Service Usage Consumer in the quota project, or name another project in the x-goog-user-project header.",
    );
  }
  if (hasReason(DISABLED_REASON)) return disabledApi(refusal);
  if (hasReason(DAILY_REASON)) {
    const hint = "A quota is used up. Try again later, or raise it in the Cloud console.";
    return answered("provider_unavailable", hint);
  }
  if (status === 429 || hasReason(RATE_REASON)) {
    const hint = "This is a rate limit. Try again later, and send requests more slowly.";
    return answered("provider_unavailable", hint);
  }
  if (isTemporaryStatus(status)) return answered("provider_unavailable", "Try again later.");
  if (status === 401) {
    return answered(
      "invalid_token",
      "Check that this API takes the user's tokens, or sign in again.",
    );
  }
  const access = status === 403 ? ", and that the signed-in user may access this resource" : "";
  return answered("provider_error", `Check the request${access}.`);
}

function missingScope(refusal: Refusal, method: string, url: string): Explanation {
  const listed = /\bscope="([^"]*)"/.exec(refusal.challenge)?.[1]?.split(" ") ?? [];
  const call = { method, url, service: textOf(refusal.metadata.service) };
  const valid = listed.filter((scope) => SCOPE.test(scope));
  const scopes = scopesWorthAsking(valid, call);
  const apiMethod = quoted(refusal.metadata.method);
  return {
    code: "insufficient_scope",
    message: `The sign-in lacks a scope that ${apiMethod ?? "this request"} needs (HTTP ${refusal.status}).`,
    hint: scopes[0]
      ? `Sign in again, and add the scope ${scopes[0]}`
      : "Look the scope up in the API's reference, and sign in again with it.",
    scopes,
  };
}

function disabledApi(refusal: Refusal): Explanation {
  // Older replies have the link only in their message.
  const place = textOf(refusal.metadata.activationUrl) ?? refusal.message;
  const link = /https:\/\/console\.(developers|cloud)\.google\.com\/[!-~]{1,200}/.exec(place)?.[0];
  return {
    code: "api_disabled",
    message: `${apiName(refusal)} is not enabled in the Cloud project (HTTP ${refusal.status}).`,
    hint: `Enable it, wait a few minutes and try again: ${link ?? "APIs & Services > Library in the Cloud console."}`,
  };
}

function apiName({ metadata }: Refusal): string {
  return quoted(metadata.serviceTitle ?? metadata.service) ?? "The API";
}

/** A date counts from the reply's own `Date`, so that no clock is needed (RFC 9110 §10.2.3). */
function retryAfterMs({ headers }: Response): number | undefined {
  const value = headers.get("retry-after") ?? "";
  // biome-ignore lint/style/noRestrictedGlobals: parsing a date reads no clock
  const { parse } = Date;
  const delay = /^\d+$/.test(value)
    ? Number(value) * 1000
    : parse(value) - parse(headers.get("date") ?? "");
  return delay > 0 ? delay : undefined;
}

function objectsIn(value: unknown): JsonObject[] {
  return [value].flat().filter(isObject);
}

/** An API may quote the request. Google's access tokens start with `ya29.`. */
function quoted(value: unknown): string | undefined {
  const text = textOf(value);
  return text && sanitize(text.replace(/ya29\.[\w.~+/=-]+/g, "[redacted]"));
}
