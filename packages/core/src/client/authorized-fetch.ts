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
  const headers = headersOf(input, init);
  for (const [name, value] of Object.entries(apiHeaders ?? {})) {
    if (!headers.has(name)) headers.set(name, value);
  }
  if (!inQuery || tokenType !== "Bearer") {
    headers.set("authorization", `${tokenType} ${accessToken}`);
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

/** `fetch` with a valid token, and after a 401 one more try with a new one (RFC 6750 §3.1). */
export function authorizedFetch(source: CredentialSource): Fetch {
  const { inQuery } = source;
  // Kept between calls, as the runtime must copy a newly joined string before it can check it.
  let last: Credential | undefined;
  let authorization: string;
  // One function with one await for the usual call, since each further promise shows in the timing.
  return async (resource, options) => {
    const init = options ?? {};
    const input = isText(resource) || "url" in Object(resource) ? resource : String(resource);
    const target = input as string | Request;
    const signal = init.signal ?? (isText(target) ? undefined : target.signal);
    const url = urlOf(target);
    requireSecureUrl(url);

    let unread: Response | undefined;
    const discard = (): void => void bestEffort(() => unread?.body?.cancel());
    try {
      const current = source.current();
      let credential = "then" in current ? await unlessAborted(current, signal) : current;
      for (;;) {
        const { accessToken, tokenType, apiHeaders } = credential;
        if (last !== credential) {
          last = credential;
          authorization = `${tokenType} ${accessToken}`;
        }
        const transport = source.transportFor(credential);
        // The usual call has no headers to merge, and building `Headers` would be most of our cost.
        const merged =
          (inQuery || apiHeaders || init.headers || !isText(target)) &&
          withCredential(target, init, credential, inQuery);
        let response: Response;
        try {
          response = await (merged
            ? transport(...merged)
            : transport(target, { ...init, headers: { authorization } }));
        } catch (thrown) {
          throw networkFailure(url, thrown, [accessToken]);
        }
        const accepted = response.status !== 401;
        // RFC 9449 §9: this asks for a nonce, and says nothing of the token.
        if (!accepted && response.headers.get("www-authenticate")?.includes("use_dpop_nonce"))
          return response;
        const saving = source.answered?.(accessToken, accepted);
        if (saving) await saving;
        if (accepted || unread) return response;

        unread = response;
        const next = await unlessAborted(source.replace(accessToken), signal);
        if (!isWorthRetrying(credential, next) || !isReplayable(target, init, response))
          return response;
        discard();
        credential = next;
      }
    } catch (error) {
      discard();
      // As `fetch` does, so that checks for an AbortError keep working. React Native has no reason.
      throw signal?.aborted ? signal.reason || cancelled() : error;
    }
  };
}
