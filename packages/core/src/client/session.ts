import { OAuthError } from "../base/errors.js";
import type { Identity } from "../base/identity.js";
import type { Json } from "../base/json.js";
import { unlessAborted } from "../driver/abort-and-timeout.js";
import { type Context, transportFor } from "../driver/context.js";
import { keeperOf } from "../driver/grant-keeper.js";
import type { Tokens } from "../driver/grant-tokens.js";
import { scopesOfSignIn, tokenFor, withoutDeclined } from "../protocol/api-tokens.js";
import { apiScopes, scopesOfOneToken } from "../protocol/apis.js";
import { causeOfDeath, type Grant, isIdTokenDue, noRefreshToken } from "../protocol/grant.js";
import type { Provider } from "../protocol/provider.js";
import { expandScopes, scopesLacking } from "../protocol/scopes.js";
import { authorizedFetch, type Fetch } from "./authorized-fetch.js";

type TypedScopes = (string | readonly string[])[];

/** Access to APIs on a user's behalf. Its functions work unbound. */
export interface Access {
  /** What was granted, under the provider's full names. Ask `hasScopes` about a short one. */
  readonly scopes: readonly string[];
  /** What was asked for and not granted. */
  readonly missingScopes: readonly string[];
  /** Whether all of these were granted, under any of their names. */
  hasScopes(...scopes: TypedScopes): boolean;
  /** A valid access token. While the cached one is valid, this does no I/O. */
  accessToken(options?: { signal?: AbortSignal | undefined }): Promise<string>;
  /**
   * `fetch` with the token, to https and loopback URLs only. After a 401 it gets a new token and
   * tries once more, unless the body is spent, a write was redirected, or the user has changed.
   */
  readonly fetch: Fetch;
}

/** What may be shown about a stored sign-in. Times are milliseconds since 1970. */
export interface AccountInfo {
  readonly account: string;
  readonly scopes: readonly string[];
  readonly missingScopes: readonly string[];
  /** Known only if an ID token came, as for the `openid` scope. */
  readonly identity: Identity | undefined;
  /** When the current access token expires. If it has no known end, a day in the year 9999. */
  readonly expiresAt: number;
  /** False if the provider gave no refresh token: access then ends at `expiresAt`. */
  readonly canRefresh: boolean;
  /** When access ends for good, if the provider has said so. */
  readonly refreshExpiresAt: number | undefined;
  /** True once the provider has refused the grant, or it has expired for good. */
  readonly signInNeeded: boolean;
  /** Other fields of the token reply that are no secret, such as Salesforce's `instance_url`. */
  readonly extra?: Readonly<Record<string, Json>> | undefined;
}

/** A signed-in account. Its properties follow each refresh, and are empty after signing out. */
export interface Session extends Access, AccountInfo {
  /** What the call that began this sign-in passed as `appData`. */
  readonly appData: Json | undefined;
  /**
   * The redirect's other parameters, such as the Drive Picker's `picked_file_ids`, with no code, state
   * or token. Only the session that a sign-in in the browser returns has them.
   */
  readonly redirectParameters?: Readonly<Record<string, string>> | undefined;
  /**
   * A valid access token, with no I/O while the current one is valid. If a server has just refused
   * a token, pass it as `rejected` to get another. Callers that name the same one share a refresh.
   */
  accessToken(options?: {
    signal?: AbortSignal | undefined;
    rejected?: string | undefined;
  }): Promise<string>;
  /** The headers for an API call. With this, google-spreadsheet takes a session as its auth object. */
  getRequestHeaders(): Promise<Record<string, string>>;
  /** The newest ID token, for your own back end. If it has expired, the grant is refreshed first. */
  idToken(): Promise<string | undefined>;
  /** Forgets the sign-in on this device. The provider is not told. */
  signOut(): Promise<void>;
  /** Revokes the grant at the provider, then forgets it. If that fails, it stays stored. */
  revoke(): Promise<void>;
}

export function describeGrant(
  { provider, clock }: Context,
  account: string,
  grant: Grant,
  wanted: readonly string[] = scopesOfOneToken(provider, grant.requestedScopes),
): AccountInfo {
  return {
    account,
    scopes: [...grant.scopes],
    missingScopes: scopesLacking(provider, wanted, grant.scopes),
    identity: grant.identity && { ...grant.identity },
    expiresAt: grant.expiresAt,
    canRefresh: grant.refreshToken !== undefined,
    refreshExpiresAt: grant.refreshExpiresAt,
    signInNeeded: Boolean(causeOfDeath(provider, grant, clock.now())),
    extra: grant.extra && { ...grant.extra },
  };
}

export function holdsScopes(
  provider: Provider,
  held: readonly string[],
  typed: TypedScopes,
): boolean {
  const names = typed.flat();
  return (
    scopesLacking(provider, expandScopes(provider, names, names.length > 0), held).length === 0
  );
}

async function tokenOtherThan(
  rejected: string | undefined,
  pending: Promise<Grant>,
): Promise<string> {
  const { accessToken, refreshToken } = await pending;
  if (accessToken !== rejected) return accessToken;
  throw refreshToken
    ? new OAuthError(
        "token_rejected",
        "The new access token was rejected.",
        "Check the scopes, then try again.",
      )
    : noRefreshToken();
}

export interface SessionOptions {
  account: string;
  /** What the caller asked for. Default: what the sign-in did. */
  scopes?: readonly string[];
  appData?: Json;
  redirectParameters?: Record<string, string>;
}

/** The tokens of the API that these scopes name. If they name none, of the sign-in's API. */
export function tokensOf(context: Context, { account, scopes = [] }: SessionOptions): Tokens {
  const { provider } = context;
  const { grant, tokensFor } = keeperOf(context, account);
  const namesApi = apiScopes(provider, scopes).length > 0;
  const wanted = scopesOfOneToken(provider, namesApi ? scopes : scopesOfSignIn(grant));
  const own = tokenFor(provider, grant, scopesOfSignIn(grant));
  return tokensFor(withoutDeclined(provider, own, wanted));
}

/** Tokens stay in the keeper, out of reach of `console.log(session)`. */
export function createSession(context: Context, options: SessionOptions): Session {
  const { provider, clock } = context;
  const { account, scopes, appData, redirectParameters } = options;
  const { signOut, revoke } = keeperOf(context, account);
  const tokens = tokensOf(context, options);
  const wanted = scopes && scopesOfOneToken(provider, scopes);
  const info = (): AccountInfo => describeGrant(context, account, tokens.held(), wanted);
  const session: Omit<Session, keyof AccountInfo> = {
    appData,
    ...(redirectParameters && { redirectParameters }),
    hasScopes: (...typed) => holdsScopes(provider, tokens.held().scopes, typed),
    accessToken(options) {
      const rejected = options?.rejected;
      const grant = rejected ? tokens.replace(rejected) : tokens.current();
      return "then" in grant
        ? unlessAborted(tokenOtherThan(rejected, grant), options?.signal)
        : Promise.resolve(grant.accessToken);
    },
    async getRequestHeaders() {
      const { tokenType, accessToken, apiHeaders } = await tokens.current();
      return { ...apiHeaders, Authorization: `${tokenType} ${accessToken}` };
    },
    async idToken() {
      const grant = await tokens.current();
      const isDue = isIdTokenDue(grant, clock.now());
      return (isDue ? await tokens.replace(grant.accessToken) : grant).idToken;
    },
    fetch: authorizedFetch({
      ...tokens,
      // Google binds only the refresh token; its access tokens stay Bearer and need no proof.
      transportFor: ({ tokenType, dpopKey, accessToken }) =>
        tokenType === "DPoP" ? transportFor(context, dpopKey, { accessToken }) : context.transport,
      inQuery: context.dangerouslySendTokenInQuery,
    }),
    signOut,
    revoke,
  };
  for (const name of Object.keys(info()) as (keyof AccountInfo)[]) {
    Object.defineProperty(session, name, { enumerable: true, get: () => info()[name] });
  }
  // Otherwise a log shows `[Getter]` for each.
  Object.defineProperty(session, Symbol.for("nodejs.util.inspect.custom"), { value: info });
  return session as Session;
}
