/** A body that can be read only once: a web stream, a Node stream or an async generator. */
export type StreamBody = AsyncIterable<Uint8Array | string>;

/** Whether a request's body is one. */
export function isStream(body: unknown): body is StreamBody {
  return typeof body === "object" && body !== null && Symbol.asyncIterator in body;
}

/** Not through `new Request`, whose stream crashes Node 20 if it is cancelled during its last read. */
export function asWebStream(body: StreamBody): ReadableStream<Uint8Array> {
  const { Readable } = process.getBuiltinModule("node:stream");
  if (Readable.isDisturbed(body as never)) throw new TypeError("a body that was already read");
  if (body instanceof ReadableStream) return body;
  const chunks = body[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      // A copy, since the source may fill the same buffer again before this chunk is sent.
      else controller.enqueue(Buffer.from(value));
    },
    cancel: async (): Promise<void> => void (await chunks.return?.()),
  });
}
