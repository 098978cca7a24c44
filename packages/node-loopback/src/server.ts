import type { RequestListener } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { OAuthError } from "@native-oauth/core";
import type { Address } from "./address.js";
import { errorCode } from "./system.js";

/** The HTTP server of one sign-in. */
export interface LoopbackServer {
  /** The redirect URI's host. */
  host: string;
  port: number;
  /** Frees the port and cuts every connection, so that none keeps the process alive. */
  stop(): Promise<void>;
}

const IPV4 = "127.0.0.1";
const IPV6 = "[::1]";

/** Cookies ignore ports, so a browser sends along those of every local development server. */
const MAX_HEADER_BYTES = 256 * 1024;

const MAX_PORT_ATTEMPTS = 20;
/** The dynamic ports of RFC 6335. */
const [FIRST_DYNAMIC_PORT, DYNAMIC_PORTS] = [49_152, 16_384];

/** Listens for redirects to the address, on `bindTo` if it is given, or says why it cannot. */
export async function startServer(
  { host, port }: Address,
  bindTo: string | undefined,
  handler: RequestListener,
): Promise<LoopbackServer> {
  const start = async (at: number): Promise<LoopbackServer> => {
    const usualHost = bindTo === "::1" ? IPV6 : IPV4;
    if (bindTo) return { ...(await bind(bindTo, at, handler)), host: host ?? usualHost };
    if (host === undefined) return bindEither(at, handler);
    return host === "localhost" ? bindBoth(at, handler) : bind(host, at, handler);
  };
  try {
    return await (port === 0 ? onAnyPort(start) : start(port));
  } catch (cause) {
    throw cannotListen(host, bindTo, port, cause);
  }
}

/**
 * Windows may offer a port that it has reserved, and a port that is free for IPv4 may be taken for
 * IPv6. Windows offers ports in order and reserves them by the hundred, so the next try is random.
 */
async function onAnyPort(
  start: (port: number) => Promise<LoopbackServer>,
): Promise<LoopbackServer> {
  for (let attempt = 1, port = 0; ; attempt++) {
    try {
      return await start(port);
    } catch (error) {
      const isOfPort = ["EACCES", "EADDRINUSE"].includes(errorCode(error));
      if (!isOfPort || attempt === MAX_PORT_ATTEMPTS) throw error;
      port = FIRST_DYNAMIC_PORT + Math.floor(Math.random() * DYNAMIC_PORTS);
    }
  }
}

/** Neither IP version can be assumed: https://www.rfc-editor.org/rfc/rfc8252#section-7.3 */
async function bindEither(port: number, handler: RequestListener): Promise<LoopbackServer> {
  try {
    return await bind(IPV4, port, handler);
  } catch (error) {
    if (!isMissingInterface(error)) throw error;
    return bind(IPV6, port, handler);
  }
}

/** A browser may take `localhost` for either address, so no other program may hold one of them. */
async function bindBoth(port: number, handler: RequestListener): Promise<LoopbackServer> {
  const first = await bindEither(port, handler);
  const servers = [first];
  try {
    if (first.host === IPV4) servers.push(await bind(IPV6, first.port, handler));
  } catch (error) {
    if (!isMissingInterface(error)) {
      await first.stop();
      throw error;
    }
  }
  const stop = async (): Promise<void> => {
    await Promise.all(servers.map((server) => server.stop()));
  };
  return { host: "localhost", port: first.port, stop };
}

async function bind(host: string, port: number, handler: RequestListener): Promise<LoopbackServer> {
  const hostname = host === IPV6 ? "::1" : host;
  await requireDenoPermission(hostname, port);
  const { createServer } = process.getBuiltinModule("node:http");
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, handler);
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => {
    sockets.add(socket);
    socket.once("close", () => sockets.delete(socket));
  });

  await new Promise<void>((resolve, reject) => {
    // It stays attached: a connection that cannot be accepted later must not crash the app.
    server.on("error", reject);
    // Without `exclusive`, the workers of a cluster would share one port.
    server.listen({ host: hostname, port, exclusive: true }, resolve);
  });

  const stop = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
  return { host, port: (server.address() as AddressInfo).port, stop };
}

/** Deno's `listen` throws its refusal on a later tick, where nobody can catch it. */
async function requireDenoPermission(hostname: string, port: number): Promise<void> {
  type Ask = (what: { name: "net"; host: string }) => Promise<{ state: string }>;
  const { Deno } = globalThis as { Deno?: { permissions: { request: Ask } } };
  const host = `${hostname.includes(":") ? `[${hostname}]` : hostname}:${port}`;
  const answer = await Deno?.permissions.request({ name: "net", host });
  if (answer && answer.state !== "granted")
    throw Object.assign(new Error(host), { code: "NotCapable" });
}

function isMissingInterface(error: unknown): boolean {
  return ["EADDRNOTAVAIL", "EAFNOSUPPORT", "EPROTONOSUPPORT"].includes(errorCode(error));
}

function cannotListen(
  host: string | undefined,
  bindTo: string | undefined,
  port: number,
  cause: unknown,
): OAuthError {
  const code = errorCode(cause);
  const explain = (message: string, hint: string): OAuthError =>
    new OAuthError("port_unavailable", message, hint, { cause });

  if (code === "NotCapable") {
    return explain(
      "Deno does not let the sign-in listen for the redirect.",
      `Run Deno with --allow-net, or add ${bindTo ?? (host === "localhost" ? `${IPV4},${IPV6}` : host) ?? IPV4} to that flag's list.`,
    );
  }
  if (port !== 0 && code === "EADDRINUSE") {
    return explain(
      `Port ${port} is in use, so the sign-in cannot listen on it.`,
      "Stop the program or the other sign-in that uses it, or choose another port.",
    );
  }
  if (port !== 0 && code === "EACCES") {
    return explain(
      `The system reserves port ${port}, so the sign-in cannot listen on it.`,
      "Choose another port, above 1023. Windows lists its reserved ones with: " +
        "netsh interface ipv4 show excludedportrange protocol=tcp",
    );
  }
  if (bindTo && isMissingInterface(cause)) {
    return explain(
      `This machine has no address ${bindTo}, so the sign-in cannot listen on it.`,
      "Listen on 0.0.0.0, or on the address of one of this machine's interfaces.",
    );
  }
  return explain(
    `The sign-in cannot listen on ${bindTo ?? host ?? "a loopback address"} (${code}).`,
    "Check that the loopback interface is up and that no sandbox forbids listening.",
  );
}
