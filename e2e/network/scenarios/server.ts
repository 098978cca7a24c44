// The replies that the scenarios ask for.
import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";

const TEXT = Buffer.from("plain text");
/** A Zstandard frame with one raw block (RFC 8878 §3.1.1), as Node 20 has no encoder. */
const ZSTD = Buffer.from([
  0x28,
  0xb5,
  0x2f,
  0xfd,
  0x20,
  TEXT.length,
  TEXT.length * 8 + 1,
  0,
  0,
  ...TEXT,
]);

/** Each is the header, then the body. */
const ENCODED = {
  gzip: ["gzip", gzipSync(TEXT)],
  "x-gzip": ["x-gzip", gzipSync(TEXT)],
  deflate: ["deflate", deflateSync(TEXT)],
  "raw-deflate": ["deflate", deflateRawSync(TEXT)],
  br: ["br", brotliCompressSync(TEXT)],
  zstd: ["zstd", ZSTD],
  twice: ["gzip, br", brotliCompressSync(gzipSync(TEXT))],
  unknown: ["other", TEXT],
  empty: ["gzip", Buffer.alloc(0)],
  corrupt: ["gzip", TEXT],
};

/** Says what arrived, without what differs from run to run. */
function echo({ method, url, headers }: IncomingMessage, received: Buffer): string {
  const steady = (text: string) => text.replace(/(--|boundary=)-*[\w-]{16,}/g, "$1BOUNDARY");
  const body = steady(received.toString("latin1"));
  const fields = Object.entries(headers).map(([name, value]) => [name, steady(String(value))]);
  return JSON.stringify({
    method,
    url,
    headers: Object.fromEntries(fields.sort()),
    body: body.length > 500 ? createHash("sha256").update(body).digest("hex") : body,
  });
}

export async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { pathname, searchParams } = new URL(String(request.url), "http://server.test");
  const query = Object.fromEntries(searchParams);
  response.sendDate = false;
  if (pathname === "/early") return response.writeHead(413).end("too large");
  if (pathname === "/first-chunk") return request.once("data", (chunk) => response.end(chunk));
  const body = await buffer(request).catch(() => Buffer.alloc(0));
  switch (pathname) {
    case "/status": {
      const location = query.to && Buffer.from(query.to).toString("latin1");
      return response.writeHead(Number(query.code), location ? { location } : {}).end("reply");
    }
    case "/loop":
      return response.writeHead(302, { location: "/loop" }).end();
    case "/encoded": {
      const [encoding, bytes] = ENCODED[query.as];
      return response.writeHead(200, { "content-encoding": encoding }).end(bytes);
    }
    case "/raw":
      return request.socket.end(Buffer.from(query.text, "latin1"));
    case "/large":
      return response.end(Buffer.alloc(3_000_000, "0123456"));
    case "/cut":
      return response.write("part", () => response.destroy());
    case "/endless":
      return response.write("part");
    case "/silent":
      return undefined;
    case "/connection":
      return response.end(String(request.socket.remotePort));
    default:
      return response.end(echo(request, body));
  }
}
