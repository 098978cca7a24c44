import { withQuery } from "../base/encoding.js";
import { networkFailure } from "../base/foreign-errors.js";
import { isText } from "../base/json.js";
import { bestEffort, unlessAborted } from "../driver/abort-and-timeout.js";
import type { Transport } from "../ports.js";
import type { Grant } from "../protocol/grant.js";
import { requireSecureUrl } from "../protocol/provider.js";

/** The standard `fetch` signature. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

export type Credential = Pick<
  Grant,
  "accessToken" | "tokenType" | "dpopKey" | "apiHeaders" | "identity"
>;

export interface CredentialSource {
  /** Not a promise while a valid one is at hand. */
  current(): Credential | Promise<Credential>;
  replace(refusedToken: string): Promise<Credential>;
  transportFor(credential: Credential): Transport;
  inQuery?: boolean;
}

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
  return new Headers(init.headers ?? (isText(input) ? undefined : input.headers));
}

export function urlOf(input: string | Request): string {
  return isText(input) ? input : input.url;
}

function withCredential(
  input: string | Request,
  init: RequestInit,
  { accessToken, tokenType, apiHeaders }: Credential,
  inQuery: boolean | undefined,
): [string | Request, RequestInit] {
  const authorization = `${tokenType} ${accessToken}`;
  // The usual call has no headers to merge, and building `Headers` is most of our cost.
  if (!inQuery && !init.headers && isText(input)) {
    return [input, { ...init, headers: { ...apiHeaders, authorization } }];
  }
  const headers = headersOf(input, init);
  for (const [name, value] of Object.entries(apiHeaders ?? {})) {
    if (!headers.has(name)) headers.set(name, value);
  }
  if (!inQuery || tokenType !== "Bearer") {
    headers.set("authorization", authorization);
    return [input, { ...init, headers }];
  }
  // RFC 6750 §2.3.
  headers.set("cache-control", "no-store");
  const url = withQuery(urlOf(input), { access_token: accessToken });
  return [isText(input) ? url : new Request(url, input), { ...init, headers }];
}

/** A request that was meant for one user must not be repeated as whoever has signed in since. */
function isWorthRetrying(first: Credential, second: Credential): boolean {
  const [before, after] = [first.identity?.subject, second.identity?.subject];
  return second.accessToken !== first.accessToken && (!before || !after || before === after);
}

/** `fetch` with a valid token, and after a 401 one more try with a new one (RFC 6750 §3.1). */
export function authorizedFetch(source: CredentialSource): Fetch {
  return async (resource, options) => {
    const init = options ?? {};
    const input = isText(resource) || "url" in Object(resource) ? resource : String(resource);
    const target = input as string | Request;
    const signal = init.signal ?? (isText(target) ? undefined : target.signal);
    const url = urlOf(target);
    requireSecureUrl(url);

    const send = async (credential: Credential): Promise<Response> => {
      const transport = source.transportFor(credential);
      const request = withCredential(target, init, credential, source.inQuery);
      try {
        return await transport(...request);
      } catch (thrown) {
        throw networkFailure(url, thrown, [credential.accessToken]);
      }
    };

    try {
      const current = source.current();
      const first = "then" in current ? await unlessAborted(current, signal) : current;
      const response = await send(first);
      if (response.status !== 401) return response;

      const discard = (): void => void bestEffort(() => response.body?.cancel());
      const second = await unlessAborted(source.replace(first.accessToken), signal).catch(
        (error: unknown) => {
          discard();
          throw error;
        },
      );
      if (!isWorthRetrying(first, second) || !isReplayable(target, init, response)) return response;
      discard();
      return await send(second);
    } catch (error) {
      // As `fetch` does, so that callers' checks for an AbortError keep working.
      throw (signal?.aborted && signal.reason) || error;
    }
  };
}
