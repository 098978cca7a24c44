// An account in words, for `login`, `import` and `status`.
import { google, type Session } from "@native-oauth/core";
import { commandLine, KEY_COMMAND } from "../names.js";
import { oneLine, styled } from "../terminal.js";
import { keyCommand } from "./key-command.js";
import type { Place } from "./stores.js";

/** The core gives a token that has no expiry a time in the year 9999. */
const NEVER = Date.UTC(9999, 0);

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** A scope as one would type it. */
export function shortScope({ client }: Pick<Place, "client">, scope: string): string {
  const prefix = (client.provider === "google" && google().dialect?.scopePrefix) || "";
  const short = scope.startsWith(prefix) ? scope.slice(prefix.length) : scope;
  // These names stand for themselves, not for the prefix and the name.
  return /^(openid|email|profile|)$|:/.test(short) ? scope : short;
}

/** Who signed in, if the provider said so. */
export function userOf({ identity }: Session): string | undefined {
  if (!identity) return undefined;
  const { name, email, subject } = identity;
  return oneLine(name && email ? `${name} <${email}>` : (email ?? name ?? subject));
}

/** Labelled lines under a heading. A row with no values is left out. */
export function section(heading: string, rows: [string, (string | undefined)[]][]): string {
  const lines = rows.flatMap(([label, values]) =>
    values
      .filter((value) => value !== undefined)
      .map((value, index) => `  ${(index === 0 ? label : "").padEnd(10)}${oneLine(value)}`),
  );
  return `${[styled("bold", oneLine(heading), process.stdout), ...lines].join("\n")}\n`;
}

/** What was granted, until when, and where it is kept. */
export function grantRows(place: Place, session: Session): [string, (string | undefined)[]][] {
  const short = (scopes: readonly string[]): string[] =>
    scopes.map((scope) => shortScope(place, scope));
  const { scopes, missingScopes, expiresAt } = session;
  // An imported grant has no access token yet.
  const noScopes = expiresAt === 0 ? "not known until the first use" : "no scopes";
  const isBound = place.client.provider && place.client.dpop;
  return [
    ["Granted", scopes.length > 0 ? short(scopes) : [noScopes]],
    ["Declined", short(missingScopes)],
    ["Access", [lifetime(place, session), isBound ? "bound to a DPoP key" : undefined]],
    ["Store", [storeInWords(place)]],
  ];
}

function storeInWords({ store }: Place): string {
  if (store === "file") return "file (not encrypted)";
  return keyCommand() ? `encrypted with the key from ${KEY_COMMAND}` : "keychain";
}

/** When the access token expires, if there is one and the provider has said so. */
export function tokenExpiry({ expiresAt }: Session): number | undefined {
  return expiresAt > 0 && expiresAt < NEVER ? expiresAt : undefined;
}

function lifetime({ account }: Place, session: Session): string {
  const { canRefresh, expiresAt, refreshExpiresAt, signInNeeded } = session;
  if (signInNeeded) return `sign-in needed; run: ${commandLine(account, "login")}`;
  if (expiresAt >= NEVER) return "lasts until it is revoked";
  if (!canRefresh) return `${ending(expiresAt)}; there is no refresh token`;
  return refreshExpiresAt === undefined ? "renews itself" : ending(refreshExpiresAt);
}

/** Such as "ends in 7 days" or "ended 2 hours ago". */
export function ending(time: number, future = "ends", past = "ended"): string {
  const seconds = (time - Date.now()) / 1000;
  const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= 2 * each) ?? ["second", 1];
  const distance = new Intl.RelativeTimeFormat("en").format(Math.round(seconds / length), unit);
  return `${seconds >= 0 ? future : past} ${distance}`;
}
