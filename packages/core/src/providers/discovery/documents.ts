// Fetching a metadata document.

import { boundedRequest, type NetworkOptions, type Reply } from "../../driver/bounded-request.js";

export const MAX_REDIRECTS = 3;

export type DiscoveryOptions = NetworkOptions & { signal?: AbortSignal | undefined };

export interface DocumentReply extends Reply {
  /** Where the last reply pointed, if it was a redirect that we did not follow. */
  redirect: string | undefined;
}

/** Only a document's own origin may speak for it, so no redirect is followed elsewhere. */
export async function getDocument(
  firstUrl: string,
  options: DiscoveryOptions,
): Promise<DocumentReply> {
  const init = { headers: { accept: "application/json" }, signal: options.signal };
  let url = firstUrl;
  for (let followed = 0; ; followed++) {
    const reply = await boundedRequest(options, url, init);
    const redirect = redirectOf(reply, url);
    const staysHere = redirect?.toLowerCase().startsWith(`${originOf(firstUrl).toLowerCase()}/`);
    if (!redirect || !staysHere || followed === MAX_REDIRECTS) return { ...reply, redirect };
    url = redirect;
  }
}

function originOf(url: string): string {
  return url
    .replace(/[?#].*/s, "")
    .split("/", 3)
    .join("/");
}

/** The absolute address that a reply redirects to, if it does (RFC 3986 §5.2). */
function redirectOf({ status, headers }: Reply, from: string): string | undefined {
  const location = headers.get("location");
  if (status < 300 || status > 399 || !location) return undefined;
  const hasScheme = /^[a-z][\w+.-]*:/i.test(location);
  if (hasScheme) return location;
  if (location.startsWith("//")) return from.slice(0, from.indexOf("//")) + location;

  const origin = originOf(from);
  if (location.startsWith("/")) return origin + location;
  const path = from.slice(origin.length).replace(/[?#].*/s, "");
  return `${origin}${path.slice(0, path.lastIndexOf("/"))}/${location}`;
}
