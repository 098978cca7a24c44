import type { Json } from "../base/json.js";

/** Options of `authorize` and `signIn`. */
export interface SignInOptions {
  /** Names or URLs. One entry may hold several, between spaces or commas. */
  scopes: readonly string[];
  /** Your name for this sign-in. Default: `default`. An e-mail address must be the user's own. */
  account?: string | undefined;
  signal?: AbortSignal | undefined;
  /** An e-mail address or subject to suggest. Default: the account, if it is an e-mail address. */
  loginHint?: string | undefined;
  /** Such as `consent` or `select_account`. */
  prompt?: string | undefined;
  /** Such as `hd`. None may replace a parameter that the flow sets. */
  extraParameters?: Record<string, string> | undefined;
  /** Comes back as `session.appData`. It stays on the device, tied to the random `state`. */
  appData?: Json | undefined;
  /** How long the user has. Default: 5 minutes. */
  timeoutMs?: number | undefined;
}

/** Options of `begin`. */
export interface BeginOptions extends SignInOptions {
  /** Where your app will receive the redirect that it then hands to `complete`. */
  redirectUri: string;
}

/** A sign-in that waits in the store for `complete`. */
export interface PendingSignIn {
  /** Open this in the system browser. */
  readonly url: string;
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
}
