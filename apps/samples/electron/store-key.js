import { randomBytes } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { OAuthError } from "@native-oauth/desktop";
import { app, safeStorage } from "electron";

const START_A_KEYRING =
  "Start and unlock a keyring, such as GNOME Keyring or KWallet. Then restart the app.";

/**
 * The token store's key, kept in a file that safeStorage encrypts. It is made on first use, and
 * never replaced because it could not be read: that would sign the user out.
 * @param {string} file
 * @param {(warning: OAuthError) => void} warn Called if the key opens, but is not protected.
 * @returns {() => Promise<Uint8Array>}
 */
export function storeKey(file, warn) {
  /** @type {Promise<Uint8Array> | undefined} */
  let key;
  return () => {
    key ??= loadOrCreate(file, warn).catch((error) => {
      key = undefined;
      throw error;
    });
    return key;
  };
}

/**
 * @param {string} file
 * @param {(warning: OAuthError) => void} warn
 * @returns {Promise<Uint8Array>}
 */
async function loadOrCreate(file, warn) {
  await app.whenReady();
  const sealed = await readFile(file).catch((error) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (!sealed) {
    const key = randomBytes(32);
    await save(file, key.toString("base64"));
    return key;
  }

  const { result, shouldReEncrypt } = await safeStorage
    .decryptStringAsync(sealed)
    .catch((cause) => {
      const message = "safeStorage could not decrypt the store's key.";
      const hint = "Start and unlock the keychain, restart the app, and allow it access.";
      throw new OAuthError("keychain_unavailable", message, hint, { cause });
    });
  if (shouldReEncrypt || usesFixedKey(sealed)) {
    // If this fails, the file stays as it is and still opens.
    await save(file, result).catch(() => {
      if (!usesFixedKey(sealed)) return;
      const message = "No keyring protects your stored sign-in.";
      warn(new OAuthError("keychain_unavailable", message, START_A_KEYRING));
    });
  }
  return Buffer.from(result, "base64");
}

/**
 * @param {string} file
 * @param {string} key
 * @returns {Promise<void>}
 */
async function save(file, key) {
  const available = await safeStorage.isAsyncEncryptionAvailable();
  const sealed = available && (await safeStorage.encryptStringAsync(key));
  if (!sealed || usesFixedKey(sealed)) {
    const message = "safeStorage has no keychain to use.";
    throw new OAuthError("keychain_unavailable", message, START_A_KEYRING);
  }
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.new`, sealed, { mode: 0o600, flush: true });
  await rename(`${file}.new`, file);
}

/**
 * With no working keyring, Chromium on Linux encrypts with a key that is the same on every machine.
 * Only the result's prefix tells: getSelectedStorageBackend() merely guesses from the desktop's
 * name. On macOS and Windows, the same prefix stands for a real key.
 * @param {Buffer} sealed
 * @returns {boolean}
 */
function usesFixedKey(sealed) {
  const hasRealV10 = process.platform === "darwin" || process.platform === "win32";
  return !hasRealV10 && sealed.toString("latin1", 0, 3) === "v10";
}
