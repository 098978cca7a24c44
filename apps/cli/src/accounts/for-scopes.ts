// `--scope` of `token` and `fetch`: the account's token for these scopes, never by way of a browser.
import { OAuthError, type Session } from "@native-oauth/core";
import { usageError } from "../failure.js";
import { apiScope } from "../login/api-scopes.js";
import { loginCommand, scopesForConsent, splitScopes } from "../login/scopes.js";
import { clientFor } from "./clients.js";
import type { ProviderSettings } from "./entry.js";
import type { OpenAccount } from "./open.js";
import { hasTokenPerApi, providerOf } from "./provider.js";
import { accountStore } from "./stores.js";
import { liveToken } from "./use.js";

/** The account, with a session whose token has these scopes. */
export async function forScopes(
  stored: OpenAccount,
  typed: readonly string[] | undefined,
): Promise<OpenAccount> {
  if (typed === undefined) return stored;
  const scopes = splitScopes(typed);
  if (scopes.length === 0) throw usageError("--scope is empty.", "Name a scope, or leave it out.");

  const { client } = stored;
  const session =
    client.provider && hasTokenPerApi(client)
      ? await sessionOfApi(stored, client, scopes)
      : stored.session;
  // An imported grant learns its scopes at its first refresh.
  await session.accessToken();
  if (!session.hasScopes(scopes)) throw notGranted(stored, scopes);
  return { ...stored, session };
}

/** `authorize` redeems the refresh token, and turns to the receiver only if that is not enough. */
async function sessionOfApi(
  stored: OpenAccount,
  client: ProviderSettings,
  scopes: string[],
): Promise<Session> {
  const provider = providerOf(client);
  if (new Set(scopes.flatMap((scope) => apiScope(provider, scope)?.api ?? [])).size > 1) {
    throw usageError(
      "These scopes are of several APIs, and a token is for one.",
      "Name one API's.",
    );
  }
  async function listen(): Promise<never> {
    // If the whole sign-in has ended, that is the error to report.
    await liveToken(stored);
    throw notGranted(stored, scopes);
  }
  const oauth = await clientFor(client, accountStore(stored), { receiver: { listen } });
  return oauth.authorize({ account: stored.account, scopes });
}

function notGranted(stored: OpenAccount, scopes: string[]): OAuthError {
  return new OAuthError(
    "insufficient_scope",
    `The sign-in of "${stored.account}" is not enough for ${scopes.join(", ")}.`,
    `Run: ${loginCommand(stored, scopesForConsent(stored, scopes))}`,
  );
}
