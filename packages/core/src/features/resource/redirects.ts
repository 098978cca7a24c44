import { isText } from "../../base/json.js";
import { bestEffort } from "../../driver/abort-and-timeout.js";
import type { Transport } from "../../ports.js";
import { isReplayable, methodOf, urlOf } from "../../protocol/api-request.js";
import { isWithin, parseAddress } from "./addresses.js";

const MAX_REDIRECTS = 5;

export function discard(response: Response): void {
  void bestEffort(() => response.body?.cancel());
}

/** Where a redirect leads, if the request can be repeated there unchanged. */
function redirectTarget(
  input: string | Request,
  init: RequestInit,
  response: Response,
): string | undefined {
  const { status, headers } = response;
  const onlyReads = /^(GET|HEAD)$/i.test(methodOf(input, init));
  const keepsRequest = [307, 308, ...(onlyReads ? [301, 302, 303] : [])].includes(status);
  const location = headers.get("location");
  if (!keepsRequest || !location || !isReplayable(input, init, response)) return undefined;
  return /^\/(?!\/)/.test(location) ? parseAddress(urlOf(input))?.origin + location : location;
}

/**
 * Follows only redirects that stay within the resource, such as from /mcp to /mcp/, and returns any
 * other as it is. The platform would take the token to every path of the host, and the request to
 * any address at all.
 */
export function redirectingWithin(resource: string, send: Transport): Transport {
  return async (firstInput, init) => {
    let input = firstInput;
    const mode = init.redirect ?? (input as Pick<RequestInit, "redirect">).redirect;
    const follows = mode === undefined || mode === "follow";
    for (let count = 0; ; count++) {
      const response = await send(input, { ...init, redirect: "manual" });
      const target = follows && count < MAX_REDIRECTS && redirectTarget(input, init, response);
      if (!target || !isWithin(resource, target)) return response;
      discard(response);
      input = isText(input) ? target : new Request(target, input);
    }
  };
}
