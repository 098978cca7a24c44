// The two stores. Each is opened once, so that a run asks the keychain once.
import type { TokenStore } from "@native-oauth/core";
import { fileStore, keychainStore } from "@native-oauth/keychain-store";
import { PROGRAM } from "../names.js";

/** In the order of the search. Looking for a missing entry touches no keychain. */
export const STORE_NAMES = ["file", "keychain"] as const;

/** A value of `--store`. */
export type StoreName = (typeof STORE_NAMES)[number];

/** The stores that this run has used so far. */
export const openedStores: Partial<Record<StoreName, TokenStore>> = {};

/** The store of that name. */
export function storeNamed(name: StoreName): TokenStore {
  openedStores[name] ??= (name === "file" ? fileStore : keychainStore)({ appName: PROGRAM });
  return openedStores[name];
}
