import { oauthError } from "./http.js";
import { KNOWN_SCOPES } from "./known-scopes.js";
import type { EmulatorSettings } from "./settings.js";

const PREFIX = "https://www.googleapis.com/auth/";
const RENAMED = new Map([
  ["email", `${PREFIX}userinfo.email`],
  ["profile", `${PREFIX}userinfo.profile`],
  ["https://www.google.com/m8/feeds/", `${PREFIX}contacts`],
  ["https://www.google.com/m8/feeds", `${PREFIX}contacts`],
]);
const NAME_FORM = /^[\w./-]+$/;
// Older than the common prefix. Google takes each with or without its last slash.
const OLD_SCOPES = [
  "https://mail.google.com",
  "https://spreadsheets.google.com/feeds",
  "https://www.google.com/calendar/feeds",
];

/** A scope as Google reports it. Test code may leave out the URL, as in `drive.readonly`. */
export function fullScope(name: string): string {
  return RENAMED.get(name) ?? (name === "openid" || name.includes(":") ? name : PREFIX + name);
}

/** Reads a `scope` parameter. Unlike test code, an app must send the names that Google knows. */
export function parseScopes(parameter: string, settings: EmulatorSettings): string[] {
  const names = parameter.split(" ").filter(Boolean);
  const scopes = names.map((name) => RENAMED.get(name) ?? name);
  const invalid = scopes.filter((scope) => !isKnown(scope, settings));
  if (invalid.length > 0 || scopes.length === 0) {
    const description = `Some requested scopes were invalid. {invalid=[${invalid.join(", ")}]}`;
    throw oauthError("invalid_scope", description);
  }
  return [...new Set(scopes)];
}

function isKnown(scope: string, { strict, extraScopes = [] }: EmulatorSettings): boolean {
  if (scope === "openid" || OLD_SCOPES.includes(scope.replace(/\/$/, ""))) return true;
  if (extraScopes.map(fullScope).includes(scope)) return true;
  const name = scope.startsWith(PREFIX) ? scope.slice(PREFIX.length) : "";
  return strict ? KNOWN_SCOPES.has(name) : NAME_FORM.test(name);
}

/** Whether a scope only tells who the user is. */
export function isIdentityScope(scope: string): boolean {
  return ["openid", "email", "profile"].map(fullScope).includes(scope);
}

/** Google adds `openid` to a grant of `email` or `profile`. */
export function withOpenId(scopes: string[]): string[] {
  return [...new Set(scopes.some(isIdentityScope) ? [...scopes, "openid"] : scopes)];
}
