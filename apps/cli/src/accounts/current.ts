// Which account a command uses when it is given none. Only the user changes that: no login or
// logout does, so a script never gets the token of an account that it did not ask for.
import { OAuthError } from "@native-oauth/core";
import { shielded } from "../interrupt.js";
import { alwaysNameAccount, DEFAULT_ACCOUNT, PROGRAM } from "../names.js";
import { fieldsOf, parseJson } from "./entry.js";
import { keyPrefix } from "./key-prefix.js";
import { storeNamed } from "./store-names.js";

const VERSION = 1;

/** A name is no secret, so it is in the file store, where reading it needs no keychain. */
function key(): string {
  return `current ${keyPrefix().trim()}`;
}

/** The value of NATIVE_OAUTH_ACCOUNT, if it is set. */
export function accountFromEnvironment(): string | undefined {
  return process.env.NATIVE_OAUTH_ACCOUNT || undefined;
}

/** The account of the last `switch`, or else `default`. */
export async function switchedAccount(): Promise<string> {
  const text = await storeNamed("file")
    .read(key())
    .catch((error: OAuthError) => {
      if (error.code === "record_corrupt") return "";
      throw error;
    });
  if (text === undefined) return DEFAULT_ACCOUNT;
  const { account } = fieldsOf(parseJson(text));
  if (typeof account === "string") return account;
  const message = "The record of which account is current is damaged.";
  throw new OAuthError("record_corrupt", message, `Choose one again: ${PROGRAM} switch ACCOUNT`);
}

/** The account of a command that names none. */
export async function currentAccount(): Promise<string> {
  return accountFromEnvironment() ?? (await switchedAccount());
}

/** The account that this run acts on. A named one works even if the current one is not known. */
export async function chooseAccount(named: string | undefined): Promise<string> {
  const current = await currentAccount().catch((error: unknown) => {
    if (named === undefined) throw error;
  });
  if (current !== DEFAULT_ACCOUNT) alwaysNameAccount();
  return named ?? current ?? DEFAULT_ACCOUNT;
}

/** Makes this the account of later commands. */
export function setCurrentAccount(account: string): Promise<void> {
  const text = JSON.stringify({ version: VERSION, account });
  return storeNamed("file").withLock(key(), (entry) =>
    shielded(account === DEFAULT_ACCOUNT ? entry.remove() : entry.write(text)),
  );
}
