// One random key per app, in the system's keychain. No entry is ever overwritten or deleted.

import { OAuthError } from "@native-oauth/core";
import { type Keychain, keychainUnavailable, type Search } from "../keychain/keychain.js";
import { visitKeychain } from "../keychain/visit.js";
import { withClaim } from "../lock/lock.js";
import { KEY_ID } from "../records/format.js";
import { crypto, fs, path, shortHash } from "../system/builtins.js";
import { portableName, userRuntimeDirectory } from "../system/folders.js";
import { makeFolder } from "../system/ownership.js";
import { CONFIRM_TIMEOUT_MS, idOf, KEY_BYTES, type KeySource } from "./key-source.js";

const ACCOUNT = "store-key";
/** For this long the user's answer to a prompt stands, so a run over many accounts asks once. */
const ANSWER_STANDS_MS = 10_000;
const ASKING: Search = { mayPrompt: true };
const QUIETLY: Search = { mayPrompt: false };

/** The latest search that may have prompted. */
interface Lookup {
  keyId: string | undefined;
  keys: Promise<Uint8Array[]>;
  /** Absent while the search is under way. */
  ended?: { at: number; failed: boolean };
}

/** The keys in the keychain. */
export function keychainKey(
  appName: string,
  appFolder: string,
  { keychainTimeoutMs, lockTimeoutMs }: { keychainTimeoutMs: number; lockTimeoutMs: number },
): KeySource {
  const service = `native-oauth.${portableName(appName)}`;
  let lookup: Lookup | undefined;

  function visit<T>(search: Search, work: (keychain: Keychain) => Promise<T>): Promise<T> {
    const limitMs = search.mayPrompt ? keychainTimeoutMs : CONFIRM_TIMEOUT_MS;
    return visitKeychain(
      { service, folder: appFolder },
      Math.min(limitMs, keychainTimeoutMs),
      work,
    );
  }

  async function keysIn(
    keychain: Keychain,
    search: Search,
    account = ACCOUNT,
  ): Promise<Uint8Array[]> {
    const secrets = (await keychain.read(account, search)).filter((secret) => secret !== "");
    const keys = secrets
      .map((secret) => Buffer.from(secret, "base64"))
      .filter((key) => key.length === KEY_BYTES);
    if (keys.length > 0 || secrets.length === 0) return keys;
    throw keychainUnavailable(
      `The keychain's entry for ${service} (${account}) holds something that is not a key.`,
      "Restore that entry, or delete it and sign in again to each of this app's accounts.",
    );
  }

  function look({ mayPrompt }: Search, keyId?: string): Promise<Uint8Array[]> {
    const hasId = (secret: string): boolean => idOf(Buffer.from(secret, "base64")) === keyId;
    const search = { mayPrompt, isWanted: keyId === undefined ? undefined : hasId };
    return visit(search, (keychain) => keysIn(keychain, search));
  }

  /** Callers at the same moment, or just after, share one prompt. */
  function lookOnce(keyId?: string): Promise<Uint8Array[]> {
    if (lookup === undefined) return ask(keyId);
    const { keys, ended } = lookup;
    const isSameQuestion = keyId === undefined || keyId === lookup.keyId;
    if (ended === undefined) return isSameQuestion ? keys : keys.then(() => lookOnce(keyId));

    // A refusal answers every question.
    const isRecent = Math.abs(Date.now() - ended.at) < ANSWER_STANDS_MS;
    const answerStands = isRecent && (isSameQuestion || ended.failed);
    return answerStands ? look(QUIETLY, keyId).catch(() => keys) : ask(keyId);
  }

  function ask(keyId?: string): Promise<Uint8Array[]> {
    const started: Lookup = { keyId, keys: look(ASKING, keyId) };
    const noteEnd = (failed: boolean): void => {
      started.ended = { at: Date.now(), failed };
    };
    started.keys.then(
      () => noteEnd(false),
      () => noteEnd(true),
    );
    lookup = started;
    return started.keys;
  }

  /** Keychains have no "add unless present", so a lock keeps two first runs from making two keys. */
  function create(search: Search, known?: Uint8Array): Promise<Uint8Array[]> {
    const name = `key-${shortHash(service, 32)}`;
    const folder = creationLockFolder(appFolder);
    return withClaim({ folder, name, timeoutMs: lockTimeoutMs, unfenced: true }, () =>
      visit(search, async (keychain) => {
        const existing = await keysIn(keychain, search);
        if (existing.length > 0) return existing;
        // The app's other records open only with the key that we know.
        await keychain.add(ACCOUNT, asSecret(known ?? crypto().randomBytes(KEY_BYTES)));
        return keysIn(keychain, search);
      }),
    );
  }

  async function keyToSealWith(search: Search, known?: Uint8Array): Promise<Uint8Array> {
    const found = await (search.mayPrompt ? lookOnce() : look(search));
    const keys = found.length > 0 ? found : await create(search, known);
    const key = keys.find((one) => known && idOf(one) === idOf(known)) ?? keys[0];
    if (key === undefined) {
      const problem = "The keychain accepted a new key and did not keep it.";
      throw keychainUnavailable(problem, "Restart the keychain and try again.");
    }
    await keepCopies(search, known ? [known, key] : [key]);
    return key;
  }

  /**
   * Credentials roam between a user's Windows machines and the records do not, so another machine's
   * key may take our entry's place. A copy under the key's own id meets no other.
   */
  function keepCopies(search: Search, keys: Uint8Array[]): Promise<void> {
    return visit(search, async (keychain) => {
      if (!keychain.roams) return;
      for (const key of keys) {
        const account = copyOf(idOf(key));
        const copies = await keysIn(keychain, search, account);
        if (copies.length === 0) await keychain.add(account, asSecret(key));
      }
    });
  }

  return {
    keepsForeignRecords: true,

    async find(keyId) {
      const keys = await lookOnce(keyId);
      if (keys.some((key) => idOf(key) === keyId) || !KEY_ID.test(keyId)) return keys;
      const copies = await visit(ASKING, async (keychain) =>
        keychain.roams ? keysIn(keychain, ASKING, copyOf(keyId)) : [],
      );
      return [...keys, ...copies];
    },

    findOrCreate(known) {
      // The user has asked to sign in, so an earlier refusal does not stand.
      if (lookup?.ended?.failed) lookup = undefined;
      return keyToSealWith(ASKING, known);
    },

    confirm: (known) => keyToSealWith(QUIETLY, known).catch(() => known),

    lost: (file) =>
      new OAuthError(
        "key_lost",
        `${file} was sealed with a key that is not in this keychain. The key was deleted, or the file comes from another machine or keychain.`,
        "Open or restore the keychain that has the key, or sign in again to each account that you need here. A machine that shares this folder stays signed in.",
      ),
  };
}

function copyOf(keyId: string): string {
  return `${ACCOUNT}.${keyId}`;
}

function asSecret(key: Uint8Array): string {
  return Buffer.from(key).toString("base64");
}

/** The key serves all of the app's data folders, so its lock lies outside them where it can. */
function creationLockFolder(appFolder: string): string {
  const shared = userRuntimeDirectory();
  try {
    if (shared !== undefined) {
      makeFolder(shared);
      fs.accessSync(shared, fs.constants.W_OK);
      const userId = process.getuid?.();
      if (userId === undefined || fs.lstatSync(shared).uid === userId) return shared;
    }
  } catch {
    // After `su`, XDG_RUNTIME_DIR may still name the other user's folder.
  }
  return path.join(appFolder, "sealed", "locks");
}
