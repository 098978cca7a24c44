// Getting a token from an account whose settings may have gone out of date.
import { OAuthError } from "@native-oauth/core";
import { discoverProvider } from "./clients.js";
import { deadSignIn, type OpenAccount, openAccount } from "./open.js";
import { replaceSettings } from "./stores.js";

/** What a token endpoint that is no longer there looks like. */
const MAY_HAVE_MOVED = ["invalid_response", "provider_error", "network_error"];

/** Opens the account and runs `use`, which must be safe to run a second time. */
export async function withAccount<T>(
  account: string,
  use: (stored: OpenAccount) => Promise<T>,
): Promise<T> {
  const stored = await openAccount(account);
  try {
    return await use(stored);
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    // While we waited for the lock, a login may have moved the account or changed its settings.
    const isOutdated =
      error.code === "not_signed_in" ||
      (MAY_HAVE_MOVED.includes(error.code) && (await followMovedEndpoints(stored)));
    if (!isOutdated) throw error;
    return use(await openAccount(account));
  }
}

/** A token for another program. The library still gives out one that an API has refused for good. */
export async function liveToken(stored: OpenAccount): Promise<string> {
  const accessToken = await stored.session.accessToken();
  const dead = deadSignIn(stored);
  if (dead) throw dead;
  return accessToken;
}

/** Stores the issuer's new endpoints, if its metadata now names another token endpoint. */
async function followMovedEndpoints(stored: OpenAccount): Promise<boolean> {
  const { client } = stored;
  if (typeof client.provider !== "object" || client.profile || client.fixedEndpoints) return false;
  const { issuer, tokenEndpoint } = client.provider;
  // The failed refresh is the error to report, not this look-up.
  const latest = issuer && (await discoverProvider(issuer).catch(() => undefined));
  if (!latest || latest.issuer !== issuer || latest.tokenEndpoint === tokenEndpoint) return false;
  const endpoints = Object.entries(latest).filter(
    ([name, url]) => url && /(Endpoint|Uri)$/.test(name),
  );
  const provider = { ...client.provider, ...Object.fromEntries(endpoints) };
  await replaceSettings(stored, { ...client, provider });
  return true;
}
