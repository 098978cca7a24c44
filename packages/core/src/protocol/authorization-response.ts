import { percentDecode } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import { hostOf } from "../base/foreign-errors.js";
import { isText } from "../base/json.js";
import { Limit } from "../base/limits.js";
import { sanitize } from "../base/text.js";
import type { Attempt } from "./authorization-request.js";
import { ANY_TENANT, type Provider } from "./provider.js";
import { providerError } from "./provider-errors.js";
import { isRedirectTo } from "./redirect-uri.js";

export type ResponseParameters = ReadonlyMap<string, string>;

function invalidRedirect(reason: string): OAuthError {
  return new OAuthError(
    "invalid_redirect",
    `The redirect ${reason}.`,
    "Use the whole address that the browser ended on.",
  );
}

export function stateMismatch(): OAuthError {
  return new OAuthError(
    "state_mismatch",
    "The redirect's state is not that of a waiting sign-in.",
    "It is old or already used. Use the newest link, or sign in again.",
  );
}

/** Reads both query and fragment: Google's guide places `state` in one and `code` in the other. */
export function readParameters(url: string): ResponseParameters | OAuthError {
  if (!isText(url)) return invalidRedirect("is not text");
  if (url.length > Limit.RedirectLength) return invalidRedirect("is longer than 16 KiB");
  const parameters = new Map<string, string>();
  const queryAndFragment = url.replace(/^[^?#]*\??/, "");
  for (const pair of queryAndFragment.split(/[&#]/).filter(Boolean)) {
    const [encodedName = "", ...rest] = pair.replaceAll("+", " ").split("=");
    const [name, value] = [encodedName, rest.join("=")].map(percentDecode);
    if (name === undefined || value === undefined) return invalidRedirect("is malformed");
    // RFC 6749 §3.1. Were one of two values to win, another reader might pick the other.
    if (parameters.has(name)) return invalidRedirect("repeats a parameter");
    parameters.set(name, value);
  }
  return parameters;
}

/** Takes as long for a near miss as for a wild one. */
export function hasState(parameters: ResponseParameters, { state }: Attempt): boolean {
  const given = parameters.get("state") ?? "";
  let difference = given.length ^ state.length;
  for (let index = 0; index < state.length; index++) {
    difference |= given.charCodeAt(index) ^ state.charCodeAt(index);
  }
  return difference === 0;
}

/**
 * The parameters if the URL is this attempt's response, else why it is not. Anyone can send us a
 * URL, so failing here must not end the sign-in.
 */
export function matchResponse(attempt: Attempt, url: string): ResponseParameters | OAuthError {
  const parameters = readParameters(url);
  if (parameters instanceof OAuthError) return parameters;
  if (!isRedirectTo(attempt.redirectUri, url)) {
    return invalidRedirect(`is not to ${attempt.redirectUri}`);
  }
  if (!hasState(parameters, attempt)) return stateMismatch();
  if (!parameters.get("code") && !parameters.get("error")) return invalidRedirect("has no code");
  return parameters;
}

/**
 * RFC 9207 §2.4. With no issuer to compare, or one for each tenant, the code must at least go back
 * to where it came from.
 */
function isFrom(
  { issuer, sendsIssuer, tokenEndpoint }: Provider,
  iss: string | undefined,
): boolean {
  if (iss === undefined) return !sendsIssuer;
  return issuer && !issuer.includes(ANY_TENANT)
    ? iss === issuer
    : hostOf(iss) === hostOf(tokenEndpoint);
}

/** The code of a matching response. Throws if the provider refused or is not who we asked. */
export function readCode(provider: Provider, parameters: ResponseParameters): string {
  const { iss, code = "", ...rest } = Object.fromEntries(parameters);
  // First, since an error from another issuer is not to be believed either.
  if (!isFrom(provider, iss)) {
    throw new OAuthError(
      "issuer_mismatch",
      `The redirect's issuer is ${sanitize(iss ?? "missing", [code])}, not ${provider.issuer ?? hostOf(provider.tokenEndpoint)}.`,
      "Check the provider's issuer. If it is right, the redirect is from another server.",
    );
  }
  if (rest.error) throw providerError(provider, rest, [code]);
  return code;
}

/** What else the provider sent along, such as the files that the user picked. It holds no secret. */
export function otherParameters(parameters: ResponseParameters): Record<string, string> {
  const isSecret = (name: string): boolean =>
    name === "code" || name === "state" || name.toLowerCase().endsWith("token");
  return Object.fromEntries([...parameters].filter(([name]) => !isSecret(name)));
}
