// Turns a reply of node:http into the runtime's own `Response`.
import type { IncomingMessage } from "node:http";
import type { Readable, Transform } from "node:stream";

const STATUSES_WITHOUT_BODY = [204, 205, 304];
const READ_AHEAD_BYTES = 64 * 1024;
/** Each layer of compression can multiply the size by a thousand. */
const MAX_ENCODINGS = 5;

/** The reply as `fetch` gives it: with its URL, and with a body that is decompressed. */
export function responseFrom(
  incoming: IncomingMessage,
  { method, url }: Request,
  signal: AbortSignal | undefined,
): Response {
  try {
    const { statusCode: status = 0, statusMessage = "", rawHeaders } = incoming;
    const headers = new Headers();
    for (let index = 0; index < rawHeaders.length; index += 2) {
      headers.append(rawHeaders[index] as string, rawHeaders[index + 1] as string);
    }
    const isEmpty = method === "HEAD" || STATUSES_WITHOUT_BODY.includes(status);
    if (isEmpty) incoming.resume();
    const body = isEmpty ? null : bodyOf(incoming, signal);
    // `fetch` passes on a status such as 999, which the constructor refuses.
    const init = { status: Math.min(status, 599), statusText: statusMessage, headers };
    return Object.defineProperties(new Response(body, init), {
      status: { value: status },
      url: { value: url.replace(/#.*/, "") },
    });
  } catch (error) {
    incoming.destroy();
    throw error;
  }
}

function bodyOf(incoming: IncomingMessage, signal: AbortSignal | undefined): ReadableStream {
  const chunks: AsyncIterator<Buffer> = decoded(incoming)[Symbol.asyncIterator]();
  // A body that nobody reads must not keep the process alive. After its end, the socket is the pool's.
  const hold = (how: "ref" | "unref"): void => {
    if (!incoming.readableEnded && incoming.socket?.destroyed === false) incoming.socket[how]();
  };
  return new ReadableStream(
    {
      type: "bytes",
      async pull(controller): Promise<void> {
        hold("ref");
        const { done, value } = await chunks.next().catch((cause: unknown) => {
          throw signal?.aborted ? signal.reason : new TypeError("terminated", { cause });
        });
        hold("unref");
        // A copy, because the stream takes the memory away, and Node's buffers share theirs.
        if (!done) return controller.enqueue(new Uint8Array(value));
        controller.close();
        controller.byobRequest?.respond(0);
      },
      cancel: (): void => void incoming.destroy(),
    },
    { highWaterMark: READ_AHEAD_BYTES },
  );
}

/** As in `fetch`, a body in an unknown encoding is left as it is. */
function decoded(incoming: IncomingMessage): Readable {
  const encodings = incoming.headers["content-encoding"]?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (!encodings.every((name) => /^((x-)?gzip|deflate|br)$/.test(name))) return incoming;
  if (encodings.length > MAX_ENCODINGS) throw new Error("the reply is compressed too many times");
  const { pipeline } = process.getBuiltinModule("node:stream");
  // The reader of the last stream gets the errors of all.
  return encodings.reduceRight<Readable>(
    (source, name) => pipeline(source, decoderFor(name), () => {}),
    incoming,
  );
}

/** `finishFlush` lets an empty body pass. One that is cut short fails at the HTTP layer. */
function decoderFor(encoding: string): Transform {
  const { constants, createBrotliDecompress, createUnzip } = process.getBuiltinModule("node:zlib");
  return encoding === "br"
    ? createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })
    : createUnzip({ finishFlush: constants.Z_SYNC_FLUSH });
}
