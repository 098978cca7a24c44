// Scopes at a provider whose access tokens are each for one API, as at Microsoft.
import type { Provider } from "@native-oauth/core";

/** Where a scope belongs. An exclusive one, such as `.default`, may only be asked for alone. */
interface ApiScope {
  api: string;
  isExclusive: boolean;
}

/** Nothing for a scope that goes with every API, as all do at most providers. */
export function apiScope({ dialect }: Provider, typed: string): ApiScope | undefined {
  if (!dialect?.tokenPerApi) return undefined;
  const { defaultApi, sharedScopes, exclusiveScopes = [] } = dialect.tokenPerApi;
  // A short name may stand for a scope of another API than the default one.
  const scope = Object.entries(dialect.scopeSpellings ?? {})
    .reduce((name, [pattern, meant]) => name.replace(RegExp(pattern, "i"), meant), typed)
    .toLowerCase();
  if (sharedScopes.includes(scope)) return undefined;
  const slash = scope.lastIndexOf("/");
  return {
    api: slash < 0 ? defaultApi.toLowerCase() : scope.slice(0, slash),
    isExclusive: exclusiveScopes.includes(scope.slice(slash + 1)),
  };
}

/** The first API among a sign-in's scopes, which is the one that its own token is for. */
export function firstApi(provider: Provider, scopes: readonly string[]): ApiScope | undefined {
  const named = scopes.filter((one) => apiScope(provider, one));
  const apis = named.map((one) => apiScope(provider, one));
  if (named[0]?.includes("/")) return apis[0];
  // A short name that stands for another API's scope gives way to the default API.
  const defaultApi = provider.dialect?.tokenPerApi?.defaultApi.toLowerCase();
  return apis.find((one) => one?.api === defaultApi) ?? apis[0];
}

/** Whether the token of a sign-in with `scopes` can hold this one too. */
export function fitsToken(provider: Provider, scopes: readonly string[], scope: string): boolean {
  const first = firstApi(provider, scopes);
  const added = apiScope(provider, scope);
  if (!first || !added) return true;
  return first.api === added.api && !first.isExclusive && !added.isExclusive;
}
