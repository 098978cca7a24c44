import { type ErrorCode, invalidArgument, OAuthError } from "../base/errors.js";
import { hostOf } from "../base/foreign-errors.js";
import { isText } from "../base/json.js";

/** An authorization server, as plain JSON: a profile, the result of `discover`, or your own. */
export interface Provider {
  /**
   * Without it, sessions have no `identity`, and an `iss` must name the token endpoint's host. A
   * `{tenantid}` in it stands for the `tid` claim of each ID token.
   */
  readonly issuer?: string | undefined;
  readonly authorizationEndpoint: string;
  readonly tokenEndpoint: string;
  readonly revocationEndpoint?: string | undefined;
  readonly deviceAuthorizationEndpoint?: string | undefined;
  readonly jwksUri?: string | undefined;
  /** The provider advertises RFC 9207, so a redirect without `iss` is refused. */
  readonly sendsIssuer?: boolean | undefined;
  /** How a client secret travels. Default: `client_secret_post`. */
  readonly clientAuthentication?: "client_secret_post" | "client_secret_basic" | undefined;
  /** The hosts of its APIs. The command sends tokens to no others unless it is told to. */
  readonly apiHosts?: readonly string[] | undefined;
  /**
   * The token endpoint that the issuer's own metadata named; `discover` sets it. While it equals
   * `tokenEndpoint`, sign-ins from the issuer's earlier token endpoints stay in use.
   */
  readonly discoveredTokenEndpoint?: string | undefined;
  readonly dialect?: ProviderDialect | undefined;
}

/**
 * How a provider differs from the standards. A pattern is the source of a regular expression, and
 * ignores case.
 */
export interface ProviderDialect {
  /** Put before every scope that is neither a URL nor in `identityScopes`. */
  readonly scopePrefix?: string;
  /** Patterns in a typed scope, and their replacements. A scope that ends up empty is not sent. */
  readonly scopeSpellings?: Readonly<Record<string, string>>;
  /** A sign-in may ask for no scope at all. */
  readonly scopesOptional?: boolean;
  /** A pattern that matches `GRANTED WANTED` if the first scope includes the second. */
  readonly scopeCovers?: string;
  /** A pattern that matches `NEW EARLIER` if `authorize` must not ask for both at once. */
  readonly scopeConflicts?: string;
  /**
   * An access token is for one API, and one refresh token gets them all, as at Microsoft. A scope is
   * `API/NAME`, in any case.
   */
  readonly tokenPerApi?: {
    /** The API of a scope that is only a name. */
    readonly defaultApi: string;
    /** Scopes that go with any API. */
    readonly sharedScopes: readonly string[];
    /** Names that go with no other scope of their API, and so get a token of their own. */
    readonly exclusiveScopes?: readonly string[];
  };
  /** A pattern for scopes that count as granted although the token reply does not list them. */
  readonly unlistedScopes?: string;
  /** Scopes that come back under another name. */
  readonly renamedScopes?: Readonly<Record<string, string>>;
  /** Scopes that bring an ID token. Default: `openid`. */
  readonly identityScopes?: readonly string[];
  /** The scopes that are documented for the device flow. They are named when one is refused. */
  readonly deviceScopes?: readonly string[];
  /** The `offline_access` scope does not add `prompt=consent`. */
  readonly offlineNeedsNoConsent?: boolean;
  /** The provider's name for the parameter `login_hint`. */
  readonly loginHintParameter?: string;
  /** A pattern for further redirect URIs that the provider accepts, such as `^myapp://`. */
  readonly redirectUriPattern?: string;
  /** Further values of `token_type`, in lower case, that mean a bearer token. */
  readonly bearerTypes?: readonly string[];
  /** The fields of a token reply to keep as `session.extra`. Default: `instance_url`. */
  readonly extraFields?: readonly string[];
  /**
   * A pattern for the parts of an email address that do not tell two users apart.
   * It replaces `mailboxDomains`.
   */
  readonly ignoredInEmail?: string;
  /** Domains that share their mailboxes, and ignore dots and a `+tag` in a mailbox's name. */
  readonly mailboxDomains?: readonly string[];
  /** The ID token's claim for the address that the user signs in with, where `email` may differ. */
  readonly signInNameClaim?: string;
  /** Revocation is a DELETE of the access token, as at GitHub. `{client_id}` in its URL is filled in. */
  readonly revokesByDelete?: boolean;
  /** Another spelling of the issuer in ID tokens. */
  readonly issuerAlias?: string;
  /** Revocation takes the token alone, and device authorization no secret. */
  readonly authenticatesOnlyAtTokenEndpoint?: boolean;
  /** A DPoP sign-in needs `prompt=consent`, and its proof's `jti` is the hash of the code. */
  readonly dpopBindsCode?: boolean;
  /** A refresh never replaces the refresh token, so one whose result cannot be saved is safe. */
  readonly keepsRefreshToken?: boolean;
  /**
   * The provider's own errors. The first whose `match`, the source of a regular expression, fits
   * `ERROR: DESCRIPTION` gives the code, the hint or both.
   */
  readonly refusals?: readonly { match: string; code?: ErrorCode; hint?: string }[];
  /** Fixes that are more exact than the general ones. */
  readonly hints?: Readonly<Partial<Record<ErrorCode, string>>>;
}

/** Who talks to whom: all that the pure parts know of a client. */
export interface Parties {
  readonly provider: Provider;
  readonly clientId: string;
}

export const ANY_TENANT = "{tenantid}";

export const LOOPBACK_URL = /^http:\/\/(127(\.\d{1,3}){3}|\[::1\]|localhost)(:\d+)?([/?#]|$)/i;

/** Tokens travel only over TLS or within this machine (RFC 6750 §5.3, RFC 8252 §8.3). */
export function requireSecureUrl(url: string): void {
  if (!/^https:\/\//i.test(url) && !LOOPBACK_URL.test(url)) {
    throw new OAuthError(
      "insecure_url",
      `Refused to send credentials to ${hostOf(url) || "a relative URL"} without https.`,
      "Use a full https URL, or http on a loopback address.",
    );
  }
}

export function checkProvider(provider: Provider): void {
  for (const url of [
    provider?.authorizationEndpoint ?? "",
    provider?.tokenEndpoint ?? "",
    provider?.revocationEndpoint,
    provider?.deviceAuthorizationEndpoint,
    provider?.jwksUri,
  ]) {
    if (url === undefined) continue;
    // Visible ASCII but for `#`: the authorization URL is printed and handed to other programs.
    if (!isText(url) || !/^[!"$-~]+$/.test(url)) {
      throw invalidArgument("provider", "google(), await discover(issuer), or its endpoints");
    }
    requireSecureUrl(url);
  }
}

export function missingEndpoint(name: keyof Provider): OAuthError {
  return new OAuthError("unsupported", `The provider has no ${name}.`, "Set it if there is one.");
}

/** The provider's own fix for an error where it has one, else the general one. */
export function hintFor(provider: Provider, code: ErrorCode, general: string): string {
  return provider.dialect?.hints?.[code] ?? general;
}
