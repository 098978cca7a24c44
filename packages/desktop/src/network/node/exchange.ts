// One request of `fetch` and its reply, as bytes over a connection of ours. node:http frames them.
import type { ClientRequest, IncomingMessage } from "node:http";
import { connectForHttp, timedOut } from "../connect.js";
import type { HttpPool } from "../http-pool.js";
import type { ProxyServer } from "../proxy-settings.js";
import { asCallbacks, type Dispatch, type Handler } from "./undici.js";

/** As over the connections of `fetch`. */
const SILENCE_TIMEOUT_MS = 300_000;
/** These change how the connection is framed or used, and `fetch` refuses them too. */
const CONNECTION_HEADERS = ["expect", "keep-alive", "transfer-encoding", "upgrade"];

/** Sends the request, and gives `fetch` the reply no faster than it is read. */
export function exchange(
  pool: HttpPool,
  proxy: ProxyServer | undefined,
  request: Dispatch,
  fetchHandler: Handler,
): boolean {
  const handler = asCallbacks(fetchHandler);
  const url = new URL(request.origin);
  let connecting: AbortController | undefined;
  let outgoing: ClientRequest | undefined;
  let state: "sending" | "receiving" | "paused" | "ended" = "sending";

  const silence = setTimeout(() => {
    const waitsForApp =
      state === "paused" || (!outgoing?.writableEnded && !outgoing?.writableNeedDrain);
    if (waitsForApp) silence.refresh();
    else fail(timedOut("waiting for the server"));
  }, SILENCE_TIMEOUT_MS).unref();

  /** True for the first caller, who alone tells the handler. */
  function end(): boolean {
    if (state === "ended") return false;
    state = "ended";
    clearTimeout(silence);
    return true;
  }

  function fail(error: unknown): void {
    if (!end()) return;
    connecting?.abort(error);
    outgoing?.destroy();
    handler.onError(error);
  }

  function receive(incoming: IncomingMessage): void {
    const { socket, statusCode = 0, statusMessage = "", rawHeaders } = incoming;
    const resume = (): void => {
      if (state !== "paused") return;
      state = "receiving";
      silence.refresh();
      socket.ref();
      incoming.resume();
    };
    state = "receiving";
    silence.refresh();
    incoming.on("error", fail).on("end", () => {
      if (!end()) return;
      // The server answered without waiting for the rest of the body.
      if (!outgoing?.writableEnded) outgoing?.destroy();
      handler.onComplete([]);
    });
    const headers = rawHeaders.map((text) => Buffer.from(text, "latin1"));
    try {
      handler.onHeaders(statusCode, headers, resume, statusMessage);
    } catch (error) {
      fail(error);
    }
    incoming.on("data", (chunk: Buffer) => {
      silence.refresh();
      if (state === "ended" || handler.onData(chunk) !== false) return;
      state = "paused";
      incoming.pause();
      // A body that nobody reads must not keep the process alive.
      socket.unref();
    });
  }

  const { method, path, body } = request;
  try {
    outgoing = pool({
      origin: url.origin,
      method,
      path,
      headers: headersFor(request, url),
      open() {
        connecting = new AbortController();
        return connectForHttp({ url, proxy, signal: connecting.signal });
      },
      write(writable) {
        connecting = undefined;
        if (body) upload(body, writable, () => silence.refresh()).catch(fail);
        else writable.end();
      },
    });
  } catch (error) {
    fail(error);
    return true;
  }
  outgoing
    .on("response", receive)
    // A reply that is whole stays readable, whatever then happens to the upload or the connection.
    .on("error", (error) => state === "sending" && fail(error))
    // After a 101, for one, neither a response nor an error comes.
    .on("close", () => state === "sending" && fail(new Error("other side closed")));
  handler.onConnect(fail);
  return true;
}

function headersFor({ headers, body }: Dispatch, url: URL): Record<string, string> {
  const sent: Record<string, string> = { host: url.host };
  let length: number | undefined;
  for (const [name, value] of Object.entries(headers)) {
    const key = name.toLowerCase();
    if (CONNECTION_HEADERS.includes(key)) throw new TypeError(`invalid ${key} header`);
    // Node 20 joins the caller's length and its own, as in "2, 2".
    if (key === "content-length") length = Number.parseInt(value, 10);
    else if (key !== "host") sent[name] = value;
  }
  // With no body, a length of the caller's would make the server misread the next request.
  if (!body || length === undefined) return sent;
  if (!(length >= 0)) throw new TypeError("invalid content-length header");
  return { ...sent, "content-length": String(length) };
}

/** Sends a body no faster than the server reads it, and stops when the request has ended. */
async function upload(
  body: AsyncIterable<Uint8Array>,
  outgoing: ClientRequest,
  onProgress: () => void,
): Promise<void> {
  const declared = Number(outgoing.getHeader("content-length") ?? Number.NaN);
  const mismatch = "Request body length does not match content-length header";
  let sent = 0;
  let resume = (): void => {};
  outgoing.on("drain", () => resume()).on("close", () => resume());
  for await (const chunk of body) {
    if (outgoing.destroyed) return;
    sent += Buffer.byteLength(chunk);
    // The server would read the excess as the start of another request.
    if (sent > declared) throw new Error(mismatch);
    // node:http would not frame the body of a DELETE or an OPTIONS by itself.
    if (Number.isNaN(declared) && !outgoing.headersSent)
      outgoing.setHeader("transfer-encoding", "chunked");
    onProgress();
    if (!outgoing.write(chunk)) await new Promise<void>((resolve) => (resume = resolve));
  }
  if (sent < declared) throw new Error(mismatch);
  onProgress();
  outgoing.end();
}
