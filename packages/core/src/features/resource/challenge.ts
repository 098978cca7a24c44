const TOKEN = "[\\w!#$%&'*+.^`|~-]+";

/**
 * The parameters of the Bearer challenge in a `WWW-Authenticate` header, by lower-case name. The
 * header may hold challenges of other schemes too (RFC 9110 §11.6.1).
 */
export function bearerChallenge(headers: Headers): Map<string, string> {
  // A name with a value is a parameter, and one without starts the next challenge.
  const item = new RegExp(`(${TOKEN})(?:\\s*=\\s*(?:"((?:[^"\\\\]|\\\\.)*)"|([^\\s,]*)))?`, "g");
  const parameters = new Map<string, string>();
  let scheme = "";
  for (const [, name = "", quoted, bare] of (headers.get("www-authenticate") ?? "").matchAll(
    item,
  )) {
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
