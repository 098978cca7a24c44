import { invalidArgument } from "../base/errors.js";
import { isTextList } from "../base/json.js";
import type { Provider } from "./provider.js";

export function unique(scopes: readonly string[]): string[] {
  return [...new Set(scopes)];
}

/** Scopes as people type them, to scopes as they are sent. */
export function expandScopes({ dialect }: Provider, typed: readonly string[]): string[] {
  const names = isTextList(typed) ? typed.join(" ").match(/[^\s,]+/g) : null;
  // RFC 6749 §3.3: visible ASCII without the quote and the backslash.
  if (!names?.every((name) => /^[!#-[\]-~]+$/.test(name))) {
    throw invalidArgument("scopes", 'an array of one or more names, such as ["openid"]');
  }
  const isFull = (name: string): unknown =>
    name.includes(":") || dialect?.identityScopes?.includes(name);
  return unique(names.map((name) => (isFull(name) ? name : (dialect?.scopePrefix ?? "") + name)));
}

/** Those of `wanted` that `held` lacks under each of their names. */
export function scopesLacking(
  { dialect }: Provider,
  wanted: readonly string[],
  held: readonly string[],
): string[] {
  const renamed = new Map(Object.entries(dialect?.renamedScopes ?? {}));
  const finalName = (scope: string): string => renamed.get(scope) ?? scope;
  const heldNames = new Set(held.map(finalName));
  return wanted.filter((scope) => !heldNames.has(finalName(scope)));
}

export function asksForIdentity(provider: Provider, scopes: readonly string[]): boolean {
  const identityScopes = provider.dialect?.identityScopes ?? ["openid"];
  return scopesLacking(provider, scopes, identityScopes).length < scopes.length;
}
