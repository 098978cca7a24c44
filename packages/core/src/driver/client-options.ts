import type { OAuthError } from "../base/errors.js";
import type { Identity } from "../base/identity.js";
import type {
  BrowserLauncher,
  Clock,
  CryptoPort,
  DpopKey,
  RedirectReceiver,
  TokenStore,
  Transport,
} from "../ports.js";
import type { Provider } from "../protocol/provider.js";
import type { NetworkOptions } from "./bounded-request.js";

/** A provider, a client registered with it, and the ports to reach the world through. */
export interface ClientOptions extends NetworkOptions {
  provider: Provider;
  clientId: string;
  /** No real secret in an installed app, but Google demands it of Desktop and TV clients. */
  clientSecret?: string | undefined;
  crypto: CryptoPort;
  store: TokenStore;
  /** Needed, with `receiver`, by `signIn` and `authorize`. */
  launcher?: BrowserLauncher | undefined;
  receiver?: RedirectReceiver | undefined;
  /** Called with each non-fatal error. What it throws is ignored. */
  onEvent?: ((event: ClientEvent) => void) | undefined;
  /** Reports phases and a trace: `observer({ onPhase, onTrace })`. */
  observer?: Observer | undefined;
  /** Added to every authorization request. A function, such as `appCheck(…)`, is asked each time. */
  extraParameters?: Record<string, string> | (() => Promise<Record<string, string>>) | undefined;
  /** Default: `S256`. `plain` shows the verifier to whoever sees the URL. */
  pkceMethod?: "S256" | "plain" | undefined;
  /** Binds new grants to a key: `dpop(signer)`. */
  dpop?: Dpop | undefined;
  /** Checks each sign-in's ID token, and throws to refuse it: `verifyIdToken`, or yours around it. */
  verifyIdToken?:
    | ((idToken: string, context: IdTokenContext) => Promise<Identity> | Promise<void>)
    | undefined;
  /** Makes `session.fetch` send `?access_token=`, where logs keep it, instead of the header. */
  dangerouslySendTokenInQuery?: boolean | undefined;
}

/** A non-fatal error. Later versions may add types. */
export type ClientEvent =
  /** The sign-in goes on, as the user can open the URL by hand. */
  | { type: "browser_failed"; error: OAuthError }
  /** Something reached the receiver that was not this sign-in's response, such as an old tab. */
  | { type: "redirect_ignored"; error: OAuthError }
  /** The current token is still valid and was served. */
  | { type: "refresh_failed"; account: string; error: OAuthError }
  /** New tokens are only in memory. Each use of the session tries the save again. */
  | { type: "save_failed"; account: string; error: OAuthError };

/** What a client knows when it has an ID token verified. */
export interface IdTokenContext extends NetworkOptions {
  provider: Provider;
  clientId: string;
  crypto: CryptoPort;
  /** The access token that came with it, for `at_hash`. */
  accessToken?: string | undefined;
}

/** What `dpop(signer)` gives. Apps only pass it on. */
export interface Dpop {
  createKey(): Promise<DpopKey>;
  /** The client's transport, with a proof on each request. */
  transport(
    client: { provider: Provider; transport: Transport; crypto: CryptoPort; clock: Clock },
    key: DpopKey,
    bindTo: { code?: string; accessToken?: string },
  ): Transport;
}

/** What `observer(…)` gives. Apps only pass it on. */
export interface Observer {
  see(report: unknown, client: unknown): void;
  /** The client's transport, with each request traced. */
  transport(transport: Transport, clock: Clock): Transport;
}
