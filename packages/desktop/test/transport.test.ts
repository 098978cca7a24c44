// Which way a request takes, and what our own HTTP client does. e2e/network has real proxies.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateRawSync, deflateSync } from "node:zlib";
import { desktopTransport } from "@native-oauth/desktop";
import { expect, onTestFinished, test, vi } from "vitest";
import { refusal, SECRET } from "./support.js";

async function serve(server = createServer()) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** No request leaves this machine: the proxy refuses, no name resolves, and fetch is a stand-in. */
async function routeOf(url: string, variables: Record<string, string>) {
  const proxy = await serve(
    createServer()
      .on("connect", (_request, socket) => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n"))
      .on("clientError", (_error, socket) => socket.end(Uint8Array.of(5, 255))),
  );
  for (const [name, value] of Object.entries(variables)) {
    vi.stubEnv(name, value.replace("PROXY", proxy));
  }
  vi.stubGlobal("fetch", async () => new Response("fetch"));
  vi.spyOn(process.getBuiltinModule("node:dns"), "lookup").mockImplementation((host, _, done) =>
    host === "127.0.0.1" ? done(null, [{ address: host, family: 4 }]) : done(new Error("direct")),
  );
  return desktopTransport()(url, {}).then(
    (response) => response.text(),
    (error) => /the proxy (\w+)/.exec(error.message)?.[1] ?? error.cause.message,
  );
}

test("with no proxy set, fetch gets the caller's own options", async () => {
  const [init, fetch] = [{ method: "POST" }, vi.fn(async (..._: unknown[]) => new Response())];
  vi.stubEnv("HTTPS_PROXY", " ").stubGlobal("fetch", fetch);
  await desktopTransport()("https://api.example", init);
  expect(fetch.mock.calls[0]?.[1]).toBe(init);
});

test("an app's stand-in for fetch need not return a promise, nor the caller pass options", async () => {
  vi.stubEnv("HTTPS_PROXY", " ").stubGlobal("fetch", () => new Response("stand-in"));
  expect(await (await desktopTransport()("https://api.example")).text()).toBe("stand-in");
});

test.each([
  ["https://api.example", "", true],
  ["https://api.example", "*", false],
  ["https://api.example.", "other.test, API.example", false],
  ["https://a.api.example", ".api.example", false],
  ["https://a.api.example", "*.example", false],
  ["https://myapi.example", "api.example", true],
  ["https://api.example", "api.example:443", false],
  ["https://api.example:8443", "api.example:443", true],
  ["https://[2001:db8::1]", "2001:db8::1", false],
  ["https://127.9.9.9", "", false],
  ["https://[::ffff:127.0.0.1]", "", false],
  ["https://app.localhost", "", false],
  ["https://127.0.0.1.example", "", true],
])("%s with NO_PROXY=%s takes the proxy: %s", async (url, NO_PROXY, proxied) => {
  const route = await routeOf(url, { HTTPS_PROXY: "http://PROXY", NO_PROXY });
  expect(route).toBe(proxied ? "http" : "direct");
});

test.each([
  [{ HTTPS_PROXY: "PROXY" }, "https", "http"],
  [{ HTTPS_PROXY: "socks5://PROXY" }, "https", "socks5"],
  [{ ALL_PROXY: "http://PROXY" }, "https", "http"],
  [{ ALL_PROXY: "PROXY" }, "https", "http"],
  [{ ALL_PROXY: "socks5h://PROXY" }, "https", "socks5h"],
  [{ all_proxy: "socks://PROXY/" }, "https", "socks"],
  [{ ALL_PROXY: "socks5h://PROXY" }, "http", "socks5h"],
  [{ ALL_PROXY: "socks5h://PROXY", HTTPS_PROXY: "PROXY" }, "https", "http"],
  [{ ALL_PROXY: "other://PROXY" }, "https", "fetch"],
  [{ HTTP_PROXY: "PROXY" }, "https", "fetch"],
])("with %o, %s goes by %s", async (variables, scheme, route) => {
  expect(await routeOf(`${scheme}://api.example`, variables)).toBe(route);
});

test.each([
  `http://user:${SECRET}@[broken`,
  `http://user:${SECRET}%@proxy.example`,
  `http://user:1/${SECRET}@proxy.example`,
  `socks5://user:1/${SECRET}@proxy.example`,
  `ftp://user:${SECRET}@proxy.example`,
])("unusable proxy address %# is named and not shown", async (value) => {
  vi.stubEnv("HTTPS_PROXY", value);
  const sending = desktopTransport()("https://api.example", {});
  expect(await refusal(sending)).toMatch(/HTTPS_PROXY is not the address of an HTTP or SOCKS/);
});

async function redirecting(status: number, location: string) {
  const requests: object[] = [];
  const host = await serve(
    createServer(async (request, response) => {
      const { authorization, "content-type": type } = request.headers;
      requests.push({ method: request.method, authorization, type, body: await text(request) });
      const isEnd = request.url === "/end";
      response.writeHead(isEnd ? 200 : status, { location }).end();
    }),
  );
  const headers = { authorization: "Bearer a", "content-type": "text/csv" };
  const transport = desktopTransport({ globalFetch: false });
  const send = (init: RequestInit = {}) =>
    transport(`http://${host}/`, {
      method: "POST",
      headers,
      body: "rows",
      duplex: "half",
      ...init,
    });
  return { send, requests, end: `http://${host}/end` };
}

test("redirects are followed by the rules of fetch", async () => {
  const kept = await redirecting(308, "/end");
  expect(await kept.send()).toMatchObject({ redirected: true, url: kept.end });
  const whole = { method: "POST", authorization: "Bearer a", type: "text/csv", body: "rows" };
  expect(kept.requests).toEqual([whole, whole]);

  for (const status of [302, 303]) {
    await (await redirecting(status, kept.end)).send();
    expect(kept.requests.pop()).toEqual({ method: "GET", body: "" });
  }
});

test("a loop, a file: address, a spent stream and redirect: error end a redirect", async () => {
  const failure = async (location: string, init?: RequestInit) =>
    (await redirecting(307, location)).send(init).catch((error) => error.message);
  expect(await failure("/")).toContain("more than 20 redirects");
  expect(await failure("file:///end")).toContain("not http");
  expect(await failure("/end", { body: new Blob(["rows"]).stream() })).toContain("sent again");
  expect(await failure("/end", { redirect: "error" })).toContain("unexpected redirect");
});

test("a clone of a response keeps its address", async () => {
  const { send, end } = await redirecting(308, "/end");
  expect((await send()).clone().clone()).toMatchObject({ redirected: true, url: end, status: 200 });
});

test.each([
  ["with zlib's header", deflateSync("rows"), "rows"],
  ["without it", deflateRawSync("rows"), "rows"],
  ["and empty", Buffer.alloc(0), ""],
])("a body that is deflated %s is read", async (_name, body, expected) => {
  const host = await serve(
    createServer((_request, response) =>
      response.setHeader("content-encoding", "deflate").end(body),
    ),
  );
  const response = await desktopTransport({ globalFetch: false })(`http://${host}`, {});
  expect(await response.text()).toBe(expected);
});

test.each(["deflate", "gzip"])("a %s body that is cut short fails", async (encoding) => {
  const start = deflateSync(randomBytes(4000)).subarray(0, 1000);
  let cut = () => {};
  const host = await serve(
    createServer((_request, response) => {
      response.setHeader("content-encoding", encoding).write(start);
      cut = () => response.destroy();
    }),
  );
  const response = await desktopTransport({ globalFetch: false })(`http://${host}`, {});
  const body = response.arrayBuffer();
  await sleep(50);
  cut();
  await expect(body).rejects.toThrow("terminated");
});

test("a server that switches protocols unasked ends the request", async () => {
  const upgrade = "HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n";
  const host = await serve(createServer(({ socket }) => socket.write(upgrade)));
  const sending = desktopTransport({ globalFetch: false })(`http://${host}`, {});
  await expect(sending).rejects.toThrow("fetch failed");
});

test.each([true, false])(
  "an upload from one reused buffer arrives intact, with globalFetch: %s",
  async (globalFetch) => {
    const host = await serve(createServer((request, response) => request.pipe(response)));
    const whole = randomBytes(200_000);
    async function* parts() {
      const buffer = Buffer.alloc(65_536);
      for (let at = 0; at < whole.length; at += 5000) {
        yield buffer.subarray(0, whole.copy(buffer, 0, at, at + 5000));
      }
    }
    const init = { method: "POST", body: parts(), duplex: "half" };
    const response = await desktopTransport({ globalFetch })(`http://${host}`, init);
    expect(whole.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  },
);
