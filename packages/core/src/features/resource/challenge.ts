// RFC 9110 §5.6.2 and §5.6.4. A bare value may be more than a token, as servers leave URLs unquoted.
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const QUOTED_VALUE = '"((?:[^"\\\\]|\\\\.)*)"';
const BARE_VALUE = "([^\\s,]*)";

/**
 * The parameters of the Bearer challenge in a `WWW-Authenticate` header, by lower-case name. The
 * header may hold challenges of other schemes too (RFC 9110 §11.6.1).
 */
export function bearerChallenge(headers: Headers): Map<string, string> {
  // A name with a value is a parameter, and one without starts the next challenge.
  const item = new RegExp(`(${TOKEN})(?:\\s*=\\s*(?:${QUOTED_VALUE}|${BARE_VALUE}))?`, "g");
  const header = headers.get("www-authenticate") ?? "";
  const parameters = new Map<string, string>();
  let scheme = "";
  for (const [, name = "", quoted, bare] of header.matchAll(item)) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
    if (value === undefined) scheme = name.toLowerCase();
    else if (scheme === "bearer") parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

/** The well-formed scope names in a server's list (RFC 6749 §3.3). */
export function scopesIn(list: string | undefined): string[] {
  return (list ?? "").split(/[\s,]+/).filter((name) => /^[!#-[\]-~]+$/.test(name));
}
