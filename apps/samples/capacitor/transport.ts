import { CapacitorHttp } from "@capacitor/core";
import type { Transport } from "@native-oauth/core";

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const STATUSES_WITHOUT_BODY = [204, 205, 304];

/**
 * The web view's `fetch` needs the provider to allow CORS. The one that CapacitorHttp puts in its
 * place ignores `redirect`, and would send a code or a refresh token after a 307. So a request that
 * must not be redirected, as is each one to the provider, goes to the plugin itself, as text.
 */
export const transport: Transport = async (input, init) => {
  const redirect = init.redirect ?? (typeof input === "string" ? "follow" : input.redirect);
  if (redirect === "follow") return fetch(input, init);

  const request = new Request(input, init);
  const body = await request.text();
  request.signal.throwIfAborted();
  const { status, headers, data } = await CapacitorHttp.request({
    url: request.url,
    method: request.method,
    headers: Object.fromEntries(request.headers),
    data: body || undefined,
    responseType: "text",
    disableRedirects: true,
  });
  if (redirect === "error" && REDIRECT_STATUSES.includes(status)) {
    throw new TypeError("The reply is a redirect.");
  }
  // The plugin parses JSON whatever the `responseType`.
  const text = typeof data === "string" ? data : JSON.stringify(data);
  return new Response(STATUSES_WITHOUT_BODY.includes(status) ? null : text, { status, headers });
};
