import type { Provider } from "../../protocol/provider.js";
import { SCHEME_WITH_HOST } from "../../protocol/redirect-uri.js";

/** A scope, then those that it includes. GitHub's reply leaves the included ones out. */
const INCLUDED_SCOPES = [
  "user (read:user|user:email|user:follow)",
  "repo (repo:status|repo:invite|repo_deployment|public_repo|security_events)",
  "admin:(?<object>org|repo_hook|public_key|gpg_key|ssh_signing_key) (read|write):\\k<object>",
  "admin:org manage_runners:org",
  "admin:enterprise (read|manage_billing|manage_runners):enterprise",
  "write:(?<written>\\S+) read:\\k<written>",
  "project read:project",
];

/** GitHub's endpoints and differences, for OAuth apps and GitHub Apps. It makes no request. */
export function github(): Provider {
  return {
    issuer: "https://github.com/login/oauth",
    authorizationEndpoint: "https://github.com/login/oauth/authorize",
    tokenEndpoint: "https://github.com/login/oauth/access_token",
    deviceAuthorizationEndpoint: "https://github.com/login/device/code",
    revocationEndpoint: "https://api.github.com/applications/{client_id}/token",
    apiHosts: ["api.github.com", "uploads.github.com", "raw.githubusercontent.com", "github.com"],
    dialect: {
      scopesOptional: true,
      scopeCovers: `^(${INCLUDED_SCOPES.join("|")})$`,
      offlineNeedsNoConsent: true,
      redirectUriPattern: SCHEME_WITH_HOST,
      revokesByDelete: true,
      refusals: [
        {
          match: "^incorrect_client_credentials",
          code: "invalid_client",
          hint: "Check the client id and secret. GitHub's browser flow needs the secret; its device flow does not.",
        },
        {
          match: "^(bad_verification_code|incorrect_device_code)",
          code: "invalid_grant",
        },
        {
          match: "^device_flow_disabled",
          code: "unauthorized_client",
          hint: "Select Enable Device Flow in the app's settings on GitHub.",
        },
        {
          match: "^application_suspended",
          code: "disabled_client",
          hint: "GitHub has suspended this app. Its owner must contact GitHub Support.",
        },
        {
          match: "^unverified_user_email",
          hint: "Verify the account's primary email address on GitHub, then sign in again.",
        },
        {
          match: "^token_expired",
          code: "sign_in_timeout",
          hint: "Sign in again to get a new code.",
        },
        { match: "^Not Found", code: "invalid_client", hint: "Check the client id." },
        // Only the REST API answers without an OAuth error, so this is a revocation. Its 404 does
        // not tell a dead token from a wrong secret.
        {
          match: "^HTTP (401|404|422)",
          hint: "GitHub revokes only with the client secret and an access token that is still valid. You can also revoke the app at https://github.com/settings/applications.",
        },
      ],
      hints: {
        redirect_uri_mismatch:
          "Set the app's callback URL to http://127.0.0.1, with your redirect's path if it has one.",
        sign_in_timeout:
          "Sign in again. GitHub shows a wrong client id (as a 404 page) or callback URL only in the browser.",
      },
    },
  };
}
