import type { OAuthError } from "@native-oauth/core";
import { shortHash } from "../system/builtins.js";

/** The length of a sealing key. */
export const KEY_BYTES = 32;

/** A rotated token is waiting to be saved, so a key that is already known is confirmed briefly. */
export const CONFIRM_TIMEOUT_MS = 3_000;

/** Where the sealing key lives. */
export interface KeySource {
  /** Whether a record that was sealed with a key from elsewhere outlives a new sign-in here. */
  readonly keepsForeignRecords: boolean;
  /** The keys that may include the one with this id. Changes nothing. */
  find(keyId: string): Promise<Uint8Array[]>;
  /** The key to seal with. If there is none, `known` is put back, or else a new one is made. */
  findOrCreate(known?: Uint8Array): Promise<Uint8Array>;
  /** The same, but soon, with no prompt and without fail: `known` if the source does not answer. */
  confirm(known: Uint8Array): Promise<Uint8Array>;
  /** The error for a record whose key `find` did not give. */
  lost(file: string): OAuthError;
}

/** Tells a lost key from a damaged file, and reveals nothing of a random key. */
export function idOf(key: Uint8Array): string {
  return shortHash(Buffer.concat([Buffer.from("native-oauth key id"), key]), 16);
}
