import { OAuthError, type Session } from "@native-oauth/core";
import { openAccount } from "../accounts/open.js";
import { type AccountOptions, commandLine } from "../names.js";
import { output } from "../terminal.js";

/** The flags of `token`. */
export interface TokenOptions extends AccountOptions {
  idToken?: boolean;
}

/** `native-oauth token`. */
export async function token(options: TokenOptions): Promise<void> {
  const current = async (): Promise<string> => {
    const { session } = await openAccount(options.account);
    return options.idToken ? idTokenOf(session) : session.accessToken();
  };
  const value = await current().catch((error: unknown) => {
    // While we waited for the lock, a login may have moved the account or changed its settings.
    if (error instanceof OAuthError && error.code === "not_signed_in") return current();
    throw error;
  });
  const line = `${value}\n`;
  const written = writeAtOnce(line);
  if (written < line.length) await output(line.slice(written));
}

async function idTokenOf(session: Session): Promise<string> {
  const idToken = await session.idToken();
  if (idToken !== undefined) return idToken;
  throw new OAuthError(
    "insufficient_scope",
    "This sign-in has no ID token.",
    `If the provider supports OpenID Connect, run: ${commandLine(session.account, "login", "--scope", "openid")}`,
  );
}

/** `process.stdout` loads Node's network code. It is needed only if the write blocks or fails. */
function writeAtOnce(asciiText: string): number {
  try {
    return process.getBuiltinModule("node:fs").writeSync(1, asciiText);
  } catch {
    return 0;
  }
}
