// Node's `fetch` gives each of a host's addresses 250 ms to connect, and only a global setting
// changes that. So a request that it failed to connect is sent over a connection of our own.
import type { Transport } from "@native-oauth/core";
import { asWebStream, isStream } from "./request-body.js";

/** Before it has a connection, `fetch` reads only a few chunks of a stream. */
const SPARE_CHUNKS = 16;

/** Sends with `usual` until that gives up on a slow link, and from then on with `patient`. */
export function withSlowLinkFallback(usual: Transport, patient: Transport): Transport {
  let linkIsSlow = false;

  async function sendAgain(error: unknown, ...request: Parameters<Transport>): Promise<Response> {
    if (!gaveUpConnecting(error) || appChoseRoute(request[1])) throw error;
    const response = await patient(...request);
    linkIsSlow = true;
    return response;
  }

  async function sendWithSpare(input: string | Request, init: RequestInit): Promise<Response> {
    const spare = withSpareBody(input, init);
    try {
      return await usual(...spare.first);
    } catch (error) {
      const second = spare.second();
      if (!second) throw error;
      return await sendAgain(error, ...second);
    } finally {
      spare.discard();
    }
  }

  return async (input, init) => {
    if (linkIsSlow && !appChoseRoute(init)) return patient(input, init);
    if (isStream(init.body ?? (input as Request).body)) return sendWithSpare(input, init);
    try {
      return await usual(input, init);
    } catch (error) {
      return sendAgain(error, input, init);
    }
  };
}

/** Nothing was sent in either case, so any request can be repeated. */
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
