// On Node, `fetch` takes a dispatcher, and calls it for each hop of a redirect.
import type { Transport } from "@native-oauth/core";
import { type HttpPool, httpPool } from "../http-pool.js";
import { isLeftToRuntime, type ProxySettings, proxyFor } from "../proxy-settings.js";
import { exchange } from "./exchange.js";
import { flatUpload, type Upload } from "./flat-uploads.js";
import { globalDispatcher, globalDispatcherKind } from "./global-dispatcher.js";
import { type Dispatcher, withDispatcher } from "./undici.js";

/** `fetch` over connections of ours, unless the app has given it a dispatcher of its own. */
export function nodeTransport(settings: ProxySettings | undefined, fetch: Transport): Transport {
  let pool: HttpPool | undefined;
  const dispatcherFor = (upload?: Upload): Dispatcher => ({
    dispatch(request, handler): boolean {
      const url = new URL(request.origin);
      const global = settings && belongsToGlobal(url, settings) && globalDispatcher();
      if (global) return global.dispatch(request, handler);
      const body = request.body && (upload?.takeOver(request.body) ?? request.body);
      pool ??= httpPool();
      return exchange(pool, settings && proxyFor(url, settings), { ...request, body }, handler);
    },
  });
  // VS Code's `fetch` opens a pool of its own for each dispatcher that it is given.
  const usual = dispatcherFor();

  return (input, init) => {
    if (init.dispatcher || globalDispatcherKind() === "custom") return fetch(input, init);
    const upload = flatUpload(init.body);
    if (!upload) return fetch(input, withDispatcher(init, usual));
    return fetch(input, withDispatcher({ ...init, body: upload.body }, dispatcherFor(upload)));
  };
}

/** The app's TLS settings apply where no proxy does, and Node's own proxy where ours has no say. */
function belongsToGlobal(url: URL, settings: ProxySettings): boolean {
  const kind = globalDispatcherKind();
  if (kind === "configured") return !proxyFor(url, settings);
  return kind === "environment" && isLeftToRuntime(url, settings);
}
