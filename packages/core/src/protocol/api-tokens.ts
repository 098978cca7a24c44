// A grant's own access token is for the API that the user signed in to. With `tokenPerApi`, tokens
// for other APIs lie beside it in `apiTokens`. Everywhere else, each looks like a grant of its own.
import { apiOf, apiScopes, scopesOfOneToken, sharedScopes } from "./apis.js";
import { type ApiToken, type Grant, NO_GRANT } from "./grant.js";
import type { Provider } from "./provider.js";
import { scopesLacking } from "./scopes.js";

/** The name of the grant's own token. */
const OWN_TOKEN = "own";

/** An imported grant may have asked for nothing, and learns its scopes at the first refresh. */
export function scopesOfSignIn({ requestedScopes, scopes }: Grant): string[] {
  return requestedScopes.length > 0 ? requestedScopes : scopes;
}

/** Which token serves these scopes: the grant's own, or one of `apiTokens`. */
export function tokenName(provider: Provider, grant: Grant, scopes: readonly string[]): string {
  if (!provider.dialect?.tokenPerApi || grant === NO_GRANT) return OWN_TOKEN;
  const isOwnApi = apiOf(provider, scopes) === apiOf(provider, scopesOfSignIn(grant));
  return isOwnApi ? OWN_TOKEN : `for ${apiScopes(provider, scopes).sort().join(" ")}`;
}

function apiTokenIn(token: ApiToken): ApiToken {
  const { accessToken, tokenType, obtainedAt, expiresAt, scopes, refusal } = token;
  return { accessToken, tokenType, obtainedAt, expiresAt, scopes, refusal };
}

/** The grant with the token for these scopes. One that was never fetched is empty and expired. */
export function tokenFor(provider: Provider, grant: Grant, scopes: readonly string[]): Grant {
  if (!provider.dialect?.tokenPerApi || grant === NO_GRANT) return grant;
  const name = tokenName(provider, grant, scopes);
  if (name === OWN_TOKEN) {
    return { ...grant, requestedScopes: scopesOfOneToken(provider, grant.requestedScopes) };
  }
  const requestedScopes = [
    ...apiScopes(provider, scopes),
    ...sharedScopes(provider, grant.requestedScopes),
  ];
  const token = grant.apiTokens?.[name] ?? { ...NO_GRANT, scopes: requestedScopes };
  return { ...grant, ...apiTokenIn(token), requestedScopes };
}

/** Puts back what `tokenFor` gave, after it has changed. Other APIs' expired tokens are dropped. */
export function withToken(
  provider: Provider,
  grant: Grant,
  scopes: readonly string[],
  token: Grant,
): Grant {
  if (!provider.dialect?.tokenPerApi) return token;
  const name = tokenName(provider, grant, scopes);
  const live = Object.entries(grant.apiTokens ?? {}).filter(
    ([, other]) => other.expiresAt > token.obtainedAt,
  );
  const all = name === OWN_TOKEN ? live : [...live, [name, apiTokenIn(token)] as const];
  return {
    ...token,
    ...(name !== OWN_TOKEN && apiTokenIn(grant)),
    requestedScopes: grant.requestedScopes,
    apiTokens: all.length > 0 ? Object.fromEntries(all) : undefined,
  };
}

/**
 * The `scope` of a refresh. Usually there is none, so that the grant keeps all that it has (RFC 6749
 * §6). With a token per API it names the API, without what the user declined.
 */
export function refreshScope(provider: Provider, token: Grant): string | undefined {
  if (!provider.dialect?.tokenPerApi) return undefined;
  const asked = scopesOfOneToken(provider, scopesOfSignIn(token));
  const named = apiScopes(provider, asked);
  const declined = scopesLacking(provider, named, token.scopes);
  // If none seems granted, the reply has only spelled them in another way.
  const dropped = declined.length < named.length ? declined : [];
  return asked.filter((scope) => !dropped.includes(scope)).join(" ") || undefined;
}
