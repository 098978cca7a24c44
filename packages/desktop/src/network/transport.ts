// Every request is made by the runtime's own `fetch`, which handles bodies, redirects, decoding and
// aborts. This folder only decides which connection it travels over, and opens that.
import type { Transport } from "@native-oauth/core";
import { keepingStreamLength } from "./deno-length.js";
import { withSlowLinkFallback } from "./node/slow-links.js";
import { nodeTransport } from "./node/transport.js";
import { type ProxySettings, readProxySettings } from "./proxy-settings.js";
import { relayTransport } from "./relay/transport.js";
import { explained } from "./tls-failure.js";

/** The options of `desktopTransport`. */
export interface DesktopTransportOptions {
  /**
   * `false` avoids what the app puts in the global `fetch` of Node and Deno, and Node's own
   * connections, over which a streamed upload is kept in memory. Default: `true`.
   */
  globalFetch?: boolean | undefined;
}

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

const currentFetch: Transport = (input, init) => fetch(input, init);
const fetchAtImport: Transport = globalThis.fetch;

/**
 * The runtime's `fetch`, through the HTTP or SOCKS proxy in HTTPS_PROXY or ALL_PROXY unless the
 * address is loopback or in NO_PROXY. It reads the variables at its first request, and changes
 * nothing global.
 */
export function desktopTransport(): Transport;
/** The same, with options. */
export function desktopTransport(options?: DesktopTransportOptions): Transport;
export function desktopTransport({ globalFetch = true }: DesktopTransportOptions = {}): Transport {
  let send: Transport | undefined;
  const transport: Transport = async (input, init = {}) => {
    send ??= chooseTransport(readProxySettings(), globalFetch);
    try {
      return await send(input, init);
    } catch (thrown) {
      throw explained(thrown, input);
    }
  };
  return globalFetch ? transport : acceptingResumableReplies(transport);
}

function chooseTransport(settings: ProxySettings | undefined, globalFetch: boolean): Transport {
  const isPlain = globalFetch && !settings;
  const runtime = globalFetch || "Bun" in globalThis ? currentFetch : fetchAtImport;
  if ("Deno" in globalThis || "Bun" in globalThis) {
    const send = settings ? relayTransport(settings, runtime) : runtime;
    return "Deno" in globalThis && !isPlain ? keepingStreamLength(send) : send;
  }
  return isPlain ? withSlowLinkFallback(runtime) : nodeTransport(settings, runtime);
}

/**
 * Google answers each chunk of a resumable upload with a 308 that has no `Location`. That is no
 * redirect, but with `redirect: "error"`, `fetch` fails on the status alone.
 */
function acceptingResumableReplies(send: Transport): Transport {
  return async (input, init = {}) => {
    if ((init.redirect ?? (input as Request).redirect) !== "error") return send(input, init);
    const response = await send(input, { ...init, redirect: "manual" });
    if (!REDIRECT_STATUSES.includes(response.status) || !response.headers.has("location")) {
      return response;
    }
    await response.body?.cancel();
    throw new TypeError("unexpected redirect");
  };
}
