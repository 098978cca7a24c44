import { OAuthError, type TokenStore } from "@native-oauth/core";
import { keychainKey } from "./keys/keychain-key.js";
import { type OwnKey, ownKey } from "./keys/own-key.js";
import { sealingCodec } from "./keys/seal.js";
import { type Codec, corruptRecord } from "./records/format.js";
import { recordStore } from "./records/store.js";
import { twoFolderStore } from "./records/two-folders.js";
import { path } from "./system/builtins.js";
import { appDirectory, unexpandedDirectory } from "./system/folders.js";

const DEFAULT_TIMEOUTS = { lockTimeoutMs: 120_000, keychainTimeoutMs: 30_000 };
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The options of {@link fileStore}. */
export interface FileStoreOptions {
  /** Keeps this app's records apart from other apps'. Changing it signs everyone out. */
  appName: string;
  /** Where the app's folder goes, in place of `NATIVE_OAUTH_HOME`. A leading `~` is expanded. */
  directory?: string | undefined;
  /** How long to wait for a lock that a live process holds. Two minutes unless given. */
  lockTimeoutMs?: number | undefined;
}

/** The options of {@link keychainStore}. */
export interface KeychainStoreOptions extends FileStoreOptions {
  /** The app's own 32 random bytes, or a function that gives them. No keychain is then used. */
  key?: OwnKey | undefined;
  /** How long the keychain or `key` may take, a prompt included. 30 seconds unless given. */
  keychainTimeoutMs?: number | undefined;
}

const plainCodec: Codec = {
  encode: async (_key, value) => ({ body: value }),
  async decode(_key, { keyId, body }, file) {
    if (keyId !== undefined) throw corruptRecord(file, "is sealed, so it is not a plain record");
    return body;
  },
};

/** Keeps tokens unencrypted, in files that only this user can read. It writes nothing until used. */
export function fileStore(options: FileStoreOptions): TokenStore {
  return openStore(options, "plain", plainCodec);
}

/**
 * Keeps tokens in encrypted files, and their key in the macOS Keychain, Windows Credential Manager
 * or the Secret Service. It never falls back to anything weaker, and opens no keychain until used.
 */
export function keychainStore(options: KeychainStoreOptions): TokenStore {
  const folder = appDirectory(options?.appName, options?.directory);
  const lockTimeoutMs = timeout(options, "lockTimeoutMs");
  const keychainTimeoutMs = timeout(options, "keychainTimeoutMs");
  const source =
    options.key === undefined
      ? keychainKey(options.appName, folder, { keychainTimeoutMs, lockTimeoutMs })
      : ownKey(options.key, keychainTimeoutMs);
  return openStore(options, "sealed", sealingCodec(options.appName, source));
}

function openStore(options: FileStoreOptions, kind: "plain" | "sealed", codec: Codec): TokenStore {
  const folder = path.join(appDirectory(options?.appName, options?.directory), kind);
  const earlier = unexpandedDirectory(options.appName, options.directory);
  const lockTimeoutMs = timeout(options, "lockTimeoutMs");
  return earlier === undefined
    ? recordStore(folder, codec, lockTimeoutMs)
    : twoFolderStore({ current: folder, earlier: path.join(earlier, kind) }, codec, lockTimeoutMs);
}

function timeout(options: KeychainStoreOptions, name: keyof typeof DEFAULT_TIMEOUTS): number {
  const value = options[name] ?? DEFAULT_TIMEOUTS[name];
  if (typeof value === "number" && value > 0) return Math.min(value, LONGEST_TIMER_MS);
  throw new OAuthError(
    "invalid_argument",
    `The option \`${name}\` is not a positive number.`,
    "Pass a time in milliseconds, or leave the option out.",
  );
}
