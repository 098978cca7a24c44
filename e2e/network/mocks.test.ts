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

  // The undici that runs on Node 20 makes no dispatcher that Node 26 takes.
  for (const runtime of [node, node24]) {
    test.each(["dispatcher", "global dispatcher"])(
      `the app's %s answers on ${runtime.name}`,
      async (mock) => {
        expect([await run(runtime, mock), network.seen]).toEqual([{ mocked: "mocked" }, []]);
      },
    );
  }

  test("an app that only imports undici still takes the proxy", async () => {
    expect(await run(node, "undici, only imported", "https://provider.test")).toEqual({
      real: "ab",
    });
  });
});
