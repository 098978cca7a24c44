import { KeychainAccess, SecureStorage } from "@aparajita/capacitor-secure-storage";
import { singleProcessStore } from "@native-oauth/core";

const PREFIX = "native-oauth.";
const CONVERT_DATES = false;
const SYNC_WITH_ICLOUD = false;
/** Readable by a background refresh, and never restored from a backup onto another device. */
const ACCESS = KeychainAccess.afterFirstUnlockThisDeviceOnly;

/** The iOS keychain, or preferences that Android's keystore encrypts. The app has one web view. */
export const store = singleProcessStore({
  async read(key) {
    const value = await SecureStorage.get(PREFIX + key, CONVERT_DATES, SYNC_WITH_ICLOUD);
    return value === null ? undefined : String(value);
  },
  async keys() {
    const all = await SecureStorage.keys(SYNC_WITH_ICLOUD);
    return all.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  },
  write: (key, value) =>
    SecureStorage.set(PREFIX + key, value, CONVERT_DATES, SYNC_WITH_ICLOUD, ACCESS),
  remove: async (key) => void (await SecureStorage.remove(PREFIX + key, SYNC_WITH_ICLOUD)),
});
