// Asks a proxy for a connection to a host.
import type { Socket } from "node:net";
import { OAuthError } from "@native-oauth/core";
import { httpPool } from "./http-pool.js";
import { type ProxyServer, proxyHeaders } from "./proxy-settings.js";
import { connectTcp, type Endpoint, opening, startTls } from "./sockets.js";
import { type Refusal, socksHandshake } from "./socks.js";
import { tlsFailure } from "./tls-failure.js";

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

/** https://www.rfc-editor.org/rfc/rfc9110#section-9.3.6 */
function httpHandshake(
  socket: Socket,
  proxy: ProxyServer,
  { host, port }: Endpoint,
): Promise<Refusal | undefined> {
  const path = `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const headers = { host: path, ...proxyHeaders(proxy) };
  const open = async (): Promise<Socket> => socket;
  return new Promise((resolve, reject) => {
    httpPool()({
      origin: proxy.url,
      method: "CONNECT",
      path,
      headers,
      open,
      write: (request) => request.end(),
    })
      .on("error", reject)
      .on("connect", ({ statusCode = 0 }) => {
        const refusal = { reason: `HTTP ${statusCode}`, ofCredentials: statusCode === 407 };
        resolve(statusCode >= 200 && statusCode < 300 ? undefined : refusal);
      });
  });
}
