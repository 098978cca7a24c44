import {
  type Client,
  type ClientEvent,
  type ClientOptions,
  type CryptoPort,
  createClient,
  dpop,
  OAuthError,
  systemClock,
  webCrypto,
  webCryptoSigner,
} from "@native-oauth/core";
import { keychainStore } from "@native-oauth/keychain-store";
import { systemBrowser } from "@native-oauth/node-loopback";
import { withDebugTrace } from "./debug.js";
import { type ClientFile, readClientFile } from "./files/client-file.js";
import { emulatedProvider, emulatedTransport, emulatorHost, isGoogle } from "./google-addresses.js";
import { desktopTransport } from "./network/transport.js";
import { checkOptions, type DesktopClientOptions } from "./options.js";
import { google } from "./providers.js";
import { placeholderRefusal, receiverFor } from "./receiver.js";

/** Without these, Google gives a web client no refresh token, or one at the first consent only. */
const OFFLINE_ACCESS = { access_type: "offline", prompt: "consent" };

/** Node loads WebCrypto when `crypto` is first read, and a run with a valid token never needs it. */
const lazyCrypto: CryptoPort = {
  randomBytes: (length) => webCrypto(crypto).randomBytes(length),
  sha256: (data) => webCrypto(crypto).sha256(data),
  verify: async (check) => (await webCrypto(crypto).verify?.(check)) === true,
  get subtle() {
    return crypto.subtle;
  },
};

/**
 * The core's client with a desktop's ports: the system browser, a loopback listener, the keychain
 * and the proxy variables. Its only I/O is reading the client file.
 */
export async function createDesktopClient(options: DesktopClientOptions): Promise<Client> {
  checkOptions(options);
  const { appName, clientFile, clientFileContents, loopback, browser, ...overrides } = options;
  const registration = await registrationFrom(options);
  const { provider, clientId, clientSecret, kind } = registration;
  const { transport = desktopTransport(), extraParameters } = options;
  const signer = options.dpop === true ? webCryptoSigner(crypto) : options.dpop;
  const emulator = emulatorHost();
  // A test that brings its own receiver may also make up its id.
  const mayBeMadeUp = options.clientId !== undefined && options.receiver !== undefined;
  const refusal = mayBeMadeUp ? undefined : placeholderRefusal(registration);

  return createClient({
    ...overrides,
    provider: emulator ? emulatedProvider(provider, emulator) : provider,
    transport: emulator ? emulatedTransport(transport, emulator) : transport,
    clientId,
    clientSecret,
    ...desktopPorts(options),
    receiver: refusal ?? options.receiver ?? receiverFor(registration, { appName, ...loopback }),
    dpop: signer ? dpop(signer) : undefined,
    extraParameters:
      kind === "web" && isGoogle(provider) ? withOfflineAccess(extraParameters) : extraParameters,
  });
}

/** The app's own ports and callbacks, or the desktop's defaults. */
export function desktopPorts(
  options: DesktopClientOptions,
): Pick<ClientOptions, "store" | "launcher" | "crypto" | "clock" | "onEvent" | "observer"> {
  return {
    store: options.store ?? keychainStore({ appName: options.appName }),
    launcher: options.launcher ?? systemBrowser(options.browser),
    crypto: options.crypto ?? lazyCrypto,
    clock: options.clock ?? systemClock(globalThis),
    onEvent: options.onEvent ?? tellOnStderr,
    observer: withDebugTrace(options.observer),
  };
}

async function registrationFrom(options: DesktopClientOptions): Promise<ClientFile> {
  const { clientFile, clientFileContents: contents, clientId, clientSecret } = options;
  if (clientFile !== undefined) return readClientFile(clientFile);
  if (contents !== undefined) return readClientFile({ contents });
  if (clientId === undefined) {
    const hint = "Pass clientFile, clientFileContents or clientId.";
    throw new OAuthError("invalid_argument", "createDesktopClient was given no client.", hint);
  }
  const provider = options.provider ?? google();
  if (typeof provider.tokenEndpoint !== "string") {
    const hint = "Pass google(), await discover(issuer), or its endpoint URLs.";
    throw new OAuthError("invalid_argument", "The provider has no tokenEndpoint.", hint);
  }
  return { provider, clientId, clientSecret, kind: "installed", redirectUris: [] };
}

function withOfflineAccess(extra: ClientOptions["extraParameters"]): typeof extra {
  return async () => ({
    ...OFFLINE_ACCESS,
    ...(typeof extra === "function" ? await extra() : extra),
  });
}

function tellOnStderr({ type, error }: ClientEvent): void {
  // The result page or the paste prompt has told the user about this one.
  if (type !== "redirect_ignored") console.error(`Warning: ${error.message} ${error.hint}`);
}
