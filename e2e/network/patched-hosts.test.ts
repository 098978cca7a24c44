// Hosts that patch Node's network modules, with a tap in front of the server and of the proxy.
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks, startTinyproxy } from "../support/proxy/proxies.js";
import { startTap } from "../support/proxy/tap.js";
import { describeWith } from "../support/requirements.js";
import { node, node24, node26 } from "../support/runtimes.js";

const REPLIES = [{ target: "/upload", authorization: "Bearer access", body: "streamed body" }];

for (const runtime of [node, node24, node26]) {
  describeWith([runtime, ...networkTools, ...proxyPrograms], `a host on ${runtime.name}`, () => {
    let network: Network;
    beforeAll(async () => {
      network = await startNetwork();
      return network.close;
    });

    /** Refreshes a token and uploads, in a process that has first loaded `host`. */
    async function callFrom(host: string, variables: object, scheme = "http") {
      const address = await (scheme === "http" ? startTinyproxy : startMicrosocks)(network);
      const proxy = await startTap(network, Number(address.split(":")[1]));
      const server = await startTap(network, network.tlsPort);
      const preload = fileURLToPath(new URL(`hosts/${host}.cjs`, import.meta.url));
      const proxyUrl = `${scheme}://staff:secret@127.0.0.1:${proxy.port}`;
      const env = {
        ...network.names,
        ...(scheme === "http" ? { HTTPS_PROXY: proxyUrl } : { ALL_PROXY: proxyUrl }),
        TAP: String(server.port),
        ...variables,
      };
      const urls = ["token", "upload"].map((path) => `https://known.test:${server.port}/${path}`);
      const hosted = { ...runtime, args: ["--require", preload] };
      const result = await runScript(hosted, network, "calls.mjs", env, urls).result;
      expect(server.clearText()).toBe("");
      expect(proxy.text()).not.toMatch(/refresh_token|Bearer|streamed/);
      return { result, proxy, server };
    }

    test.each([
      ["global-agent", "http", {}],
      ["global-agent", "socks5h", {}],
      ["vscode", "http", {}],
      ["vscode", "socks5h", {}],
      ["vscode", "http", { PATCH_FETCH: "1" }],
      ["nock", "http", {}],
    ])("under %s, calls cross the %s proxy in TLS %o", async (host, scheme, variables) => {
      const { result, proxy } = await callFrom(host, variables, scheme);
      expect(result).toEqual({ replies: REPLIES });
      expect(proxy.text()).toContain("known.test");
    });

    test("under global-agent, calls to a host in NO_PROXY are in TLS too", async () => {
      const { result, proxy } = await callFrom("global-agent", { NO_PROXY: "known.test" });
      expect([result, proxy.text()]).toEqual([{ replies: REPLIES }, ""]);
    });

    test.each(["http", "socks5h"])(
      "nothing is written to a connection that the host put in place of the %s proxy's",
      async (scheme) => {
        const { result, server } = await callFrom("other-connections", {}, scheme);
        expect(result.message).toContain("patched node:http");
        expect(server.text()).toBe("");
      },
    );

    test("only Node's own variable turns the check of certificates off", async () => {
      const untrusted = { NODE_EXTRA_CA_CERTS: undefined };
      expect((await callFrom("no-verification", untrusted)).result.code).toBe("tls_error");
      const switchedOff = { ...untrusted, NODE_TLS_REJECT_UNAUTHORIZED: "0" };
      expect((await callFrom("no-verification", switchedOff)).result).toEqual({ replies: REPLIES });
    });
  });
}
