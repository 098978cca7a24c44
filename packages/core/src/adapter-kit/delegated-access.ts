import { portFailure } from "../base/foreign-errors.js";
import { isHeaderValue } from "../base/text.js";
import { authorizedFetch, type Credential } from "../client/authorized-fetch.js";
import { type Access, holdsScopes } from "../client/session.js";
import { unlessAborted } from "../driver/abort-and-timeout.js";
import { checkedTransport } from "../driver/port-checks.js";
import type { Transport } from "../ports.js";
import type { Provider } from "../protocol/provider.js";
import { expandScopes, scopesLacking } from "../protocol/scopes.js";

/** A platform that signs the user in and caches tokens by itself, as Chrome's `getAuthToken` does. */
export interface TokenSource {
  /** A valid token for these expanded scopes, and which were granted, if the platform says. */
  getToken(scopes: string[]): Promise<{ token: string; scopes?: readonly string[] }>;
  /** Drops a token that an API refused, so that `getToken` gets a new one. */
  discardToken(token: string): Promise<void>;
}

/** Options of `delegatedAccess`. */
export interface DelegatedAccessOptions {
  provider: Provider;
  transport: Transport;
  scopes: readonly string[];
  source: TokenSource;
}

/** A session's `fetch` and scope checks over a platform's tokens. It gets a first token at once. */
export async function delegatedAccess(options: DelegatedAccessOptions): Promise<Access> {
  const { provider, transport, source } = options;
  const wanted = expandScopes(provider, options.scopes);
  let granted: readonly string[] = [];

  async function credential(refusedToken?: string): Promise<Credential> {
    try {
      if (refusedToken) await source.discardToken(refusedToken);
      const { token, scopes = wanted } = await source.getToken([...wanted]);
      if (!isHeaderValue(token)) throw new Error("it gave no token");
      granted = scopes;
      return { accessToken: token, tokenType: "Bearer" };
    } catch (thrown) {
      throw portFailure("adapter_failed", thrown, [refusedToken]);
    }
  }

  await credential();
  return {
    get scopes() {
      return [...granted];
    },
    get missingScopes() {
      return scopesLacking(provider, wanted, granted);
    },
    hasScopes: (...typed) => holdsScopes(provider, granted, typed),
    accessToken: async ({ signal } = {}) => (await unlessAborted(credential(), signal)).accessToken,
    fetch: authorizedFetch({
      current: credential,
      replace: credential,
      transportFor: () => checkedTransport(transport),
    }),
  };
}
