// Node's `fetch` gives each of a host's addresses 250 ms to connect, and only a global setting
// changes that. So a request that it failed to connect is sent over a connection of our own.
import type { Transport } from "@native-oauth/core";
import { httpPool } from "../http-pool.js";
import { urlOf } from "../request-url.js";
import { exchange } from "./exchange.js";
import { isStream } from "./flat-uploads.js";
import { globalDispatcher, globalDispatcherKind } from "./global-dispatcher.js";
import { nodeTransport } from "./transport.js";
import { type Dispatcher, interceptingErrors, withDispatcher } from "./undici.js";

const SENT_HEADERS = "undici:client:sendHeaders";

/** Plain `fetch`, until that gives up on a slow link. From then on, `fetch` over our connections. */
export function withSlowLinkFallback(fetch: Transport): Transport {
  const patient = nodeTransport(undefined, fetch);
  let linkIsSlow = false;

  /** A stream cannot be given to `fetch` twice, but a dispatcher reads none of it until it connects. */
  const repeating: Dispatcher = {
    dispatch(request, handler): boolean {
      const sendPatiently = (): boolean => exchange(httpPool(), undefined, request, handler);
      const repeat = (error: unknown): boolean => {
        if (!gaveUpConnecting(error)) return false;
        linkIsSlow = true;
        return sendPatiently();
      };
      const usual = globalDispatcher();
      return usual ? usual.dispatch(request, interceptingErrors(handler, repeat)) : sendPatiently();
    },
  };

  return async (input, init) => {
    if (linkIsSlow && !appChoseRoute(init)) return patient(input, init);
    if (isStream(init.body) && !appChoseRoute(init)) {
      return fetch(input, withDispatcher(init, repeating));
    }
    const spare = spareOf(input, init);
    const write = watchWrite(input, init);
    try {
      return await fetch(input, init);
    } catch (error) {
      const gaveUp = gaveUpConnecting((error as Error | undefined)?.cause);
      if (!gaveUp || !spare || write?.wasSent || appChoseRoute(init)) throw error;
      const response = await patient(spare, init);
      linkIsSlow = true;
      return response;
    } finally {
      write?.stop();
    }
  };
}

/** A `Request` may hold a dispatcher that ours would replace unseen, so its body needs a copy. */
function spareOf(input: string | Request, init: RequestInit): string | Request | undefined {
  const request = input as Request;
  if (init.body || !request.body) return input;
  // In the other modes `fetch` keeps a copy itself, so ours costs no more memory.
  const isStreamed = (init.redirect ?? request.redirect) === "error";
  return isStreamed || request.bodyUsed || request.body.locked ? undefined : request.clone();
}

/** Whether the app gave `fetch` a proxy, a mock or TLS settings, which we must not go around. */
function appChoseRoute(init: RequestInit): boolean {
  return Boolean(init.dispatcher) || globalDispatcherKind() !== "plain";
}

/**
 * The connection that failed may be that of a redirect, after the server has carried out a write.
 * `fetch` does not say so, but it reports each request that it sends on a diagnostics channel.
 */
function watchWrite(
  input: string | Request,
  init: RequestInit,
): { wasSent: boolean; stop(): void } | undefined {
  const request = input as Partial<Request>;
  const method = init.method ?? request.method ?? "GET";
  const follows = (init.redirect ?? request.redirect ?? "follow") === "follow";
  const address = urlOf(input);
  if (!follows || /^(GET|HEAD)$/i.test(method) || !URL.canParse(address)) return undefined;
  const { origin, pathname, search } = new URL(address);
  const channel = process.getBuiltinModule("node:diagnostics_channel").channel(SENT_HEADERS);
  const onSent = (message: unknown): void => {
    const sent = (message as { request: { origin: unknown; path: string } }).request;
    watch.wasSent ||=
      String(sent.origin).startsWith(origin) && sent.path.startsWith(pathname + search);
  };
  const watch = { wasSent: false, stop: (): void => void channel.unsubscribe(onSent) };
  channel.subscribe(onSent);
  return watch;
}

/** In either case, nothing was sent over the connection that failed. */
function gaveUpConnecting(error: unknown): boolean {
  const {
    code,
    errors,
    message = "",
  } = Object(error) as Partial<NodeJS.ErrnoException & AggregateError>;
  if (code === "UND_ERR_CONNECT_TIMEOUT") return /attempted addresses: .*,.*,/.test(message);
  return Array.isArray(errors) && errors.some((attempt) => attempt.code === "ETIMEDOUT");
}
