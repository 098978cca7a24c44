// From the flags of `login` to the settings that the account will remember.
import type { Provider } from "@native-oauth/core";
import { readClientFile } from "@native-oauth/desktop";
import { discoverProvider } from "../accounts/clients.js";
import {
  type ClientSettings,
  PROFILE_NAMES,
  type ProviderSettings,
  type ResourceSettings,
} from "../accounts/entry.js";
import { sameProvider, storedProfile, storedProvider } from "../accounts/provider.js";
import { requireUsable, settingsOf } from "../accounts/replace.js";
import { usageError } from "../failure.js";
import { readProviderFile } from "./provider-file.js";

/** The flags that name a client. */
export interface ClientFlags {
  client?: string;
  provider?: string;
  tenant?: string;
  host?: string;
  issuer?: string;
  resource?: string;
  clientId?: string;
}

/** The flags that adjust a client, named now or stored. */
export interface SettingFlags {
  clientAuth?: Provider["clientAuthentication"];
  redirectUri?: string;
  param?: string[];
  prompt?: string;
  device?: boolean;
  dpop?: boolean;
  quotaProject?: string;
}

/** The client that the flags name, if they name one. */
export async function namedClient(flags: ClientFlags): Promise<ClientSettings | undefined> {
  const { client, provider, tenant, host, issuer, resource, clientId } = flags;
  if (tenant !== undefined && provider?.toLowerCase() !== "microsoft") {
    throw usageError("--tenant goes with --provider microsoft.", "Pass both, or leave it out.");
  }
  if (host !== undefined && provider?.toLowerCase() !== "github") {
    throw usageError("--host goes with --provider github.", "Pass both, or leave it out.");
  }
  if (client !== undefined) {
    const file = await readClientFile(client);
    requireUsable(file);
    return settingsOf(file);
  }
  const id = clientId?.trim() || undefined;
  // A command line is visible to other users, and stays in the shell's history.
  const secret = (id && process.env.NATIVE_OAUTH_CLIENT_SECRET?.trim()) || undefined;
  if (resource !== undefined)
    return resourceSettings({ resource: resource.trim(), id, secret, issuer });
  if (id && provider !== undefined)
    return { ...(await namedProvider(provider, flags)), id, secret };
  if (id && issuer !== undefined)
    return { provider: storedProvider(await discoverProvider(issuer)), id, secret };
  if ((provider ?? issuer ?? clientId) === undefined) return undefined;
  const flag =
    provider !== undefined
      ? "--provider"
      : issuer !== undefined
        ? "--issuer"
        : "--provider or --issuer";
  throw usageError(`${flag} and --client-id go together.`, "Pass both, or --client FILE.");
}

function resourceSettings(settings: ResourceSettings): ResourceSettings {
  if (!settings.secret || settings.issuer) return settings;
  throw usageError(
    "NATIVE_OAUTH_CLIENT_SECRET would go to whichever provider the server names.",
    "Name the secret's provider with --issuer, or unset the variable.",
  );
}

async function namedProvider(
  nameOrPath: string,
  { tenant, host }: ClientFlags,
): Promise<Omit<ProviderSettings, "id">> {
  if (nameOrPath.toLowerCase() === "google") return { provider: "google" };
  const name = PROFILE_NAMES.find((one) => one === nameOrPath.toLowerCase());
  if (host !== undefined) return githubAt(host);
  if (name) return storedProfile({ name, tenant });
  if (/^([a-z\d-]*$|https?:)/i.test(nameOrPath)) {
    throw usageError(
      `--provider takes google, ${PROFILE_NAMES.join(", ")} or the path of a JSON file.`,
      "For another provider, pass --issuer URL. For a file with no extension, start with ./",
    );
  }
  const fields = await readProviderFile(nameOrPath);
  const { issuer = "", authorizationEndpoint, tokenEndpoint } = fields;
  if (authorizationEndpoint && tokenEndpoint) {
    return { provider: { ...fields, authorizationEndpoint, tokenEndpoint }, fixedEndpoints: true };
  }
  const found = await discoverProvider(issuer);
  const dialect = { ...found.dialect, ...fields.dialect };
  const provider = { ...found, ...fields, issuer: found.issuer, dialect };
  return { provider, fixedEndpoints: tokenEndpoint ? true : undefined };
}

function githubAt(host: string): Omit<ProviderSettings, "id"> {
  const usual = storedProfile({ name: "github" });
  try {
    const enterprise = storedProfile({ name: "github-enterprise", host });
    return sameProvider(enterprise.provider, usual.provider) ? usual : enterprise;
  } catch {
    throw usageError("--host is not a host name.", "Pass one such as --host github.example.com.");
  }
}

/** The client, with each flag that was given in place of what it remembers. */
export function withFlags(base: ClientSettings, flags: SettingFlags): ClientSettings {
  const remembered = {
    redirectUri: flags.redirectUri ?? base.redirectUri,
    parameters: flags.param ? { ...base.parameters, ...parsed(flags.param) } : base.parameters,
    prompt: flags.prompt ?? base.prompt,
  };
  if (flags.quotaProject && base.provider !== "google")
    throw notFor("--quota-project", "only Google");
  if (!base.provider) {
    if (flags.device || flags.dpop || flags.clientAuth) {
      throw notFor("--device, --dpop or --client-auth", "no account of --resource");
    }
    return { ...base, ...remembered };
  }
  return {
    ...base,
    provider: withAuthentication(base.provider, flags.clientAuth),
    ...remembered,
    device: flags.device ?? base.device,
    dpop: flags.dpop ?? base.dpop,
    quotaProject: (flags.quotaProject ?? base.quotaProject) || undefined,
  };
}

function notFor(flags: string, takers: string): Error {
  return usageError(`This account cannot use ${flags}.`, `Leave that out: ${takers} takes it.`);
}

function withAuthentication(
  provider: ProviderSettings["provider"],
  clientAuthentication: Provider["clientAuthentication"],
): ProviderSettings["provider"] {
  if (!clientAuthentication) return provider;
  if (provider === "google") throw notFor("--client-auth", "only another provider than Google");
  return { ...provider, clientAuthentication };
}

/** The value may be a secret, so no error quotes it. */
function parsed(parameters: string[]): Record<string, string> {
  const pairs = parameters.map((text, index) => {
    const [, name, value] = /^([^=\s]+)=(.*)$/s.exec(text) ?? [];
    if (name !== undefined) return [name, value];
    const hint = "Pass it as --param audience=https://api.example.com.";
    throw usageError(`Parameter ${index + 1} is not NAME=VALUE.`, hint);
  });
  return Object.fromEntries(pairs);
}
