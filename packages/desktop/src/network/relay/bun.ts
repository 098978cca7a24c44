// Bun's relay is an HTTP proxy: it tunnels https, and passes plain http on.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { type HttpPool, httpPool } from "../http-pool.js";
import { type FetchOptions, isSecret, join, type OpenFor, type Relay } from "./relay.js";

/** The relay for Bun. */
export function bunRelay(password: string, open: OpenFor): Relay {
  const authorization = `Basic ${btoa(`app:${password}`)}`;
  const admit = ({ headers }: IncomingMessage): void => {
    const offered = Buffer.from(headers["proxy-authorization"] ?? "");
    if (!isSecret(offered, authorization)) throw new Error("wrong password");
  };
  const pool = httpPool();

  async function tunnel(request: IncomingMessage, client: Duplex): Promise<void> {
    admit(request);
    const upstream = await open(client, new URL(`https://${request.url}`));
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    join(client, upstream);
  }

  async function pass(request: IncomingMessage, response: ServerResponse): Promise<void> {
    admit(request);
    forward(request, response, pool, open);
  }

  const server = process
    .getBuiltinModule("node:http")
    .createServer({ requestTimeout: 0 })
    .on("connect", (request, client) => {
      client.on("error", () => client.destroy());
      tunnel(request, client).catch(() => client.destroy());
    })
    .on("request", (request, response) =>
      pass(request, response).catch(() => request.socket.destroy()),
    );
  const fetchOptions = (port: number): FetchOptions => {
    const headers = { "proxy-authorization": authorization };
    // Through any proxy, Bun takes a whole https reply into memory. So it may skip the relay for a
    // host in NO_PROXY, which it decides anew for each hop.
    return (respectNoProxy) => ({
      proxy: { url: `http://127.0.0.1:${port}`, headers, respectNoProxy },
    });
  };
  return { server, fetchOptions };
}

function forward(
  request: IncomingMessage,
  response: ServerResponse,
  pool: HttpPool,
  open: OpenFor,
): void {
  const url = new URL(request.url ?? "");
  if (url.protocol !== "http:") throw new Error("https must be tunnelled");
  const {
    "proxy-authorization": _password,
    "proxy-connection": _hop,
    ...headers
  } = request.headers;
  const onward = pool({
    origin: url.origin,
    method: request.method,
    path: url.pathname + url.search,
    headers,
    open: () => open(request.socket, url),
    write: (outgoing) => request.pipe(outgoing),
  });
  response.on("close", () => onward.destroy());
  onward
    .on("close", () => response.headersSent || request.socket.destroy())
    .on("error", () => response.headersSent || request.socket.destroy())
    .on("response", (reply) => {
      response.sendDate = false;
      response
        .writeHead(reply.statusCode ?? 0, reply.statusMessage, reply.rawHeaders)
        .flushHeaders();
      reply.on("error", () => request.socket.destroy()).pipe(response);
    });
}
