// Which scopes a login asks for.
import type { OAuthError, Provider, Session } from "@native-oauth/core";
import { shortScope } from "../accounts/describe.js";
import type { ClientSettings } from "../accounts/entry.js";
import type { OpenAccount } from "../accounts/open.js";
import { providerOf } from "../accounts/provider.js";
import type { Place } from "../accounts/stores.js";
import { commandLine } from "../names.js";
import { apiScope, fitsToken } from "./api-scopes.js";

/** The scopes in the values of `--scope`. */
export function splitScopes(typed: readonly string[]): string[] {
  return typed.flatMap((list) => list.match(/[^\s,]+/g) ?? []);
}

/** The `login` that adds these scopes to the account. */
export function loginCommand(place: Place, scopes: readonly string[]): string {
  const flags = scopes.flatMap((scope) => ["--scope", shortScope(place, scope)]);
  return commandLine(place.account, "login", ...flags);
}

/** What the account was granted before. */
export async function grantedScopes(session: Session | undefined): Promise<readonly string[]> {
  // An imported grant may learn its scopes only at a refresh. If it is dead, it has none to keep.
  if (session?.scopes.length === 0 && session.expiresAt === 0) {
    await session.accessToken().catch((error: OAuthError) => {
      if (error.action === "retry") throw error;
    });
  }
  return session?.scopes ?? [];
}

/** A new grant holds only what it asks for, so adding a scope means asking for all again. */
export function scopesToAsk(
  client: ClientSettings,
  granted: readonly string[],
  typed: readonly string[],
): string[] {
  const scopes = splitScopes(typed);
  const provider = client.provider && providerOf(client);
  // Of two that cannot go together, the later wins: Microsoft's `.default` follows its expansion.
  for (const scope of [...granted].reverse()) {
    if (!provider || goesWith(provider, scopes, scope)) scopes.unshift(scope);
  }
  return scopes;
}

function goesWith(provider: Provider, scopes: readonly string[], earlier: string): boolean {
  const pattern = provider.dialect?.scopeConflicts;
  if (!pattern) return fitsToken(provider, scopes, earlier);
  return !scopes.some((newer) => RegExp(pattern, "i").test(`${newer} ${earlier}`));
}

/** What a `login` must name to get consent for these scopes, and leave the account's own API. */
export function scopesForConsent({ client, session }: OpenAccount, scopes: string[]): string[] {
  if (!client.provider) return scopes;
  const provider = providerOf(client);
  const own = scopesToAsk(client, session.scopes, []).find((one) => apiScope(provider, one));
  if (own === undefined || fitsToken(provider, scopes, own)) return scopes;
  const both = [own, ...scopes];
  return both.some((one) => apiScope(provider, one)?.isExclusive) ? scopes : both;
}

/** Whether a sign-in must name a scope. A resource names its own, and a GitHub App has none. */
export function needsScope(client: ClientSettings): boolean {
  return client.provider !== undefined && !providerOf(client).dialect?.scopesOptional;
}
