// The two stores. Each is opened once, so that a run asks for the key once.
import type { TokenStore } from "@native-oauth/core";
import { fileStore, keychainStore } from "@native-oauth/keychain-store";
import { PROGRAM } from "../names.js";
import { keyCommand, storeWithKeyFrom } from "./key-command.js";

/** In the order of the search. Looking for a missing entry needs no key. */
export const STORE_NAMES = ["file", "keychain"] as const;

/** A value of `--store`. `keychain` is the encrypted store, wherever its key comes from. */
export type StoreName = (typeof STORE_NAMES)[number];

const openedStores: Partial<Record<StoreName, TokenStore>> = {};

/** The store of that name. */
export function storeNamed(name: StoreName): TokenStore {
  openedStores[name] ??= name === "file" ? fileStore({ appName: PROGRAM }) : encryptedStore();
  return openedStores[name];
}

function encryptedStore(): TokenStore {
  const command = keyCommand();
  return command ? storeWithKeyFrom(command) : keychainStore({ appName: PROGRAM });
}
