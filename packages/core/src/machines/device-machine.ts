// The device flow (RFC 8628), and Google's dialect of it. The provider's `error` decides what
// happens, not the HTTP status, which Google picks differently.
import type { Form } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import { type JsonObject, textOf, withoutUndefined } from "../base/json.js";
import { isHeaderValue, printable } from "../base/text.js";
import { exchangeScope } from "../protocol/apis.js";
import type { Grant } from "../protocol/grant.js";
import { type Parties, requireSecureUrl } from "../protocol/provider.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { lifetimeMs, newGrant, type TokenReply } from "../protocol/token-reply.js";
import { afterTheEnd, impossibleExcept } from "./rows.js";
import {
  FAIL,
  FINISH,
  type FinalEffect,
  type FinalState,
  ignore,
  type StopEvent,
  type Table,
} from "./step.js";

/** What to show the user, who enters the code on another device. All of it is safe to print. */
export interface DeviceCode {
  readonly userCode: string;
  readonly verificationUri: string;
  /** The same page with the code filled in, for a QR code. Still show `userCode`. */
  readonly verificationUriComplete: string | undefined;
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
}

interface DeviceRequest {
  account: string;
  scopes: string[];
}

interface Pace {
  intervalMs: number;
  /** The share of the interval that is added to each pause. */
  margin: number;
  /** The last answer was `slow_down`. */
  wasEarly: boolean;
}

interface Poll extends DeviceRequest, Pace {
  deviceCode: string;
  /** Only if the provider demanded PKCE. */
  verifier?: string;
  expiresAt: number;
}

export interface DeviceMachine {
  state:
    | { name: "idle"; request: DeviceRequest }
    | { name: "requesting"; request: DeviceRequest }
    | { name: "pausing"; poll: Poll }
    | { name: "polling"; poll: Poll }
    | { name: "saving"; grant: Grant }
    | FinalState;
  event:
    | { type: "started" }
    | { type: "issued"; body: JsonObject; now: number; verifier?: string }
    | { type: "elapsed"; now: number }
    | { type: "refused"; error: OAuthError; now: number }
    | { type: "replied"; reply: TokenReply }
    | { type: "saved" }
    /** The app's own time limit ran out. */
    | { type: "abandoned"; error: OAuthError }
    | StopEvent;
  effect:
    | { type: "request"; parameters: Form }
    | { type: "show"; code: DeviceCode }
    | { type: "pause"; delayMs: number }
    | { type: "poll"; parameters: Form }
    | { type: "save"; account: string; grant: Grant }
    | FinalEffect;
}

/** The events that answer an effect. The other three come from outside, at any time. */
const ANSWERS = ["started", "issued", "elapsed", "refused", "replied", "saved"] as const;

/** RFC 8628 §3.2 and §3.5. */
const DEFAULT_INTERVAL_MS = 5000;
const SLOW_DOWN_MS = 5000;
const MARGIN_STEP = 0.2;
/** No user waits longer, and timers overflow on absurd delays. */
const MAX_CODE_LIFETIME_MS = 86_400_000;

function codeExpired(): OAuthError {
  const message = "The code expired before the sign-in was approved.";
  return new OAuthError("sign_in_timeout", message, "Sign in again to get a new code.");
}

function readDeviceReply(body: JsonObject, now: number): DeviceCode & { deviceCode: string } {
  const deviceCode = textOf(body.device_code);
  const userCode = textOf(body.user_code);
  // Google's name for it ends in "url".
  const uri = body.verification_uri ?? body.verification_url;
  const complete = body.verification_uri_complete;
  const lifetime = lifetimeMs(body.expires_in);
  if (!deviceCode || !userCode || !isHeaderValue(uri) || !lifetime) {
    throw invalidResponse(
      "is not a device code",
      "Check the provider's deviceAuthorizationEndpoint, and that the client may use the device flow.",
    );
  }
  const verificationUriComplete = isHeaderValue(complete) ? complete : undefined;
  // The user will type a password there.
  requireSecureUrl(uri);
  requireSecureUrl(verificationUriComplete ?? uri);
  return {
    deviceCode,
    userCode: printable(userCode),
    verificationUri: uri,
    verificationUriComplete,
    expiresAt: now + Math.min(lifetime, MAX_CODE_LIFETIME_MS),
  };
}

/** The pace of the next poll. Throws if there is to be none. */
function paceAfter(error: OAuthError, { intervalMs, margin, wasEarly }: Pace): Pace {
  const { providerCode, message, retryAfterMs = 0 } = error;
  // Twitch sends no `error`, and puts its name where others put a description.
  const answered = (name: string): boolean =>
    providerCode === name || message.endsWith(`: ${name}`);
  if (answered("authorization_pending")) return { intervalMs, margin, wasEarly: false };
  if (answered("slow_down")) {
    return {
      intervalMs: Math.max(intervalMs + SLOW_DOWN_MS, retryAfterMs),
      // Early again after slowing down: our timers run fast, as in WSL, and seconds won't mend that.
      margin: wasEarly ? margin + MARGIN_STEP : margin,
      wasEarly: true,
    };
  }
  if (answered("expired_token")) throw codeExpired();
  if (error.action !== "retry") throw error;
  return { intervalMs: Math.max(intervalMs * 2, retryAfterMs), margin, wasEarly };
}

function pause({ intervalMs, margin, expiresAt }: Poll, now: number): DeviceMachine["effect"] {
  const delayMs = Math.round(intervalMs * (1 + margin));
  return { type: "pause", delayMs: Math.max(0, Math.min(delayMs, expiresAt - now)) };
}

export function deviceTable(parties: Parties): Table<DeviceMachine> {
  const ended = afterTheEnd([...ANSWERS, "abandoned", "cancelled", "failed"]);
  return {
    idle: {
      started: {
        to: "requesting",
        run: ({ request }) => {
          const parameters = { scope: request.scopes.join(" ") || undefined };
          return { next: { request }, effects: [{ type: "request", parameters }] };
        },
      },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "started"),
    },
    requesting: {
      issued: {
        to: "pausing",
        run: ({ request }, { body, now, verifier }) => {
          const { deviceCode, ...code } = readDeviceReply(body, now);
          const intervalMs = lifetimeMs(body.interval) ?? DEFAULT_INTERVAL_MS;
          const pace = { intervalMs, margin: 0, wasEarly: false };
          const poll = withoutUndefined({
            ...request,
            ...pace,
            deviceCode,
            verifier,
            expiresAt: code.expiresAt,
          });
          return { next: { poll }, effects: [{ type: "show", code }, pause(poll, now)] };
        },
      },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "issued"),
    },
    pausing: {
      elapsed: {
        to: "polling",
        run: ({ poll }, { now }) => {
          if (now >= poll.expiresAt) throw codeExpired();
          const parameters = {
            device_code: poll.deviceCode,
            code_verifier: poll.verifier,
            scope: exchangeScope(parties.provider, poll.scopes),
            grant_type: "urn:ietf:params:oauth:grant-type:device_code",
          };
          return { next: { poll }, effects: [{ type: "poll", parameters }] };
        },
      },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "elapsed"),
    },
    polling: {
      refused: {
        to: "pausing",
        run: (state, { error, now }) => {
          const poll = { ...state.poll, ...paceAfter(error, state.poll) };
          return { next: { poll }, effects: [pause(poll, now)] };
        },
      },
      replied: {
        to: "saving",
        run: ({ poll }, { reply }) => {
          const grant = newGrant(parties, poll, reply);
          return { next: { grant }, effects: [{ type: "save", account: poll.account, grant }] };
        },
      },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "refused", "replied"),
    },
    saving: {
      saved: FINISH,
      abandoned: ignore("The user has approved in time."),
      cancelled: ignore("The provider has issued the grant, and nobody could revoke a lost one."),
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "saved"),
    },
    signed_in: ended,
    failed: ended,
  };
}
