import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { serveFaulty } from "../support/proxy/certificates.js";
import { allRuntimes, networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks } from "../support/proxy/proxies.js";
import { stalledPort } from "../support/proxy/stalled-port.js";
import { describeWith } from "../support/requirements.js";
import { node, node26, type Runtime } from "../support/runtimes.js";

const COMMAND = fileURLToPath(new URL("../../apps/cli/dist/bin.js", import.meta.url));
const REPLIES = [{ target: "/upload", authorization: "Bearer access", body: "streamed body" }];
const callsAt = (origin: string) => [`${origin}/token`, `${origin}/upload`];

describeWith([...allRuntimes, ...networkTools, ...proxyPrograms], "bad networks", () => {
  let network: Network;
  beforeAll(async () => {
    network = await startNetwork();
    return network.close;
  });

  const run = (runtime: Runtime, script: string, args: string[], variables = {}) =>
    runScript(runtime, network, script, { ...network.names, ...variables }, args);

  /** Nothing listens on IPv6, and the IPv4 handshake takes a second or more. */
  async function overSlowLink(
    runtime: Runtime,
    script: string,
    args: (origin: string) => string[],
  ) {
    const { port, release } = await stalledPort("127.0.0.1", 0, network.tlsPort);
    const { child, result } = run(runtime, script, args(`https://ipv4-first.test:${port}`));
    await once(child.stderr, "data");
    await sleep(900);
    release();
    return result;
  }

  test.each([
    ["bare", "Node's own fetch"],
    ["ownAgent", "an app's own agent, which we never go round,"],
  ])("%s: %s gives up on a slow link", async (kind) => {
    const { port } = await stalledPort("127.0.0.1", 0, network.tlsPort);
    const { result } = run(node, "first-request.mjs", [kind, `https://ipv4-first.test:${port}`]);
    expect(await result).toBe("ETIMEDOUT");
  });

  for (const runtime of [node, node26]) {
    test.each(["stream", "request"])(
      `the body of a %s crosses a slow link whole on ${runtime.name}`,
      async (kind) => {
        const body = await overSlowLink(runtime, "first-request.mjs", (origin) => [
          kind,
          `${origin}/echo`,
        ]);
        expect(body).toBe("0123456789".repeat(4));
      },
    );
  }

  test("a write that was redirected to a slow link is not sent again", async () => {
    const { port } = await stalledPort("127.0.0.1", 0, network.tlsPort);
    let writes = 0;
    const server = createServer((_request, response) => {
      writes++;
      response.writeHead(303, { location: `https://ipv4-first.test:${port}` }).end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/pay`;
    const { result } = run(node, "first-request.mjs", ["write", url]);
    expect([await result, writes]).toEqual(["ETIMEDOUT", 1]);
  });

  async function doctor(origin: string, variables: object): Promise<string> {
    const { folder: HOME, authority: NODE_EXTRA_CA_CERTS } = network;
    const installed = { client_id: "id", auth_uri: `${origin}/auth`, token_uri: `${origin}/token` };
    writeFileSync(join(HOME, "client.json"), JSON.stringify({ installed }));
    const options = { cwd: HOME, env: { HOME, NODE_EXTRA_CA_CERTS, ...variables } };
    const args = [COMMAND, "doctor", "--client", "client.json"];
    return new Promise((resolve) =>
      execFile(node.command, args, options, (_, out) => resolve(out)),
    );
  }

  test("doctor uses a SOCKS proxy, and finds the slow clock behind a TLS failure", async () => {
    const variables = { ALL_PROXY: `socks5h://${await startMicrosocks(network)}` };
    expect(await doctor(`https://known.test:${network.tlsPort}`, variables)).toMatch(
      /^ok +Proxy .*ALL_PROXY names 127.*a SOCKS proxy, which was used/m,
    );
    const origin = await serveFaulty(network, "future", new Date("2100-06-01"));
    const report = await doctor(origin.replace("127.0.0.1", "known.test"), variables);
    expect(report).toMatch(/^FAIL +Proxy .*not yet valid.*\n +Fix: .*clock/m);
    expect(report).toMatch(/^FAIL +Clock .* s behind the server's/m);
  });

  for (const runtime of allRuntimes) {
    test(`${runtime.name} connects over a slow link with no IPv6`, async () => {
      expect(await overSlowLink(runtime, "calls.mjs", callsAt)).toEqual({ replies: REPLIES });
    });

    test(`${runtime.name} connects when IPv6 never answers, also to a proxy`, async () => {
      await stalledPort("::1", network.tlsPort, network.tlsPort);
      const direct = run(
        runtime,
        "calls.mjs",
        callsAt(`https://ipv6-first.test:${network.tlsPort}`),
      );
      expect(await direct.result).toEqual({ replies: REPLIES });

      const { port } = new URL(`http://${await startMicrosocks(network)}`);
      await stalledPort("::1", Number(port), network.tlsPort);
      const ALL_PROXY = `socks5h://ipv6-first.test:${port}`;
      const urls = callsAt(`https://known.test:${network.tlsPort}`);
      const proxied = run(runtime, "calls.mjs", urls, { ALL_PROXY });
      expect(await proxied.result).toEqual({ replies: REPLIES });
    });

    test(`${runtime.name} gives each TLS failure its own advice, also through a proxy`, async () => {
      const cases = [
        [await serveFaulty(network, "future"), /not yet valid.*clock is probably behind/],
        [await serveFaulty(network, "expired"), /has expired.*clock says.*renew/],
        [await serveFaulty(network, "otherHost"), /for another host.*public Wi-Fi/],
        [await serveFaulty(network, "selfSigned"), /self-signed|unknown authority/],
      ] as const;
      const plain = `https://127.0.0.1:${network.plainPort}`;
      const urls = [...cases.map(([origin]) => origin), plain];
      const expected = [
        ...cases.map(([, advice]) => ({ said: advice, reported: "tls_error", knowsTime: true })),
        {
          said: /^network_error: .*not answer with TLS/,
          reported: "network_error",
          knowsTime: false,
        },
      ].map((result) => ({ ...result, said: expect.stringMatching(result.said), leaks: false }));
      expect(await run(runtime, "tls-failures.mjs", urls).result).toEqual(expected);

      const ALL_PROXY = `socks5h://${await startMicrosocks(network)}`;
      const named = urls.map((url) => url.replace("127.0.0.1", "known.test"));
      expect(await run(runtime, "tls-failures.mjs", named, { ALL_PROXY }).result).toEqual(expected);
    });
  }
});
