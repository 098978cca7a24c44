import { OAuthError, type Session } from "@native-oauth/core";
import { forScopes } from "../accounts/for-scopes.js";
import { liveToken, withAccount } from "../accounts/use.js";
import { type AccountOptions, commandLine } from "../names.js";
import { oneLine, outputOnce } from "../terminal.js";

/** The flags of `token`. */
export interface TokenOptions extends AccountOptions {
  scope?: string[];
  refresh?: boolean;
  idToken?: boolean;
}

/** `native-oauth token`. */
export async function token(options: TokenOptions): Promise<void> {
  const value = await withAccount(options.account, async (opened) => {
    const stored = await forScopes(opened, options.scope);
    if (options.refresh) await refresh(stored.session);
    return options.idToken ? idTokenOf(stored.session) : liveToken(stored);
  });
  await outputOnce(`${value}\n`);
}

async function refresh(session: Session): Promise<void> {
  // To call it rejected would mark a token that may still work as dead.
  if (!session.canRefresh) {
    const message = "This sign-in has no refresh token, so only a new sign-in gives a new token.";
    throw new OAuthError("grant_expired", message, "Sign in again, or leave --refresh out.");
  }
  const { expiresAt } = session;
  const rejected = await session.accessToken();
  // If the token was due, that call has just replaced it.
  if (session.expiresAt === expiresAt) await session.accessToken({ rejected });
}

async function idTokenOf(session: Session): Promise<string> {
  const idToken = await session.idToken();
  if (idToken !== undefined) return oneLine(idToken);
  throw new OAuthError(
    "insufficient_scope",
    "This sign-in has no ID token.",
    `If the provider supports OpenID Connect, run: ${commandLine(session.account, "login", "--scope", "openid")}`,
  );
}
