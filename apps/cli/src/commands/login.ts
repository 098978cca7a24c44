import {
  type DeviceCode,
  type OAuthError,
  type Session,
  signInWithDevice,
} from "@native-oauth/core";
import { discover, readClientFile } from "@native-oauth/desktop";
import { currentAccount } from "../accounts/current.js";
import { ending, grantRows, section, shortScope, userOf } from "../accounts/describe.js";
import { type ClientSettings, storedProvider } from "../accounts/entry.js";
import { clientFor, inspect, type OpenAccount } from "../accounts/open.js";
import { placeFor, requireUsable, settingsOf, tellReplaced } from "../accounts/replace.js";
import type { Place, StoreName } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { accountToBorrowFrom } from "../login/borrow.js";
import { qrCode } from "../login/qr-code.js";
import { type AccountOptions, commandLine, PROGRAM, switchCommand } from "../names.js";
import { oneLine, output, styled, tell } from "../terminal.js";

/** The flags of `login`. */
export interface LoginOptions extends AccountOptions {
  client?: string;
  issuer?: string;
  clientId?: string;
  scope?: string[];
  store?: StoreName;
  browser: boolean;
  port?: number;
  redirectUri?: string;
  timeout?: number;
  device?: boolean;
  dpop?: boolean;
}

const DEFAULT_TIMEOUT_SECONDS = 300;

/** `native-oauth login`. */
export async function login(options: LoginOptions): Promise<void> {
  const { account } = options;
  const named = await namedClient(options);
  const stored = await inspect(account);
  const earlier = stored && "session" in stored ? stored : undefined;
  const lender = named || stored ? undefined : await accountToBorrowFrom();
  const base = named ?? earlier?.client ?? lender?.client;
  if (!base) throw noClient(account, stored && "error" in stored ? stored.error : undefined);

  const client: ClientSettings = {
    ...base,
    redirectUri: options.redirectUri ?? base.redirectUri,
    device: options.device ?? base.device,
    dpop: options.dpop ?? base.dpop,
  };
  const { place, store } = placeFor(options, client, stored);
  // A new grant holds only what it asks for, so adding a scope means asking for all again.
  const scopes = [...(await grantedScopes(earlier?.session)), ...(options.scope ?? [])];
  if (scopes.length === 0) throw noScope(account, lender);
  if (lender) tell(`Using the client of the account "${lender.account}".\n`);

  const timeoutMs = options.timeout && options.timeout * 1000;
  const oauth = await clientFor(client, store, {
    loopback: {
      appName: PROGRAM,
      port: options.port,
      redirectUri: client.redirectUri,
      paste: options.browser ? undefined : true,
    },
    browser: {
      launch: options.browser,
      show(url, instructions) {
        tell(`${instructions}\n\n${url}\n`);
        tellWaiting(Date.now() + (options.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000);
      },
    },
  });
  const request = { account, scopes, timeoutMs };
  const session = client.device
    ? await signInWithDevice(oauth, { ...request, onCode: (code) => showCode(code, timeoutMs) })
    : await oauth.signIn({
        ...request,
        timeoutMs: timeoutMs ?? DEFAULT_TIMEOUT_SECONDS * 1000,
        loginHint: named ? undefined : earlier?.session.identity?.email,
      });
  await summarize(place, session);
  tellReplaced(stored, session);
  if (!stored && account !== (await currentAccount().catch(() => undefined))) {
    tell(`\nTo use it without --account, run: ${switchCommand(account)}`);
  }
}

async function namedClient(options: LoginOptions): Promise<ClientSettings | undefined> {
  const { client, issuer, clientId } = options;
  if (client !== undefined) {
    const file = await readClientFile(client);
    requireUsable(file);
    return settingsOf(file);
  }
  if (issuer === undefined && clientId === undefined) return undefined;
  const id = clientId?.trim();
  if (issuer === undefined || !id) {
    throw usageError("--issuer and --client-id go together.", "Pass both, or --client FILE.");
  }
  // A command line is visible to other users, and stays in the shell's history.
  const secret = process.env.NATIVE_OAUTH_CLIENT_SECRET?.trim() || undefined;
  return { provider: storedProvider(await discover(issuer)), id, secret };
}

function noClient(account: string, unreadable: OAuthError | undefined): OAuthError {
  if (unreadable?.action === "retry") return unreadable;
  const reason = unreadable ? `cannot be read. ${unreadable.message}` : "has none stored.";
  return usageError(
    `No client was given, and the account "${account}" ${reason}`,
    "Pass --client FILE, or --issuer URL and --client-id ID.",
  );
}

function noScope(account: string, lender: OpenAccount | undefined): OAuthError {
  const hint = lender?.session.scopes.length
    ? `For the scopes of "${lender.account}", run: ${loginFor({ ...lender, account }, lender.session.scopes)}`
    : "Name what to allow, such as --scope openid.";
  return usageError("No scope was given.", hint);
}

function loginFor(place: Place, scopes: readonly string[]): string {
  const flags = scopes.flatMap((scope) => ["--scope", shortScope(place, scope)]);
  return commandLine(place.account, "login", ...flags);
}

async function grantedScopes(session: Session | undefined): Promise<readonly string[]> {
  // An imported grant may learn its scopes only at a refresh. If it is dead, it has none to keep.
  if (session?.scopes.length === 0) {
    await session.accessToken().catch((error: OAuthError) => {
      if (error.action === "retry") throw error;
    });
  }
  return session?.scopes ?? [];
}

async function showCode(
  { verificationUri, verificationUriComplete, userCode, expiresAt }: DeviceCode,
  timeoutMs = Infinity,
): Promise<void> {
  const picture = await qrCode(verificationUriComplete ?? verificationUri);
  if (picture) tell(`${picture}\n`);
  tell(`To sign in, open this address on any device:\n\n${verificationUri}\n`);
  tell(`and enter the code ${styled("bold", userCode)}\n`);
  tellWaiting(Math.min(expiresAt, Date.now() + timeoutMs));
}

function tellWaiting(deadline: number): void {
  tell(`Waiting for you to sign in (${ending(deadline, "times out")}). Press Ctrl-C to cancel.`);
}

async function summarize(place: Place, session: Session): Promise<void> {
  const user = userOf(session);
  const heading = `Signed in${user ? ` as ${user}` : ""}.`;
  tell("");
  await output(section(heading, [["Account", [place.account]], ...grantRows(place, session)]));

  const advise = (text: string, scopes: readonly string[]): void => {
    tell(`\n${text}: ${oneLine(loginFor(place, scopes))}`);
  };
  if (place.account.includes("@") && !session.identity?.email) {
    advise("Whether this is the user that the account names was not checked. To check", [
      "openid",
      "email",
    ]);
  }
  if (session.missingScopes.length > 0) {
    advise("To be asked again for what was declined", session.missingScopes);
  } else if (!session.canRefresh && place.client.provider !== "google") {
    advise("To stay signed in, many providers need", ["offline_access"]);
  }
}
