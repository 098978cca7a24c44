import type { TokenStore } from "../ports.js";
import type { Parties } from "../protocol/provider.js";

type Wrap = (client: Parties & { store: TokenStore }) => TokenStore;

/**
 * The store that a client works with. Only `discover` replaces this, so other apps bundle none of
 * that code. It cannot be kept on the provider, which is plain JSON that an app may copy.
 */
export let storeFor: Wrap = ({ store }) => store;

export function wrapStores(wrap: Wrap): void {
  storeFor = wrap;
}
