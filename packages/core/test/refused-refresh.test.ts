// Which answers to a refresh mean a dead grant: the rows of protocol/dead-grant.ts.
import { expect, test } from "vitest";
import { createWorld, failure, HOUR, json, STANDARD } from "./world.js";

test.each([
  [400, "invalid_grant", "Issued to another client id", "invalid_grant"],
  [400, "login_required", "", "invalid_grant"],
  [200, "invalid_refresh_token", "", "invalid_grant"],
  [401, "token_revoked", "", "invalid_grant"],
  [401, "invalid_request", "The refresh token is invalid.", "invalid_grant"],
  [400, "invalid_request", "Value passed for the token was invalid.", "invalid_grant"],
  [400, "invalid_request", "Errors.OIDCSession.RefreshTokenInvalid", "invalid_grant"],
  [400, "invalid_request", "Refresh token has been used", "invalid_grant"],
  [400, "invalid_request", "Cannot decrypt the refresh token", "invalid_grant"],
  [400, undefined, "No such refresh token", "invalid_grant"],
  [400, undefined, "missing or unknown refresh token", "invalid_grant"],
  [400, "refresh_token_error", "", "invalid_grant"],
  [401, "token_invalidated", "", "invalid_grant"],
  [400, "ACCESS_DENIED", "", "invalid_grant"],
  [400, "invalid_request", "Consent was deleted", "invalid_grant"],
  [400, undefined, "Session has expired", "invalid_grant"],
  [400, "invalid_request", "", "invalid_grant"],
  [400, "expired", "", "invalid_grant"],
  [400, "invalid_request", "Revoked.", "invalid_grant"],
  [400, "invalid_request", "User has revoked access", "invalid_grant"],
  [400, "unauthorized", "The authorization has expired", "invalid_grant"],
  [400, "access_revoked", "", "invalid_grant"],
  [400, "user_disabled", "", "invalid_grant"],
  [400, "invalid_request", "User not found", "invalid_grant"],
  [401, "reauth_required", "", "invalid_grant"],
  [403, "authorization_required", "", "invalid_grant"],
  [400, "invalid_request", "Please re-authenticate", "invalid_grant"],
  [400, undefined, "Password changed. Log in again.", "invalid_grant"],
  [400, "expired", "The client secret has expired", "provider_error"],
  [400, "subscription_expired", "", "provider_error"],
  [400, "invalid_request", "The certificate was revoked", "invalid_request"],
  [400, "invalid_request", "The access key has expired", "invalid_request"],
  [400, "invalid_request", "Invalid User-Agent", "invalid_request"],
  [400, "invalid_request", "Offline access is disabled", "invalid_request"],
  [400, "invalid_request", "Client authorization required", "invalid_request"],
  [403, undefined, "Log in again to use this network", "provider_error"],
  [400, "invalid_scope", "", "invalid_scope"],
  [400, "invalid_scope", "Invalid for this refresh token", "invalid_scope"],
  [400, "invalid_request", "Missing header X-Tenant", "invalid_request"],
  [400, "invalid_request", "Invalid X-Tenant-Token header", "invalid_request"],
  [400, "invalid_request", "Missing parameter: refresh_token", "invalid_request"],
  [400, "invalid_request", "Invalid grant_type refresh_token", "invalid_request"],
  [400, "invalid_request", "refresh_token is required", "invalid_request"],
  [400, "invalid_request", "Invalid content type of token request", "invalid_request"],
  [400, "invalid_request", "The refresh token flow is not enabled", "invalid_request"],
  [400, "unsupported_refresh_token_flow", "", "provider_error"],
  [400, "service_unavailable", "Token service not found", "provider_error"],
  [400, "too_many_requests", "Wait before you use the refresh token", "provider_error"],
  [400, "invalid_grant_type", "", "provider_error"],
  [400, "org_internal", "", "org_internal"],
  [400, "redirect_uri_mismatch", "", "redirect_uri_mismatch"],
  [400, "tenant_suspended", "", "provider_error"],
  [400, "tenant_required", "", "provider_error"],
  [401, "invalid_client", "Invalid refresh token", "invalid_client"],
  [401, undefined, "Invalid token", "provider_error"],
])("%i %s %j is %s", async (status, error, error_description, code) => {
  const world = createWorld({ provider: STANDARD });
  const session = await world.signIn();
  world.clock.advance(HOUR);
  world.replies.push(json({ error, error_description }, status));
  expect((await failure(session.accessToken())).code).toBe(code);
  expect(session.signInNeeded).toBe(code === "invalid_grant");
});
