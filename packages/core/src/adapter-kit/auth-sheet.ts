import { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import type { BrowserLauncher, RedirectReceiver } from "../ports.js";
import { checkRedirectUri, SCHEME_WITH_HOST } from "../protocol/redirect-uri.js";

/** A system sheet that shows the page and returns the redirect: launcher and receiver in one. */
export type AuthSheet = BrowserLauncher & RedirectReceiver;

/** Options of `authSheet`. */
export interface AuthSheetOptions {
  redirectUri: string;
  /**
   * Shows the sheet, and resolves with the address that it ended on, or `undefined` if the user
   * closed it. `signal` is aborted when the sign-in ends; dismiss the sheet then, if you can.
   */
  present(url: string, signal: AbortSignal): Promise<string | undefined>;
  /**
   * Set it where the system may end the app while the sheet is open, as Android does. The attempt is
   * then stored, and `complete` finishes it with the link that starts the app again. Default: false.
   */
  outlivesProcess?: boolean | undefined;
}

/** Makes both ports from a platform call such as `ASWebAuthenticationSession`. */
export function authSheet({ redirectUri, present, outlivesProcess }: AuthSheetOptions): AuthSheet {
  // Whether the provider takes a host after the scheme is checked when a sign-in starts.
  checkRedirectUri(redirectUri, SCHEME_WITH_HOST);
  return {
    listen: async () => ({ redirectUri, outlivesProcess, close: async () => {} }),
    // A sheet answers once. Whatever goes wrong, no other redirect can come, so the sign-in ends.
    async open(url, sink) {
      try {
        const redirect = await present(url, sink.signal);
        if (sink.signal.aborted) return;
        if (redirect === undefined) {
          throw new OAuthError("cancelled", "The sign-in sheet was closed.", "Sign in again.");
        }
        const outcome = await sink.deliver(redirect);
        if (outcome.status === "ignored") throw outcome.error;
      } catch (thrown) {
        sink.fail(portFailure("adapter_failed", thrown, [url]));
      }
    },
  };
}
