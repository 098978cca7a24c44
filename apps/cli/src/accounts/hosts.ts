// Where an account's token may go. It opens all of its scopes to whoever gets it, so a typing
// error must not send it.
import { usageError } from "../failure.js";
import type { ClientSettings } from "./entry.js";
import { providerName, providerOf } from "./provider.js";

const GOOGLE_APIS = "googleapis.com";

/** Whether the URL is on this machine. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(127(\.\d+){3}|\[::1\]|localhost)$/.test(hostname);
}

/** The hosts of the provider's APIs, if it names them. The library itself guards a resource. */
function apiHosts(client: ClientSettings): readonly string[] | undefined {
  if (client.provider === "google") return [GOOGLE_APIS];
  return client.provider && providerOf(client).apiHosts;
}

/** Whether the URL is on this machine, or on a host that is known to be the provider's. */
export function isApiHost(client: ClientSettings, url: URL): boolean {
  const host = url.hostname.replace(/\.$/, "");
  if (client.provider === "google" && host.endsWith(`.${GOOGLE_APIS}`)) return true;
  return isLoopback(url) || (apiHosts(client) ?? []).some((one) => one.toLowerCase() === host);
}

/** Refuses a URL outside the APIs of a provider that names their hosts. */
export function requireApiHost(client: ClientSettings, url: URL): void {
  const hosts = apiHosts(client);
  if (!hosts || isApiHost(client, url)) return;
  throw usageError(
    `Refused to send a token from ${providerName(client)} to ${url.hostname}, which is outside ${hosts.join(", ") || "this machine"}.`,
    "If you trust that host with your account, add --allow-any-host.",
  );
}
