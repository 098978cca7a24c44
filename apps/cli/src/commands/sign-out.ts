import { OAuthError } from "@native-oauth/core";
import { currentAccount, setCurrentAccount, switchedAccount } from "../accounts/current.js";
import { openAccount } from "../accounts/open.js";
import { accountNames, removeEntry } from "../accounts/stores.js";
import { reportFailure } from "../failure.js";
import { ACCOUNT_FLAG, type AccountOptions, commandLine, DEFAULT_ACCOUNT } from "../names.js";
import { output, tell, warn } from "../terminal.js";

/** `native-oauth logout`. It opens nothing, so it also removes what cannot be opened. */
export async function logout({ account, all }: { account?: string; all?: boolean }): Promise<void> {
  await (all ? logoutAll() : forget(account ?? (await accountToForget())));
}

/** Even if the current account is not known, no other can be meant where `default` is alone. */
function accountToForget(): Promise<string> {
  return currentAccount().catch(async (error: OAuthError) => {
    const names = await accountNames(() => {});
    if (names.every((name) => name === DEFAULT_ACCOUNT)) return DEFAULT_ACCOUNT;
    throw new OAuthError(error.code, error.message, `Pass ${ACCOUNT_FLAG} NAME or --all.`);
  });
}

async function forget(account: string): Promise<void> {
  const existed = await removeEntry(account).catch((error: OAuthError) => {
    if (error.code !== "store_failed") throw error;
    const revoking = `To end its access at the provider instead, run: ${commandLine(account, "revoke")}`;
    const message = `"${account}" may still be signed in. ${error.message}`;
    throw new OAuthError(error.code, message, `${error.hint} ${revoking}`, { cause: error });
  });
  await output(
    existed
      ? `Signed out of "${account}" on this machine. The provider was not told.\n`
      : `The account "${account}" was not signed in.\n`,
  );
}

async function logoutAll(): Promise<void> {
  const accounts = await accountNames(reportFailure);
  if (accounts.length === 0 && !process.exitCode) await output("No account was signed in.\n");
  // One account that cannot be removed must not keep the others signed in.
  for (const account of accounts) await forget(account).catch(reportFailure);
  if ((await switchedAccount().catch(() => undefined)) !== DEFAULT_ACCOUNT) {
    await setCurrentAccount(DEFAULT_ACCOUNT).catch(warn);
  }
}

/** `native-oauth revoke`. */
export async function revoke({ account }: AccountOptions): Promise<void> {
  const { session, client } = await openAccount(account);
  await session.revoke().catch((error: unknown) => {
    if (!(error instanceof OAuthError) || error.code !== "unsupported") throw error;
    throw new OAuthError(
      "unsupported",
      "No revocation endpoint is known for this provider, so the sign-in is still stored.",
      `Remove the access in the provider's account settings, then run: ${commandLine(account, "logout")}`,
    );
  });
  await output(`Revoked "${account}" at the provider, and removed it from this machine.\n`);
  if (client.provider === "google") {
    tell("Google also ends that user's other sign-ins to the same Cloud project.");
  }
}
