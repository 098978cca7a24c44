// A grant's own access token is for the API that the user signed in to. With `tokenPerApi`, tokens
// for other APIs lie beside it in `apiTokens`. Everywhere else, each looks like a grant of its own.
import { apiOf, apiScopes, scopesOfOneToken, sharedScopes } from "./apis.js";
import { type ApiToken, type Grant, NO_GRANT } from "./grant.js";
import type { Provider } from "./provider.js";
import { scopesLacking, unique } from "./scopes.js";

/** The name of the grant's own token. */
const OWN_TOKEN = "own";

/** An imported grant may have asked for nothing, and learns its scopes at the first refresh. */
export function scopesOfSignIn({ requestedScopes, scopes }: Grant): string[] {
  return requestedScopes.length > 0 ? requestedScopes : scopes;
}

/** Which token serves these scopes: the grant's own, or one of `apiTokens`. */
export function tokenName(provider: Provider, grant: Grant, scopes: readonly string[]): string {
  if (!provider.dialect?.tokenPerApi || grant === NO_GRANT || scopes.length === 0) return OWN_TOKEN;
  const isOwnApi = apiOf(provider, scopes) === apiOf(provider, scopesOfSignIn(grant));
  return isOwnApi ? OWN_TOKEN : `for ${apiScopes(provider, scopes).sort().join(" ")}`;
}

export function isOwnToken(provider: Provider, grant: Grant, scopes: readonly string[]): boolean {
  return tokenName(provider, grant, scopes) === OWN_TOKEN;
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

/** Puts back what `tokenFor` gave, after it has changed. */
export function withToken(
  provider: Provider,
  grant: Grant,
  scopes: readonly string[],
  token: Grant,
): Grant {
  if (!provider.dialect?.tokenPerApi) return token;
  const name = tokenName(provider, grant, scopes);
  const apiTokens = {
    ...grant.apiTokens,
    ...(name !== OWN_TOKEN && { [name]: apiTokenIn(token) }),
  };
  // Of a token that has expired, only its scopes and its refusal are worth their room.
  const entries = Object.entries(apiTokens).map(([key, one]) => [
    key,
    one.expiresAt > token.obtainedAt ? one : { ...one, accessToken: "", expiresAt: 0 },
  ]);
  return {
    ...token,
    ...(name !== OWN_TOKEN && apiTokenIn(grant)),
    requestedScopes: grant.requestedScopes,
    apiTokens: entries.length > 0 ? Object.fromEntries(entries) : undefined,
  };
}

/** These scopes, without those of an API that the user was asked for and did not grant. */
export function withoutDeclined(provider: Provider, token: Grant, scopes: string[]): string[] {
  const named = apiScopes(provider, scopes);
  const declined = scopesLacking(provider, token.requestedScopes, token.scopes);
  const granted = scopesLacking(provider, named, declined);
  // If none seems granted, the reply has only spelled them in another way.
  if (granted.length === 0) return scopes;
  return scopes.filter((scope) => granted.includes(scope) || !named.includes(scope));
}

/**
 * The `scope` of a refresh. Usually there is none, so that the grant keeps all that it has (RFC 6749
 * §6). With a token per API it names the API, and `offline_access` asks for the next refresh token.
 */
export function refreshScope(provider: Provider, token: Grant): string | undefined {
  const asked = scopesOfOneToken(provider, scopesOfSignIn(token));
  if (!provider.dialect?.tokenPerApi || asked.length === 0) return undefined;
  const offline = sharedScopes(provider, ["offline_access"]);
  return unique([...withoutDeclined(provider, token, asked), ...offline]).join(" ");
}
