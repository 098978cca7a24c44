import { beforeAll, beforeEach, expect, test } from "vitest";
import { allRuntimes, networkTools, runScript } from "../support/proxy/children.js";
import { type Network, PROXY_PASSWORD, startNetwork } from "../support/proxy/network.js";
import {
  proxyPrograms,
  startMicrosocks,
  startSocks4,
  startTinyproxy,
} from "../support/proxy/proxies.js";
import { describeWith } from "../support/requirements.js";

const GET = new URL("scripts/get.mjs", import.meta.url).href;
const PROVIDER = "https://provider.test";
const authorization = "Bearer access";
const REPLIES = [
  { target: "/files", authorization, body: "" },
  { target: "/upload", authorization, body: "streamed body" },
];
const callsAt = (origin: string) => ["/token", "/files", "/upload"].map((path) => origin + path);

for (const runtime of allRuntimes) {
  describeWith([runtime, ...networkTools, ...proxyPrograms], `a proxy on ${runtime.name}`, () => {
    let network: Network;
    beforeAll(async () => {
      network = await startNetwork();
      return network.close;
    });
    beforeEach(() => void network.seen.splice(0));

    const run = (script: string, variables: object, ...args: string[]) =>
      runScript(runtime, network, script, variables, args).result;
    const known = () => `https://known.test:${network.tlsPort}`;
    const everyVariable = () => ({
      ...Object.fromEntries(
        ["HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY"].map((name) => [name, network.proxyUrl()]),
      ),
      NODE_USE_ENV_PROXY: "1",
    });

    // The provider would echo a Proxy-Authorization header that reached it.
    test.each(["HTTPS_PROXY", "https_proxy"])("%s carries token and API calls", async (name) => {
      const variables = { [name]: network.proxyUrl() };
      expect(await run("calls.mjs", variables, ...callsAt(PROVIDER))).toEqual({ replies: REPLIES });
      expect(new Set(network.seen)).toEqual(new Set(["provider.test:443"]));
    });

    test.each([
      ["tinyproxy", async () => `http://staff:secret@${await startTinyproxy(network)}`],
      ["a proxy that speaks TLS", async () => network.secureProxyUrl],
      ["microsocks", async () => `socks5://${await startMicrosocks(network)}`],
      ["SOCKS4", async () => `socks4://staff@${await startSocks4(network, "127.0.0.1")}`],
      ["SOCKS4a", async () => `socks4a://staff@${await startSocks4(network, "known.test")}`],
    ])("%s carries them too", async (name, start) => {
      // Only a SOCKS4 client resolves the name. The others could not go round the proxy.
      const variables = { ALL_PROXY: await start(), ...(name === "SOCKS4" && network.names) };
      expect(await run("calls.mjs", variables, ...callsAt(known()))).toEqual({ replies: REPLIES });
    });

    test("SOCKS5 takes a password, and a wrong one is named and not shown", async () => {
      const address = await startMicrosocks(network, "-u", "staff", "-P", PROXY_PASSWORD);
      const ALL_PROXY = `socks5h://staff:${encodeURIComponent(PROXY_PASSWORD)}@${address}`;
      expect(await run("calls.mjs", { ALL_PROXY }, ...callsAt(known()))).toEqual({
        replies: REPLIES,
      });

      const wrong = { ALL_PROXY: `socks5h://staff:hunter2@${address}` };
      const error = await run("calls.mjs", wrong, ...callsAt(known()));
      expect(error.message).toMatch(/proxy socks5h:.* did not accept the credentials/);
      expect(error.whole).not.toContain("hunter2");
    });

    test("the app's own fetch and network settings stay as they were", async () => {
      const local = `http://127.0.0.1:${network.plainPort}`;
      const variables = { HTTPS_PROXY: network.proxyUrl() };
      expect(await run("globals.mjs", variables, PROVIDER, local)).toEqual(["é", "é", "é"]);
    });

    test.each(["HTTP_PROXY", "all_proxy"])("loopback avoids %s", async (name) => {
      const variables = { [name]: network.proxyUrl(), NODE_USE_ENV_PROXY: "1" };
      const { replies } = await run(
        "calls.mjs",
        variables,
        `http://127.0.0.1:${network.plainPort}/token`,
        `http://localhost:${network.plainPort}/upload`,
        `https://127.0.0.1:${network.tlsPort}/files`,
      );
      expect(replies).toEqual([
        { target: "/upload", authorization, body: "streamed body" },
        { target: "/files", authorization, body: "" },
      ]);
      expect(network.seen).toEqual([]);
    });

    test.each(["NO_PROXY", "no_proxy"])(
      "%s lets only the hosts that it lists past",
      async (name) => {
        const variables = {
          ...everyVariable(),
          ...network.names,
          [name]: "other.test, known.test",
        };
        const listed = `${known()}/files`;
        const { replies } = await run("calls.mjs", variables, `${PROVIDER}/token`, listed);
        expect(replies).toEqual([{ target: "/files", authorization, body: "" }]);
        expect(network.seen).toEqual(["provider.test:443"]);
      },
    );

    test("each hop of a redirect takes its own route, and the token stays behind", async () => {
      const local = `http://127.0.0.1:${network.plainPort}`;
      const hops = [`${PROVIDER}/?to=${local}/in`, `${local}/?to=${PROVIDER}/out`];
      const { replies } = await run("calls.mjs", everyVariable(), `${local}/token`, ...hops);
      expect(replies).toEqual(["/in", "/out"].map((target) => ({ target, body: "" })));
      expect(new Set(network.seen)).toEqual(new Set(["provider.test:443"]));
    });

    test("a redirect from a host in NO_PROXY takes the proxy", async () => {
      const variables = { ...everyVariable(), ...network.names, NO_PROXY: "known.test" };
      const reply = await run(GET, variables, `${known()}/?to=${PROVIDER}/in`);
      expect([reply, network.seen]).toEqual([{ target: "/in", body: "" }, ["provider.test:443"]]);
    });

    test("a redirect from plain http keeps the proxy's password from the server", async () => {
      const tinyproxy = `http://staff:secret@${await startTinyproxy(network)}`;
      const url = `http://known.test:${network.plainPort}/?to=${known()}/in`;
      for (const HTTP_PROXY of [undefined, tinyproxy]) {
        const variables = { ...network.names, HTTPS_PROXY: tinyproxy, HTTP_PROXY };
        expect(await run(GET, variables, url)).toEqual({ target: "/in", body: "" });
      }
    });

    test("so it does when the password is in a variable that only the runtime prefers", async () => {
      const HTTP_PROXY = `http://staff:secret@${await startTinyproxy(network)}`;
      const url = `http://known.test:${network.plainPort}/?to=${known()}/in`;
      const https_proxy = `socks5h://${await startMicrosocks(network)}`;
      for (const name of ["ALL_PROXY", "HTTPS_PROXY"]) {
        const variables = { ...network.names, https_proxy, HTTP_PROXY, [name]: HTTP_PROXY };
        expect(await run(GET, variables, url)).toEqual({ target: "/in", body: "" });
      }
    });

    test("a redirect from plain http takes a SOCKS proxy that the runtime does not know", async () => {
      const HTTPS_PROXY = `socks://${await startMicrosocks(network)}`;
      const HTTP_PROXY = `http://staff:secret@${await startTinyproxy(network)}`;
      // Only the proxies can find known.test. Node sends plain http directly, so it gets an address.
      const host = runtime.name.startsWith("Node") ? "127.0.0.1" : "known.test";
      const url = `http://${host}:${network.plainPort}/?to=${known()}/in`;
      expect(await run(GET, { HTTPS_PROXY, HTTP_PROXY }, url)).toEqual({ target: "/in", body: "" });
    });

    test("an unknown certificate authority is named, with its variable", async () => {
      const variables = { HTTPS_PROXY: network.proxyUrl(), NODE_EXTRA_CA_CERTS: undefined };
      const error = await run("calls.mjs", variables, `${PROVIDER}/token`, PROVIDER);
      expect(error.code).toBe("tls_error");
      expect(error.message).toMatch(/provider\.test.*certificate/);
      expect(error.hint).toContain("NODE_EXTRA_CA_CERTS");
    });

    test("with no proxy too, that variable is named and works", async () => {
      const urls = ["/token", "/files"].map(
        (path) => `https://127.0.0.1:${network.tlsPort}${path}`,
      );
      const error = await run("calls.mjs", { NODE_EXTRA_CA_CERTS: undefined }, ...urls);
      expect(error.hint).toContain("NODE_EXTRA_CA_CERTS");
      expect((await run("calls.mjs", {}, ...urls)).replies).toMatchObject([{ authorization }]);
    });

    test("a refused password is named and not shown", async () => {
      const token = `http://127.0.0.1:${network.plainPort}/token`;
      const error = await run(
        "calls.mjs",
        { HTTPS_PROXY: network.proxyUrl("hunter2") },
        token,
        PROVIDER,
      );
      expect(error.code).toBe("network_error");
      expect(error.message).toMatch(/proxy.*407/i);
      for (const secret of ["hunter2", btoa("staff:hunter2")]) {
        expect(error.whole).not.toContain(secret);
      }
    });

    test("one that never answers does not keep the process alive", async () => {
      const variables = { HTTPS_PROXY: network.proxyUrl(), REQUEST_TIMEOUT_MS: "3000" };
      const error = await run("calls.mjs", variables, "https://silent.test/token", PROVIDER);
      expect([error.code, network.seen]).toEqual(["request_timeout", ["silent.test:443"]]);
    });

    test("the transport conforms, with and without a proxy", async () => {
      for (const variables of [{}, everyVariable()]) {
        expect((await run("conformance.mjs", variables)).passed).toBeGreaterThan(0);
      }
      expect(network.seen).toEqual([]);
    });
  });
}
