// Where an account's token may go. It opens all of its scopes to whoever gets it, so a typing
// error must not send it.
import { usageError } from "../failure.js";
import type { ClientSettings } from "./entry.js";

/** Whether the URL is on this machine. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(127(\.\d+){3}|\[::1\]|localhost)$/.test(hostname);
}

/** The domains of the provider's APIs, if it is one that we know. */
function apiDomains({ provider }: ClientSettings): string[] | undefined {
  return provider === "google" ? ["googleapis.com"] : undefined;
}

/** Whether the URL is on this machine, or on a host that is known to be the provider's. */
export function isApiHost(client: ClientSettings, url: URL): boolean {
  const host = `.${url.hostname.replace(/\.$/, "")}`;
  return isLoopback(url) || !!apiDomains(client)?.some((domain) => host.endsWith(`.${domain}`));
}

/** Refuses a URL outside the APIs of a provider that we know. */
export function requireApiHost(client: ClientSettings, url: URL): void {
  const domains = apiDomains(client);
  if (!domains || isApiHost(client, url)) return;
  throw usageError(
    `Refused to send a Google token to ${url.hostname}, which is outside ${domains.join(", ")}.`,
    "If you trust that host with your account, add --allow-any-host.",
  );
}
