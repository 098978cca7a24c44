// Deno's `fetch` drops the Content-Length of a stream, and some servers insist on one. It does send
// the size of a `Blob`, and reads that through `stream()`.
import type { Transport } from "@native-oauth/core";
import { isStream } from "./node/flat-uploads.js";

/** Sends a stream that has a Content-Length as a `Blob` of that size. */
export function keepingStreamLength(send: Transport): Transport {
  return (input, init) => {
    if (!isStream(init.body)) return send(input, init);
    const length = new Headers(init.headers ?? (input as Request).headers).get("content-length");
    if (!length || !/^\d+$/.test(length)) return send(input, init);
    const stream = ReadableStream.from(atMost(Number(length), init.body));
    const body = Object.defineProperties(new Blob([]), {
      size: { value: Number(length) },
      stream: { value: () => stream },
    });
    return send(input, { ...init, body });
  };
}

/** Deno fails on a body that is too short, but would cut one that is too long. */
async function* atMost(
  length: number,
  chunks: AsyncIterable<Uint8Array | string>,
): AsyncIterable<Uint8Array> {
  let sent = 0;
  for await (const chunk of chunks) {
    sent += Buffer.byteLength(chunk);
    if (sent > length) throw new TypeError("the body is longer than its Content-Length");
    yield Buffer.from(chunk);
  }
}
