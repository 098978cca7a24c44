// Reads the arguments of `fetch`, in either of their forms.
import { requireGlobals } from "../base/globals.js";
import { isText } from "../base/json.js";

export function methodOf(input: string | Request, init: RequestInit): string {
  return init.method ?? (isText(input) ? "GET" : input.method);
}

/** Whether a refused request can be sent again, and will not take effect twice. */
export function isReplayable(
  input: string | Request,
  init: RequestInit,
  refusal: Response,
): boolean {
  const onlyReads = /^(GET|HEAD)$/i.test(methodOf(input, init));
  // The server that redirected may have carried it out already.
  if (refusal.redirected && !onlyReads) return false;
  // A stream or an iterator is spent by one request, and a `Request` may hide either.
  if (!init.body) return isText(input) || onlyReads || input.body === null;
  const source = Object(init.body) as object;
  return !("getReader" in source || Symbol.asyncIterator in source || "next" in source);
}

/** The caller's headers in a form that can be added to, with `init` winning as in `fetch`. */
export function headersOf(input: string | Request, init: RequestInit): Headers {
  requireGlobals("Headers");
  return new Headers(init.headers ?? (isText(input) ? undefined : input.headers));
}

export function urlOf(input: string | Request): string {
  return isText(input) ? input : input.url;
}
