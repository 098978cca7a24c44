// A client of the emulator over the keychain store. It reports each call that the test sends.
import {
  createClient,
  fetchTransport,
  google,
  importGrant,
  systemClock,
  webCrypto,
} from "@native-oauth/core";
import { messages, openStore, outcome, report, settings } from "./shared.mjs";

const store = openStore(settings.store);
const provider = google({ emulatorHost: settings.emulatorHost });
const client = createClient({
  provider: settings.rotating
    ? { ...provider, dialect: { ...provider.dialect, keepsRefreshToken: false } }
    : provider,
  clientId: settings.client.id,
  clientSecret: settings.client.secret,
  transport: fetchTransport(fetch),
  crypto: webCrypto(crypto),
  clock: systemClock(globalThis),
  requestTimeoutMs: 300_000,
  store: {
    ...store,
    withLock(key, work) {
      if (settings.reportLocking) report("locking");
      return store.withLock(key, work);
    },
  },
});
let session;

const actions = {
  /** Stores a grant whose access token has expired. */
  async import(refreshToken) {
    await importGrant(client, {
      refreshToken,
      accessToken: "old",
      expiresAt: 1,
      scopes: ["openid"],
    });
  },
  async restore() {
    session = await client.restore();
    return session !== undefined;
  },
  token: () => session.accessToken(),
  signOut: () => session.signOut(),
};

for await (const [action, ...args] of messages()) {
  report(await outcome(() => actions[action](...args)));
}
