// Node's `fetch` gives each of a host's addresses 250 ms to connect, and only a global setting
// changes that. So a request that it failed to connect is sent over a connection of our own.
import type { Transport } from "@native-oauth/core";
import { asWebStream, isStream } from "./request-body.js";
import { urlOf } from "./request-url.js";
import { explained } from "./tls-failure.js";

/** Before it has a connection, `fetch` reads only a few chunks of a stream. */
const SPARE_CHUNKS = 16;
const SENT_HEADERS = "undici:client:sendHeaders";

/** Sends with `usual` until that gives up on a slow link, and from then on with `patient`. */
export function withSlowLinkFallback(usual: Transport, patient: Transport): Transport {
  let linkIsSlow = false;
  // One function with one await, since each further promise shows in the timing of an API call.
  return async (input, init) => {
    if (linkIsSlow && !appChoseRoute(init)) return patient(input, init);
    const isPlainGet = typeof input === "string" && init.method === undefined;
    const hasStream = !isPlainGet && isStream(init.body ?? (input as Request).body);
    const spare = hasStream ? withSpareBody(input, init) : undefined;
    const write = isPlainGet ? undefined : watchWrite(input, init);
    try {
      return await (spare ? usual(...spare.first) : usual(input, init));
    } catch (error) {
      const mayRepeat = !write?.wasSent && gaveUpConnecting(error) && !appChoseRoute(init);
      const again = mayRepeat && (spare ? spare.second() : ([input, init] as const));
      if (!again) throw explained(error, input);
      const response = await patient(again[0], again[1]);
      linkIsSlow = true;
      return response;
    } finally {
      write?.stop();
      spare?.discard();
    }
  };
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
  const cause = (error as Error | undefined)?.cause ?? {};
  const {
    code,
    errors,
    message = "",
  } = cause as Partial<NodeJS.ErrnoException> & { errors?: unknown };
  if (code === "UND_ERR_CONNECT_TIMEOUT") return /attempted addresses: .*,.*,/.test(message);
  return (
    Array.isArray(errors) &&
    errors.some((attempt: NodeJS.ErrnoException) => attempt.code === "ETIMEDOUT")
  );
}

/**
 * Whether the app gave `fetch` a proxy, a mock or TLS settings, which we must not go around. Node
 * has no public way to ask, so whatever does not look like its own plain agent counts.
 */
function appChoseRoute(init: RequestInit): boolean {
  const agent = [2, 1]
    .map((version) => Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`)))
    .find(Boolean);
  if (init.dispatcher || agent?.constructor.name !== "Agent") return true;
  const key = Object.getOwnPropertySymbols(agent).find((name) => name.description === "options");
  return !key || agent[key].connect !== undefined;
}

interface Spare {
  first: Parameters<Transport>;
  /** `undefined` once too much of the body has been sent. */
  second(): Parameters<Transport> | undefined;
  discard(): void;
}

/** A request whose body can be read only once, as two. */
function withSpareBody(input: string | Request, init: RequestInit): Spare {
  const drop = (body?: ReadableStream | null): void => void body?.cancel().catch(() => {});
  if (!isStream(init.body)) {
    // In the other modes `fetch` itself keeps a copy, so ours costs no more memory.
    const request = input as Request;
    const copy = (init.redirect ?? request.redirect) === "error" ? undefined : request.clone();
    return {
      first: [input, init],
      second: () => copy && [copy, init],
      discard: () => drop(copy?.body),
    };
  }
  const [body, spare] = asWebStream(init.body).tee();
  let chunks = 0;
  const counter = new TransformStream({
    transform(chunk, controller): void {
      if (++chunks === SPARE_CHUNKS) drop(spare);
      controller.enqueue(chunk);
    },
  });
  return {
    first: [input, { ...init, body: body.pipeThrough(counter) }],
    second: () => (chunks < SPARE_CHUNKS ? [input, { ...init, body: spare }] : undefined),
    discard: () => drop(spare),
  };
}
