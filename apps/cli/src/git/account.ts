// Which account answers git, and whether the server may have its token.
import { accountFromEnvironment, chooseAccount } from "../accounts/current.js";
import type { ClientSettings } from "../accounts/entry.js";
import { isApiHost } from "../accounts/hosts.js";
import { providerOf, sameProvider } from "../accounts/provider.js";
import { accountNames, findEntry } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { isHelperOfEveryHost } from "./helpers.js";

/** The account that the helper names, or else the remote's user, or else the current one. */
export async function accountForGit(
  named: string | undefined,
  server: URL,
  user: string | undefined,
): Promise<string> {
  const usual = await chooseAccount(named);
  const isNamed = (named ?? accountFromEnvironment()) !== undefined;
  if (isNamed || user === undefined || !(await accountNames()).includes(user)) return usual;

  // Any repository can name a user, in a submodule. That must not fetch another provider's token.
  // An account that cannot be opened is chosen, so that its use reports why.
  const users = await findEntry(user);
  if (!users || "error" in users || isProvidersHost(users.entry.client, server)) return user;
  const current = await findEntry(usual);
  if (!current) return user;
  if ("error" in current) return usual;
  return sameProvider(users.entry.client.provider, current.entry.client.provider) ? user : usual;
}

function isProvidersHost(client: ClientSettings, server: URL): boolean {
  const home = client.provider ? providerOf(client).authorizationEndpoint : client.resource;
  return new URL(home).origin === server.origin || isApiHost(client, server);
}

/**
 * Setting the helper for one host says that the host may have the token. A helper that is set for
 * all of them would hand it to the server of any repository or submodule that the user clones.
 */
export async function requireMeantFor(client: ClientSettings, server: URL): Promise<void> {
  const refusal = `Refused to give git a token for ${server.host}`;
  if (!client.provider) {
    if (server.origin === new URL(client.resource).origin) return;
    throw usageError(`${refusal}, as it is for ${client.resource} alone.`, "Use another account.");
  }
  if (isApiHost(client, server) || !(await isHelperOfEveryHost())) return;
  throw usageError(
    `${refusal}, as this helper is set for every host.`,
    "Move it from credential.helper to credential.https://HOST.helper in git's configuration.",
  );
}
