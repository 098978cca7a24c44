import { invalidArgument, type OAuthError } from "../base/errors.js";
import { isTextList, textOf } from "../base/json.js";
import { apiOf } from "./apis.js";
import { matches } from "./patterns.js";
import type { Provider, ProviderDialect } from "./provider.js";

/** RFC 6749 §3.3: visible ASCII without the quote and the backslash. */
const SCOPE_TOKEN = /^[!#-[\]-~]+$/;

export function unique(scopes: readonly string[]): string[] {
  return [...new Set(scopes)];
}

/** Scopes as people type them, to scopes as they are sent. */
export function expandScopes(
  provider: Provider,
  typed: readonly string[],
  mayBeEmpty = provider.dialect?.scopesOptional,
): string[] {
  const { dialect } = provider;
  if (!isTextList(typed)) throw invalidScopes();
  const typedNames = typed.flatMap((list) => list.split(/[\s,]+/)).filter((name) => name !== "");
  const names = typedNames.map((name) => respelled(name, dialect)).filter((name) => name !== "");
  if (names.length === 0 && !mayBeEmpty) throw invalidScopes();
  if (!names.every((name) => SCOPE_TOKEN.test(name))) throw invalidScopes();
  const isFull = (name: string): boolean =>
    name.includes(":") || Boolean(dialect?.identityScopes?.includes(name));
  const scopes = names.map((name) => (isFull(name) ? name : (dialect?.scopePrefix ?? "") + name));
  return unique(withApiFirst(provider, scopes, apiOf(provider, typedNames)));
}

/** A session keeps to its first scope's API, so respelling that scope must not displace the API. */
function withApiFirst(provider: Provider, scopes: string[], api: string): string[] {
  if (!provider.dialect?.tokenPerApi || apiOf(provider, scopes) === api) return scopes;
  const isOfApi = (scope: string): boolean => apiOf(provider, [scope]) === api;
  return [...scopes.filter(isOfApi), ...scopes.filter((scope) => !isOfApi(scope))];
}

function invalidScopes(): OAuthError {
  return invalidArgument("scopes", 'an array of names, such as ["openid"]');
}

function respelled(typed: string, dialect: ProviderDialect | undefined): string {
  let name = typed;
  for (const [pattern, meant] of Object.entries(dialect?.scopeSpellings ?? {})) {
    name = name.replace(RegExp(pattern, "i"), meant);
  }
  return name;
}

/** One spelling for all the names of a scope. */
function canonical(scope: string, dialect: ProviderDialect | undefined): string {
  const name = textOf(dialect?.renamedScopes?.[scope]) ?? scope;
  if (!dialect?.tokenPerApi) return name;
  return (name.includes("/") ? name : `${dialect.tokenPerApi.defaultApi}/${name}`).toLowerCase();
}

/** Those of `wanted` that no scope of `held` equals, under any name, or covers. */
export function scopesLacking(
  { dialect }: Provider,
  wanted: readonly string[],
  held: readonly string[],
  covers = dialect?.scopeCovers,
): string[] {
  const includes = (one: string, scope: string): boolean =>
    canonical(one, dialect) === canonical(scope, dialect) || matches(covers, `${one} ${scope}`);
  return wanted.filter((scope) => !held.some((one) => includes(one, scope)));
}

export function asksForIdentity(provider: Provider, scopes: readonly string[]): boolean {
  const identityScopes = provider.dialect?.identityScopes ?? ["openid"];
  return scopesLacking(provider, scopes, identityScopes).length < scopes.length;
}
