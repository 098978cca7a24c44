import type { OAuthError } from "@native-oauth/core";
import { currentAccount } from "../accounts/current.js";
import { ending, grantRows, section, tokenExpiry, userOf } from "../accounts/describe.js";
import type { ClientSettings } from "../accounts/entry.js";
import { emulatorHost } from "../accounts/key-prefix.js";
import {
  deadSignIn,
  firstLogin,
  inspect,
  notSignedIn,
  type OpenAccount,
  type UnreadableAccount,
} from "../accounts/open.js";
import { GOOGLE_ISSUER, providerName } from "../accounts/provider.js";
import { accountNames } from "../accounts/stores.js";
import { fixFor } from "../fix.js";
import { alwaysNameAccount, DEFAULT_ACCOUNT } from "../names.js";
import { harmlessJson, oneLine, output, tell, warn } from "../terminal.js";

type Stored = OpenAccount | UnreadableAccount;

/** `native-oauth status`. It makes no request. */
export async function status(options: { account?: string; json?: boolean }): Promise<void> {
  const { account, json } = options;
  const names = account === undefined ? await accountNames() : [account];
  // All at once, so that a locked keychain asks for its password once.
  const accounts = (await Promise.all(names.map(inspect))).filter((one) => one !== undefined);
  const current = await currentAccount().catch((error: OAuthError) => void warn(error));
  if (current !== DEFAULT_ACCOUNT) alwaysNameAccount();

  if (json) {
    const described = accounts.map((one) => asJson(one, one.account === current));
    await output(`${harmlessJson({ accounts: described })}\n`);
  }
  if (account === undefined) return json ? undefined : list(accounts, current);
  const [stored] = accounts;
  if (!stored) throw await notSignedIn(account);
  if ("error" in stored) throw stored.error;
  if (!json) await list(accounts, current);
  const dead = deadSignIn(stored);
  if (dead) throw dead;
}

async function list(accounts: Stored[], current: string | undefined): Promise<void> {
  const host = emulatorHost();
  if (host) tell(`Showing the sign-ins of the emulator at ${oneLine(host)}.\n`);
  const nothing = `No account is signed in. To sign in, run: ${firstLogin(current ?? DEFAULT_ACCOUNT)}\n`;
  await output(accounts.map((one) => asText(one, one.account === current)).join("\n") || nothing);
}

function asText(stored: Stored, isCurrent: boolean): string {
  const heading = isCurrent ? `${stored.account} (current)` : stored.account;
  if ("error" in stored) {
    return section(heading, [
      ["Error", [`${stored.error.message} (${stored.error.code})`]],
      ["Fix", [fixFor(stored.error)]],
      ["Store", [stored.store]],
    ]);
  }
  const { client, session } = stored;
  const expiry = tokenExpiry(session);
  const noExpiry = session.expiresAt ? "has no expiry" : "none at present";
  return section(heading, [
    ["User", [userOf(session)]],
    [client.provider ? "Provider" : "Resource", [providerName(client)]],
    ["Tenant", [client.provider && client.profile?.tenant]],
    ["Host", [client.provider && client.profile?.host]],
    ["Client", [client.id]],
    ...grantRows(stored, session),
    ["Token", [expiry ? ending(expiry, "expires", "expired") : noExpiry]],
  ]);
}

/** Every field is always there, so that scripts need no checks. docs/reference/cli.md promises the shape. */
function asJson(stored: Stored, current: boolean): object {
  const { client, session, error }: Partial<OpenAccount & UnreadableAccount> = stored;
  const { subject, email = null, name = null } = session?.identity ?? {};
  const time = (milliseconds: number | undefined): string | null =>
    milliseconds ? new Date(milliseconds).toJSON() : null;
  return {
    account: stored.account,
    current,
    store: stored.store,
    issuer: (client && issuerOf(client)) ?? null,
    resource: client?.resource ?? null,
    clientId: client?.id ?? null,
    identity: subject === undefined ? null : { subject, email, name },
    scopes: session?.scopes ?? [],
    missingScopes: session?.missingScopes ?? [],
    expiresAt: time(session && tokenExpiry(session)),
    canRefresh: session?.canRefresh ?? false,
    refreshExpiresAt: time(session?.refreshExpiresAt),
    dpop: Boolean(client?.provider && client.dpop),
    signInNeeded: session?.signInNeeded ?? error?.action === "sign_in",
    extra: session?.extra ?? {},
    error: error ? { code: error.code, message: error.message, hint: fixFor(error) } : null,
  };
}

function issuerOf(client: ClientSettings): string | undefined {
  if (!client.provider) return client.issuer;
  return client.provider === "google" ? GOOGLE_ISSUER : client.provider.issuer;
}
