import { importGrant, OAuthError } from "@native-oauth/core";
import {
  exportAuthorizedUser,
  readClientFile,
  readTokenFile,
  type TokenFile,
} from "@native-oauth/desktop";
import { clientFor } from "../accounts/clients.js";
import { grantRows, section } from "../accounts/describe.js";
import type { ProviderSettings } from "../accounts/entry.js";
import { inspect, openAccount } from "../accounts/open.js";
import { sameProvider, storedProvider } from "../accounts/provider.js";
import { placeFor, settingsOf, tellReplaced } from "../accounts/replace.js";
import type { StoreName } from "../accounts/store-names.js";
import { accountStore } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import type { AccountOptions } from "../names.js";
import { oneLine, output, tell } from "../terminal.js";

/** The flags of `import`. */
export interface ImportOptions extends AccountOptions {
  client?: string;
  store?: StoreName;
}

/** `native-oauth import`. It makes no request, as a refresh could retire the other tool's token. */
export async function importFile(path: string, options: ImportOptions): Promise<void> {
  const { account } = options;
  const grant = await readTokenFile(path);
  const client = await clientOf(grant, options.client);
  const stored = await inspect(account);
  const { place, store } = placeFor(options, client, stored);
  const session = await importGrant(await clientFor(client, store), grant, { account });
  const heading = `Imported ${path}, and left it as it is.`;
  await output(section(heading, [["Account", [account]], ...grantRows(place, session)]));
  tellReplaced(stored, session);
}

async function clientOf(
  grant: TokenFile,
  clientFile: string | undefined,
): Promise<ProviderSettings> {
  const provider = grant.provider && storedProvider(grant.provider);
  if (clientFile !== undefined) {
    const client = settingsOf(await readClientFile(clientFile));
    if (!provider || sameProvider(provider, client.provider)) return client;
    const message = "The token file and the client file are of different providers.";
    throw usageError(message, "Leave --client out, or pass the file of the token's own client.");
  }
  const { clientId: id, clientSecret: secret } = grant;
  if (id && provider) return { provider, id, secret };
  // Google must not be sent another provider's token and secret on a guess.
  if (id?.endsWith(".apps.googleusercontent.com")) return { provider: "google", id, secret };
  const message = `The token file does not name its ${id ? "provider" : "client"}.`;
  const hint = "Add --client with the client file of the app that made the token.";
  throw new OAuthError("invalid_file", message, hint);
}

/** `native-oauth export`. */
export async function exportFile(options: AccountOptions & { output?: string }): Promise<void> {
  const { account, output: file } = options;
  const stored = await openAccount(account);
  if (!stored.client.provider) {
    const message = "A sign-in to a resource cannot be exported.";
    throw new OAuthError("unsupported", message, "Sign in with the other tool itself.");
  }
  const oauth = await clientFor(stored.client, accountStore(stored));
  const text = await exportAuthorizedUser(oauth, { account, file });
  if (file === undefined) await output(text);
  else tell(`Wrote ${oneLine(file)}. It holds a refresh token, so keep it private.`);
}
