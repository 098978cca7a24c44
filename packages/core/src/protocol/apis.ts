// Where an access token is for one API (`dialect.tokenPerApi`), scopes fall into groups, one for
// each API, and a request to the token endpoint may name only one group.
import type { Provider } from "./provider.js";

function isShared({ dialect }: Provider, scope: string): boolean {
  return dialect?.tokenPerApi?.sharedScopes.includes(scope.toLowerCase()) ?? true;
}

/** Those that go with any API. */
export function sharedScopes(provider: Provider, scopes: readonly string[]): string[] {
  return scopes.filter((scope) => isShared(provider, scope));
}

/** Those that belong to an API. */
export function apiScopes(provider: Provider, scopes: readonly string[]): string[] {
  return scopes.filter((scope) => !isShared(provider, scope));
}

/** The API of the first scope that has one. An exclusive scope counts as an API of its own. */
export function apiOf(provider: Provider, scopes: readonly string[]): string {
  const { defaultApi = "", exclusiveScopes = [] } = provider.dialect?.tokenPerApi ?? {};
  const scope = apiScopes(provider, scopes)[0]?.toLowerCase() ?? "";
  const slash = scope.lastIndexOf("/");
  const api = (slash < 0 ? defaultApi.toLowerCase() : scope.slice(0, slash)).replace(/\/$/, "");
  const permission = scope.slice(slash + 1);
  return exclusiveScopes.includes(permission) ? `${api}/${permission}` : api;
}

/** The scopes that one token can hold: the first API's and the shared ones. Usually all. */
export function scopesOfOneToken(provider: Provider, scopes: readonly string[]): string[] {
  const api = apiOf(provider, scopes);
  return scopes.filter((scope) => isShared(provider, scope) || apiOf(provider, [scope]) === api);
}

/** The `scope` of a code exchange. Only a provider with a token per API needs one. */
export function exchangeScope(provider: Provider, scopes: readonly string[]): string | undefined {
  return provider.dialect?.tokenPerApi && scopesOfOneToken(provider, scopes).join(" ");
}
