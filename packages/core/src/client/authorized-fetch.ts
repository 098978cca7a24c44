import { withQuery } from "../base/encoding.js";
import { networkFailure } from "../base/foreign-errors.js";
import { isText } from "../base/json.js";
import { bestEffort, cancelled, unlessAborted } from "../driver/abort-and-timeout.js";
import type { Transport } from "../ports.js";
import { headersOf, isReplayable, urlOf } from "../protocol/api-request.js";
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
  /** Told whether the API accepted the token. */
  answered?(accessToken: string, accepted: boolean): Promise<void> | undefined;
  transportFor(credential: Credential): Transport;
  inQuery?: boolean;
}

function withCredential(
  input: string | Request,
  init: RequestInit,
  { accessToken, tokenType, apiHeaders }: Credential,
  inQuery: boolean | undefined,
): [string | Request, RequestInit] {
  const authorization = `${tokenType} ${accessToken}`;
  // The usual call has no headers to merge.
  if (isText(input) && !init.headers && !apiHeaders && !inQuery) {
    return [input, { ...init, headers: { authorization } }];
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
  const before = first.identity?.subject;
  const after = second.identity?.subject;
  return second.accessToken !== first.accessToken && (!before || !after || before === after);
}

async function send(
  source: CredentialSource,
  input: string | Request,
  init: RequestInit,
  credential: Credential,
): Promise<Response> {
  const transport = source.transportFor(credential);
  const request = withCredential(input, init, credential, source.inQuery);
  try {
    return await transport(...request);
  } catch (thrown) {
    throw networkFailure(urlOf(input), thrown, [credential.accessToken]);
  }
}

/** RFC 9449 §9: this 401 says nothing of the token. */
function asksForNonce({ status, headers }: Response): boolean {
  return status === 401 && Boolean(headers.get("www-authenticate")?.includes("use_dpop_nonce"));
}

/** `fetch` with a valid token, and after a 401 one more try with a new one (RFC 6750 §3.1). */
export function authorizedFetch(source: CredentialSource): Fetch {
  return async (resource, options) => {
    const init = options ?? {};
    // A `Request` may be of another realm or library, so `instanceof` would not know it.
    const input = "url" in Object(resource) ? (resource as Request) : String(resource);
    const signal = init.signal ?? (isText(input) ? undefined : input.signal);
    requireSecureUrl(urlOf(input));

    let refusal: Response | undefined;
    const discardRefusal = (): void => void bestEffort(() => refusal?.body?.cancel());
    try {
      const current = source.current();
      let credential = "then" in current ? await unlessAborted(current, signal) : current;
      for (;;) {
        const response = await send(source, input, init, credential);
        if (asksForNonce(response)) return response;
        const accepted = response.status !== 401;
        await source.answered?.(credential.accessToken, accepted);
        const wasSecondTry = refusal !== undefined;
        if (accepted || wasSecondTry) return response;

        refusal = response;
        const next = await unlessAborted(source.replace(credential.accessToken), signal);
        if (!isWorthRetrying(credential, next) || !isReplayable(input, init, response)) {
          return response;
        }
        discardRefusal();
        credential = next;
      }
    } catch (error) {
      discardRefusal();
      // As `fetch` does, so that checks for an AbortError keep working. React Native has no reason.
      throw signal?.aborted ? signal.reason || cancelled() : error;
    }
  };
}
