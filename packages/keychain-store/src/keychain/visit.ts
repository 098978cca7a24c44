import { withDeadline } from "../system/deadline.js";
import { addonNote } from "./addon-note.js";
import { type Keychain, keychainTimeout } from "./keychain.js";
import { linuxKeychain } from "./linux.js";
import { macosKeychain } from "./macos.js";
import { credentialManager } from "./windows.js";

/** Whose entries to visit. */
export interface KeychainApp {
  service: string;
  /** The app's data folder. */
  folder: string;
}

/** Runs `work` with this system's keychain. At the deadline it rejects, and ends every wait. */
export async function visitKeychain<T>(
  app: KeychainApp,
  timeoutMs: number,
  work: (keychain: Keychain) => Promise<T>,
): Promise<T> {
  const visit = new AbortController();
  const keychain = openKeychain(app, visit.signal);
  try {
    const late = (): Error => keychainTimeout(keychain, timeoutMs);
    return await withDeadline(work(keychain), timeoutMs, late);
  } finally {
    visit.abort();
  }
}

/** When the signal aborts, nothing of the visit may keep the process alive. */
function openKeychain({ service, folder }: KeychainApp, signal: AbortSignal): Keychain {
  if (process.platform === "win32") return credentialManager(service, signal);
  if (process.platform === "darwin") return macosKeychain(service, addonNote(folder), signal);
  return linuxKeychain(service, signal);
}
