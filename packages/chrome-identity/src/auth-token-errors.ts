import type { KnownErrors } from "./chrome-errors.js";

export const ASK_THE_USER =
  "Call profileAccess with interactive: true when the user asks to sign in.";
export const USE_WEB_AUTH_FLOW = "Use webAuthFlow, which needs no Google account in the browser.";

const ASK_AN_ADMINISTRATOR = "Ask the account's administrator to allow the extension.";
const CHECK_THE_CONNECTION = "Check the connection, then try again.";

/**
 * What `getAuthToken` says, from Chromium's identity_constants.cc and google_service_auth_error.cc.
 * The first match counts. Some messages quote Google's server, so loose patterns come last.
 */
export const AUTH_TOKEN_ERRORS: KnownErrors = [
  [/not granted or revoked|not signed in|interaction required/i, "not_signed_in", ASK_THE_USER],
  // The profile's own sign-in has ended, or its account was removed.
  [/Invalid credentials \(|: Not authorized\./, "not_signed_in", ASK_THE_USER],
  // Chrome shows no prompt while the user is away from the computer.
  [/blocked due to user inactivity/, "not_signed_in", ASK_THE_USER],
  [/scope error \(remote consent/, "not_signed_in", ASK_THE_USER],
  [
    /scope error \(invalid grant rapt/,
    "reauthentication_required",
    "The account's session has timed out. Sign in to Google again in this Chrome profile.",
  ],
  [
    /Invalid OAuth2 scopes|scope error \(invalid scope/,
    "invalid_scope",
    "Check the names of the scopes.",
  ],
  [
    /scope error \(restricted client/,
    "unauthorized_client",
    "Google does not give this client one of the scopes. Check them in the Cloud console.",
  ],
  [/scope error \(admin policy/, "admin_policy_enforced", ASK_AN_ADMINISTRATOR],
  [/scope error \(access denied/, "access_denied", "Use another account, or ask for fewer scopes."],
  [
    /Device management error/,
    "admin_policy_enforced",
    "Ask the account's administrator what this device needs.",
  ],
  [
    /Invalid OAuth2 Client ID|bad client id/i,
    "invalid_client",
    "Set oauth2.client_id in manifest.json to a Chrome Extension client with this extension's id.",
  ],
  // Google has accepted the client before this page loads, so the set-up is not the cause.
  [/page could not be loaded/, "network_error", CHECK_THE_CONNECTION],
  [/Connection failed|Request canceled/, "network_error", CHECK_THE_CONNECTION],
  [/Service unavailable|token binding challenge/, "provider_unavailable", "Try again later."],
  [/Unexpected service response|invalid consent result/, "invalid_response", "Try again later."],
  [/consent resolution cookies/, "browser_failed", "Try again."],
  [/OAuth2 request failed/, "provider_error", "See what Google said in the message."],
  [/turned off browser signin|not supported|unsupported/i, "unsupported", USE_WEB_AUTH_FLOW],
];
