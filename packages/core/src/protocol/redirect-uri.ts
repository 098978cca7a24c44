import { percentDecode } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import { isText } from "../base/json.js";
import { sanitize } from "../base/text.js";
import { matches } from "./patterns.js";
import { LOOPBACK_URL } from "./provider.js";

const VALID_FORMS = [
  // RFC 8252 §7.3.
  LOOPBACK_URL,
  // RFC 8252 §7.2: a claimed https address, and Chrome's chromiumapp.org.
  /^https:\/\/[^/?]/,
  // RFC 8252 §7.1: a reverse domain, and a path that starts with one slash, not two.
  /^[a-z][a-z\d+-]*\.[a-z\d+.-]*:(\/(?!\/)|$)/i,
  // UWP's broker: the package's security identifier.
  /^ms-app:\/\/s-1-15-2(-\d+){7}\/?$/,
];

/** A `redirectUriPattern` for `myapp://host/path`, which Google refuses and others demand. */
export const SCHEME_WITH_HOST = "^(?!(https?|ms-app):)[a-z][a-z\\d+.-]*://";

/** Visible ASCII but for `#`, since a redirect URI has no fragment (RFC 6749 §3.1.2). */
function hasValidCharacters(uri: string): boolean {
  return /^[!-~]+$/.test(uri) && !uri.includes("#");
}

const USUAL_FORMS =
  "Use http://127.0.0.1:PORT, com.example.app:/path (with a dot and one slash), or ms-app:// and a lower-case SID.";

/** Throws `invalid_redirect_uri` unless an installed app can receive a redirect at this address. */
export function checkRedirectUri(uri: string, furtherForms?: string): void {
  const isWellFormed = isText(uri) && hasValidCharacters(uri);
  const isKnownForm = VALID_FORMS.some((form) => form.test(uri)) || matches(furtherForms, uri);
  if (isWellFormed && isKnownForm) return;
  if (/^(urn:ietf:wg:oauth:2.0:)?oob/.test(uri)) {
    throw new OAuthError(
      "invalid_redirect_uri",
      "The out-of-band redirect has been removed.",
      USUAL_FORMS,
    );
  }
  const schemePattern = String(uri).split(":")[0]?.replaceAll("+", "[+]");
  const allowIt = ` Google takes no other form. If your provider takes this one, give it dialect: { redirectUriPattern: "^${schemePattern}://" }.`;
  throw new OAuthError(
    "invalid_redirect_uri",
    `"${sanitize(String(uri))}" is not a redirect URI for an installed app.`,
    isWellFormed && matches(SCHEME_WITH_HOST, uri) ? USUAL_FORMS + allowIt : USUAL_FORMS,
  );
}

/** Scheme and host are compared without case or a default port, and an empty path is a slash. */
function addressOf(url: string): string {
  const [, origin = "", path] = /^([^:/?#]*:(?:\/\/[^/?#]*)?)([^?#]*)/.exec(url) ?? [];
  const plainOrigin = origin
    .toLowerCase()
    .replace(/^(http:.*):80$/, "$1")
    .replace(/^(https:.*):443$/, "$1");
  return plainOrigin + (path || "/");
}

/** Whether a URL is a redirect to this URI, whatever its parameters (RFC 8252 §8.10). */
export function isRedirectTo(redirectUri: string, url: string): boolean {
  return addressOf(url) === addressOf(redirectUri);
}

/** The same, for an address that an HTTP client may have percent-encoded. */
export function isSameAddress(one: string, other: string): boolean {
  const decoded = (url: string): string => percentDecode(addressOf(url)) ?? addressOf(url);
  return decoded(one) === decoded(other);
}
