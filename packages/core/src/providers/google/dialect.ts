import { anyOf, exactly, named, saying } from "../../protocol/patterns.js";
import type { ProviderDialect } from "../../protocol/provider.js";

/** What stands before the short name of nearly every scope. */
export const SCOPE_PREFIX = "https://www.googleapis.com/auth/";
export const WHOLE_MAILBOX = "https://mail.google.com/";

/** People type a scope such as `mail.google.com` with no `https://`. */
const STARTS_WITH_HOST = "^\\w+\\.(google|googleapis)\\.com";

/** How Google differs from the standards. */
export function googleDialect(): ProviderDialect {
  return {
    scopePrefix: SCOPE_PREFIX,
    renamedScopes: {
      email: `${SCOPE_PREFIX}userinfo.email`,
      profile: `${SCOPE_PREFIX}userinfo.profile`,
      "https://www.google.com/m8/feeds/": `${SCOPE_PREFIX}contacts`,
      "https://www.google.com/m8/feeds": `${SCOPE_PREFIX}contacts`,
    },
    scopeSpellings: {
      // Google gives installed apps a refresh token unasked, and refuses this scope.
      [exactly("offline_access")]: "",
      [STARTS_WITH_HOST]: "https://$&",
      [exactly("https://mail.google.com")]: WHOLE_MAILBOX,
    },
    mailboxDomains: ["gmail.com", "googlemail.com"],
    identityScopes: ["openid", "email", "profile"],
    deviceScopes: [
      "openid",
      "email",
      "profile",
      "drive.file",
      "drive.appdata",
      "youtube",
      "youtube.readonly",
    ],
    issuerAlias: "accounts.google.com",
    authenticatesOnlyAtTokenEndpoint: true,
    dpopBindsCode: true,
    keepsRefreshToken: true,
    refusals: [
      { match: named("access_not_configured"), code: "admin_policy_enforced" },
      {
        match: named("policy_enforced"),
        code: "admin_policy_enforced",
        hint: "Use an account without Advanced Protection.",
      },
      {
        match: saying("invalid_grant", "account"),
        hint: "The account was deleted or disabled. Use another account.",
      },
      {
        match: saying("invalid_grant", "Malformed", "verifier", "Bad Request"),
        hint: "Sign in again. Google does not know this code or token.",
      },
      {
        match: saying("unauthorized_client", "Unauthorized"),
        hint: "The token is for another client. Use that client, or sign in again.",
      },
      {
        match: anyOf(["TVs", "client type"]),
        hint: 'The device flow needs a TV client. Create one of the type "TVs and Limited Input devices".',
      },
      // Google documents `drive.appdata` for the device flow, and is on record as refusing it.
      {
        match: saying("invalid_scope", "device flow"),
        hint: "For this scope, sign in with a browser. The device flow allows only a few, such as openid, email, profile, drive.file, youtube, youtube.readonly.",
      },
      { match: named("invalid_scope"), hint: "Check the spelling of each scope." },
      { match: "not revocable", hint: "Let the token expire." },
      // Google never says this of a dead grant.
      { match: named("invalid_request"), code: "invalid_request" },
      {
        match: named(
          "interaction_required",
          "login_required",
          "consent_required",
          "account_selection_required",
        ),
        hint: "Sign in again without prompt=none.",
      },
    ],
    hints: {
      access_denied: "Sign in again and allow access. In Testing status, only test users can.",
      invalid_client: "Check the client's id, secret and type in the Cloud console.",
      admin_policy_enforced: "Ask the Workspace admin to allow the client and its scopes.",
      disallowed_useragent: "Use the system browser.",
      org_internal: "Use an account of the client's organisation, or make its audience External.",
      deleted_client:
        "Restore the client in the Cloud console within 30 days, or create a new one.",
      disabled_client: "Enable the client in the Cloud console, or create a new one.",
      redirect_uri_mismatch:
        "Use a Desktop client for loopback, an iOS client for a custom scheme.",
      invalid_request: "A Desktop client needs its client secret, and a bound token its DPoP key.",
      invalid_grant:
        "Sign in again. If this happens weekly, the consent screen is in Testing: publish it. If daily, it is the organisation's reauthentication policy. Or access was time-based, or revoked.",
      grant_expired:
        "Sign in again. Access was time-based. If this happens weekly, the consent screen is in Testing: publish it.",
      sign_in_timeout:
        "Sign in again. Google shows these errors only in the browser: redirect_uri_mismatch, invalid_client, deleted_client, invalid_request, invalid_scope, admin_policy_enforced, org_internal, disallowed_useragent.",
    },
  };
}
