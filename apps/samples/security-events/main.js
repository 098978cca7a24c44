// A back end that holds two users' grants and hears from Google when one of them is revoked.
import { createClient, fetchTransport, google, systemClock, webCrypto } from "@native-oauth/core";
import {
  applySecurityEvent,
  securityEventHandler,
  securityEventStream,
} from "@native-oauth/security-events";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { serve } from "./serve.js";

const emulator = await startEmulator({ strict: true });
const emulatorHost = emulator.host;
const store = memoryStore();

// The receiver.
const receiver = await serve(
  securityEventHandler({
    clientIds: [emulator.client.id],
    emulatorHost,
    async onEvent(event) {
      console.log(`  received ${event.type}`);
      const { removed, endSessionsOf } = await applySecurityEvent(store, event);
      for (const { account } of removed) console.log(`  deleted the grant of ${account}`);
      if (endSessionsOf) console.log(`  the app must end the sessions of user ${endSessionsOf}`);
    },
    onError: (error) => console.error(error.message, error.hint),
  }),
);

// The set-up, which a real project does once.
console.log("Registering and verifying the stream");
const serviceAccountKey = await emulator.issueServiceAccountKey();
const stream = securityEventStream({ serviceAccountKey, emulatorHost });
await stream.register({ url: receiver.url });
await stream.verify("sample");
await emulator.eventDeliveries();

// From here on, the emulator plays Google and the users.
const browser = scriptedBrowser((url) => emulator.consent(url));
const client = createClient({
  provider: google({ emulatorHost }),
  clientId: emulator.client.id,
  clientSecret: emulator.client.secret,
  transport: fetchTransport(fetch),
  crypto: webCrypto(crypto),
  clock: systemClock(globalThis),
  launcher: browser,
  receiver: browser,
  store,
});

/** @returns {Promise<void>} */
async function showGrants() {
  const accounts = (await client.accounts()).map(({ account }) => account);
  console.log(`  stored grants: ${accounts.sort().join(", ")}`);
}

console.log("Two users sign in");
await client.signIn({ scopes: ["email"], account: "user@example.com" });
await client.signIn({ scopes: ["email"], account: "other@example.com" });
await showGrants();

console.log("user@example.com removes the app's access");
await emulator.revokeGrant({ user: "user@example.com" });
await showGrants();

console.log("They sign in again, and the old event is replayed");
await client.signIn({ scopes: ["email"], account: "user@example.com" });
const revocation = (await emulator.eventDeliveries()).at(-1);
if (!revocation) throw new Error("The emulator pushed no event.");
const { statuses } = await emulator.replayEvent(revocation.token);
console.log(`  answered ${statuses.join(", ")}`);
await showGrants();

console.log("Google finds that other@example.com was hijacked");
await emulator.pushEvent({
  type: "account-disabled",
  reason: "hijacking",
  user: "other@example.com",
});

receiver.close();
await emulator.close();
