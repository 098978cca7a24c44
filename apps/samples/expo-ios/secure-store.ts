// SecureStore takes only letters, digits, ".", "-" and "_" in a key, may refuse a value above 2,048
// bytes, and cannot list. So all entries are one JSON document, cut into pieces. Two copies take
// turns, and one small write says which is current: an app that is ended midway keeps the old one.
import { OAuthError, singleProcessStore, type TokenStore } from "@native-oauth/core";
import * as SecureStore from "expo-secure-store";

const PIECE_LENGTH = 2000;
const HEAD = "native-oauth.head";
/** Readable by a background refresh, and never restored from a backup onto another device. */
const OPTIONS = { keychainAccessible: SecureStore.AFTER_FIRST_UNLOCK_THIS_DEVICE_ONLY };

type Copy = "a" | "b";
type Entries = Map<string, string>;

const pieceKey = (copy: Copy, index: number): string => `native-oauth.${copy}.${index}`;

async function piecesOf(copy: Copy): Promise<string[]> {
  const pieces: string[] = [];
  for (;;) {
    const piece = await SecureStore.getItemAsync(pieceKey(copy, pieces.length), OPTIONS);
    if (piece === null) return pieces;
    pieces.push(piece);
  }
}

/** From the end, so that an interruption leaves no piece behind a gap. */
async function erase(copy: Copy): Promise<void> {
  for (let index = (await piecesOf(copy)).length - 1; index >= 0; index--) {
    await SecureStore.deleteItemAsync(pieceKey(copy, index), OPTIONS);
  }
}

/** `entries` is missing if the document is damaged. A keychain that cannot be read rejects. */
async function load(): Promise<{ copy: Copy; entries?: Entries }> {
  const head = await SecureStore.getItemAsync(HEAD, OPTIONS);
  const copy = head === "a" ? "a" : "b";
  const text = head === null ? "[]" : (await piecesOf(copy)).join("");
  try {
    return { copy, entries: new Map(JSON.parse(text)) };
  } catch {
    return { copy };
  }
}

async function readAll(): Promise<Entries> {
  const { entries } = await load();
  if (entries) return entries;
  throw new OAuthError("record_corrupt", "The stored sign-ins are damaged.", "Sign in again.");
}

async function update(change: (entries: Entries) => unknown): Promise<void> {
  const { copy, entries = new Map() } = await load();
  change(entries);
  // As ASCII, a character is a byte, and no cut falls inside one.
  const text = JSON.stringify([...entries]).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const spare = copy === "a" ? "b" : "a";
  await erase(spare);
  for (let index = 0; index * PIECE_LENGTH < text.length; index++) {
    const piece = text.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH);
    await SecureStore.setItemAsync(pieceKey(spare, index), piece, OPTIONS);
  }
  await SecureStore.setItemAsync(HEAD, spare, OPTIONS);
  await erase(copy);
}

/** A token store in the iOS keychain. Make one for the whole app. */
export function secureStore(): TokenStore {
  return singleProcessStore({
    read: async (key) => (await readAll()).get(key),
    keys: async () => [...(await readAll()).keys()],
    write: (key, value) => update((entries) => entries.set(key, value)),
    remove: (key) => update((entries) => entries.delete(key)),
  });
}
