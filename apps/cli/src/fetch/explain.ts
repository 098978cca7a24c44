// An API's refusal as an error whose fix is a command.
import {
  type ErrorCode,
  explainGoogleError,
  type GoogleApiError,
  OAuthError,
} from "@native-oauth/core";
import { shortScope } from "../accounts/describe.js";
import type { OpenAccount } from "../accounts/open.js";
import { hasTokenPerApi } from "../accounts/provider.js";
import { loginCommand } from "../login/scopes.js";
import { commandLine } from "../names.js";

const MAX_OTHER_SCOPES = 3;

/** The error for a response with a status of 400 or more. `body` is its beginning. */
export async function explain(
  { status, headers, url }: Response,
  body: string,
  stored: OpenAccount,
  method: string,
): Promise<OAuthError> {
  // A server may send any three digits, but a `Response` can only be made with a standard status.
  const copy = Object.defineProperty(new Response(body, { headers }), "status", { value: status });
  const error = (await explainGoogleError(copy, { method, url })) as GoogleApiError;
  if (error.code === "insufficient_scope") return missingScope(error, stored);

  const login = (...flags: string[]): string => commandLine(stored.account, "login", ...flags);
  const additions: Partial<Record<ErrorCode, string>> = {
    invalid_quota_project: `To send it with every request, run: ${login("--quota-project", "ID")}`,
    invalid_token: hasTokenPerApi(stored.client)
      ? `A token is for one API, so pass --scope with a scope of this one. If you did, run: ${login()}`
      : `Run: ${login()}`,
    provider_error: "The reply went to stdout.",
  };
  const addition = additions[error.code];
  return addition ? new OAuthError(error.code, error.message, `${error.hint} ${addition}`) : error;
}

function missingScope({ code, message, scopes }: GoogleApiError, stored: OpenAccount): OAuthError {
  const short = (scope: string): string => shortScope(stored, scope);
  // Google lists alternatives. Other providers list what is needed together (RFC 6750 §3).
  const declined = scopes.filter((scope) => stored.session.missingScopes.includes(scope));
  const isChoice = stored.client.provider === "google";
  const wanted = isChoice ? [...declined, ...scopes].slice(0, 1) : scopes;
  const others = scopes.filter((scope) => !wanted.includes(scope)).slice(0, MAX_OTHER_SCOPES);

  const command = loginCommand(stored, wanted.length > 0 ? wanted : ["SCOPE"]);
  return new OAuthError(
    code,
    others.length > 0
      ? `${message} Besides ${wanted.map(short).join(", ")}, it takes: ${others.map(short).join(", ")}.`
      : message,
    wanted.length > 0 ? `Run: ${command}` : `Look it up in the API's reference and run: ${command}`,
  );
}
