import {
  createResourceClient as createWithPorts,
  OAuthError,
  type RedirectReceiver,
  type ResourceClient,
  type ResourceOptions,
} from "@native-oauth/core";
import { type LoopbackOptions, loopbackReceiver } from "@native-oauth/node-loopback";
import { desktopPorts } from "./client.js";
import { desktopTransport } from "./network/transport.js";
import { checkOptions, type DesktopClientOptions } from "./options.js";

/** The server names the provider, and MCP allows none of the others. */
const NOT_FOR_RESOURCES = [
  "provider",
  "clientFile",
  "clientFileContents",
  "dpop",
  "pkceMethod",
  "dangerouslySendTokenInQuery",
] as const;

/** The options of `createResourceClient`. Only `appName` and `resource` are required. */
export interface DesktopResourceOptions
  extends ResourceOptions,
    Omit<DesktopClientOptions, (typeof NOT_FOR_RESOURCES)[number] | keyof ResourceOptions> {}

/** With a path, as some providers add a slash to a URI that has none and then miss it. */
const REDIRECT_URI = "http://127.0.0.1/callback";

/**
 * Makes a client for a server that is known only by its URL, such as an MCP server, with the
 * system browser, a loopback listener, the keychain and the proxy variables. It does no I/O.
 */
export async function createResourceClient(
  options: DesktopResourceOptions,
): Promise<ResourceClient> {
  const {
    resource,
    clientName,
    clientMetadataUrl,
    issuer,
    resourceParameter,
    maxStepUps,
    ...usual
  } = options ?? {};
  checkOptions(usual);
  const misplaced = NOT_FOR_RESOURCES.find((name) => Reflect.get(usual, name));
  if (misplaced) {
    const message = `createResourceClient takes no "${misplaced}".`;
    throw new OAuthError("invalid_argument", message, "Leave it out, or use createDesktopClient.");
  }
  return createWithPorts({
    ...options,
    ...desktopPorts(usual),
    clientName: clientName ?? options.appName,
    transport: options.transport ?? desktopTransport(),
    receiver: options.receiver ?? receiverOnSamePort(options.loopback),
  });
}

/** Listens where the stored client registered, if that port is free, so that it can be reused. */
function receiverOnSamePort(
  options: LoopbackOptions = {},
): (registeredUri: string | undefined) => RedirectReceiver {
  const usual = loopbackReceiver({ ...options, redirectUri: options.redirectUri ?? REDIRECT_URI });
  return (redirectUri) => {
    if (!redirectUri || options.port || options.redirectUri) return usual;
    const listenAgain: RedirectReceiver["listen"] = async (sink) =>
      loopbackReceiver({ ...options, redirectUri }).listen(sink);
    return { listen: (sink) => listenAgain(sink).catch(() => usual.listen(sink)) };
  };
}
