// Signs in through the adapter, with the emulator as both Google and the user.
import { MessageChannel } from "node:worker_threads";
import { createClient, fetchTransport, google, systemClock, webCrypto } from "@native-oauth/core";
import { schemeRedirectUri } from "@native-oauth/scheme-redirect";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore } from "@native-oauth/testing/ports";
import { hostBridge } from "./host-bridge.js";

const emulator = await startEmulator({ strict: true });
const { port1: host, port2: guest } = new MessageChannel();
host.on("message", async ({ open }) => {
  host.postMessage({ redirect: await emulator.consent(open) });
});

const bridge = hostBridge(guest, schemeRedirectUri("com.example.app"));
const client = createClient({
  provider: google({ emulatorHost: emulator.host }),
  clientId: emulator.addClient({ type: "ios" }).id,
  transport: fetchTransport(fetch),
  crypto: webCrypto(crypto),
  clock: systemClock(globalThis),
  store: memoryStore(),
  launcher: bridge,
  receiver: bridge,
});

const session = await client.authorize({ scopes: ["email"] });
console.log(`Signed in as ${session.identity?.email}.`);
host.close();
await emulator.close();
