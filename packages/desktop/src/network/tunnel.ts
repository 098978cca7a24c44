// Asks a proxy for a connection to a host.
import type { Socket } from "node:net";
import { OAuthError } from "@native-oauth/core";
import type { ProxyServer } from "./proxy-settings.js";
import { connectTcp, type Endpoint, opening, read, startTls } from "./sockets.js";
import { type Refusal, socksHandshake } from "./socks.js";
import { tlsFailure } from "./tls-failure.js";

const MAX_HEAD_BYTES = 16 * 1024;

/** A connection to `target` through the proxy. Its errors name the proxy, but not its password. */
export async function openTunnel(
  proxy: ProxyServer,
  target: Endpoint,
  signal: AbortSignal,
): Promise<Socket> {
  const failure = (problem: string, hint: string): OAuthError =>
    new OAuthError(
      "network_error",
      `Could not reach ${target.host}: the proxy ${proxy.url} ${problem}.`,
      hint,
    );
  let refusal: Refusal | undefined;
  try {
    let socket = await connectTcp(proxy, signal);
    if (proxy.protocol === "https") socket = await startTls(socket, proxy.host, signal);
    const handshake = proxy.protocol.startsWith("socks") ? socksHandshake : httpHandshake;
    refusal = await opening(socket, signal, handshake(socket, proxy, target));
    if (!refusal) return socket;
    socket.destroy();
  } catch (thrown) {
    signal.throwIfAborted();
    const { code, message } = thrown as NodeJS.ErrnoException;
    const hint = `Check that the proxy is running, and that ${proxy.variable} has its scheme, host and port.`;
    throw (
      tlsFailure(`the proxy ${proxy.url}`, thrown) ?? failure(`failed (${code ?? message})`, hint)
    );
  }
  throw refusal.ofCredentials
    ? failure(
        `did not accept the credentials (${refusal.reason})`,
        `Put USER:PASSWORD@ before the host in ${proxy.variable}, with the password percent-encoded. NTLM and Kerberos are not supported.`,
      )
    : failure(
        `did not connect (${refusal.reason})`,
        "Check that the proxy may reach this host, or list the host in NO_PROXY.",
      );
}

/**
 * https://www.rfc-editor.org/rfc/rfc9110#section-9.3.6. Not through node:http, as Deno's (in 2.9)
 * gives back a socket that only `tls.connect` can read.
 */
async function httpHandshake(
  socket: Socket,
  { username, password }: ProxyServer,
  { host, port }: Endpoint,
): Promise<Refusal | undefined> {
  const authority = `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const credentials = Buffer.from(`${username}:${password}`).toString("base64");
  const lines = [`CONNECT ${authority} HTTP/1.1`, `host: ${authority}`];
  if (username) lines.push(`proxy-authorization: Basic ${credentials}`);
  socket.write(`${lines.join("\r\n")}\r\n\r\n`);

  let status = await readStatus(socket);
  while (status < 200) status = await readStatus(socket);
  return status < 300 ? undefined : { reason: `HTTP ${status}`, ofCredentials: status === 407 };
}

/** Reads a reply's head and not a byte more, since what follows is the server's. */
async function readStatus(socket: Socket): Promise<number> {
  let head = (await read(socket, "HTTP/1.1 200".length)).toString("latin1");
  const status = /^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1];
  if (!status) throw new Error("its reply is not HTTP");
  while (!head.endsWith("\n\r\n") && !head.endsWith("\n\n")) {
    if (head.length > MAX_HEAD_BYTES) throw new Error("its reply is too long");
    head += (await read(socket, 1)).toString("latin1");
  }
  return Number(status);
}
