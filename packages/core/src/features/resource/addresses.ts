// Which URLs a stranger may name, and which belong to a resource. The platform's URL parser has the
// last word on where a request goes, so only spellings that every parser reads alike are accepted.

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText } from "../../base/json.js";

export interface Address {
  /** In lower case, without a default port. */
  origin: string;
  host: string;
  /** Without a final slash. */
  path: string;
  /** With its question mark, or empty. */
  query: string;
}

/** Its groups are the scheme, host, port, path and query. */
const WEB_URL =
  /^(https?):\/\/([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?(\/[^?#]*)?(\?[^#]*)?(?:#.*)?$/i;

/** `..` as a segment, also as servers that decode a path or cut it at `;` would see it. */
const PARENT_SEGMENT = /(\/|%2f|%5c)(\.|%2e){2}($|[/;]|%2f|%5c)/i;

/** Parsers drop control characters and final spaces, and read a backslash as a slash. */
function isAmbiguous(path: string): boolean {
  const hasControl = [...path].some((character) => character < " ");
  return hasControl || path.endsWith(" ") || path.includes("\\") || PARENT_SEGMENT.test(path);
}

/** Visible ASCII with no `#`, as a resource identifier has no fragment (RFC 8707 §2). */
export function isUriText(text: string): boolean {
  return /^[!-~]+$/.test(text) && !text.includes("#");
}

/** The parts of a web URL, unless it has a user name or could be read in more than one way. */
export function parseAddress(url: unknown): Address | undefined {
  const match = isText(url) && WEB_URL.exec(url.replace(/\?$/, ""));
  if (!match) return undefined;
  const [, typedScheme = "", typedHost = "", port, path = "", query = ""] = match;
  const scheme = typedScheme.toLowerCase();
  const host = typedHost.toLowerCase();
  if (isAmbiguous(path)) return undefined;
  const isDefaultPort = !port || Number(port) === (scheme === "https" ? 443 : 80);
  const origin = `${scheme}://${host}${isDefaultPort ? "" : `:${Number(port)}`}`;
  return { origin, host, path: path.replace(/\/$/, ""), query };
}

/** Whether a URL is the resource or lies below it, and has any query parameters that name it. */
export function isWithin(resource: string, url: string): boolean {
  const [outer, inner] = [parseAddress(resource), parseAddress(url)];
  if (!outer || outer.origin !== inner?.origin) return false;
  const pairsOf = ({ query }: Address): string[] => query.slice(1).match(/[^&]+/g) ?? [];
  const valuesOf = (address: Address, pair: string): string =>
    pairsOf(address)
      .filter((other) => other.split("=")[0] === pair.split("=")[0])
      .join("&");
  return (
    `${inner.path}/`.startsWith(`${outer.path}/`) &&
    pairsOf(outer).every((pair) => valuesOf(inner, pair) === valuesOf(outer, pair))
  );
}

const LOOPBACK_HOST = /^(127(\.\d{1,3}){3}|\[::1\]|localhost)$/;

/**
 * A name with a dot, so no IP address in any notation: a URL parser reads a host that ends in a
 * number as one. Such a name may still resolve to this machine, but TLS then ends the connection
 * before a request is sent, as no service here has a certificate for it.
 */
function isDomainName(host: string): boolean {
  return /^([\w-]+\.)+[a-z][\w-]*\.?$/.test(host) && !/\.local(host|domain)\d?\.?$/.test(host);
}

/**
 * Throws unless the server at `source` may send us to `url`: over https to a domain name or to its
 * own host. Only a server on this machine may name another one here (RFC 9728 §7.7).
 */
export function requireAllowedTarget(source: string, url: string): void {
  const [from, to] = [parseAddress(source), parseAddress(url)];
  if (from && to) {
    if (LOOPBACK_HOST.test(from.host) && LOOPBACK_HOST.test(to.host)) return;
    if (to.origin.startsWith("https:") && (to.host === from.host || isDomainName(to.host))) return;
  }
  throw new OAuthError(
    "insecure_url",
    `${hostOf(source)} named an address that was refused: ${hostOf(url) || "it has no host"}.`,
    "A server may name only https URLs with a domain name, and none on this machine. Tell its operator.",
  );
}

/** Servers often add or drop an issuer's final slash. */
export function sameIssuer(one: string, other: string): boolean {
  return one.replace(/\/$/, "") === other.replace(/\/$/, "");
}
