// Makes requests of node:http over connections that we opened, and over no others. Hosts such as
// VS Code, global-agent and nock replace parts of node:http to give each request their own agent.
// TLS is part of our connection, so that agent would send the request in clear.
import type { ClientRequest, RequestOptions } from "node:http";
import type { Socket } from "node:net";

/** Servers commonly close an unused connection after 5 s. */
const KEEP_ALIVE_MS = 4_000;

/** A request, before it has a connection. */
export interface PooledRequest extends Pick<RequestOptions, "method" | "path" | "headers"> {
  /** Only requests for one origin share a connection. */
  origin: string;
  /** Called if the pool has no free connection. */
  open(): Promise<Socket>;
  /** Called once the connection is known to be ours. Nothing may be written before. */
  write(request: ClientRequest): void;
}

/** Starts a request. Its outcome comes as events of the result. */
export type HttpPool = (request: PooledRequest) => ClientRequest;

/** Connections are reused, and an unused one does not keep the process alive. */
export function httpPool(): HttpPool {
  const { Agent } = process.getBuiltinModule("node:http");
  const origins = new WeakMap<Socket, string>();
  // Without `proxyEnv`, Deno would add the password in HTTP_PROXY to each request.
  const settings = { keepAlive: true, timeout: KEEP_ALIVE_MS, proxyEnv: {} };
  const agent = Object.assign(new Agent(settings), {
    getName: ({ origin }: PooledRequest): string => origin,
    createConnection(
      { origin, open }: PooledRequest,
      done: (error: unknown, socket?: Socket) => void,
    ): void {
      open().then((socket) => {
        origins.set(socket, origin);
        done(null, socket);
      }, done);
    },
  });
  const NodeRequest = originalClientRequest();

  return ({ write, ...options }) => {
    const request = new NodeRequest({ ...options, agent, setHost: false });
    return request.once("socket", (socket) => {
      if (origins.get(socket) === options.origin) write(request);
      else
        request.destroy(new Error("this process has patched node:http to use other connections"));
    });
  };
}

/** Node's own class, from under any subclass or wrapper that a host has put in its place. */
function originalClientRequest(): typeof ClientRequest {
  const http = process.getBuiltinModule("node:http");
  let { prototype } = http.ClientRequest;
  while (Object.getPrototypeOf(prototype) instanceof http.OutgoingMessage) {
    prototype = Object.getPrototypeOf(prototype);
  }
  return prototype.constructor as typeof ClientRequest;
}
