import { exactly, named } from "../../protocol/patterns.js";
import type { ProviderDialect } from "../../protocol/provider.js";
import { SCHEME_WITH_HOST } from "../../protocol/redirect-uri.js";

/** Each scope with those that it includes. GitHub's reply leaves the included ones out. */
const INCLUDED_SCOPES = {
  user: ["read:user", "user:email", "user:follow"],
  repo: ["repo:status", "repo:invite", "repo_deployment", "public_repo", "security_events"],
  project: ["read:project"],
  codespace: ["codespace:secrets"],
  audit_log: ["read:audit_log"],
  "admin:enterprise": ["read:enterprise", "manage_billing:enterprise", "manage_runners:enterprise"],
  "admin:org": ["write:org", "read:org", "manage_runners:org"],
  "admin:repo_hook": ["write:repo_hook", "read:repo_hook"],
  "admin:public_key": ["write:public_key", "read:public_key"],
  "admin:gpg_key": ["write:gpg_key", "read:gpg_key"],
  "admin:ssh_signing_key": ["write:ssh_signing_key", "read:ssh_signing_key"],
  "write:org": ["read:org"],
  "write:repo_hook": ["read:repo_hook"],
  "write:public_key": ["read:public_key"],
  "write:gpg_key": ["read:gpg_key"],
  "write:ssh_signing_key": ["read:ssh_signing_key"],
  "write:packages": ["read:packages"],
  "write:discussion": ["read:discussion"],
  "write:network_configurations": ["read:network_configurations"],
};

/** How the GitHub at this host differs from the standards. */
export function githubDialect(host: string): ProviderDialect {
  const pairs = Object.entries(INCLUDED_SCOPES).flatMap(([scope, included]) =>
    included.map((one) => `${scope} ${one}`),
  );
  return {
    scopesOptional: true,
    scopeCovers: exactly(...pairs),
    offlineNeedsNoConsent: true,
    loginHintParameter: "login",
    redirectUriPattern: SCHEME_WITH_HOST,
    revokesByDelete: true,
    refusals: [
      {
        match: named("incorrect_client_credentials"),
        code: "invalid_client",
        hint: "Check the client id and secret. GitHub's browser flow needs the secret; its device flow does not.",
      },
      {
        match: named("bad_verification_code", "incorrect_device_code"),
        code: "invalid_grant",
      },
      {
        match: named("device_flow_disabled"),
        code: "unauthorized_client",
        hint: "Select Enable Device Flow in the app's settings on GitHub.",
      },
      {
        match: named("application_suspended"),
        code: "disabled_client",
        hint: "GitHub has suspended this app. Its owner must contact GitHub Support.",
      },
      {
        match: named("unverified_user_email"),
        hint: "Verify the account's primary email address on GitHub, then sign in again.",
      },
      {
        match: named("token_expired"),
        code: "sign_in_timeout",
        hint: "Sign in again to get a new code.",
      },
      { match: named("Not Found"), code: "invalid_client", hint: "Check the client id." },
      // Only the REST API answers without an OAuth error, so this is a revocation. Its 404 does
      // not tell a dead token from a wrong secret.
      {
        match: named("HTTP 401", "HTTP 404", "HTTP 422"),
        hint: `GitHub revokes only with the client secret and an access token that is still valid. You can also revoke the app at https://${host}/settings/applications.`,
      },
    ],
    hints: {
      redirect_uri_mismatch:
        "Set the app's callback URL to http://127.0.0.1, with your redirect's path if it has one.",
      sign_in_timeout:
        "Sign in again. GitHub shows a wrong client id (as a 404 page) or callback URL only in the browser.",
    },
  };
}
