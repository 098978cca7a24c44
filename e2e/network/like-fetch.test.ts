// One table of scenarios goes through the runtime's own fetch, and through each of our routes.
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { beforeAll, expect, test } from "vitest";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks, startTinyproxy } from "../support/proxy/proxies.js";
import { describeWith } from "../support/requirements.js";
import { node26, runtimes } from "../support/runtimes.js";
import { DIFFERENCES } from "./scenarios/differences.js";
import { answer } from "./scenarios/server.js";

const SCRIPT = new URL("scenarios/run.mjs", import.meta.url).href;

const direct = async ({ names }: Network) => names;
/** Without `names`, only the proxy can find the server. */
const socks = async (network: Network) => ({
  ALL_PROXY: `socks5h://${await startMicrosocks(network)}`,
});
const ROUTES = [
  { name: "no proxy", scheme: "https", client: "default", variables: direct },
  { name: "globalFetch: false", scheme: "https", client: "globalFetch: false", variables: direct },
  {
    name: "an HTTP proxy",
    scheme: "https",
    client: "default",
    variables: async (network: Network) => ({
      HTTPS_PROXY: `http://staff:secret@${await startTinyproxy(network)}`,
    }),
  },
  { name: "a SOCKS proxy", scheme: "https", client: "default", variables: socks },
  { name: "a SOCKS proxy", scheme: "http", client: "default", variables: socks },
  {
    name: "NO_PROXY",
    scheme: "http",
    client: "default",
    variables: async ({ names, proxyUrl }: Network) => ({
      ...names,
      HTTPS_PROXY: proxyUrl(),
      NO_PROXY: "known.test",
    }),
  },
];

for (const runtime of [...runtimes, node26]) {
  describeWith([runtime, ...networkTools, ...proxyPrograms], `fetch on ${runtime.name}`, () => {
    let network: Network;
    const origins = { http: [], https: [] };
    const ofRuntime = {};
    beforeAll(async () => {
      network = await startNetwork();
      for (const [scheme, both] of Object.entries(origins)) {
        while (both.length < 2) {
          const create = scheme === "http" ? createServer : createTlsServer;
          both.push(`${scheme}://known.test:${await network.listen(create(network.tls, answer))}`);
        }
      }
      return network.close;
    });

    const outcomes = (client: string, scheme: string, variables: object) =>
      runScript(runtime, network, SCRIPT, variables, [client, ...origins[scheme]]).result;

    test.each(ROUTES)("is the same with $name, over $scheme", async (route) => {
      const { client, scheme } = route;
      ofRuntime[scheme] ??= outcomes("runtime", scheme, network.names);
      const ours = await outcomes(client, scheme, await route.variables(network));
      const expected = { ...(await ofRuntime[scheme]) };
      expect(expected["sends text"].value.got.body).toBe(Buffer.from("é").toString("latin1"));
      for (const { scenario, applies, ours } of DIFFERENCES) {
        if (applies(runtime.name, route)) expected[scenario] = ours(expected[scenario]);
      }
      expect(ours).toEqual(expected);
    });
  });
}
