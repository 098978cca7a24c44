import { type ClientOptions, type DpopSigner, OAuthError, type Provider } from "@native-oauth/core";
import type { LoopbackOptions, SystemBrowserOptions } from "@native-oauth/node-loopback";
import { isFields } from "./files/fields.js";

type Optional<T> = { [Name in keyof T]?: T[Name] | undefined };

/** The options of `createDesktopClient`. Give one of `clientFile`, its contents, or `clientId`. */
export interface DesktopClientOptions extends Optional<Omit<ClientOptions, "dpop" | "provider">> {
  /** Names the app's folder and keychain entry. Changing it signs everyone out. */
  appName: string;
  /** The path or file URL of a client_secret.json. */
  clientFile?: string | URL | undefined;
  /** The text or bytes of one, for an app that embeds it. */
  clientFileContents?: string | Uint8Array | undefined;
  /** Goes with `clientId`. Default: `google()`. */
  provider?: Provider | undefined;
  /** The listener's port, address and result page. */
  loopback?: LoopbackOptions | undefined;
  /** Whether the browser is opened, and how the URL is shown. */
  browser?: SystemBrowserOptions | undefined;
  /** Binds new grants to a key (RFC 9449): one stored with the grant, or your signer's. */
  dpop?: boolean | DpopSigner | undefined;
}

type OptionName = keyof DesktopClientOptions;

/** An option, and those that it leaves with nothing to do. */
const REPLACES: [OptionName, OptionName[]][] = [
  ["clientFile", ["clientFileContents", "clientId", "clientSecret", "provider"]],
  ["clientFileContents", ["clientId", "clientSecret", "provider"]],
  ["receiver", ["loopback"]],
  ["launcher", ["browser"]],
];

// As records, so that the compiler notices an option that is missing here.
const NAMES: Record<OptionName, true> = {
  appName: true,
  clientFile: true,
  clientFileContents: true,
  clientId: true,
  clientSecret: true,
  provider: true,
  loopback: true,
  browser: true,
  store: true,
  launcher: true,
  receiver: true,
  transport: true,
  crypto: true,
  clock: true,
  onEvent: true,
  observer: true,
  extraParameters: true,
  requestTimeoutMs: true,
  pkceMethod: true,
  dpop: true,
  verifyIdToken: true,
  dangerouslySendTokenInQuery: true,
};
const LOOPBACK_NAMES: Record<keyof LoopbackOptions, true> = {
  port: true,
  redirectUri: true,
  listen: true,
  paste: true,
  appName: true,
  translate: true,
  page: true,
};
const BROWSER_NAMES: Record<keyof SystemBrowserOptions, true> = { launch: true, show: true };

/** A mistyped option would otherwise be ignored, and the app would run with a default. */
function checkNames(taker: string, options: unknown, known: object): void {
  if (options === undefined) return;
  const refuse = (message: string, hint: string): OAuthError =>
    new OAuthError("invalid_argument", `${taker} ${message}.`, hint);
  const usual = `Pass an object with any of: ${Object.keys(known).join(", ")}.`;
  if (!isFields(options)) throw refuse("is not an object", usual);
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  const misplaced = Object.hasOwn(LOOPBACK_NAMES, unknown);
  throw refuse(`takes no "${unknown}"`, misplaced ? `Pass loopback: { ${unknown} }.` : usual);
}

/** Refuses options that are unknown, or that cannot all have their effect. */
export function checkOptions(options: DesktopClientOptions): void {
  if (typeof options?.appName !== "string" || options.appName.trim() === "") {
    const hint = 'Pass a name that stays the same between versions, such as appName: "my-app".';
    throw new OAuthError("invalid_argument", "createDesktopClient needs an appName.", hint);
  }
  checkNames("createDesktopClient", options, NAMES);
  checkNames("The option loopback", options.loopback, LOOPBACK_NAMES);
  checkNames("The option browser", options.browser, BROWSER_NAMES);
  for (const [name, replaced] of REPLACES) {
    const other = replaced.find((option) => options[option] !== undefined);
    if (options[name] === undefined || !other) continue;
    const message = `The options ${name} and ${other} cannot be used together.`;
    throw new OAuthError("invalid_argument", message, `Leave one out: ${name} replaces ${other}.`);
  }
}
