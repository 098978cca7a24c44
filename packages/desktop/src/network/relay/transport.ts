// The `fetch` of Deno and Bun takes no connection, only a proxy, and not every proxy: Bun's refuses
// SOCKS, and Deno's (in 2.9) repeats a password inside the tunnel, where the API reads it. So each
// gets a proxy of ours on loopback, which opens the right connection for each hop of a redirect.
// TLS stays the runtime's own, from end to end, so the relay sees no token of an https request.
import type { AddressInfo, Socket } from "node:net";
import { OAuthError, type Transport } from "@native-oauth/core";
import { connectBare } from "../connect.js";
import {
  bypassesProxy,
  isLeftToRuntime,
  type ProxySettings,
  proxyFor,
  runtimeMayRedirect,
} from "../proxy-settings.js";
import { urlOf } from "../request-url.js";
import { bunRelay } from "./bun.js";
import { denoRelay } from "./deno.js";
import { withoutRelay } from "./deno-unrelayed.js";
import type { FetchOptions, OpenFor } from "./relay.js";

/** The options by which an app chooses the route itself: Deno's one, and Bun's two. */
const ROUTE_OPTIONS = ["client", "proxy", "unix"];

/** `fetch` through a relay, which starts at the first request and ends with the transport. */
export function relayTransport(settings: ProxySettings, fetch: Transport): Transport {
  /** Why an origin's last connection failed, since `fetch` only sees the relay hang up. */
  const failures = new Map<string, unknown>();
  let started: Promise<FetchOptions> | undefined;
  const unrelayed = "Deno" in globalThis ? withoutRelay(settings) : undefined;

  return async (input, init) => {
    const address = urlOf(input);
    const url = URL.canParse(address) ? new URL(address) : undefined;
    const appChoseRoute = ROUTE_OPTIONS.some((name) => Reflect.get(init, name) !== undefined);
    if (!url || appChoseRoute || !needsRelay(url, settings)) return fetch(input, init);
    const ownRoute = unrelayed?.(url);
    if (ownRoute) return fetch(input, { ...init, ...ownRoute });
    started ??= startRelay(opener(settings, failures));
    const options = (await started)(bypassesProxy(url, settings));
    try {
      return await fetch(input, { ...init, ...options });
    } catch (thrown) {
      const cause = failures.get(failedOrigin(thrown));
      if (!cause) throw thrown;
      throw cause instanceof OAuthError ? cause : new TypeError("fetch failed", { cause });
    }
  };
}

/** The runtime gives plain http to its proxy as it is, where the relay would ask for a tunnel. */
function needsRelay(url: URL, settings: ProxySettings): boolean {
  if (url.protocol !== "http:") return url.protocol === "https:";
  return !settings.runtimeHttp || !isLeftToRuntime(url, settings) || !runtimeMayRedirect(settings);
}

function opener(settings: ProxySettings, failures: Map<string, unknown>): OpenFor {
  // Once a request is in the relay, a redirect to plain http cannot be handed back to the runtime.
  const routes = { ...settings, http: settings.http ?? settings.runtimeHttp };
  return async (client, url) => {
    const wanted = new AbortController();
    const giveUp = (): void => wanted.abort();
    client.once("close", giveUp).once("end", giveUp);
    try {
      const socket = await connectBare({
        url,
        proxy: proxyFor(url, routes),
        signal: wanted.signal,
      });
      failures.delete(url.origin);
      return socket.unref();
    } catch (error) {
      if (!wanted.signal.aborted) failures.set(url.origin, error);
      throw error;
    } finally {
      client.off("close", giveUp).off("end", giveUp);
    }
  };
}

/** Bun gives the address in `path`, and Deno in its message. After a redirect it is the last hop's. */
function failedOrigin(thrown: unknown): string {
  const { path, cause } = Object(thrown) as NodeJS.ErrnoException;
  const [address = ""] = /https?:\/\/[^\s)/]+/.exec(`${path} ${cause}`) ?? [];
  return URL.canParse(address) ? new URL(address).origin : "";
}

const unusedRelays = /* @__PURE__ */ new FinalizationRegistry<() => void>((close) => close());

/** Gives the options that send `fetch` through it. Other programs cannot, for lack of the password. */
async function startRelay(open: OpenFor): Promise<FetchOptions> {
  const password = crypto.randomUUID();
  const { server, fetchOptions } = ("Deno" in globalThis ? denoRelay : bunRelay)(password, open);
  // `fetch` itself keeps the process alive for as long as it waits.
  server.on("connection", (socket: Socket) => socket.unref());
  await process.getBuiltinModule("node:events").once(server.listen(0, "127.0.0.1"), "listening");
  const options = fetchOptions((server.unref().address() as AddressInfo).port);
  unusedRelays.register(options, server.close.bind(server));
  return options;
}
