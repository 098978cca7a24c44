import { webcrypto } from "node:crypto";
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

async function coreInEmptyContext() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../../packages/core/dist/index.js", import.meta.url))],
    format: "iife",
    globalName: "core",
    write: false,
  });
  const context = createContext({ AbortController, Headers, TextDecoder, TextEncoder });
  runInContext("delete globalThis.Date; delete Math.random; delete globalThis.console", context);
  const names = ["fetch", "crypto", "setTimeout", "process", "require", "Date", "Math.random"];
  const present = names.filter((name) => runInContext(`typeof ${name}`, context) !== "undefined");
  expect(present).toEqual([]);
  return runInContext(`${outputFiles[0].text}; core`, context);
}

test("the built core signs in where there is no I/O, clock or randomness", async () => {
  const core = await coreInEmptyContext();
  const emulator = await startEmulator({ strict: true });
  onTestFinished(() => emulator.close());
  const browser = scriptedBrowser((url) => emulator.consent(url));
  const client = core.createClient({
    provider: core.google({ emulatorHost: emulator.host }),
    clientId: emulator.client.id,
    clientSecret: emulator.client.secret,
    transport: core.fetchTransport(fetch),
    crypto: core.webCrypto(webcrypto),
    clock: core.systemClock(globalThis),
    store: memoryStore(),
    launcher: browser,
    receiver: browser,
  });

  const session = await client.authorize({ scopes: ["drive.readonly", "email"] });
  expect(session.identity.email).toBe("user@example.com");
  emulator.advance(3600);
  emulator.fault("/token", { type: "status", status: 503 });
  expect((await session.fetch(`${emulator.origin}/drive/v3/files`)).status).toBe(200);
  await session.revoke();
  expect(await client.restore()).toBeUndefined();
});
