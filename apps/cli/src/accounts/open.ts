// From an account's name to a session.
import { OAuthError, type Session } from "@native-oauth/core";
import { commandLine, switchCommand } from "../names.js";
import { clientFor, resourceClientFor } from "./clients.js";
import { accountFromEnvironment, currentAccount } from "./current.js";
import type { StoreName } from "./store-names.js";
import { accountNames, accountStore, findEntry, type Place } from "./stores.js";

/** A stored account, ready for use. */
export interface OpenAccount extends Place {
  session: Session;
}

/** A stored account that cannot be opened. */
export interface UnreadableAccount {
  account: string;
  store: StoreName;
  error: OAuthError;
}

/** What is stored under this name. It makes no request. */
export async function inspect(
  account: string,
): Promise<OpenAccount | UnreadableAccount | undefined> {
  const found = await findEntry(account);
  if (!found || "error" in found) return found && { account, ...found };
  const { client } = found.entry;
  const place = { account, store: found.store, client };
  const store = accountStore(place);
  const oauth = await (client.provider
    ? clientFor(client, store)
    : resourceClientFor(client, store));
  try {
    const session = await oauth.restore(account);
    // With no session, another process has replaced or removed the entry since we found it.
    return session ? { ...place, session } : inspect(account);
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    return { account, store: found.store, error };
  }
}

/** The stored account, or the error that says why there is none to use. */
export async function openAccount(account: string): Promise<OpenAccount> {
  const stored = await inspect(account);
  if (!stored) throw await notSignedIn(account);
  if ("error" in stored) throw stored.error;
  return stored;
}

/** The error for a sign-in that is known to be dead, or nothing if it is not. */
export function deadSignIn({ account, session }: OpenAccount): OAuthError | undefined {
  if (!session.signInNeeded) return undefined;
  const end = session.canRefresh ? session.refreshExpiresAt : session.expiresAt;
  const hint = "Sign in again.";
  return end !== undefined && end <= Date.now()
    ? new OAuthError("grant_expired", `The sign-in of "${account}" has expired.`, hint)
    : new OAuthError(
        "invalid_grant",
        `The provider has refused the sign-in of "${account}".`,
        hint,
      );
}

/** The error for an account with nothing stored. */
export async function notSignedIn(account: string): Promise<OAuthError> {
  const names = await accountNames();
  const others = names.length > 0 ? ` Stored accounts: ${names.slice(0, 10).join(", ")}.` : "";
  const message = `The account "${account}" is not signed in.${others}`;
  return new OAuthError("not_signed_in", message, await wayIn(account, names));
}

async function wayIn(account: string, stored: string[]): Promise<string> {
  const [first, second] = stored;
  if (first === undefined) return `Run: ${firstLogin(account)}`;
  const login = commandLine(account, "login", "--scope", "SCOPE");
  if (account === accountFromEnvironment()) {
    return `Set NATIVE_OAUTH_ACCOUNT to a stored account, or run: ${login}`;
  }
  if (account !== (await currentAccount().catch(() => undefined))) return `Run: ${login}`;
  return second === undefined
    ? `To use "${first}", run: ${switchCommand(first)}`
    : `To use one of them, run: ${switchCommand("ACCOUNT")}`;
}

/** The command for an account that has no client to remember. */
export function firstLogin(account: string): string {
  return commandLine(account, "login", "--client", "FILE", "--scope", "SCOPE");
}
