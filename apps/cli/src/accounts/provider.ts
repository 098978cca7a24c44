// From what is stored of a provider to the provider, and back.
import type { Provider } from "@native-oauth/core";
import { github, google, microsoft } from "@native-oauth/desktop";
import type { ClientSettings, Profile, ProviderSettings } from "./entry.js";

/** The issuer in Google's profile, also with the emulator. */
export const GOOGLE_ISSUER = "https://accounts.google.com";

interface BuiltIn {
  title: string;
  make(profile: Profile): Provider;
}

const PROFILES: Record<Profile["name"], BuiltIn> = {
  microsoft: { title: "Microsoft", make: ({ tenant }) => microsoft({ tenant }) },
  github: { title: "GitHub", make: () => github() },
  "github-enterprise": { title: "GitHub Enterprise", make: ({ host }) => github({ host }) },
};

/** A provider as it is stored. */
export function storedProvider(provider: Provider): ProviderSettings["provider"] {
  return provider.issuer === GOOGLE_ISSUER ? "google" : provider;
}

/** A profile as it is stored. */
export function storedProfile(profile: Profile): Pick<ProviderSettings, "provider" | "profile"> {
  const { dialect: _, ...provider } = PROFILES[profile.name].make(profile);
  return { provider, profile };
}

/** A later version may store a profile that this one does not have. */
function profileOf({ profile }: ProviderSettings): BuiltIn | undefined {
  return profile && Object.hasOwn(PROFILES, profile.name) ? PROFILES[profile.name] : undefined;
}

/** The provider of a client, with today's profile if it has one. */
export function providerOf(client: ProviderSettings): Provider {
  if (client.provider === "google") return google();
  const profile = client.profile && profileOf(client)?.make(client.profile);
  const { clientAuthentication = profile?.clientAuthentication } = client.provider;
  return profile ? { ...profile, clientAuthentication } : client.provider;
}

/** Whether each access token is for one API, as at Microsoft. */
export function hasTokenPerApi(client: ClientSettings): boolean {
  return client.provider !== undefined && providerOf(client).dialect?.tokenPerApi !== undefined;
}

/** What to call the provider or server of a client. */
export function providerName(client: ClientSettings): string {
  if (!client.provider) return client.resource;
  if (client.provider === "google") return "Google";
  const { issuer, tokenEndpoint } = client.provider;
  return profileOf(client)?.title ?? issuer ?? tokenEndpoint;
}

/** Whether two providers hand out the same tokens. An issuer may move its token endpoint. */
export function sameProvider(a: ClientSettings["provider"], b: typeof a): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.tokenEndpoint === b.tokenEndpoint || (a.issuer !== undefined && a.issuer === b.issuer);
}

/** Whether two accounts sign in with the same client to the same provider or server. */
export function sameClient(a: ClientSettings, b: ClientSettings): boolean {
  return a.id === b.id && a.resource === b.resource && sameProvider(a.provider, b.provider);
}
