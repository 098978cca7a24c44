// Deno behind a proxy, with a list after --allow-net that does not let the relay listen.
import { beforeAll, expect, test } from "vitest";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, PROXY_PASSWORD, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks, startTinyproxy } from "../support/proxy/proxies.js";
import { describeWith } from "../support/requirements.js";
import { deno } from "../support/runtimes.js";

const GET = new URL("scripts/get.mjs", import.meta.url).href;
// The server would also echo a Proxy-Authorization header.
const REPLY = { target: "/", body: "" };
const NEEDS_RELAY = { code: "unsupported", hint: expect.stringContaining("add 127.0.0.1 to") };

describeWith([deno, ...networkTools, ...proxyPrograms], "Deno without the relay", () => {
  let network: Network;
  beforeAll(async () => {
    network = await startNetwork();
    return network.close;
  });

  function get(allowed: string, variables: object, url = `https://known.test:${network.tlsPort}`) {
    const flags = ["--no-lock", "--no-prompt", "--allow-env", `--allow-net=known.test,${allowed}`];
    return runScript({ ...deno, args: ["run", ...flags] }, network, GET, variables, [url]).result;
  }

  // Without `network.names`, only the proxy can find known.test.
  test.each(["socks", "socks5", "socks5h"])("takes a %s proxy with a password", async (scheme) => {
    const proxy = await startMicrosocks(network, "-u", "staff", "-P", PROXY_PASSWORD);
    const ALL_PROXY = `${scheme}://staff:${encodeURIComponent(PROXY_PASSWORD)}@${proxy}`;
    expect(await get(proxy, { ALL_PROXY })).toEqual(REPLY);
  });

  test("takes an HTTP proxy with no password, whatever Deno itself would prefer", async () => {
    const proxy = await startTinyproxy(network, "");
    expect(await get(proxy, { https_proxy: proxy, ALL_PROXY: network.proxyUrl() })).toEqual(REPLY);
    expect(network.seen).toEqual([]);
  });

  test("goes directly where the variables say so", async () => {
    const { host } = new URL(network.proxyUrl());
    const plain = `http://known.test:${network.plainPort}`;
    const { names } = network;
    expect(await get(host, { ...names, HTTPS_PROXY: host, NO_PROXY: "a, .test" })).toEqual(REPLY);
    expect(await get(host, { ...names, HTTP_PROXY: network.proxyUrl() })).toEqual(REPLY);
    expect(await get(host, { ...names, HTTPS_PROXY: host }, plain)).toEqual(REPLY);
    const local = `127.0.0.1:${network.plainPort}`;
    const listed = { HTTP_PROXY: host, NO_PROXY: "127.0.0.1" };
    expect(await get(`${host},${local}`, listed, `http://${local}`)).toEqual(REPLY);
    expect(network.seen).toEqual([]);
  });

  test("names the permission for a route that Deno cannot take safely", async () => {
    const { host } = new URL(network.proxyUrl());
    const local = `127.0.0.1:${network.plainPort}`;
    for (const [variables, url] of [
      [{ HTTPS_PROXY: network.proxyUrl() }],
      [{ HTTPS_PROXY: network.proxyUrl() }, `http://known.test:${network.plainPort}`],
      [{ HTTPS_PROXY: `socks4://${host}` }],
      [{ HTTPS_PROXY: host, NO_PROXY: "*.test" }],
      [{ HTTP_PROXY: host }, `http://${local}`],
      [{ HTTP_PROXY: host, NO_PROXY: "*" }, `http://${local}`],
    ]) {
      const outcome = await get(`${host},${local}`, { ...network.names, ...variables }, url);
      expect(outcome).toMatchObject(NEEDS_RELAY);
    }
    expect(network.seen).toEqual([]);
  });

  test("names a proxy that the list lacks", async () => {
    const { host } = new URL(network.proxyUrl());
    const { hint } = await get("other.test", { ...network.names, HTTPS_PROXY: host });
    expect(hint).toContain(`add ${host} to`);
  });
});
