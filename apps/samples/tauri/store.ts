// The store plugin keeps plain JSON, so each value is encrypted with a key from the keychain. Its
// entries live in Rust, where all windows see the same ones.
import { OAuthError, sharedStore } from "@native-oauth/core";
import { invoke } from "@tauri-apps/api/core";
import { load } from "@tauri-apps/plugin-store";

interface Sealed {
  iv: number[];
  data: number[];
}

const file = () => load("sign-ins.json", { autoSave: false, defaults: {} });
const utf8 = (text: string) => new TextEncoder().encode(text);
const randomBytes = (length: number) => crypto.getRandomValues(new Uint8Array(length));

let storeKey: CryptoKey | undefined;

/** `sharedStore` makes one storage call at a time, so two windows cannot both create the key. */
async function loadKey(): Promise<CryptoKey> {
  const newKey = btoa(String.fromCharCode(...randomBytes(32)));
  const text = await invoke<string>("store_key", { newKey }).catch((cause: unknown) => {
    const hint = "Start and unlock the system's keychain, and allow the app access.";
    throw new OAuthError("keychain_unavailable", "The keychain gave no key.", hint, { cause });
  });
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  return crypto.subtle.importKey("raw", bytes, "AES-GCM", false, ["encrypt", "decrypt"]);
}

async function seal(name: string, value: string): Promise<Sealed> {
  storeKey ??= await loadKey();
  const iv = randomBytes(12);
  const cipher = { name: "AES-GCM", iv, additionalData: utf8(name) };
  const data = await crypto.subtle.encrypt(cipher, storeKey, utf8(value));
  return { iv: [...iv], data: [...new Uint8Array(data)] };
}

async function unseal(name: string, { iv, data }: Sealed): Promise<string> {
  storeKey ??= await loadKey();
  const cipher = { name: "AES-GCM", iv: new Uint8Array(iv), additionalData: utf8(name) };
  const value = await crypto.subtle.decrypt(cipher, storeKey, new Uint8Array(data)).catch(() => {
    const message = "The stored sign-in is damaged, or its key is no longer in the keychain.";
    throw new OAuthError("record_corrupt", message, "Sign out, and sign in again.");
  });
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(value);
}

export const store = sharedStore(
  {
    keys: async () => (await file()).keys(),
    async read(name) {
      const sealed = await (await file()).get<Sealed>(name);
      return sealed && unseal(name, sealed);
    },
    async write(name, value) {
      const entries = await file();
      await entries.set(name, await seal(name, value));
      await entries.save();
    },
    async remove(name) {
      const entries = await file();
      await entries.delete(name);
      await entries.save();
    },
  },
  (name, work) => navigator.locks.request(name, work),
);
