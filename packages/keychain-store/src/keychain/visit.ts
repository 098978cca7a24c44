import { withDeadline } from "../system/deadline.js";
import { type Keychain, keychainTimeout } from "./keychain.js";
import { macosKeychain } from "./macos.js";
import { SecretService } from "./secret-service.js";
import { credentialManager } from "./windows.js";

/** Runs `work` with this system's keychain. At the deadline it rejects, and ends every wait. */
export async function visitKeychain<T>(
  service: string,
  timeoutMs: number,
  work: (keychain: Keychain) => Promise<T>,
): Promise<T> {
  const visit = new AbortController();
  const keychain = openKeychain(service, visit.signal);
  try {
    const result = await withDeadline(work(keychain), timeoutMs, () =>
      keychainTimeout(keychain, timeoutMs),
    );
    // The work is done, so the caller need not wait for the clean-up.
    setImmediate(() => visit.abort());
    return result;
  } catch (error) {
    visit.abort();
    throw error;
  }
}

/** When the signal aborts, nothing of the visit may keep the process alive. */
function openKeychain(service: string, signal: AbortSignal): Keychain {
  if (process.platform === "win32") return credentialManager(service, signal);
  if (process.platform === "darwin") return macosKeychain(service, signal);
  return new SecretService(service, signal);
}
