// What the command stores for an account. docs/reference/cli.md describes it; every later version must read it.
import { OAuthError, type Provider } from "@native-oauth/core";

const VERSION = 1;

/** All that later commands need to know of the client that signed in. */
export interface ClientSettings {
  /** Google is stored by name, so that a newer version's profile applies to old sign-ins. */
  provider: "google" | Provider;
  id: string;
  secret?: string;
  /** What its client file registered, if it came from one. */
  file?: { kind: "installed" | "web"; redirectUris: string[] };
  redirectUri?: string;
  device?: boolean;
  dpop?: boolean;
}

/** An account's one entry in a store. */
export interface Entry {
  client: ClientSettings;
  /** The core's record, untouched. */
  record: string;
}

/** The issuer in Google's profile, also with the emulator. */
export const GOOGLE_ISSUER = "https://accounts.google.com";

/** A provider as it is stored. */
export function storedProvider(provider: Provider): ClientSettings["provider"] {
  return provider.issuer === GOOGLE_ISSUER ? "google" : provider;
}

/** Whether two providers hand out the same tokens. */
export function sameProvider(...providers: ClientSettings["provider"][]): boolean {
  return new Set(providers.map((one) => (one === "google" ? one : one.tokenEndpoint))).size === 1;
}

/** An entry's text. */
export function formatEntry(entry: Entry): string {
  return JSON.stringify({ version: VERSION, ...entry });
}

/** The entry in a text. Its errors never quote the text. */
export function parseEntry(text: string): Entry {
  const { version, client, record } = Object(parseJson(text)) as Record<string, unknown>;
  if (typeof version === "number" && version > VERSION) {
    const message = "The stored sign-in was written by a newer version of this command.";
    throw new OAuthError("record_too_new", message, "Update it, or use login or logout.");
  }
  if (version === VERSION && typeof record === "string" && isClient(client)) {
    return { client, record };
  }
  const hint = "Replace it with login, or remove it with logout.";
  throw new OAuthError("record_corrupt", "The stored sign-in is damaged.", hint);
}

/** The value in a text, or nothing if it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isClient(value: unknown): value is ClientSettings {
  const { provider, id, secret = "", redirectUri = "", file } = Object(value) as ClientSettings;
  const endpoints =
    provider === "google" ? [] : [provider?.authorizationEndpoint, provider?.tokenEndpoint];
  const texts = [id, secret, redirectUri, ...endpoints];
  const hasFile = file === undefined || Array.isArray(file?.redirectUris);
  return hasFile && id !== "" && texts.every((text) => typeof text === "string");
}
