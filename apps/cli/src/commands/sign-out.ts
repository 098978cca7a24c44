import { OAuthError } from "@native-oauth/core";
import { setCurrentAccount, switchedAccount } from "../accounts/current.js";
import { openAccount } from "../accounts/open.js";
import { accountNames, removeEntry } from "../accounts/stores.js";
import { reportFailure } from "../failure.js";
import { type AccountOptions, commandLine, DEFAULT_ACCOUNT } from "../names.js";
import { output, tell } from "../terminal.js";

/** `native-oauth logout`. It opens nothing, so it also removes what cannot be opened. */
export async function logout({ account, all }: AccountOptions & { all?: boolean }): Promise<void> {
  await (all ? logoutAll() : forget(account));
}

async function forget(account: string): Promise<void> {
  await output(
    (await removeEntry(account))
      ? `Signed out of "${account}" on this machine. The provider was not told.\n`
      : `The account "${account}" was not signed in.\n`,
  );
}

async function logoutAll(): Promise<void> {
  const accounts = await accountNames();
  if (accounts.length === 0) await output("No account was signed in.\n");
  // One account that cannot be removed must not keep the others signed in.
  for (const account of accounts) await forget(account).catch(reportFailure);
  if ((await switchedAccount().catch(() => undefined)) !== DEFAULT_ACCOUNT) {
    await setCurrentAccount(DEFAULT_ACCOUNT);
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
