import { invalidArgument } from "../../base/errors.js";
import { isText, textOf } from "../../base/json.js";
import type { ClientOptions } from "../../driver/client-options.js";
import { createContext } from "../../driver/context.js";
import { checkedTransport } from "../../driver/port-checks.js";
import type { RedirectReceiver } from "../../ports.js";
import { type Parties, requireSecureUrl } from "../../protocol/provider.js";
import { type Address, isUriText, parseAddress } from "./addresses.js";

/** Names a server, and says how the app identifies itself to that server's provider. */
export interface ResourceOptions {
  /** The server's URL, such as `https://mcp.example.com/mcp`. */
  resource: string | URL;
  /** The name on the provider's consent page, for a client that registers itself. */
  clientName?: string | undefined;
  /** A client that you registered with the provider yourself. No other is then registered. */
  clientId?: string | undefined;
  /** Goes to the provider that the server names at the first sign-in, so pass `issuer` with it. */
  clientSecret?: string | undefined;
  /** The https URL of your client ID metadata document. It is used where the provider accepts one. */
  clientMetadataUrl?: string | undefined;
  /** The only provider to accept. Default: the first that the server names. */
  issuer?: string | undefined;
  /**
   * What to send as `resource` (RFC 8707) in place of the server's URL; `false` or empty sends none.
   * The server may then get a token for another API, so use it only for a server that you trust.
   */
  resourceParameter?: string | false | undefined;
  /** How often `session.fetch` may open the browser for more scopes, per account. Default: 3. */
  maxStepUps?: number | undefined;
}

/** The options of `createResourceClient`: a server's URL, and the ports that `createClient` takes. */
export interface ResourceClientOptions
  extends ResourceOptions,
    Omit<ClientOptions, "provider" | "clientId" | "receiver" | UnsupportedOption> {
  /**
   * A registered client is reused only with the redirect URI that it registered. A function is
   * given that URI, if there is one, so that it can try the same port first.
   */
  receiver?:
    | RedirectReceiver
    | ((registeredUri: string | undefined) => RedirectReceiver)
    | undefined;
}

/** MCP forbids tokens in a query and plain PKCE, and has no DPoP. */
type UnsupportedOption = "dpop" | "pkceMethod" | "dangerouslySendTokenInQuery";

/** The options once they have been checked. */
export interface Settings extends ResourceClientOptions {
  resource: string;
  address: Address;
  maxStepUps: number;
}

const DEFAULT_MAX_STEP_UPS = 3;

/** Stands in for a registration where none is known. No request is ever made with it. */
export function placeholderClient(resource: string): Parties {
  const provider = { authorizationEndpoint: resource, tokenEndpoint: resource };
  return { provider, clientId: "unregistered" };
}

export function checkSettings(options: ResourceClientOptions): Settings {
  const resource = String(options?.resource).trim();
  const address = parseAddress(resource);
  if (!address || !isUriText(resource)) {
    throw invalidArgument("resource", "the server's https URL, with no user name or fragment");
  }
  requireSecureUrl(resource);
  for (const name of ["clientName", "clientId", "clientSecret", "issuer"] as const) {
    if (options[name] !== undefined && !isText(options[name])) throw invalidArgument(name, "text");
  }
  for (const name of ["dpop", "pkceMethod", "dangerouslySendTokenInQuery"]) {
    if (Reflect.get(options, name)) {
      throw invalidArgument(`option "${name}"`, "it to createClient only");
    }
  }
  const { clientMetadataUrl, maxStepUps = DEFAULT_MAX_STEP_UPS } = options;
  const clientId = textOf(options.clientId?.trim());
  const clientSecret = textOf(options.clientSecret?.trim());
  if (clientSecret && !clientId) throw invalidArgument("clientSecret", "it with its clientId");
  if (clientMetadataUrl !== undefined && !isHttpsUrlWithPath(clientMetadataUrl)) {
    throw invalidArgument("clientMetadataUrl", "an https URL with a path");
  }
  if (!Number.isInteger(maxStepUps) || maxStepUps < 0) {
    throw invalidArgument("maxStepUps", "a whole number, or 0 for none");
  }
  const resourceParameter = checkResourceParameter(options.resourceParameter);
  // The provider is not known yet, but a missing port should be reported now.
  createContext({ ...options, ...placeholderClient(resource), receiver: undefined });
  const transport = checkedTransport(options.transport);
  return {
    ...options,
    transport,
    resource,
    address,
    clientId,
    clientSecret,
    resourceParameter,
    maxStepUps,
  };
}

function isHttpsUrlWithPath(url: string): boolean {
  return /^https:\/\/[^/@]+\/./.test(url) && isUriText(url);
}

/** Not only URIs pass, as Entra also knows an API by its bare id. */
function checkResourceParameter(given: unknown): string | false | undefined {
  if (given === undefined || given === false) return given;
  const value = isText(given) ? given.trim() : undefined;
  if (value === "") return false;
  if (value !== undefined && isUriText(value)) return value;
  throw invalidArgument("resourceParameter", "the API's URI with no fragment, or false for none");
}
