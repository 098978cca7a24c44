// What the command stores for an account. docs/internals/stored-formats.md describes it; every later version must read it.
import { OAuthError, type Provider } from "@native-oauth/core";

/** Version 2 is for resources alone, so that a release which knows none calls them too new. */
const VERSIONS = { provider: 1, resource: 2 };

/** The providers that `--provider` takes by name, besides Google. */
export const PROFILE_NAMES = ["microsoft", "github"] as const;

/**
 * A built-in provider and its options. GitHub at another host has a name of its own, because a
 * release that ignores `host` would send its tokens to github.com.
 */
export interface Profile {
  name: (typeof PROFILE_NAMES)[number] | "github-enterprise";
  tenant?: string;
  host?: string;
}

/** What a later `login` repeats. */
interface Remembered {
  secret?: string;
  redirectUri?: string;
  parameters?: Record<string, string>;
  prompt?: string;
}

/** A client that is registered with a provider. */
export interface ProviderSettings extends Remembered {
  /** Google is stored by name, so that a newer version's profile applies to old sign-ins. */
  provider: "google" | Provider;
  /** The same for the other profiles. `provider` then holds only what an older release needs. */
  profile?: Profile;
  /** The user wrote the endpoints down, so the issuer's metadata must not replace them. */
  fixedEndpoints?: boolean;
  id: string;
  /** What its client file registered, if it came from one. */
  file?: { kind: "installed" | "web"; redirectUris: string[] };
  device?: boolean;
  dpop?: boolean;
  quotaProject?: string;
  resource?: undefined;
}

/** A server that is known by its URL. Its provider and registration are in the core's record. */
export interface ResourceSettings extends Remembered {
  resource: string;
  id?: string;
  issuer?: string;
  provider?: undefined;
}

/** All that later commands need to know of the client that signed in. */
export type ClientSettings = ProviderSettings | ResourceSettings;

/** An account's one entry in a store. */
export interface Entry {
  client: ClientSettings;
  /** The core's record, untouched. */
  record: string;
}

/** An entry's text. */
export function formatEntry(entry: Entry): string {
  const version = entry.client.provider ? VERSIONS.provider : VERSIONS.resource;
  return JSON.stringify({ version, ...entry });
}

/** The entry in a text. Its errors never quote the text. */
export function parseEntry(text: string): Entry {
  const { version, client, record } = fieldsOf(parseJson(text));
  if (typeof version === "number" && version > VERSIONS.resource) {
    const message = "The stored sign-in was written by a newer version of this command.";
    throw new OAuthError("record_too_new", message, "Update it, or use login or logout.");
  }
  if (typeof record === "string" && isClient(client, version)) return { client, record };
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

/** A parsed value's fields, of which there are none unless it is an object. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value);
}

function areTexts(...values: unknown[]): boolean {
  return values.every((value) => typeof value === "string");
}

function isClient(value: unknown, version: unknown): value is ClientSettings {
  const client = Object(value) as ClientSettings;
  const { secret = "", redirectUri = "", prompt = "", parameters } = client;
  if (!areTexts(secret, redirectUri, prompt, ...Object.values(parameters ?? {}))) return false;
  if (client.provider === undefined) {
    const { resource, id = "", issuer = "" } = client;
    return version === VERSIONS.resource && areTexts(resource, id, issuer);
  }
  const { provider, id, file, quotaProject = "" } = client;
  const endpoints =
    provider === "google" ? [] : [provider?.authorizationEndpoint, provider?.tokenEndpoint];
  const hasFile = file === undefined || Array.isArray(file?.redirectUris);
  const hasTexts = id !== "" && areTexts(id, quotaProject, ...endpoints);
  return version === VERSIONS.provider && hasFile && hasTexts;
}
