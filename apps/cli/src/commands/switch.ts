import { OAuthError } from "@native-oauth/core";
import { accountFromEnvironment, setCurrentAccount } from "../accounts/current.js";
import { notSignedIn } from "../accounts/open.js";
import { accountNames } from "../accounts/stores.js";
import { editDistance } from "../edit-distance.js";
import { DEFAULT_ACCOUNT, switchCommand } from "../names.js";
import { oneLine, output, warn } from "../terminal.js";

/** `native-oauth switch`. It opens no account, so it needs no keychain. */
export async function switchAccount(account: string): Promise<void> {
  // The way back to the start is open even if `default` was never signed in.
  const names = await accountNames();
  if (account !== DEFAULT_ACCOUNT && !names.includes(account)) {
    const error = await notSignedIn(account);
    const meant = names.find(
      (name) => editDistance(name.toLowerCase(), account.toLowerCase()) <= 1,
    );
    throw meant
      ? new OAuthError(error.code, error.message, `Did you mean: ${switchCommand(meant)}`)
      : error;
  }
  await setCurrentAccount(account);
  await output(`The current account is now "${account}".\n`);
  const override = accountFromEnvironment();
  if (override !== undefined && override !== account) {
    const message = `NATIVE_OAUTH_ACCOUNT overrides that with "${oneLine(override)}".`;
    warn({ message, hint: "Unset it for the switch to take effect." });
  }
}
