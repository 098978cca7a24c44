// Which scopes a sign-in asks for.

import { isTextList } from "../../base/json.js";
import { scopesOfOneToken } from "../../protocol/apis.js";
import type { Grant } from "../../protocol/grant.js";
import type { Provider } from "../../protocol/provider.js";
import { expandScopes, scopesLacking } from "../../protocol/scopes.js";
import type { AuthorizationServer } from "./provider.js";

export const OFFLINE_ACCESS = "offline_access";

/**
 * MCP tells servers not to list `offline_access`, and lets clients add it. It is never asked for
 * alone, as that would replace the scopes that a provider grants when none are named.
 */
export function needsOfflineAccess(scopes: string[], { metadata }: AuthorizationServer): boolean {
  const supported = metadata.scopes_supported;
  const isOffered = isTextList(supported) && supported.includes(OFFLINE_ACCESS);
  return isOffered && scopes.length > 0 && !scopes.includes(OFFLINE_ACCESS);
}

/** Those of `typed` that one token could hold and `held` lacks, under their full names. */
export function scopesNotIn(
  provider: Provider,
  held: readonly string[],
  typed: readonly string[],
): string[] {
  return scopesLacking(provider, scopesOfOneToken(provider, expandScopes(provider, typed)), held);
}

/** The wanted scopes with those of the earlier grant. Any that the user declined are left out. */
export function scopesToAsk(
  provider: Provider,
  wanted: readonly string[],
  earlier: Grant | undefined,
): { scopes: string[]; declinedScopes: string[] } {
  const { scopes: granted = [], requestedScopes = [] } = earlier ?? {};
  const lacking = scopesNotIn(provider, granted, requestedScopes);
  // Entra answers `.default` with names that must not be asked for beside it, so there a request
  // that was met is repeated as it was.
  const wasMet = requestedScopes.length > 0 && lacking.length === 0;
  const repeats = wasMet && provider.dialect?.tokenPerApi !== undefined;
  const held = expandScopes(provider, repeats ? requestedScopes : granted);
  // Where a token is for one API, the wanted scopes say which.
  const fitting = scopesOfOneToken(provider, expandScopes(provider, [...wanted, ...held]));
  const kept = held.filter((scope) => fitting.includes(scope));
  const scopes = expandScopes(provider, [...kept, ...wanted]);
  return { scopes, declinedScopes: lacking.filter((scope) => !scopes.includes(scope)) };
}
