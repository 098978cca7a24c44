// Checks that our own HTTP client does what fetch does, against the provider at the first argument.
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { desktopTransport } from "@native-oauth/desktop";

const [origin] = process.argv.slice(2);
const transport = desktopTransport();
const send = (path, init = {}) => transport(origin + path, init);
const post = (body, headers) => ({ method: "POST", body, headers, duplex: "half" });
const stream = (text) => new Blob([text]).stream();
const echoOf = async (reply) => (await reply).json();

process.on("warning", (warning) => assert.fail(warning));

const form = new FormData();
form.set("name", "é");
for (const [body, headers, expected] of [
  ["é", {}, /^é$/],
  ["é", { "content-length": "2" }, /^é$/],
  [new Blob(["é"]), {}, /^é$/],
  [new URLSearchParams({ a: "b" }), {}, /^a=b$/],
  [form, {}, /name="name"\r\n\r\né\r\n/],
  [stream("é"), { "content-length": "2" }, /^é$/],
]) {
  const echo = await echoOf(send("/echo", post(body, headers)));
  assert.match(echo.body, expected);
  assert.equal(echo.headers["content-length"], String(Buffer.byteLength(echo.body)));
}
const viaRequest = await echoOf(transport(new Request(`${origin}/echo`, post("abc")), {}));
assert.deepEqual([viaRequest.body, viaRequest.headers["content-length"]], ["abc", "3"]);
assert.ok(viaRequest.headers["user-agent"], "GitHub refuses a request without one");
assert.equal(viaRequest.headers.host, new URL(origin).host);

// The reply comes while the iterator has not yet said that it is done.
async function* slowToEnd() {
  yield "abc";
  await sleep(200);
}
const early = await echoOf(
  send("/echo", post(slowToEnd(), { "content-length": "3", connection: "close" })),
);
assert.equal(early.body, "abc");
await sleep(250);
const once = Readable.from([Buffer.from("abc")]);
assert.equal((await echoOf(send("/echo", post(once)))).body, "abc");
await assert.rejects(send("/echo", post(once)), /already read/);

const large = "x".repeat(3_000_000);
assert.equal((await echoOf(send("/echo", post(stream(large))))).body, large);
for (const length of ["1", "9"]) {
  await assert.rejects(send("/echo", post(stream("abc"), { "content-length": length })));
}

// A connection may return to the pool just after the next request has opened another.
const connections = new Set();
for (let count = 0; count < 10; count++) connections.add((await echoOf(send("/echo"))).connection);
assert.ok(connections.size <= 5, "Connections are reused.");

for (const encoding of ["gzip", "deflate", "br"]) {
  assert.equal(await (await send(`/compressed?${encoding}`)).text(), "plain");
}
const expanding = await send("/compressed?gzip", post(large, { connection: "close" }));
assert.equal(await expanding.text(), `plain${large}`);
assert.equal(await (await send("/compressed?gzip", { method: "HEAD" })).text(), "");
const odd = await send("/status?999");
assert.deepEqual([odd.status, odd.ok], [999, false]);
const empty = await send("/status?204#part");
assert.deepEqual([empty.body, empty.url], [null, `${origin}/status?204`]);
assert.deepEqual(empty.headers.getSetCookie(), ["a=1", "b=2"]);

await assert.rejects(send("/echo", { integrity: "sha256-AAAA" }), /integrity/);

// A chunk of a resumable upload.
for (const redirect of ["follow", "manual", "error"]) {
  const reply = await send("/status?308", { ...post(stream("chunk")), redirect });
  assert.equal(reply.status, 308);
}

await assert.rejects(async () => (await send("/cut")).text());
const controller = new AbortController();
const endless = await send("/endless", { signal: controller.signal });
controller.abort(new RangeError("The caller's reason."));
await assert.rejects(endless.text(), RangeError);
await assert.rejects(send("/echo", { signal: controller.signal }), RangeError);
await (await send("/endless")).body.cancel();

// Replies that are never read must not keep the process alive.
for (const size of [10, 70_000, 1_000_000]) await send("/echo", post("x".repeat(size)));
console.log("{}");
