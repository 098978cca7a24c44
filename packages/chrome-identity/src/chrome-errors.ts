import { type ErrorCode, OAuthError } from "@native-oauth/core";

/** The browsers' identity errors have no codes, but their messages are fixed and never translated. */
export type KnownErrors = readonly (readonly [message: RegExp, code: ErrorCode, hint: string])[];

/** What both identity calls may say. Chromium's words are in identity_constants.cc. */
const COMMON: KnownErrors = [
  // The second wording is Firefox's. Both mean only that the window was closed.
  [/did not approve access|User cancelled or denied access/, "cancelled", "Sign in again."],
  [/disabled in incognito/, "unsupported", "Sign in from a normal window."],
  [/Couldn't create a browser window/, "browser_failed", "Open a browser window, then try again."],
];

/** Rethrows what the browser threw, with a code and a fix if it is known. The core names the rest. */
export function rethrowNamed(known: KnownErrors, thrown: unknown): never {
  const message = String(Object(thrown).message);
  const [, code, hint] = [...COMMON, ...known].find(([pattern]) => pattern.test(message)) ?? [];
  throw code && hint ? new OAuthError(code, `The browser reports: ${message}`, hint) : thrown;
}

/** Chrome leaves an API undefined, without a word, where the manifest or the context lacks it. */
export function requireApi(api: unknown, name: string, permission: string): void {
  if (api) return;
  throw new OAuthError(
    "unsupported",
    `${name} is not available.`,
    `Add "${permission}" to the permissions in manifest.json, and call this from the service worker or an extension page.`,
  );
}
