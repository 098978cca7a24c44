// The way to send a request through a given proxy, or through none.
import type { Transport } from "@native-oauth/core";
import { type Connect, httpClient } from "./http-client.js";
import { bareHost, type ProxyServer, portOf, proxyHeaders } from "./proxy-settings.js";
import { connectTcp, startTls } from "./sockets.js";
import { openTunnel } from "./tunnel.js";

/**
 * A transport through the proxy or, without one, past any that the runtime would pick itself. Of
 * the runtimes' own `fetch`, Node's takes no proxy, Bun's no SOCKS proxy, and Deno's (in 2.9)
 * repeats the proxy's password inside the tunnel, where the API reads it.
 */
export function createRoute(proxy?: ProxyServer): Transport {
  if (!("Bun" in globalThis) || proxy?.protocol.startsWith("socks")) {
    return httpClient(connector(proxy));
  }
  const server = proxy && { url: proxy.url, headers: proxyHeaders(proxy), respectNoProxy: false };
  const bunOptions = { proxy: server ?? false };
  return (input, init) => fetch(input, { ...init, ...bunOptions });
}

/** Opens connections through the proxy, or directly. */
export function connector(proxy?: ProxyServer, tls?: { rejectUnauthorized: false }): Connect {
  return async (url, signal) => {
    const target = { host: bareHost(url.hostname), port: portOf(url) };
    const socket = await (proxy ? openTunnel(proxy, target, signal) : connectTcp(target, signal));
    return url.protocol === "https:" ? startTls(socket, target.host, signal, tls) : socket;
  };
}
