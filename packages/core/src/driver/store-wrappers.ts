import type { TokenStore } from "../ports.js";
import type { Parties, Provider } from "../protocol/provider.js";

type Wrap = (store: TokenStore, parties: Parties) => TokenStore;

/**
 * By `endpointName`. Only `discover` adds to it, so other apps bundle none of its code. It is not
 * kept on the provider, which stays plain JSON that an app may copy and change.
 */
export const storeWrappers = /* @__PURE__ */ new Map<string, Wrap>();

export function endpointName({ issuer, tokenEndpoint }: Provider): string {
  return `${issuer} ${tokenEndpoint}`;
}

/** The store that a client of this provider works with. */
export function storeFor(store: TokenStore, parties: Parties): TokenStore {
  return storeWrappers.get(endpointName(parties.provider))?.(store, parties) ?? store;
}
