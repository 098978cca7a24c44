import type { Transport } from "@native-oauth/core";
import { isStream } from "./request-body.js";
import { urlOf } from "./request-url.js";
import { withFacts } from "./response.js";

const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const CREDENTIAL_HEADERS = ["authorization", "cookie", "dpop", "proxy-authorization"];
const BODY_HEADERS = ["encoding", "language", "length", "location", "type"].map(
  (name) => `content-${name}`,
);

/**
 * Follows redirects with one call of `send` each, so that every address gets its own route. The
 * rules are those of https://fetch.spec.whatwg.org/#http-redirect-fetch, but a reply with no
 * `Location` is never a redirect: Google answers each chunk of a resumable upload with such a 308.
 */
export function followingRedirects(send: Transport): Transport {
  return async (firstInput, firstInit) => {
    const request = typeof firstInput === "string" ? undefined : firstInput;
    const mode = firstInit.redirect ?? request?.redirect;
    if (mode === "manual") return send(firstInput, firstInit);
    let [input, init] = [firstInput, firstInit];
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const response = await send(input, { ...init, redirect: "manual" });
      const location = response.headers.get("location");
      if (location === null || !REDIRECT_STATUSES.includes(response.status)) {
        return count === 0 ? response : withFacts(response, { redirected: true });
      }
      await response.body?.cancel();
      if (mode === "error") throw new TypeError("unexpected redirect");
      [input, init] = redirected(input, init, response.status, location);
    }
    throw new TypeError(`more than ${MAX_REDIRECTS} redirects`);
  };
}

function redirected(
  input: string | Request,
  init: RequestInit,
  status: number,
  location: string,
): [string, RequestInit] {
  const request = typeof input === "string" ? undefined : input;
  const from = new URL(urlOf(input));
  const to = new URL(location, from);
  // Deno and Bun would fetch a file: URL.
  if (!/^https?:$/.test(to.protocol)) throw new TypeError("a redirect to a URL that is not http");

  const method = (init.method ?? request?.method ?? "GET").toUpperCase();
  const headers = new Headers(init.headers ?? request?.headers);
  const next = { ...init, method, headers, signal: init.signal ?? request?.signal };
  if (to.origin !== from.origin) for (const name of CREDENTIAL_HEADERS) headers.delete(name);

  if (status === 303 ? method !== "HEAD" : status < 303 && method === "POST") {
    for (const name of BODY_HEADERS) headers.delete(name);
    return [to.href, { ...next, method: "GET", body: null }];
  }
  if (isStream(init.body ?? request?.body)) {
    throw new TypeError("a redirect of a request whose streamed body cannot be sent again");
  }
  return [to.href, next];
}
