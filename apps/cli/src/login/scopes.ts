// Which scopes a login asks for.
import type { OAuthError, Session } from "@native-oauth/core";
import { shortScope } from "../accounts/describe.js";
import type { ClientSettings } from "../accounts/entry.js";
import { providerOf } from "../accounts/provider.js";
import type { Place } from "../accounts/stores.js";
import { commandLine } from "../names.js";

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
  const pattern = client.provider && providerOf(client).dialect?.scopeConflicts;
  const conflict = (newer: string, older: string): boolean =>
    Boolean(pattern && RegExp(pattern, "i").test(`${newer} ${older}`));
  const scopes = splitScopes(typed);
  // Of two that cannot go together, the later wins: Microsoft's `.default` follows its expansion.
  for (const scope of [...granted].reverse()) {
    if (!scopes.some((newer) => conflict(newer, scope))) scopes.unshift(scope);
  }
  return scopes;
}

/** Whether a sign-in must name a scope. A resource names its own, and a GitHub App has none. */
export function needsScope(client: ClientSettings): boolean {
  return client.provider !== undefined && !providerOf(client).dialect?.scopesOptional;
}
