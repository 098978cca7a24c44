// An app's mocks and dispatchers work with a proxy variable set, as without one.
import { beforeAll, beforeEach, expect, test } from "vitest";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { describeWith } from "../support/requirements.js";
import { bun, deno, node, node24, node26, type Runtime } from "../support/runtimes.js";

const SCRIPT = new URL("scripts/mocked.mjs", import.meta.url).href;

describeWith([node24, node26, deno, bun, ...networkTools], "behind a proxy", () => {
  let network: Network;
  beforeAll(async () => {
    network = await startNetwork();
    return network.close;
  });
  beforeEach(() => void network.seen.splice(0));

  const run = (runtime: Runtime, ...args: string[]) =>
    runScript(runtime, network, SCRIPT, { HTTPS_PROXY: network.proxyUrl() }, args).result;

  test.each([
    ...[node, node24, node26].flatMap((runtime) =>
      ["nock", "msw"].map((mock) => ({ mock, runtime })),
    ),
    ...[node, deno, bun].map((runtime) => ({ mock: "stub", runtime })),
  ])(
    "$mock answers on $runtime.name, and other hosts take the proxy",
    async ({ mock, runtime }) => {
      expect(await run(runtime, mock, "https://provider.test")).toEqual({
        mocked: "mocked",
        real: "ab",
      });
      expect(network.seen).toEqual(["provider.test:443"]);
    },
  );

  for (const [runtime, UNDICI] of [
    [node, "undici"],
    [node24, "undici"],
    [node24, "undici8"],
    [node26, "undici8"],
  ] as const) {
    const withUndici = (...args: string[]) =>
      runScript(runtime, network, SCRIPT, { HTTPS_PROXY: network.proxyUrl(), UNDICI }, args).result;

    test(`the app's dispatcher from ${UNDICI} answers on ${runtime.name}`, async () => {
      expect(await withUndici("global dispatcher")).toEqual({ mocked: "mocked" });
      // Node 24's fetch takes the dispatcher of undici 8 only as the global one.
      if (runtime !== node24) expect(await withUndici("dispatcher")).toEqual({ mocked: "mocked" });
      expect(network.seen).toEqual([]);
    });

    test(`an app that only imports ${UNDICI} still takes the proxy on ${runtime.name}`, async () => {
      expect(await withUndici("undici, only imported", "https://provider.test")).toEqual({
        real: "ab",
      });
    });
  }
});
