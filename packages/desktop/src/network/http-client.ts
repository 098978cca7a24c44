// One request of `fetch`, made with node:http, because no runtime's `fetch` takes a connection.
import type { ClientRequest, IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { OAuthError, type Transport } from "@native-oauth/core";
import { type HttpPool, httpPool } from "./http-pool.js";
import { asWebStream, isStream } from "./request-body.js";
import { responseFrom } from "./response.js";

/** Opens a connection that is ready for HTTP: with TLS, for an https address. */
export type Connect = (url: URL, signal: AbortSignal) => Promise<Socket>;

const CONNECT_TIMEOUT_MS = 60_000;
/** These two are as in Node's `fetch`. Servers commonly close an unused connection after 5 s. */
const SILENCE_TIMEOUT_MS = 300_000;

/** Sends requests over the connections of `connect`, and reuses them. It follows no redirect. */
export function httpClient(connect: Connect): Transport {
  let pool: HttpPool | undefined;
  return async (input, init) => {
    pool ??= httpPool();
    const signal = init.signal ?? (typeof input === "string" ? undefined : input.signal);
    const body = isStream(init.body) ? asWebStream(init.body) : init.body;
    const request = new Request(input, { ...init, body, signal: null });
    const url = new URL(request.url);
    if (!/^https?:$/.test(url.protocol)) throw new TypeError("a URL that is not http");
    if (init.integrity || request.integrity)
      throw new TypeError("the option integrity cannot be checked here");
    try {
      const incoming = await send(request, body, signal, pool, (end) => connect(url, end));
      return responseFrom(incoming, request, signal);
    } catch (cause) {
      signal?.throwIfAborted();
      throw cause instanceof OAuthError ? cause : new TypeError("fetch failed", { cause });
    }
  };
}

async function send(
  request: Request,
  source: RequestInit["body"],
  signal: AbortSignal | undefined,
  pool: HttpPool,
  connect: (signal: AbortSignal) => Promise<Socket>,
): Promise<IncomingMessage> {
  const url = new URL(request.url);
  const headers = headersFor(request, url);
  const body = await bodyOf(request, source, headers, signal);
  signal?.throwIfAborted();

  return new Promise((resolve, reject) => {
    const connecting = new AbortController();
    const fail = (error: unknown): void => {
      reject(error);
      connecting.abort(error);
      outgoing.destroy();
    };
    const open = (): Promise<Socket> => {
      const timer = setTimeout(() => fail(timedOut("connecting")), CONNECT_TIMEOUT_MS);
      return connect(connecting.signal).finally(() => clearTimeout(timer));
    };
    const write = (): void => {
      outgoing.setTimeout(SILENCE_TIMEOUT_MS);
      if (body instanceof ReadableStream) upload(body, outgoing).catch(fail);
      else outgoing.end(body);
    };
    const path = url.pathname + url.search;
    const outgoing = pool({
      origin: url.origin,
      method: request.method,
      path,
      headers,
      open,
      write,
    });
    outgoing.on("response", resolve);
    const abort = (): void => fail(signal?.reason);
    signal?.addEventListener("abort", abort);
    outgoing
      .on("error", reject)
      .on("timeout", () => fail(timedOut("waiting for the server")))
      .on("close", () => {
        signal?.removeEventListener("abort", abort);
        // After a 101, for one, neither a response nor an error comes.
        reject(new Error("the connection closed without a reply"));
      });
  });
}

function timedOut(activity: string): Error {
  return Object.assign(new Error(`timed out ${activity}`), { code: "ETIMEDOUT" });
}

function headersFor(request: Request, url: URL): Record<string, string> {
  const { "transfer-encoding": _ours, ...given } = Object.fromEntries(request.headers);
  return {
    accept: "*/*",
    // A range of compressed bytes could not be decompressed.
    "accept-encoding": given.range ? "identity" : "gzip, br",
    "user-agent": "node",
    ...given,
    host: url.host,
  };
}

/** Also sets the header that says where the body ends. Some servers insist on a length. */
async function bodyOf(
  request: Request,
  source: RequestInit["body"],
  headers: Record<string, string>,
  signal: AbortSignal | undefined,
): Promise<ReadableStream<Uint8Array> | Uint8Array | undefined> {
  if (!request.body) {
    delete headers["content-length"];
    return undefined;
  }
  if (source instanceof Blob) headers["content-length"] = String(source.size);
  else if (!isStream(source)) {
    // A `Request` may hide a stream that never ends, so reading it must obey the signal.
    const body = source
      ? request.body
      : request.body.pipeThrough(new TransformStream(), { signal });
    const bytes = new Uint8Array(await new Response(body).arrayBuffer());
    headers["content-length"] = String(bytes.length);
    return bytes;
  }
  if (!headers["content-length"]) headers["transfer-encoding"] = "chunked";
  return request.body;
}

/** Sends a stream no faster than the server reads it, and cancels it if the request ends first. */
async function upload(body: ReadableStream<Uint8Array>, outgoing: ClientRequest): Promise<void> {
  const declared = Number(outgoing.getHeader("content-length") ?? Number.NaN);
  const mismatch = "the body's length is not that of its Content-Length";
  const reader = body.getReader();
  let [sent, resume] = [0, (): void => {}];
  outgoing.on("drain", () => resume()).on("close", () => reader.cancel().then(resume, resume));
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    sent += Buffer.byteLength(next.value);
    // The server would read the excess as the start of another request.
    if (sent > declared) throw new Error(mismatch);
    if (!outgoing.write(next.value)) await new Promise<void>((resolve) => (resume = resolve));
  }
  if (outgoing.destroyed) return;
  if (sent < declared) throw new Error(mismatch);
  outgoing.end();
}
