// Uses the core under GJS, first bare and then with polyfills, and prints what happened as JSON.
import GLib from "gi://GLib";
import * as core from "@native-oauth/core";
import * as conformance from "@native-oauth/testing/conformance";
import { memoryStore } from "@native-oauth/testing/ports";
import { crypto, polyfills, transport } from "./ports.js";

const { emulatorHost, clientId, user } = JSON.parse(GLib.getenv("SETTINGS"));
const clock = core.systemClock(globalThis);
const files = `http://${emulatorHost}/drive/v3/files`;

function connect() {
  const sheet = core.authSheet({
    redirectUri: "com.example.app:/done",
    async present(url) {
      const reply = await transport(`${user}/`, { method: "POST", body: url });
      return reply.headers.get("location");
    },
  });
  const provider = core.google({ emulatorHost });
  const ports = {
    transport,
    crypto,
    clock,
    store: memoryStore(),
    launcher: sheet,
    receiver: sheet,
  };
  return core.createClient({ provider, clientId, ...ports });
}

const failureOf = (call) =>
  Promise.resolve()
    .then(call)
    .then(
      () => "none",
      ({ code, message }) => `${code}: ${message}`,
    );

async function main() {
  const bare = await failureOf(connect);
  globalThis.AbortController = polyfills.AbortController;
  const client = connect();
  const session = await client.authorize({ scopes: ["email", "drive.readonly"] });
  const email = session.identity.email;
  const first = await session.accessToken();
  const refreshed = (await session.accessToken({ rejected: first })) !== first;
  const init = { headers: { accept: "application/json" } };
  const withoutHeaders = await failureOf(() => session.fetch(files, init));
  globalThis.Headers = polyfills.Headers;
  const { status } = await session.fetch(files, init);
  await session.revoke();

  const checks = [
    ...conformance.cryptoConformance({ crypto }),
    ...conformance.clockConformance({ clock }),
    ...conformance.storeConformance({ create: memoryStore }),
  ];
  const broken = [];
  for (const { name, run } of checks)
    await run().catch((error) => broken.push(`${name}: ${error}`));
  const accounts = await client.accounts();
  return {
    bare,
    email,
    refreshed,
    withoutHeaders,
    status,
    accounts,
    checks: checks.length,
    broken,
  };
}

const loop = new GLib.MainLoop(null, false);
setTimeout(async () => {
  const result = await main().catch((error) => ({ crash: `${error}\n${error.stack}` }));
  print(JSON.stringify(result));
  loop.quit();
});
loop.run();
