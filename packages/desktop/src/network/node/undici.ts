// What Node's `fetch` (undici) asks of the object in its option `dispatcher`.
// https://undici.nodejs.org/#/docs/api/Dispatcher

/** One request, which is one hop of a redirect. */
export interface Dispatch {
  origin: string | URL;
  path: string;
  method: string;
  headers: Record<string, string>;
  body: AsyncIterable<Uint8Array> | null;
}

/** Sends requests, and tells `handler` what comes of each. */
export interface Dispatcher {
  dispatch(request: Dispatch, handler: Handler): boolean;
}

/** Node 20 to 24 pass the first kind, and Node 26 the second. */
export type Handler = CallbackHandler | ControllerHandler;

/** The handler of undici 6 and 7. */
export interface CallbackHandler {
  onConnect(abort: (reason: Error) => void): void;
  onHeaders(status: number, headers: Buffer[], resume: () => void, statusText: string): unknown;
  /** `false` asks for a pause, until `resume`. */
  onData(chunk: Buffer): boolean | undefined;
  onComplete(trailers: Buffer[]): void;
  onError(error: unknown): void;
}

type HeaderValues = Record<string, string[]>;

interface ControllerHandler {
  onRequestStart(controller: Controller, context: object): void;
  onResponseStart(controller: Controller, status: number, all: HeaderValues, text: string): void;
  onResponseData(controller: Controller, chunk: Buffer): void;
  onResponseEnd(controller: Controller, trailers: HeaderValues): void;
  onResponseError(controller: Controller, error: unknown): void;
}

interface Controller {
  rawHeaders: Buffer[];
  paused: boolean;
  abort(reason: Error): void;
  pause(): void;
  resume(): void;
}

/** Either kind of handler as the first. */
export function asCallbacks(handler: Handler): CallbackHandler {
  if (!("onRequestStart" in handler)) return handler;
  let abort: Controller["abort"] | undefined;
  let resume: Controller["resume"] | undefined;
  const controller: Controller = {
    rawHeaders: [],
    paused: false,
    abort: (reason) => abort?.(reason),
    pause(): void {
      controller.paused = true;
    },
    resume(): void {
      controller.paused = false;
      resume?.();
    },
  };
  return {
    onConnect(abortRequest): void {
      abort = abortRequest;
      handler.onRequestStart(controller, {});
    },
    onHeaders(status, rawHeaders, resumeReply, statusText): void {
      resume = resumeReply;
      controller.rawHeaders = rawHeaders;
      handler.onResponseStart(controller, status, byName(rawHeaders), statusText);
    },
    onData(chunk): boolean {
      handler.onResponseData(controller, chunk);
      return !controller.paused;
    },
    onComplete: () => handler.onResponseEnd(controller, {}),
    onError: (error) => handler.onResponseError(controller, error),
  };
}

function byName(rawHeaders: Buffer[]): HeaderValues {
  const texts = rawHeaders.map((bytes) => bytes.toString("latin1"));
  const values: HeaderValues = Object.create(null);
  for (let index = 0; index < texts.length; index += 2) {
    const [name = "", value = ""] = texts.slice(index, index + 2);
    values[name.toLowerCase()] = [...(values[name.toLowerCase()] ?? []), value];
  }
  return values;
}

/** The same handler, but for the errors that `intercept` returns true for. */
export function interceptingErrors(
  handler: Handler,
  intercept: (error: unknown) => boolean,
): Handler {
  const name = "onRequestStart" in handler ? "onResponseError" : "onError";
  return Object.assign(Object.create(handler), {
    [name](this: Handler, ...parameters: unknown[]): void {
      if (!intercept(parameters.at(-1))) Reflect.get(handler, name).apply(this, parameters);
    },
  });
}

/** The options of `fetch` with this dispatcher. Node's types ask for more than `fetch` uses. */
export function withDispatcher(init: RequestInit, dispatcher: Dispatcher): RequestInit {
  return { ...init, dispatcher: dispatcher as unknown as RequestInit["dispatcher"] };
}
