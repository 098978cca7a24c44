// Turns a reply of node:http into the runtime's own `Response`.
import type { IncomingMessage } from "node:http";
import type { Duplex, Readable } from "node:stream";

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
    return withFacts(new Response(body, init), { status, url: url.replace(/#.*/, "") });
  } catch (error) {
    incoming.destroy();
    throw error;
  }
}

/** Sets what the constructor cannot, on the response and on its clones. */
export function withFacts(
  response: Response,
  facts: Partial<Pick<Response, "status" | "url" | "redirected">>,
): Response {
  const clone = response.clone.bind(response);
  for (const [name, value] of Object.entries({
    ...facts,
    clone: () => withFacts(clone(), facts),
  })) {
    Object.defineProperty(response, name, { value, configurable: true });
  }
  return response;
}

function bodyOf(incoming: IncomingMessage, signal: AbortSignal | undefined): ReadableStream {
  const chunks: AsyncIterator<Buffer> = decoded(incoming)[Symbol.asyncIterator]();
  // A body that nobody reads must not keep the process alive. After its end, the socket is the pool's.
  const hold = (how: "ref" | "unref"): void => {
    if (!incoming.readableEnded && incoming.socket?.destroyed === false) incoming.socket[how]();
  };
  const failure = (cause: unknown): unknown =>
    signal?.aborted ? signal.reason : new TypeError("terminated", { cause });
  return new ReadableStream(
    {
      type: "bytes",
      // A decoder that waits for input does not always pass the connection's error on.
      start: (controller): void =>
        void incoming.once("error", (cause) => controller.error(failure(cause))),
      async pull(controller): Promise<void> {
        hold("ref");
        const { done, value } = await chunks.next().catch((cause: unknown) => {
          throw failure(cause);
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
function decoderFor(encoding: string): Duplex {
  const { constants, createBrotliDecompress, createInflateRaw, createUnzip } =
    process.getBuiltinModule("node:zlib");
  if (encoding === "br")
    return createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH });
  const options = { finishFlush: constants.Z_SYNC_FLUSH };
  if (encoding !== "deflate") return createUnzip(options);
  const stream = process.getBuiltinModule("node:stream");
  // Some servers leave out zlib's header (RFC 9110 §8.4.1.2), whose low four bits are 8.
  return stream.Duplex.from(async function* (source: AsyncIterable<Buffer>) {
    const chunks = source[Symbol.asyncIterator]();
    const first = await chunks.next();
    if (first.done) return;
    async function* whole(): AsyncIterable<Buffer> {
      yield first.value;
      yield* { [Symbol.asyncIterator]: () => chunks };
    }
    const inflater = ((first.value[0] ?? 0) & 15) === 8 ? createUnzip : createInflateRaw;
    yield* stream.pipeline(stream.Readable.from(whole()), inflater(options), () => {});
  });
}
