import { invalidArgument } from "../base/errors.js";
import { isTextList } from "../base/json.js";
import { matches } from "./patterns.js";
import type { Provider } from "./provider.js";

export function unique(scopes: readonly string[]): string[] {
  return [...new Set(scopes)];
}

/** Scopes as people type them, to scopes as they are sent. */
export function expandScopes(
  { dialect }: Provider,
  typed: readonly string[],
  mayBeEmpty = dialect?.scopesOptional,
): string[] {
  const isList = isTextList(typed);
  let names = isList ? typed.join(" ").split(/[\s,]+/) : [];
  for (const [pattern, meant] of Object.entries(dialect?.scopeSpellings ?? {})) {
    names = names.map((name) => name.replace(RegExp(pattern, "i"), meant));
  }
  names = names.filter((name) => name);
  // RFC 6749 §3.3: visible ASCII without the quote and the backslash.
  if (
    !(names.length || (isList && mayBeEmpty)) ||
    !names.every((name) => /^[!#-[\]-~]+$/.test(name))
  ) {
    throw invalidArgument("scopes", 'an array of names, such as ["openid"]');
  }
  const isFull = (name: string): unknown =>
    name.includes(":") || dialect?.identityScopes?.includes(name);
  return unique(names.map((name) => (isFull(name) ? name : (dialect?.scopePrefix ?? "") + name)));
}

/** Those of `wanted` that no scope of `held` equals, under any name, or covers. */
export function scopesLacking(
  { dialect }: Provider,
  wanted: readonly string[],
  held: readonly string[],
  covers = dialect?.scopeCovers,
): string[] {
  const finalName = (scope: string): unknown => dialect?.renamedScopes?.[scope] ?? scope;
  return wanted.filter(
    (scope) =>
      !held.some(
        (one) => finalName(one) === finalName(scope) || matches(covers, `${one} ${scope}`),
      ),
  );
}

export function asksForIdentity(provider: Provider, scopes: readonly string[]): boolean {
  const identityScopes = provider.dialect?.identityScopes ?? ["openid"];
  return scopesLacking(provider, scopes, identityScopes).length < scopes.length;
}
