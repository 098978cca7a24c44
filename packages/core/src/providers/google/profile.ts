import { invalidArgument } from "../../base/errors.js";
import type { Provider, ProviderDialect } from "../../protocol/provider.js";

const SCOPE = "https://www.googleapis.com/auth/";

const DIALECT: ProviderDialect = {
  scopePrefix: SCOPE,
  renamedScopes: {
    email: `${SCOPE}userinfo.email`,
    profile: `${SCOPE}userinfo.profile`,
    "https://www.google.com/m8/feeds/": `${SCOPE}contacts`,
    "https://www.google.com/m8/feeds": `${SCOPE}contacts`,
  },
  scopeSpellings: {
    // Google gives installed apps a refresh token unasked, and refuses this scope.
    "^offline_access$": "",
    "^(?=\\w+\\.google(apis)?\\.com)": "https://",
    "mail\\.google\\.com$": "$&/",
  },
  // Gmail ignores dots and a +tag, and has two domains.
  ignoredInEmail: "\\.(?=.*@g(oogle)?mail\\.com$)|(\\+.*)?@g(oogle)?mail\\.com$",
  identityScopes: ["openid", "email", "profile"],
  issuerAlias: "accounts.google.com",
  authenticatesOnlyAtTokenEndpoint: true,
  dpopBindsCode: true,
  keepsRefreshToken: true,
  refusals: [
    { match: "^access_not_configured", code: "admin_policy_enforced" },
    {
      match: "^policy_enforced",
      code: "admin_policy_enforced",
      hint: "Use an account without Advanced Protection.",
    },
    {
      match: "^invalid_grant.*account",
      hint: "The account was deleted or disabled. Use another account.",
    },
    {
      match: "^invalid_grant.*(Malformed|verifier|Bad Request)",
      hint: "Sign in again. Google does not know this code or token.",
    },
    {
      match: "^unauthorized_client: Unauthorized",
      hint: "The token is for another client. Use that client, or sign in again.",
    },
    { match: "TVs|client type", hint: "The device flow needs a TV client." },
    { match: "not revocable", hint: "Let the token expire." },
    // Google never says this of a dead grant.
    { match: "^invalid_request", code: "invalid_request" },
    { match: "^\\w+_required", hint: "Sign in again without prompt=none." },
  ],
  hints: {
    access_denied: "Sign in again and allow access. In Testing status, only test users can.",
    admin_policy_enforced: "Ask the Workspace admin to allow the client and its scopes.",
    disallowed_useragent: "Use the system browser.",
    org_internal: "Use an account of the client's organisation, or make its audience External.",
    deleted_client: "Restore the client in the Cloud console within 30 days, or create a new one.",
    disabled_client: "Enable the client in the Cloud console, or create a new one.",
    redirect_uri_mismatch: "Use a Desktop client for loopback, an iOS client for a custom scheme.",
    invalid_request: "A Desktop client needs its client secret, and a bound token its DPoP key.",
    invalid_grant:
      "Sign in again. If this happens weekly, the consent screen is in Testing: publish it. If daily, it is the organisation's reauthentication policy. Or access was time-based, or revoked.",
    grant_expired:
      "Sign in again. Access was time-based. If this happens weekly, the consent screen is in Testing: publish it.",
    sign_in_timeout:
      "Sign in again. Google shows these errors only in the browser: redirect_uri_mismatch, invalid_client, deleted_client, invalid_request, invalid_scope, admin_policy_enforced, org_internal, disallowed_useragent.",
  },
};

/** Options of `google`. */
export interface GoogleOptions {
  /** `127.0.0.1:PORT` of an emulator, which then gets every request over http. Loopback only. */
  emulatorHost?: string | undefined;
}

/** Google's endpoints and oddities. It makes no request. */
export function google({ emulatorHost }: GoogleOptions = {}): Provider {
  if (emulatorHost !== undefined && !/^(127\.0\.0\.1|\[::1\]):\d+$/.test(emulatorHost)) {
    throw invalidArgument("emulator host", "127.0.0.1:PORT or [::1]:PORT");
  }
  const origin = (host: string): string =>
    emulatorHost ? `http://${emulatorHost}` : `https://${host}`;
  const oauth2 = origin("oauth2.googleapis.com");
  return {
    issuer: "https://accounts.google.com",
    authorizationEndpoint: `${origin("accounts.google.com")}/o/oauth2/v2/auth`,
    tokenEndpoint: `${oauth2}/token`,
    revocationEndpoint: `${oauth2}/revoke`,
    deviceAuthorizationEndpoint: `${oauth2}/device/code`,
    jwksUri: `${origin("www.googleapis.com")}/oauth2/v3/certs`,
    dialect: DIALECT,
  };
}
