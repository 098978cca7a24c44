import { type AuthSheet, authSheet, OAuthError } from "@native-oauth/core";
import { requireApi, requireTextEncoder } from "./require-api.js";

interface AuthSessionResult {
  type: string;
  url?: string;
  /** On iOS, the system's words for why the session ended with no redirect. */
  error?: unknown;
}

/** The part of expo-web-browser that is used. Any other binding can take this shape. */
export interface WebBrowserApi {
  openAuthSessionAsync(
    url: string,
    redirectUrl: string,
    options: { preferEphemeralSession: boolean },
  ): Promise<AuthSessionResult>;
  dismissAuthSession(): void;
}

/** Options of `authSession`. */
export interface AuthSessionOptions {
  /** `import * as webBrowser from "expo-web-browser"`. */
  webBrowser: WebBrowserApi;
  redirectUri: string;
  /** Asks iOS to share no cookies with Safari, so the user always logs in anew. Default: false. */
  preferEphemeralSession?: boolean | undefined;
  /**
   * Set it on Android, which may end the app while the sheet is open. The attempt is then stored, and
   * `client.complete` or `deepLinks` finishes it with the link that starts the app. Default: false.
   */
  outlivesProcess?: boolean | undefined;
}

/**
 * iOS's sign-in sheet (`ASWebAuthenticationSession`) as a client's launcher and receiver. It is
 * taken off the screen when the sign-in is aborted or times out.
 */
export function authSession(options: AuthSessionOptions): AuthSheet {
  requireApi(
    options?.webBrowser,
    ["openAuthSessionAsync", "dismissAuthSession"],
    'webBrowser, from: import * as webBrowser from "expo-web-browser"',
  );
  requireTextEncoder();
  const { webBrowser, redirectUri, outlivesProcess, preferEphemeralSession = false } = options;
  // Android cannot dismiss, and throws. The sign-in is over either way.
  const dismiss = (): void => void (async () => webBrowser.dismissAuthSession())().catch(() => {});

  return authSheet({
    redirectUri,
    outlivesProcess,
    async present(url: string, signal: AbortSignal): Promise<string | undefined> {
      if (signal.aborted) return undefined;
      signal.addEventListener("abort", dismiss);
      try {
        return redirectOf(
          await webBrowser.openAuthSessionAsync(url, redirectUri, { preferEphemeralSession }),
        );
      } finally {
        // From here on, a sheet on the screen is another sign-in's.
        signal.removeEventListener("abort", dismiss);
      }
    },
  });
}

function redirectOf({ type, url, error }: AuthSessionResult): string | undefined {
  if (type === "success" && url) return url;
  if (type === "cancel" && typeof error === "string") {
    // iOS's own failures also arrive as "cancel", and only this localised text tells them apart.
    const cause = new Error(error);
    throw new OAuthError("cancelled", "The sign-in sheet was closed.", "Sign in again.", { cause });
  }
  if (type === "cancel" || type === "dismiss") return undefined;
  if (type === "locked") {
    const hint = "Let that sign-in end first, and disable the button while one runs.";
    throw new OAuthError("adapter_failed", "Another sign-in sheet is already open.", hint);
  }
  throw new OAuthError(
    "adapter_failed",
    `The auth session answered "${type}", with no redirect.`,
    "Where the system opens a plain browser instead of a sheet, use deepLinks.",
  );
}
