import {
  type Access,
  delegatedAccess,
  google,
  OAuthError,
  type Provider,
  type TokenSource,
  type Transport,
} from "@native-oauth/core";
import { ASK_THE_USER, AUTH_TOKEN_ERRORS, USE_WEB_AUTH_FLOW } from "./auth-token-errors.js";
import { requireApi, rethrowNamed } from "./chrome-errors.js";
import { revokeToken } from "./revoke-token.js";

/** The part of `chrome.identity` that `profileAccess` uses. */
export interface AuthTokenApi {
  getAuthToken(details: {
    interactive: boolean;
    scopes: string[];
    enableGranularPermissions: boolean;
  }): Promise<{ token?: string; grantedScopes?: string[] }>;
  removeCachedAuthToken(details: { token: string }): Promise<void>;
  clearAllCachedAuthTokens(): Promise<void>;
}

/** Options of `profileAccess`. */
export interface ProfileAccessOptions {
  scopes: readonly string[];
  /** `fetchTransport(fetch)`. */
  transport: Transport;
  /** Lets this one call show Chrome's prompts. Later tokens never do. Default: false. */
  interactive?: boolean | undefined;
  /** Default: `google()`. */
  provider?: Provider | undefined;
}

/** Access with the tokens that Chrome keeps for the profile's Google account. */
export interface ProfileAccess extends Access {
  /**
   * Ends this object and empties the extension's token cache. The grant stays, so a later
   * `profileAccess` may succeed with no prompt.
   */
  signOut(): Promise<void>;
  /** Revokes the grant at Google, then signs out. If that fails, the access goes on working. */
  revoke(): Promise<void>;
}

/** A session's `fetch` and scope checks on `getAuthToken`. It gets a first token at once. */
export async function profileAccess(
  identity: AuthTokenApi,
  options: ProfileAccessOptions,
): Promise<ProfileAccess> {
  requireApi(identity, "chrome.identity", "identity");
  if (!identity.getAuthToken) {
    throw new OAuthError("unsupported", "This browser has no getAuthToken.", USE_WEB_AUTH_FLOW);
  }
  if (typeof options?.transport !== "function") {
    throw new OAuthError("invalid_argument", "Invalid transport.", "Pass fetchTransport(fetch).");
  }
  const { scopes, transport, provider = google() } = options;
  let last: { token: string; scopes: string[] } | undefined;
  let signedOut = false;
  const requireSignedIn = (): void => {
    if (signedOut) throw new OAuthError("not_signed_in", "You have signed out.", ASK_THE_USER);
  };

  const source: TokenSource = {
    async getToken(wanted) {
      requireSignedIn();
      // Asking again for a scope that the user declined could need a prompt, and so fail.
      const asked = last?.scopes ?? wanted;
      const interactive = options.interactive === true && !last;
      const { token = "", grantedScopes } = await identity
        .getAuthToken({ interactive, scopes: asked, enableGranularPermissions: true })
        .catch((thrown: unknown) => rethrowNamed(AUTH_TOKEN_ERRORS, thrown));
      requireSignedIn();
      last = { token, scopes: grantedScopes ?? asked };
      return last;
    },
    discardToken: (token) => identity.removeCachedAuthToken({ token }),
  };
  const access = await delegatedAccess({ provider, transport, scopes, source });

  async function signOut(): Promise<void> {
    signedOut = true;
    await identity.clearAllCachedAuthTokens();
  }

  async function revoke(): Promise<void> {
    requireSignedIn();
    // A dead token revokes nothing, so the last one is used only if Chrome has no new one to give.
    if (last) await source.discardToken(last.token);
    const token = await access.accessToken().catch((error: OAuthError) => {
      if (error.action === "sign_in" && last) return last.token;
      throw error;
    });
    await revokeToken(provider, transport, token);
    await signOut();
  }

  return {
    ...access,
    get scopes() {
      return signedOut ? [] : access.scopes;
    },
    get missingScopes() {
      return signedOut ? [] : access.missingScopes;
    },
    hasScopes: (...typed) => !signedOut && access.hasScopes(...typed),
    signOut,
    revoke,
  };
}
