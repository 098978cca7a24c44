import type { Transport } from "@native-oauth/core";
import { fetch } from "@tauri-apps/plugin-http";

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** Sends requests from Rust, where CORS does not apply. */
export const transport: Transport = async (input, init) => {
  const request = new Request(input, init);
  const headers = new Headers(request.headers);
  // Microsoft refuses a native client's token request that has an Origin. An empty one sends none.
  headers.set("origin", "");
  const response = await fetch(request, {
    headers,
    signal: request.signal,
    // The plugin ignores `redirect`, and would send a code or a refresh token after a 307.
    maxRedirections: request.redirect === "follow" ? 10 : 0,
  });
  if (request.redirect === "error" && REDIRECT_STATUSES.includes(response.status)) {
    await response.body?.cancel();
    throw new TypeError("The reply is a redirect.");
  }
  return response;
};
