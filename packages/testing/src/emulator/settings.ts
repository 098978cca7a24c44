/** What the user does on the consent page. By default: allows everything, with no time limit. */
export interface ConsentChoice {
  /** The scopes left ticked, by URL or short name. An empty list is a refusal. */
  scopes?: string[];
  /** Presses Cancel. */
  deny?: boolean;
  /** An e-mail address or `sub`. Default: the user of `login_hint`, else user@example.com. */
  user?: string;
  /** Grants time-based access, which token replies report as `refresh_token_expires_in`. */
  timeLimitSeconds?: number;
  /** The ids of the files to pick, if the request opens the Drive Picker. Default: its first. */
  pickedFiles?: string[];
}

/** Behaviour that can be set at the start and changed later with `configure`. */
export interface EmulatorSettings {
  /**
   * Refuses and withholds what Google does: made-up scopes, DPoP proofs from a fast clock, a Web
   * client's second refresh token, and Drive's other files and fields. Recommended. Default false.
   */
  strict?: boolean;
  /** Real scopes that the emulator does not know, by URL or short name. Default: none. */
  extraScopes?: string[];
  /** With `optional`, a request without PKCE is accepted, as by Google. Default `required`. */
  pkce?: "required" | "optional";
  /** Answers each authorization request at once, with no page. Default false. */
  autoConsent: boolean | ConsentChoice;
  /** The lifetime of new access tokens. Default 3599. */
  accessTokenSeconds: number;
  /** Makes refresh tokens single-use, as other providers do. Default false. */
  rotateRefreshTokens: boolean;
  /** Issues codes of 256 bytes, access tokens of 2,048, refresh tokens of 512. Default false. */
  largestTokens: boolean;
  /** In `testing`, new grants of more than identity scopes last 7 days. Default `production`. */
  publishingStatus: "production" | "testing";
  /** When false, Drive answers `SERVICE_DISABLED`. Default true. */
  driveEnabled: boolean;
  /** The `max-age` of the signing keys. Default 3600. */
  keysMaxAgeSeconds: number;
  /** How long a device must wait between polls. Default 5. */
  deviceIntervalSeconds: number;
  /** What happens to sign-ins of iOS clients with no valid App Check token. Default `monitor`. */
  appCheck: "monitor" | "enforce";
  /** How a `token-revoked` event names its token. Default `prefix`. */
  tokenIdentifier: "prefix" | "hash";
}

/** The settings of an emulator that was given none. */
export const DEFAULT_SETTINGS: Required<EmulatorSettings> = {
  strict: false,
  extraScopes: [],
  pkce: "required",
  autoConsent: false,
  accessTokenSeconds: 3599,
  rotateRefreshTokens: false,
  largestTokens: false,
  publishingStatus: "production",
  driveEnabled: true,
  keysMaxAgeSeconds: 3600,
  deviceIntervalSeconds: 5,
  appCheck: "monitor",
  tokenIdentifier: "prefix",
};

const CHOICES: Record<string, string[]> = {
  pkce: ["required", "optional"],
  publishingStatus: ["production", "testing"],
  appCheck: ["monitor", "enforce"],
  tokenIdentifier: ["prefix", "hash"],
};

/** Applies all of `changes` or none. They may come from a command line or JSON, so are checked. */
export function withChanges(settings: EmulatorSettings, changes: object): EmulatorSettings {
  const entries = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULT_SETTINGS, name)) {
      const names = Object.keys(DEFAULT_SETTINGS).join(", ");
      throw new TypeError(`"${name}" is not a setting. The settings are ${names}.`);
    }
    const choices = CHOICES[name];
    if (choices) checkOneOf(name, value, choices);
    else if (name.endsWith("Seconds")) checkSeconds(name, value);
    else if (name === "extraScopes") checkScopes(name, value);
    else if (name === "autoConsent" && value && typeof value === "object") checkChoice(value);
    else checkOneOf(name, value, [true, false]);
  }
  return { ...settings, ...Object.fromEntries(entries) };
}

/** Throws unless `choice` has the types that it claims. */
export function checkChoice({
  scopes = [],
  timeLimitSeconds = 0,
  pickedFiles = [],
}: ConsentChoice): void {
  checkSeconds("timeLimitSeconds", timeLimitSeconds);
  checkScopes("scopes", scopes);
  checkScopes("pickedFiles", pickedFiles);
}

/** Throws unless `value` is a list of strings. */
export function checkScopes(name: string, value: unknown): void {
  if (!Array.isArray(value) || value.some((scope) => typeof scope !== "string")) {
    throw new TypeError(`${name} must be a list of strings.`);
  }
}

/** Throws unless `value` is a finite number, zero or more. */
export function checkSeconds(name: string, value: unknown): void {
  if (typeof value !== "number" || !Number.isFinite(value) || value < 0) {
    throw new TypeError(`${name} must be a number of seconds, zero or more.`);
  }
}

/** Throws unless `value` is among `choices`. */
export function checkOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value))
    throw new TypeError(`${name} must be one of ${choices.join(", ")}.`);
}
