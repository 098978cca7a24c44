// From stored settings to a client of the library.
import type { Client, ClientEvent, Provider, TokenStore } from "@native-oauth/core";
import {
  createDesktopClient,
  createResourceClient,
  type DesktopClientOptions,
  desktopTransport,
  discover,
  type ResourceClient,
} from "@native-oauth/desktop";
import { PROGRAM } from "../names.js";
import { trustingSystemCertificates, trustSystemCertificates } from "../system-certificates.js";
import { warn } from "../terminal.js";
import type { ProviderSettings, ResourceSettings } from "./entry.js";
import { isLoopback } from "./hosts.js";
import { providerOf } from "./provider.js";

/** What only a sign-in needs. */
export type SignInPorts = Pick<DesktopClientOptions, "loopback" | "receiver" | "browser">;

/** A client with these settings. */
export function clientFor(
  settings: ProviderSettings,
  store: TokenStore,
  ports: SignInPorts = {},
): Promise<Client> {
  const common = { ...commonOptions(store), dpop: settings.dpop };
  return createDesktopClient({ ...common, ...ports, ...registration(settings, ports) });
}

/** A client for a server that is known by its URL. Only `login` opens the browser. */
export function resourceClientFor(
  { resource, issuer, id, secret }: ResourceSettings,
  store: TokenStore,
  forSignIn: SignInPorts & { resourceParameter?: string } = {},
): Promise<ResourceClient> {
  const client = { resource, issuer, clientId: id, clientSecret: secret };
  return createResourceClient({ ...commonOptions(store), ...client, ...forSignIn, maxStepUps: 0 });
}

/** The provider that an issuer's metadata describes. */
export function discoverProvider(issuer: string): Promise<Provider> {
  trustSystemCertificates();
  return discover(issuer);
}

function commonOptions(store: TokenStore): DesktopClientOptions {
  // Node's own `fetch` would keep a copy of an upload, or else fail at the 308 of a resumable one.
  const transport = trustingSystemCertificates(desktopTransport({ globalFetch: false }));
  return { appName: PROGRAM, store, onEvent, transport };
}

function registration(
  settings: ProviderSettings,
  { loopback, receiver }: SignInPorts,
): Partial<DesktopClientOptions> {
  const { id, secret, file, prompt } = settings;
  const provider = settings.provider === "google" ? undefined : providerOf(settings);
  const isAdjusted = provider && (prompt !== undefined || provider.clientAuthentication);
  if (file && !isAdjusted) {
    // It goes back in as a file, so that the file's redirect rules apply again.
    const fields = {
      client_id: id,
      client_secret: secret,
      redirect_uris: file.redirectUris,
      auth_uri: provider?.authorizationEndpoint,
      token_uri: provider?.tokenEndpoint,
    };
    return { clientFileContents: JSON.stringify({ [file.kind]: fields }) };
  }
  // `--prompt` is the exact value, to which the `offline_access` scope must add nothing.
  const exact = { dialect: { ...provider?.dialect, offlineNeedsNoConsent: true } };
  const redirectUri = loopback?.redirectUri ?? file?.redirectUris.find(isLoopbackUri);
  return {
    provider: provider && prompt !== undefined ? { ...provider, ...exact } : provider,
    clientId: id,
    clientSecret: secret,
    loopback: receiver ? undefined : { ...loopback, redirectUri },
  };
}

function isLoopbackUri(uri: string): boolean {
  return uri.startsWith("http:") && URL.canParse(uri) && isLoopback(new URL(uri));
}

function onEvent({ type, error }: ClientEvent): void {
  // The result page or the paste prompt has told the user about an ignored redirect.
  if (type === "redirect_ignored") return;
  const context = {
    browser_failed: "",
    refresh_failed: "The token could not be renewed, but is still valid. ",
    save_failed: "The new token was not saved, so you may have to sign in again. ",
  };
  warn({ message: context[type] + error.message, hint: error.hint });
}
