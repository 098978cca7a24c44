// From an account's name to a session.
import {
  type Client,
  type ClientEvent,
  OAuthError,
  type Session,
  type TokenStore,
} from "@native-oauth/core";
import { createDesktopClient, type DesktopClientOptions } from "@native-oauth/desktop";
import { commandLine, PROGRAM, switchCommand } from "../names.js";
import { warn } from "../terminal.js";
import { accountFromEnvironment, currentAccount } from "./current.js";
import type { ClientSettings } from "./entry.js";
import { accountNames, accountStore, findEntry, type Place, type StoreName } from "./stores.js";

/** A stored account, ready for use. */
export interface OpenAccount extends Place {
  oauth: Client;
  session: Session;
}

/** A stored account that cannot be opened. */
export interface UnreadableAccount {
  account: string;
  store: StoreName;
  error: OAuthError;
}

/** A client with these settings. */
export function clientFor(
  settings: ClientSettings,
  store: TokenStore,
  ports: Pick<DesktopClientOptions, "loopback" | "browser"> = {},
): Promise<Client> {
  const { dpop } = settings;
  const common = { appName: PROGRAM, store, dpop, onEvent };
  return createDesktopClient({ ...common, ...registration(settings), ...ports });
}

/** A client that came from a file goes back in as one, so that its redirect rules apply again. */
function registration(settings: ClientSettings): Partial<DesktopClientOptions> {
  const { id, secret, file } = settings;
  const provider = settings.provider === "google" ? undefined : settings.provider;
  if (!file) return { provider, clientId: id, clientSecret: secret };
  const fields = {
    client_id: id,
    client_secret: secret,
    redirect_uris: file.redirectUris,
    auth_uri: provider?.authorizationEndpoint,
    token_uri: provider?.tokenEndpoint,
  };
  return { clientFileContents: JSON.stringify({ [file.kind]: fields }) };
}

function onEvent({ type, error }: ClientEvent): void {
  // The result page or the paste prompt has told the user about an ignored redirect.
  if (type === "redirect_ignored") return;
  const context = {
    browser_failed: "",
    refresh_failed: "The token could not be renewed, but is still valid. ",
    save_failed: "The new token was not saved, so you may have to sign in again. ",
  };
  warn({ message: context[type] + error.message, hint: error.hint });
}

/** What is stored under this name. It makes no request. */
export async function inspect(
  account: string,
): Promise<OpenAccount | UnreadableAccount | undefined> {
  const found = await findEntry(account);
  if (!found || "error" in found) return found && { account, ...found };
  const place = { account, store: found.store, client: found.entry.client };
  const oauth = await clientFor(place.client, accountStore(place));
  try {
    const session = await oauth.restore(account);
    // With no session, another process has replaced or removed the entry since we found it.
    return session ? { ...place, oauth, session } : inspect(account);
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
