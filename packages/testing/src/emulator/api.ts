import type { Grant } from "./grants.js";
import { apiError, bearerToken, type Call, json, type Reply } from "./http.js";
import { userClaims } from "./identity.js";
import { fullScope } from "./scopes.js";
import type { State } from "./state.js";

const REALM = 'Bearer realm="https://accounts.google.com/"';

/** The grant behind an API call's access token, which must have one of `scopes`, if any. */
export function authorizedGrant(
  state: State,
  call: Call,
  service: string | undefined,
  scopes: string[],
): Grant {
  const token = bearerToken(call) ?? call.url.searchParams.get("access_token");
  const grant = token ? state.grants.byAccessToken(token) : undefined;
  if (!grant) {
    const message = token
      ? "Request had invalid authentication credentials."
      : "Request is missing required authentication credential.";
    // No error code without a token: https://www.rfc-editor.org/rfc/rfc6750#section-3.1.
    const challenge = token ? `${REALM}, error="invalid_token"` : REALM;
    throw apiError(401, message, undefined, { "www-authenticate": challenge });
  }
  const accepted = scopes.map(fullScope);
  if (accepted.length > 0 && !accepted.some((scope) => grant.scopes.includes(scope))) {
    throw apiError(
      403,
      "Request had insufficient authentication scopes.",
      { reason: "ACCESS_TOKEN_SCOPE_INSUFFICIENT", metadata: { service } },
      { "www-authenticate": `${REALM}, error="insufficient_scope", scope="${accepted.join(" ")}"` },
    );
  }
  return grant;
}

/** The userinfo endpoint. */
export function userinfo(state: State, call: Call): Reply {
  return json(authorizedClaims(state, call));
}

/** Its v1 and v2 paths, which are older than OpenID Connect and name two claims otherwise. */
export function oldUserinfo(state: State, call: Call): Reply {
  const { sub, email_verified, ...others } = authorizedClaims(state, call);
  return json({ id: sub, verified_email: email_verified, ...others });
}

function authorizedClaims(state: State, call: Call): Record<string, unknown> {
  const grant = authorizedGrant(state, call, "openidconnect.googleapis.com", ["openid"]);
  return userClaims(state, call, grant);
}
