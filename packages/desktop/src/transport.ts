import type { Transport } from "@native-oauth/core";
import {
  bypassesProxy,
  type ProxySettings,
  proxyFor,
  readProxySettings,
} from "./network/proxy-settings.js";
import { followingRedirects } from "./network/redirects.js";
import { urlOf } from "./network/request-url.js";
import { createRoute } from "./network/routes.js";
import { withSlowLinkFallback } from "./network/slow-links.js";
import { explained } from "./network/tls-failure.js";

/** The options of `desktopTransport`. */
export interface DesktopTransportOptions {
  /**
   * `false` avoids the global `fetch` of Node and Deno even when no proxy is set. Node's keeps a
   * copy of a streamed upload in memory, unless it may fail on every 3xx status. Default: `true`.
   */
  globalFetch?: boolean | undefined;
}

const runtimeFetch: Transport = (input, init) => fetch(input, init);

/**
 * Sends requests through the HTTP or SOCKS proxy in HTTPS_PROXY or ALL_PROXY, unless the address is
 * loopback or in NO_PROXY. With no proxy set, it uses the runtime's `fetch`. It reads the variables
 * at its first request, and changes nothing global.
 */
export function desktopTransport(): Transport;
/** The same, with options. */
export function desktopTransport(options?: DesktopTransportOptions): Transport;
export function desktopTransport({ globalFetch = true }: DesktopTransportOptions = {}): Transport {
  let transport: Transport = async (input, init) => {
    transport = chooseTransport(readProxySettings(), globalFetch);
    return transport(input, init);
  };
  return (input, init = {}) => transport(input, init);
}

function explainingTls(send: Transport): Transport {
  return async (input, init) => {
    try {
      return await send(input, init);
    } catch (thrown) {
      throw explained(thrown, input);
    }
  };
}

function chooseTransport(settings: ProxySettings | undefined, globalFetch: boolean): Transport {
  const direct = explainingTls(createRoute());
  const own = followingRedirects(direct);
  const isNode = !("Deno" in globalThis || "Bun" in globalThis);
  const global = isNode ? withSlowLinkFallback(runtimeFetch, own) : explainingTls(runtimeFetch);
  const usual = globalFetch ? global : own;
  return settings ? followingRedirects(routed(settings, direct, usual)) : usual;
}

/** `usual` is for addresses that the variables neither send through a proxy nor exempt from one. */
function routed(settings: ProxySettings, direct: Transport, usual: Transport): Transport {
  const tunnels = new Map<string, Transport>();
  return (input, init) => {
    const url = new URL(urlOf(input));
    const proxy = proxyFor(url, settings);
    if (!proxy) return (bypassesProxy(url, settings) ? direct : usual)(input, init);
    const tunnel = tunnels.get(proxy.variable) ?? explainingTls(createRoute(proxy));
    tunnels.set(proxy.variable, tunnel);
    return tunnel(input, init);
  };
}
