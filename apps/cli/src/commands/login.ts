import { OAuthError, type Session } from "@native-oauth/core";
import { currentAccount } from "../accounts/current.js";
import { grantRows, section, tokenExpiry, userOf } from "../accounts/describe.js";
import { isKeyCommandError } from "../accounts/key-command.js";
import { inspect, type OpenAccount } from "../accounts/open.js";
import { providerOf } from "../accounts/provider.js";
import { placeFor, tellReplaced } from "../accounts/replace.js";
import type { StoreName } from "../accounts/store-names.js";
import type { Place } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { scopeWarnings } from "../google-scopes.js";
import { firstApi } from "../login/api-scopes.js";
import { accountToBorrowFrom, borrowedSettings, chooserPrompt } from "../login/borrow.js";
import { askWithEarlierScopes, mayBeRefusedScope } from "../login/earlier-scopes.js";
import {
  grantedScopes,
  loginCommand,
  needsScope,
  scopesToAsk,
  splitScopes,
} from "../login/scopes.js";
import { type ClientFlags, namedClient, type SettingFlags, withFlags } from "../login/settings.js";
import { type SignInFlags, signIn } from "../login/sign-in.js";
import { type AccountOptions, switchCommand } from "../names.js";
import { oneLine, output, tell } from "../terminal.js";

/** The flags of `login`. */
export interface LoginOptions extends AccountOptions, ClientFlags, SettingFlags, SignInFlags {
  scope?: string[];
  store?: StoreName;
}

/** `native-oauth login`. */
export async function login(options: LoginOptions): Promise<void> {
  const { account } = options;
  const typed = splitScopes(options.scope ?? []);
  const named = await namedClient(options);
  const stored = await inspect(account);
  const earlier = stored && "session" in stored ? stored : undefined;
  const lender = named || stored ? undefined : await accountToBorrowFrom();
  const base = named ?? earlier?.client ?? (lender && borrowedSettings(lender));
  if (!base) throw noClient(account, stored && "error" in stored ? stored.error : undefined);

  const client = withFlags(base, options);
  const { place, store } = placeFor(options, client, stored);
  const granted = await grantedScopes(earlier?.session);
  const scopes = scopesToAsk(client, granted, typed);
  if (scopes.length === 0 && needsScope(client)) throw noScope(account, lender);
  const typos = client.provider === "google" ? scopeWarnings(typed) : [];
  for (const line of typos) tell(oneLine(line));
  if (lender) tell(`Using the client of the account "${lender.account}".\n`);

  const suggested = {
    loginHint: named ? undefined : earlier?.session.identity?.email,
    prompt: lender && chooserPrompt(place),
  };
  const ask = (some: string[]): Promise<Session> =>
    signIn(place, store, { ...suggested, scopes: some }, options);
  const signingIn = earlier
    ? askWithEarlierScopes(earlier, { typed, all: scopes }, ask)
    : ask(scopes);
  const session = await signingIn.catch((error: OAuthError) => {
    if (typos.length === 0 || !mayBeRefusedScope(error)) throw error;
    throw new OAuthError(error.code, error.message, typos.join(" "));
  });
  await summarize(place, session);
  tellReplaced(stored, session);
  if (earlier) tellOtherApi(place, granted, session);
  if (!stored && account !== (await currentAccount().catch(() => undefined))) {
    tell(`\nTo use it without --account, run: ${switchCommand(account)}`);
  }
}

/** Scripts that name no scope get another API's token from now on. */
function tellOtherApi({ client }: Place, granted: readonly string[], { scopes }: Session): void {
  if (!client.provider) return;
  const provider = providerOf(client);
  const [before, now] = [firstApi(provider, granted), firstApi(provider, scopes)];
  if (!before || !now || before.api === now.api) return;
  const change = `token and fetch now use the token for ${now.api}. For ${before.api}, pass --scope.`;
  tell(`\n${oneLine(change)}`);
}

function noClient(account: string, unreadable: OAuthError | undefined): OAuthError {
  // Naming a client would not help while the key cannot be had.
  if (unreadable && (unreadable.action === "retry" || isKeyCommandError(unreadable))) {
    return unreadable;
  }
  const reason = unreadable ? `cannot be read. ${unreadable.message}` : "has none stored.";
  return usageError(
    `No client was given, and the account "${account}" ${reason}`,
    "Pass --client FILE, or --client-id ID with --provider NAME or --issuer URL, or --resource URL.",
  );
}

function noScope(account: string, lender: OpenAccount | undefined): OAuthError {
  const theirs = lender ? scopesToAsk(lender.client, lender.session.scopes, []) : [];
  const hint =
    lender && theirs.length > 0
      ? `For the scopes of "${lender.account}", run: ${loginCommand({ ...lender, account }, theirs)}`
      : "Name what to allow, such as --scope openid.";
  return usageError("No scope was given.", hint);
}

async function summarize(place: Place, session: Session): Promise<void> {
  const user = userOf(session);
  const heading = `Signed in${user ? ` as ${user}` : ""}.`;
  tell("");
  await output(section(heading, [["Account", [place.account]], ...grantRows(place, session)]));

  const advise = (text: string, scopes: readonly string[]): void => {
    tell(`\n${text}: ${oneLine(loginCommand(place, scopes))}`);
  };
  if (place.account.includes("@") && !session.identity?.email) {
    advise("Whether this is the user that the account names was not checked. To check", [
      "openid",
      "email",
    ]);
  }
  if (session.missingScopes.length > 0) {
    advise("To be asked again for what was declined", session.missingScopes);
  } else if (!session.canRefresh && tokenExpiry(session) && place.client.provider !== "google") {
    advise("To stay signed in, many providers need", ["offline_access"]);
  }
}
