// Things that apps do with fetch. Each gives what an app would see, or throws.
import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

const bytes = (text) => new TextEncoder().encode(text);
const sha256 = (data, as = "hex") => createHash("sha256").update(data).digest(as);
const post = (body, more) => ({ method: "POST", body, duplex: "half", ...more });
const streamOf = (...texts) => ReadableStream.from(texts.map(bytes));

async function seen(reply) {
  const response = await reply;
  const { status, statusText, ok, url, redirected, type } = response;
  const [headers, hasBody] = [[...response.headers], response.body !== null];
  return {
    status,
    statusText,
    ok,
    url,
    redirected,
    type,
    headers,
    hasBody,
    text: await response.text(),
  };
}

/** What the server received, and where. */
async function echoed(reply) {
  const response = await reply;
  const { status, url, redirected } = response;
  const text = await response.text();
  return {
    status,
    url,
    redirected,
    ...(text.startsWith("{") ? { got: JSON.parse(text) } : { text }),
  };
}

const BODIES = {
  text: () => "é",
  "empty text": () => "",
  bytes: () => bytes("é"),
  "a view of part of a buffer": () => new DataView(bytes("abcdef").buffer, 1, 3),
  "a blob": () => new Blob(["é"], { type: "text/csv" }),
  "an empty blob": () => new Blob([]),
  "a large blob": () => new Blob(Array.from({ length: 50 }, (_, n) => `${n},`.repeat(20_000))),
  "form fields": () => new URLSearchParams({ a: "é b" }),
  "a form with a file": () => {
    const form = new FormData();
    form.set("file", new File(["rows"], "é.csv"));
    return form;
  },
  "a stream": () => streamOf("a", "é", "c"),
  "an empty stream": () => streamOf(),
  "a long stream": () => streamOf(...Array.from({ length: 200 }, (_, n) => `${n},`.repeat(2000))),
  "a Node stream": () => Readable.from([Buffer.from("a"), Buffer.from("b")]),
  async *"a generator that reuses its buffer"() {
    const buffer = Buffer.alloc(65_536);
    for (let count = 0; count < 40; count++) yield buffer.fill(count).subarray(0, 5000);
  },
  async *"a generator that throws"() {
    yield bytes("a");
    throw new RangeError("The source failed.");
  },
};

const OPTIONS = {
  ...Object.fromEntries(
    ["GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "post", "TRACE"].map((method) => [
      `the method ${method}`,
      { method },
    ]),
  ),
  "DELETE with a body": { method: "DELETE", body: "a" },
  "GET with a body": { body: "a" },
  "a header with é": { headers: { "x-name": "é" } },
  "a header with é, and a body": post("a", { headers: { "content-disposition": "é" } }),
  "a header with a line break": { headers: { "x-name": "a\r\nb: c" } },
  "an empty header": { headers: { "x-name": "" } },
  "a repeated header": {
    headers: [
      ["x-name", "a"],
      ["x-name", "b"],
    ],
  },
  "a range": { headers: { range: "bytes=0-1" } },
  "a user agent": { headers: { "user-agent": "app" } },
  "a Host header": { headers: { host: "other.test" } },
  "Connection: close": { headers: { connection: "close" } },
  "Transfer-Encoding": post("a", { headers: { "transfer-encoding": "chunked" } }),
  "a right Content-Length": post("é", { headers: { "content-length": "2" } }),
  "a Content-Length with no body": { headers: { "content-length": "2" } },
  "cache: no-store": { cache: "no-store" },
  "a referrer": { referrer: "https://app.test/page" },
  "an aborted signal": { signal: AbortSignal.abort(new RangeError("The caller's reason.")) },
};

const OK = "HTTP/1.1 200 OK\r\nconnection: close\r\n";
const RAW_REPLIES = {
  "two cookies": `${OK}set-cookie: a=1\r\nset-cookie: b=2\r\ncontent-length: 0\r\n\r\n`,
  "a header with é": `${OK}x-name: é\r\ncontent-length: 0\r\n\r\n`,
  "no length": `${OK}\r\nuntil the end`,
  "too few bytes": `${OK}content-length: 9\r\n\r\npart`,
  trailers: `${OK}transfer-encoding: chunked\r\n\r\n1\r\na\r\n0\r\nx-sum: 1\r\n\r\n`,
  "early hints": `HTTP/1.1 103 Early Hints\r\nlink: </a>\r\n\r\n${OK}content-length: 1\r\n\r\na`,
  "HTTP/1.0": "HTTP/1.0 200 Fine\r\nconnection: close\r\ncontent-length: 1\r\n\r\na",
  "no HTTP": "SSH-2.0\r\n",
  nothing: "",
};

const ENCODINGS = "gzip x-gzip deflate raw-deflate br zstd twice unknown empty corrupt".split(" ");

/** `other` is a second origin of the same server. */
export function scenarios(fetch, origin, other) {
  const at = (path, query) => `${origin}${path}${query ? `?${new URLSearchParams(query)}` : ""}`;
  const redirect = (code, to = "/echo") => at("/status", { code, to });
  const secrets = { authorization: "Bearer a", cookie: "a=1", "x-name": "kept" };
  const table = {};

  for (const [name, body] of Object.entries(BODIES)) {
    table[`sends ${name}`] = () => echoed(fetch(at("/echo"), post(body())));
    table[`sends ${name} in a Request`] = () =>
      echoed(fetch(new Request(at("/echo"), post(body())), {}));
    table[`sends ${name} to a 307`] = () => echoed(fetch(redirect(307), post(body())));
  }
  for (const [name, init] of Object.entries(OPTIONS)) {
    table[`asks with ${name}`] = () => echoed(fetch(at("/echo"), init));
  }
  for (const [name, text] of Object.entries(RAW_REPLIES)) {
    table[`reads a reply with ${name}`] = () => seen(fetch(at("/raw", { text }), {}));
  }
  for (const as of ENCODINGS)
    table[`decodes ${as}`] = () => seen(fetch(at("/encoded", { as }), {}));
  for (const code of [200, 204, 304, 308, 401, 404, 500, 999]) {
    table[`reads a ${code}`] = () => seen(fetch(at("/status", { code }), {}));
  }
  for (const code of [301, 302, 303, 307, 308]) {
    for (const method of ["POST", "PUT"]) {
      const init = { method, body: "a", headers: secrets };
      table[`follows a ${code} of a ${method}`] = () => echoed(fetch(redirect(code), init));
    }
    table[`follows a ${code} to another origin`] = () =>
      echoed(fetch(redirect(code, `${other}/echo`), { headers: secrets }));
  }
  for (const mode of ["follow", "manual", "error"]) {
    table[`redirect: ${mode} meets a 302`] = () => echoed(fetch(redirect(302), { redirect: mode }));
    table[`redirect: ${mode} meets a 308 with no Location`] = () =>
      echoed(fetch(at("/status", { code: 308 }), post(streamOf("a"), { redirect: mode })));
  }
  for (const length of ["2", "3", "4"]) {
    table[`sends a stream of 3 bytes with the length ${length}`] = () =>
      echoed(fetch(at("/echo"), post(streamOf("abc"), { headers: { "content-length": length } })));
  }
  for (const [name, text] of [
    ["right", "reply"],
    ["wrong", "other"],
  ]) {
    const integrity = `sha256-${sha256(text, "base64")}`;
    table[`checks a ${name} integrity`] = () =>
      seen(fetch(at("/status", { code: 200 }), { integrity }));
  }

  return Object.assign(table, {
    "follows Location: /é": () => echoed(fetch(redirect(302, "/é"), {})),
    "sends a stream with DELETE": () =>
      echoed(fetch(at("/echo"), post(streamOf("a"), { method: "DELETE" }))),
    "follows a loop": () => seen(fetch(at("/loop"), {})),
    "follows a redirect to another scheme": () => seen(fetch(redirect(302, "app:done"), {})),
    "follows a 307 with a Request of text": () =>
      echoed(fetch(new Request(redirect(307), { method: "POST", body: "x" }), {})),
    "takes a URL with a fragment": () => echoed(fetch(new URL(`${origin}/é?é#part`), {})),
    "takes a data: URL": () => seen(fetch("data:text/plain,a", {})),
    "takes no URL": () => seen(fetch("files", {})),
    "reads a HEAD": () => seen(fetch(at("/encoded", { as: "gzip" }), { method: "HEAD" })),
    "reads a clone": async () => seen((await fetch(redirect(302, "/status?code=200"), {})).clone()),
    "reads a reply that is cut": () => seen(fetch(at("/cut"), {})),
    "changes a reply's headers": async () => (await fetch(at("/echo"), {})).headers.set("a", "b"),
    async "reads a large reply late"() {
      const response = await fetch(at("/large"), {});
      await sleep(50);
      return sha256(await response.bytes());
    },
    "gets a reply before its upload ends": () =>
      echoed(
        fetch(at("/early"), post(new ReadableStream({ start: (it) => it.enqueue(bytes("a")) }))),
      ),
    "sends a Request whose stream stays open"() {
      const body = new ReadableStream({ start: (stream) => stream.enqueue(bytes("first")) });
      return echoed(fetch(new Request(at("/first-chunk"), post(body)), {}));
    },
    async "sends a stream twice"() {
      const init = post(streamOf("a"));
      await echoed(fetch(at("/echo"), init));
      return echoed(fetch(at("/echo"), init));
    },
    "times out": () => seen(fetch(at("/silent"), { signal: AbortSignal.timeout(50) })),
    async "aborts during the body"() {
      const controller = new AbortController();
      const text = (await fetch(at("/endless"), { signal: controller.signal })).text();
      controller.abort(new RangeError("The caller's reason."));
      return text;
    },
    async "aborts after a compressed body has arrived"() {
      const controller = new AbortController();
      const response = await fetch(at("/encoded", { as: "gzip" }), { signal: controller.signal });
      await sleep(50);
      controller.abort();
      return response.text();
    },
    "cancels a body": async () => (await fetch(at("/endless"), {})).body.cancel(),
    async "shares a signal among 20 requests"() {
      const [{ signal }, warnings] = [new AbortController(), []];
      process.on("warning", ({ name }) => warnings.push(name));
      await Promise.all(Array.from({ length: 20 }, () => seen(fetch(at("/echo"), { signal }))));
      return warnings;
    },
    async "reuses connections"() {
      const ports = [];
      while (ports.length < 40) ports.push(await (await fetch(at("/connection"), {})).text());
      return new Set(ports).size < 30;
    },
    async "leaves replies unread, and the process still ends"() {
      for (const path of ["/echo", "/large"]) await fetch(at(path), {});
    },
  });
}
