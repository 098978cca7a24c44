import type { DeviceAttempt } from "./attempts.js";
import type { EmulatorClient } from "./clients.js";
import { ask, checkAdminPolicy } from "./consent.js";
import type { Consent } from "./grants.js";
import { type Call, json, oauthError, type Reply, required } from "./http.js";
import { deviceCodePage, deviceDonePage } from "./pages.js";
import { fullScope, parseScopes } from "./scopes.js";
import { randomText, randomToken } from "./secrets.js";
import type { State } from "./state.js";

const LIFETIME_SECONDS = 1800;
// Timers fire a little early now and then, which is no reason for slow_down.
const INTERVAL_SLACK = 0.9;
const ALLOWED_SCOPES = [
  "openid",
  "email",
  "profile",
  "drive.file",
  "youtube",
  "youtube.readonly",
  // Undocumented, but reported to work.
  "youtube.upload",
  "calendar",
  "calendar.readonly",
].map(fullScope);
// Google documents this scope as allowed, and is on record as refusing it.
const DOUBTFUL_SCOPE = fullScope("drive.appdata");

/** The device authorization endpoint. */
export function startDevice(state: State, { form, url }: Call): Reply {
  const client = state.clients.identify(required(form, "client_id"));
  if (client.type !== "tv") throw oauthError("invalid_client", "Invalid client type.", 401);
  checkAdminPolicy(client);
  const scopes = parseScopes(required(form, "scope"), state.settings);
  const allowed = state.settings.strict ? ALLOWED_SCOPES : [...ALLOWED_SCOPES, DOUBTFUL_SCOPE];
  const refused = scopes.find((scope) => !allowed.includes(scope));
  if (refused) throw oauthError("invalid_scope", `Invalid device flow scope: ${refused}`);

  const deviceCode = randomToken("", 98);
  const userCode = [3, 3, 4].map((size) => randomText("BCDFGHJKLMNPQRSTVWXZ", size)).join("-");
  const interval = state.settings.deviceIntervalSeconds;
  const deadline = state.clock.deadline(LIFETIME_SECONDS);
  state.devices.set(deviceCode, { client, scopes, loginHint: null, userCode, deadline, interval });
  return json({
    device_code: deviceCode,
    user_code: userCode,
    verification_url: `${url.origin}/device`,
    expires_in: LIFETIME_SECONDS,
    interval,
  });
}

/** Gives the user's consent once, and until then Google's reason for having none. */
export function pollDevice(state: State, client: EmulatorClient, deviceCode: string): Consent {
  const attempt = state.devices.get(deviceCode);
  if (attempt?.client !== client) throw oauthError("invalid_grant", "Bad Request");
  if (state.clock.passed(attempt.deadline)) throw oauthError("expired_token", "Bad Request");
  const tooSoon = attempt.nextPoll !== undefined && !state.clock.passed(attempt.nextPoll);
  attempt.nextPoll = state.clock.deadline(attempt.interval * INTERVAL_SLACK);
  if (tooSoon) throw oauthError("slow_down", "Forbidden", 403);
  if (!attempt.answer) throw oauthError("authorization_pending", "Precondition Required", 428);
  if (attempt.answer === "denied") throw oauthError("access_denied", "Forbidden", 403);
  state.devices.delete(deviceCode);
  return attempt.answer;
}

/** Finds the device that shows a code, however the user spaced or cased it. */
export function waitingDevice(state: State, userCode: string): DeviceAttempt | undefined {
  const letters = (code: string): string => code.toUpperCase().replace(/[\s-]/g, "");
  return [...state.devices.values()].find(
    (attempt) =>
      letters(attempt.userCode) === letters(userCode) &&
      !attempt.answer &&
      !state.clock.passed(attempt.deadline),
  );
}

/** The page at `verification_url`. */
export function verifyDevice(state: State, { url }: Call): Reply {
  const userCode = url.searchParams.get("user_code");
  const attempt = userCode && waitingDevice(state, userCode);
  if (!attempt) return deviceCodePage(userCode);
  const answer = (consent: Consent | undefined): Reply => {
    attempt.answer ??= consent ?? "denied";
    return deviceDonePage(attempt.answer !== "denied");
  };
  return ask(state, { ...attempt, answer });
}
