// What the transport holds: memory, sockets and, on Deno and Bun, a port.
import { once } from "node:events";
import { createServer } from "node:https";
import { beforeAll, expect, test } from "vitest";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks } from "../support/proxy/proxies.js";
import { describeWith } from "../support/requirements.js";
import { bun, deno, node, node26, type Runtime } from "../support/runtimes.js";

const script = (name: string) => new URL(`scripts/${name}.mjs`, import.meta.url).href;

function countingServer({ tls }: Network) {
  const counts = { "/open": 0, "/sent": 0, "/uploaded": 0, "/release": 0 };
  const server = createServer(tls, async (request, response) => {
    if (request.url === "/upload") {
      let received = 0;
      for await (const chunk of request) received += chunk.length;
      counts["/uploaded"]++;
      await once(server, "/release");
      response.end(String(received));
    } else if (request.url === "/endless") {
      counts["/open"]++;
      response.on("close", () => counts["/open"]--);
      const send = () => {
        counts["/sent"] += 65_536;
        response.write(Buffer.alloc(65_536), (error) => error || setImmediate(send));
      };
      send();
    } else {
      server.emit(String(request.url));
      response.end(String(counts[String(request.url)]));
    }
  });
  return server;
}

describeWith([node26, deno, bun, ...networkTools, ...proxyPrograms], "the transport", () => {
  let network: Network;
  beforeAll(async () => {
    network = await startNetwork();
    return network.close;
  });

  async function run(runtime: Runtime, kind: string, variables: object = network.names) {
    const origin = `https://known.test:${await network.listen(countingServer(network))}`;
    return runScript(runtime, network, script("resources"), variables, [kind, origin]).result;
  }
  const socks = async () => ({ ALL_PROXY: `socks5h://${await startMicrosocks(network)}` });

  for (const runtime of [node, node26]) {
    const collecting = { ...runtime, args: ["--expose-gc"] };

    test.each(["stream", "file"])(
      `keeps no copy of an uploaded %s on ${runtime.name}`,
      async (kind) => {
        const { received, held } = await run(collecting, kind, await socks());
        expect(received).toBe(64);
        expect(held).toBeLessThan(32);
      },
    );

    test(`closes the sockets of replies that were collected unread on ${runtime.name}`, async () => {
      expect(await run(collecting, "unread", await socks())).toBe("closed");
    });
  }

  // Bun's fetch takes in the whole reply behind any proxy.
  test.each([node, node26, deno])(
    "takes in little of a reply that is read late on $name",
    async (runtime) => {
      expect(await run(runtime, "read late")).toBeLessThan(100);
      expect(await run(runtime, "read late", await socks())).toBeLessThan(100);
    },
  );

  test("takes in little of a reply from a host in NO_PROXY on Bun", async () => {
    const variables = { ...network.names, ...(await socks()), NO_PROXY: "known.test" };
    expect(await run(bun, "read late", variables)).toBeLessThan(100);
  });

  test.each([
    { runtime: deno, answers: ["\x05\x02", "\x05\x02"] },
    { runtime: bun, answers: ["", ""] },
  ])("has a relay on $runtime.name that serves nobody else", async ({ runtime, answers }) => {
    const args = [`http://127.0.0.1:${network.plainPort}/`];
    const { result } = runScript(runtime, network, script("stranger"), await socks(), args);
    expect(await result).toEqual({ address: "127.0.0.1", answers, status: 200 });
  });
});
