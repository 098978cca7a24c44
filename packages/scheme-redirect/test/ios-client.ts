import { createClient, fetchTransport, google, webCrypto } from "@native-oauth/core";
import { schemeRedirectUri } from "@native-oauth/scheme-redirect";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore } from "@native-oauth/testing/ports";
import { onTestFinished } from "vitest";

export const scopes = ["email"];

/** An emulator with an iOS client, and a device whose store outlives each run of the app. */
export async function iosClient() {
  const clock = manualClock();
  const emulator = await startEmulator({ strict: true, now: () => clock.now() });
  onTestFinished(() => emulator.close());
  const clientId = emulator.addClient({ type: "ios" }).id;
  const store = memoryStore();
  return {
    emulator,
    clock,
    redirectUri: schemeRedirectUri(clientId),
    exchanges: () => emulator.requests.filter(({ form }) => form.code).length,
    clientOn: (adapter, options = {}) =>
      createClient({
        provider: google({ emulatorHost: emulator.host }),
        clientId,
        transport: fetchTransport(fetch),
        crypto: webCrypto(crypto),
        clock,
        store,
        launcher: adapter,
        receiver: adapter,
        ...options,
      }),
  };
}
