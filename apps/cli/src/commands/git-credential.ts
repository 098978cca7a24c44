// A credential helper for git: https://git-scm.com/docs/gitcredentials#_custom_helpers
import { OAuthError } from "@native-oauth/core";
import { tokenExpiry } from "../accounts/describe.js";
import { inspect } from "../accounts/open.js";
import { liveToken, withAccount } from "../accounts/use.js";
import { reportFailure } from "../failure.js";
import { accountForGit, requireMeantFor } from "../git/account.js";
import { isBesideAnotherHelper } from "../git/helpers.js";
import { readRequest } from "../git/request.js";
import { PROGRAM } from "../names.js";
import { output, warn } from "../terminal.js";

/** GitLab demands this name with a token, and most other servers take any. */
const USUAL_USERNAME = "oauth2";
/** These take a token under one name only, though their remotes name the user. */
const FIXED_USERNAMES = new Map([["bitbucket.org", "x-token-auth"]]);

/** `native-oauth git-credential`. A helper must ignore operations that it does not know. */
export async function gitCredential(
  operation: string,
  options: { account?: string },
): Promise<void> {
  const { server, username, password } = await readRequest();
  if (!server) {
    if (operation !== "get") return;
    const message = "Refused to give git a token for a server that is neither https nor loopback.";
    throw new OAuthError("insecure_url", message, "Use the remote's https address.");
  }
  if (operation === "store") return warnOfCopies(server);
  if (operation !== "get" && operation !== "erase") return;

  const account = await accountForGit(options.account, server, username);
  const work = operation === "get" ? get(account, server, username) : erase(account, password);
  await work.catch((error: unknown) => reportFailure(error, account));
}

async function get(account: string, server: URL, remoteUser: string | undefined): Promise<void> {
  const username = FIXED_USERNAMES.get(server.hostname) ?? remoteUser ?? USUAL_USERNAME;
  const lines = await withAccount(account, async (stored) => {
    await requireMeantFor(stored.client, server);
    const password = await liveToken(stored);
    const expiry = tokenExpiry(stored.session);
    return [
      ...(username === remoteUser ? [] : [`username=${username}`]),
      `password=${password}`,
      ...(expiry ? [`password_expiry_utc=${Math.floor(expiry / 1000)}`] : []),
    ];
  });
  await output(`${lines.join("\n")}\n`);
}

/** The server refused a password, which need not be ours: git tells every helper. */
async function erase(account: string, password: string | undefined): Promise<void> {
  const stored = await inspect(account);
  // Without a refresh token, to drop the access token would be to sign the user out.
  if (!stored || "error" in stored || !stored.session.canRefresh) return;
  const { session } = stored;
  await session.accessToken({ rejected: password ?? (await session.accessToken()) });
}

/** The server accepted a password, and git is giving it to every helper to keep. */
async function warnOfCopies(server: URL): Promise<void> {
  if (!(await isBesideAnotherHelper(server))) return;
  warn({
    message: `git also gives the token for ${server.host} to another credential helper, whose copy outlives logout.`,
    hint: `Set the helper as in ${PROGRAM} git-credential --help, below any credential.helper in git's configuration.`,
  });
}
