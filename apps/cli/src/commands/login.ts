import { OAuthError, type Session } from "@native-oauth/core";
import { currentAccount } from "../accounts/current.js";
import { grantRows, section, shortScope, tokenExpiry, userOf } from "../accounts/describe.js";
import { isKeyCommandError } from "../accounts/key-command.js";
import { inspect, type OpenAccount } from "../accounts/open.js";
import { placeFor, tellReplaced } from "../accounts/replace.js";
import type { StoreName } from "../accounts/store-names.js";
import type { Place } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { scopeWarnings } from "../google-scopes.js";
import { accountToBorrowFrom, borrowedSettings, chooserPrompt } from "../login/borrow.js";
import { grantedScopes, needsScope, scopesToAsk } from "../login/scopes.js";
import { type ClientFlags, namedClient, type SettingFlags, withFlags } from "../login/settings.js";
import { type SignInFlags, signIn } from "../login/sign-in.js";
import { type AccountOptions, commandLine, switchCommand } from "../names.js";
import { oneLine, output, tell, warn } from "../terminal.js";

/** The flags of `login`. */
export interface LoginOptions extends AccountOptions, ClientFlags, SettingFlags, SignInFlags {
  scope?: string[];
  store?: StoreName;
}

/** `native-oauth login`. */
export async function login(options: LoginOptions): Promise<void> {
  const { account, scope: typed = [] } = options;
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
  const session = await ask(scopes).catch((error: OAuthError) => {
    const mayBeScope = error.code === "invalid_scope" || error.code === "sign_in_timeout";
    if (mayBeScope && typos.length > 0)
      throw new OAuthError(error.code, error.message, typos.join(" "));
    // A scope that the provider has withdrawn must not keep the user out for good.
    const isDead = earlier?.session.signInNeeded;
    if (granted.length === 0 || !(isDead ? mayBeScope : error.code === "invalid_scope"))
      throw error;
    // Google shows that error only in the browser, and a working grant must not lose scopes unasked.
    if (error.code === "sign_in_timeout" || !isDead) {
      const wayOut = `If an earlier scope is no longer valid, drop them all with: ${commandLine(account, "logout")}`;
      throw new OAuthError(error.code, error.message, `${error.hint} ${wayOut}`);
    }
    if (typed.length === 0) {
      const hint = `Name the scopes that you still need: ${loginFor(place, ["SCOPE"])}`;
      throw new OAuthError(error.code, error.message, hint);
    }
    warn({ message: error.message, hint: "Trying again without the earlier scopes." });
    return ask(typed);
  });
  await summarize(place, session);
  tellReplaced(stored, session);
  if (!stored && account !== (await currentAccount().catch(() => undefined))) {
    tell(`\nTo use it without --account, run: ${switchCommand(account)}`);
  }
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
      ? `For the scopes of "${lender.account}", run: ${loginFor({ ...lender, account }, theirs)}`
      : "Name what to allow, such as --scope openid.";
  return usageError("No scope was given.", hint);
}

function loginFor(place: Place, scopes: readonly string[]): string {
  const flags = scopes.flatMap((scope) => ["--scope", shortScope(place, scope)]);
  return commandLine(place.account, "login", ...flags);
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
  } else if (!session.canRefresh && tokenExpiry(session) && place.client.provider !== "google") {
    advise("To stay signed in, many providers need", ["offline_access"]);
  }
}
