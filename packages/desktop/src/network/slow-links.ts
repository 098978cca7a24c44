// Node's `fetch` gives each of a host's addresses 250 ms to connect, and only a global setting
// changes that. So a request that it failed to connect is sent over a connection of our own.
import type { Transport } from "@native-oauth/core";
import { asWebStream, isStream } from "./request-body.js";
import { urlOf } from "./request-url.js";

/** Before it has a connection, `fetch` reads only a few chunks of a stream. */
const SPARE_CHUNKS = 16;
const SENT_HEADERS = "undici:client:sendHeaders";

/** Sends with `usual` until that gives up on a slow link, and from then on with `patient`. */
export function withSlowLinkFallback(usual: Transport, patient: Transport): Transport {
  let linkIsSlow = false;

  async function sendAgain(
    error: unknown,
    request: Parameters<Transport> | undefined,
  ): Promise<Response> {
    if (!request || !gaveUpConnecting(error) || appChoseRoute(request[1])) throw error;
    const response = await patient(...request);
    linkIsSlow = true;
    return response;
  }

  async function sendWithCare(input: string | Request, init: RequestInit): Promise<Response> {
    const spare = isStream(init.body ?? (input as Request).body)
      ? withSpareBody(input, init)
      : undefined;
    const request: Parameters<Transport> = spare?.first ?? [input, init];
    const write = watchWrite(input, init);
    try {
      return await usual(...request);
    } catch (error) {
      if (write?.wasSent) throw error;
      return await sendAgain(error, spare ? spare.second() : request);
    } finally {
      write?.stop();
      spare?.discard();
    }
  }

  return (input, init) => {
    if (linkIsSlow && !appChoseRoute(init)) return patient(input, init);
    const isPlainGet = typeof input === "string" && init.method === undefined;
    return isPlainGet
      ? usual(input, init).catch((error) => sendAgain(error, [input, init]))
      : sendWithCare(input, init);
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
  const { code, errors, message } = Object(Object(error).cause);
  if (code === "UND_ERR_CONNECT_TIMEOUT") return /attempted addresses: .*,.*,/.test(message);
  return Array.isArray(errors) && errors.some((attempt) => attempt.code === "ETIMEDOUT");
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
