// Node's `fetch` keeps every chunk of an upload until the request ends, in a copy that it makes for
// redirects and never reads. So it gets a stream that ends when our dispatcher takes over, and the
// rest goes past it. If another dispatcher, a mock or a stub reads that stream, it has the whole body.
import type { Dispatch } from "./undici.js";

type Body = NonNullable<RequestInit["body"]>;
type Chunks = AsyncIterable<Uint8Array | string>;

/** A body for `fetch`, whose sending a dispatcher can take over. */
export interface Upload {
  body: Body;
  /** Gives the whole body, from the start that `fetch` has read. */
  takeOver(start: NonNullable<Dispatch["body"]>): AsyncIterable<Uint8Array>;
}

/** A web stream, a Node stream or an async generator, which can be read only once. */
export function isStream(body: unknown): body is Chunks {
  return typeof body === "object" && body !== null && Symbol.asyncIterator in body;
}

/** `undefined` for a body that is in memory anyway, or that `fetch` must refuse. */
export function flatUpload(body: RequestInit["body"]): Upload | undefined {
  if (body instanceof Blob) return blobUpload(body);
  if (!isStream(body)) return undefined;
  const { Readable } = process.getBuiltinModule("node:stream");
  const isSpent = Readable.isDisturbed(body as never) || (body as ReadableStream).locked;
  return isSpent ? undefined : streamUpload(body);
}

/** `fetch` calls `stream()` again for each redirect that repeats the body. */
function blobUpload(blob: Blob): Upload {
  let latest: Upload | undefined;
  const stream = (): Body => {
    latest = streamUpload(blob.stream());
    return latest.body;
  };
  return {
    body: Object.assign(blob.slice(0, blob.size, blob.type), { stream }),
    takeOver: (start) => latest?.takeOver(start) ?? start,
  };
}

function streamUpload(source: Chunks): Upload {
  let iterator: AsyncIterator<Uint8Array | string> | undefined;
  let first: Buffer | undefined;
  let bytesInStream = 0;
  let isTakenOver = false;
  const next = async (): Promise<Buffer | undefined> => {
    iterator ??= source[Symbol.asyncIterator]();
    const { done, value } = await iterator.next();
    // A copy, since the source may fill the same buffer again before this chunk is sent.
    return done ? undefined : Buffer.from(value);
  };
  const stop = (): void => void Promise.resolve(iterator?.return?.()).catch(() => {});

  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const chunk = isTakenOver ? undefined : await next();
        if (!chunk) return controller.close();
        first ??= chunk;
        bytesInStream += chunk.length;
        controller.enqueue(chunk);
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  async function* takeOver(start: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let bytesOfStart = 0;
    try {
      for await (const chunk of start) {
        // A wrapper of `fetch` may have put another stream in the place of ours, as to compress it.
        isTakenOver ||= bytesOfStart === 0 && first?.equals(chunk) === true;
        bytesOfStart += chunk.length;
        yield chunk;
      }
      if (!isTakenOver) return;
      if (bytesOfStart !== bytesInStream) throw new Error("a wrapper of fetch changed the upload");
      for (let chunk = await next(); chunk; chunk = await next()) yield chunk;
    } finally {
      stop();
    }
  }
  return { body, takeOver };
}
