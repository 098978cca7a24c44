// Which way a request takes, and what our connections add to fetch. e2e/network has real proxies,
// and compares every route with the runtime's fetch.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateRawSync, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { desktopTransport } from "@native-oauth/desktop";
import { expect, onTestFinished, test, vi } from "vitest";
import { refusal, SECRET } from "./support.js";

async function serve(server = createServer()) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** No request leaves this machine: the proxy refuses, and no name resolves. */
async function routeOf(url: string, variables: Record<string, string>) {
  const proxy = await serve(
    createServer()
      .on("connect", (_request, socket) => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n"))
      .on("clientError", (_error, socket) => socket.end(Uint8Array.of(5, 255))),
  );
  for (const [name, value] of Object.entries(variables)) {
    vi.stubEnv(name, value.replace("PROXY", proxy));
  }
  vi.spyOn(process.getBuiltinModule("node:dns"), "lookup").mockImplementation((host, _, done) =>
    host === "127.0.0.1" ? done(null, [{ address: host, family: 4 }]) : done(new Error("direct")),
  );
  return desktopTransport()(url, {}).then(
    () => "answered",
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
  [{ ALL_PROXY: "other://PROXY" }, "https", "direct"],
  [{ HTTP_PROXY: "PROXY" }, "https", "direct"],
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
    (await redirecting(307, location)).send(init).catch((error) => `${error} ${error.cause}`);
  expect(await failure("/")).toContain("redirect count exceeded");
  expect(await failure("file:///end")).toContain("must be a HTTP(S) scheme");
  expect(await failure("/end", { body: new Blob(["rows"]).stream() })).toContain("fetch failed");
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
  const compress = encoding === "gzip" ? gzipSync : deflateSync;
  const start = compress(randomBytes(4000)).subarray(0, 1000);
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

test.each([
  ["a stream", () => ReadableStream.from(["a", "b", "c"].map((part) => Buffer.from(part)))],
  ["a blob", () => new Blob(["a", "b", "c"])],
])("behind a proxy, a stand-in for fetch is called, and reads %s whole", async (_name, body) => {
  vi.stubEnv("HTTPS_PROXY", `http://${await serve()}`);
  vi.stubGlobal("fetch", async (url, init) => new Response(await new Request(url, init).text()));
  const init = { method: "POST", body: body(), duplex: "half" };
  expect(await (await desktopTransport()("https://api.example", init)).text()).toBe("abc");
});

test("with no proxy set, fetch gets the caller's own stream", async () => {
  const [body, fetch] = [
    new Blob(["a"]).stream(),
    vi.fn(async (..._: unknown[]) => new Response()),
  ];
  vi.stubEnv("HTTPS_PROXY", " ").stubGlobal("fetch", fetch);
  await desktopTransport()("https://api.example", { method: "POST", body, duplex: "half" });
  expect(fetch.mock.calls[0]?.[1].body).toBe(body);
  expect(body.locked).toBe(false);
});

test("an upload's source is closed when the request is aborted", async () => {
  const [controller, cancel] = [new AbortController(), vi.fn()];
  const host = await serve(
    createServer((request) => request.once("data", () => controller.abort())),
  );
  const body = new ReadableStream({ pull: (it) => it.enqueue(new Uint8Array(65_536)), cancel });
  const init = { method: "POST", body, duplex: "half", signal: controller.signal };
  const sending = desktopTransport({ globalFetch: false })(`http://${host}`, init);
  await expect(sending).rejects.toMatchObject({ name: "AbortError" });
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 30_000);
});

/** Collects the transport's limits on silence, so that a test can let five minutes pass at once. */
function silenceTimers() {
  const { mock } = vi.spyOn(globalThis, "setTimeout");
  return () => {
    const timers = mock.calls.filter(([, delay]) => delay === 300_000);
    expect(timers).toHaveLength(1);
    timers[0]?.[0]();
  };
}

test("a silent server times out, but a download that the app has paused does not", async () => {
  const size = 8_000_000;
  const server = createServer((request, response) => {
    if (request.url === "/large") response.end(Buffer.alloc(size));
  });
  const [host, transport] = [await serve(server), desktopTransport({ globalFetch: false })];

  const pause = vi.spyOn(IncomingMessage.prototype, "pause");
  let letTimePass = silenceTimers();
  const response = await transport(`http://${host}/large`, {});
  await vi.waitFor(() => expect(pause).toHaveBeenCalled(), 30_000);
  letTimePass();
  expect((await response.arrayBuffer()).byteLength).toBe(size);

  vi.restoreAllMocks();
  letTimePass = silenceTimers();
  const waiting = transport(`http://${host}/silent`, {});
  await once(server, "request");
  letTimePass();
  await expect(waiting).rejects.toMatchObject({ cause: { code: "ETIMEDOUT" } });
});

test.each([
  ["SSH-2.0-OpenSSH\r\n", "its reply is not HTTP"],
  ["HTTP/1.1 200 OK\r\nx: y", "it closed the connection"],
  [`HTTP/1.1 200 OK\r\nx: ${"y".repeat(20_000)}`, "its reply is too long"],
  ["HTTP/1.1 100 Continue\r\n\r\nHTTP/1.0 403 No\n\n", "did not connect (HTTP 403)"],
])("odd reply %# of a proxy is named", async (reply, problem) => {
  const proxy = await serve(createServer().on("connect", (_request, socket) => socket.end(reply)));
  vi.stubEnv("HTTPS_PROXY", proxy);
  await expect(desktopTransport()("https://api.example", {})).rejects.toThrow(problem);
});

test("a wrapper of fetch that compresses an upload sends all of it", async () => {
  const host = await serve(createServer((request, response) => request.pipe(response)));
  const [real, whole] = [fetch, randomBytes(400_000).toString("hex")];
  vi.stubEnv("HTTPS_PROXY", `http://${await serve()}`).stubGlobal("fetch", (url, init) =>
    real(url, { ...init, body: init.body.pipeThrough(new CompressionStream("gzip")) }),
  );
  const init = {
    method: "POST",
    body: ReadableStream.from(whole.match(/.{8000}/g)),
    duplex: "half",
  };
  const response = await desktopTransport()(`http://${host}`, init);
  expect(gunzipSync(await response.arrayBuffer()).toString()).toBe(whole);
});

test("with globalFetch: false, the transport can stand in for the global fetch", async () => {
  const host = await serve(createServer((_request, response) => response.end("real")));
  const transport = vi.fn(desktopTransport({ globalFetch: false }));
  vi.stubGlobal("fetch", transport);
  expect(await (await fetch(`http://${host}`)).text()).toBe("real");
  expect(transport).toHaveBeenCalledOnce();
});

test("with no proxy set, a Request with a body keeps its own dispatcher", async () => {
  vi.stubEnv("HTTPS_PROXY", " ");
  const host = await serve(createServer((_request, response) => response.end()));
  const dispatcher = { dispatch: (_request, handler) => handler.onError(new Error("the app's")) };
  const request = new Request(`http://${host}`, { method: "POST", body: "a", dispatcher });
  await expect(desktopTransport()(request, {})).rejects.toMatchObject({
    cause: { message: "the app's" },
  });
});
