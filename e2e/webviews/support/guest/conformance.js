// The conformance suites over a sample's ports. The servers are Node's, and call back into the page.
import { storeConformance, transportConformance } from "@native-oauth/testing/conformance";
import { store } from "sample/store";
import { transport } from "sample/transport";

const handlers = [];
globalThis.handle = async (index, url, { body, ...init }) => {
  const request = new Request(url, { ...init, body: body.length ? new Uint8Array(body) : null });
  const response = await handlers[index](request);
  return { status: response.status, headers: [...response.headers], text: await response.text() };
};

async function emptied() {
  for (const key of await store.keys()) await store.withLock(key, (entry) => entry.remove());
  return store;
}

const checks = [
  ...storeConformance({ create: emptied }),
  ...transportConformance({
    transport,
    serve: async (handler) => ({
      origin: await globalThis.startServer(handlers.push(handler) - 1),
      close() {},
    }),
  }),
];

globalThis.runChecks = async () => {
  const failures = [];
  for (const { name, run } of checks)
    await run().catch((error) => failures.push(`${name}: ${error}`));
  return { count: checks.length, failures };
};
