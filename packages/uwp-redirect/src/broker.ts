import { type AuthSheet, authSheet, OAuthError } from "@native-oauth/core";
import { checkUwpRedirectUri } from "./redirect-uri.js";
import { hresultOf, requireProjected, type UriApi, type WinRtUri } from "./winrt.js";

interface BrokerResult {
  readonly responseStatus: number;
  readonly responseData: string;
  readonly responseErrorDetail: number;
}

/** The part of the `Windows` object that `webAuthenticationBroker` uses. */
export interface BrokerApi extends UriApi {
  Security: {
    Authentication: {
      Web: {
        WebAuthenticationBroker: {
          getCurrentApplicationCallbackUri(): WinRtUri;
          authenticateAsync(
            options: number,
            requestUri: WinRtUri,
            callbackUri?: WinRtUri,
          ): PromiseLike<BrokerResult>;
        };
      };
    };
  };
}

const NO_OPTIONS = 0;
const STATUS = { success: 0, userCancel: 1 };

/** URL Moniker's INET_E_… and WinINet's ERROR_INTERNET_… codes. */
const NETWORK_FAULT = /^0x(800c00|80072[ef])/;

/**
 * Launcher and receiver on WebAuthenticationBroker. The redirect URI is the running package's
 * `ms-app://` URI with no trailing slash, as Google writes it, unless you give another.
 */
export function webAuthenticationBroker(
  windows: BrokerApi,
  options: { redirectUri?: string } = {},
): AuthSheet {
  const broker = windows?.Security?.Authentication?.Web?.WebAuthenticationBroker;
  requireProjected(broker, "Security.Authentication.Web.WebAuthenticationBroker");
  const Uri = windows.Foundation?.Uri;
  requireProjected(Uri, "Foundation.Uri");
  const redirectUri =
    options.redirectUri ??
    broker.getCurrentApplicationCallbackUri().absoluteUri.toLowerCase().replace(/\/$/, "");
  checkUwpRedirectUri(redirectUri);

  async function authenticate(url: string): Promise<BrokerResult> {
    try {
      // WinRT picks an overload by the number of arguments, so an `undefined` third is not none.
      return await (options.redirectUri === undefined
        ? broker.authenticateAsync(NO_OPTIONS, new Uri(url))
        : broker.authenticateAsync(NO_OPTIONS, new Uri(url), new Uri(redirectUri)));
    } catch (thrown) {
      throw explained(thrown, url);
    }
  }

  return authSheet({
    redirectUri,
    async present(url) {
      const result = await authenticate(url);
      if (result.responseStatus === STATUS.success) return result.responseData;
      if (result.responseStatus === STATUS.userCancel) return undefined;
      throw httpError(result.responseErrorDetail, redirectUri);
    },
  });
}

function explained(thrown: unknown, url: string): unknown {
  const hresult = hresultOf(thrown);
  if (hresult && NETWORK_FAULT.test(hresult)) {
    const message = `The broker could not load the sign-in page (${hresult}).`;
    const hint = "Check the connection and the internetClient capability, then try again.";
    return new OAuthError("network_error", message, hint);
  }
  if (/^https:/i.test(url)) return thrown;
  const hint = "For a provider on http, such as the emulator, use protocolActivation.";
  return new OAuthError("insecure_url", "The broker opens only https addresses.", hint);
}

/** The broker closes on an error page, so the status is all that anyone gets to see of it. */
function httpError(status: number, redirectUri: string): OAuthError {
  const message = `The sign-in page answered the broker with HTTP ${status}.`;
  if (status >= 500 || status === 408 || status === 429) {
    return new OAuthError("provider_unavailable", message, "Try again later.");
  }
  const hint = `Check the client id, and that the client allows ${redirectUri}. If the provider refuses embedded web views, use protocolActivation.`;
  return new OAuthError("provider_error", message, hint);
}
