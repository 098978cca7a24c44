import { type AuthSheet, authSheet } from "@native-oauth/core";
import { type KnownErrors, requireApi, rethrowNamed } from "./chrome-errors.js";

/** The part of `chrome.identity` that `webAuthFlow` uses. */
export interface WebAuthFlowApi {
  getRedirectURL(path?: string): string;
  launchWebAuthFlow(details: { url: string; interactive: boolean }): Promise<string | undefined>;
}

/**
 * Launcher and receiver on `launchWebAuthFlow`. The redirect URI is
 * `identity.getRedirectURL(path)`: in Chrome, `https://EXTENSION_ID.chromiumapp.org/` and the path.
 */
export function webAuthFlow(identity: WebAuthFlowApi, options: { path?: string } = {}): AuthSheet {
  requireApi(identity?.launchWebAuthFlow, "chrome.identity", "identity");
  const redirectUri = identity.getRedirectURL(options.path);
  const known: KnownErrors = [
    // Chrome says the same for an outage and for an error page, which it closes unseen.
    [
      /page could not be loaded/,
      "browser_failed",
      `Check the connection, the client id, and that the client is of the Web type and lists ${redirectUri} as a redirect URI.`,
    ],
    [/one web auth flow/, "browser_failed", "Finish or close the sign-in window that is open."],
  ];
  return authSheet({
    redirectUri,
    present: (url) =>
      identity
        .launchWebAuthFlow({ url, interactive: true })
        .catch((thrown: unknown) => rethrowNamed(known, thrown)),
  });
}
