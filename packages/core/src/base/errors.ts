import { withoutUndefined } from "./json.js";
import { printable } from "./text.js";

const CODES_BY_ACTION = {
  retry: [
    "network_error",
    "request_timeout",
    "provider_unavailable",
    "invalid_response",
    "keychain_locked",
    "keychain_timeout",
    "lock_timeout",
    "lock_lost",
    "token_rejected",
  ],
  sign_in: [
    "not_signed_in",
    "grant_expired",
    "invalid_grant",
    "invalid_token",
    "reauthentication_required",
    "subject_mismatch",
    "insufficient_scope",
    "key_lost",
    "record_corrupt",
  ],
  configure: [
    "invalid_argument",
    "invalid_file",
    "invalid_redirect_uri",
    "insecure_url",
    "unsupported",
    "tls_error",
    "clock_skew",
    "port_unavailable",
    "keychain_unavailable",
    "record_too_new",
    "store_failed",
    "dpop_key_missing",
    "api_disabled",
    "invalid_quota_project",
    "admin_policy_enforced",
    "disallowed_useragent",
    "org_internal",
    "deleted_client",
    "disabled_client",
    "redirect_uri_mismatch",
    "invalid_request",
    "invalid_client",
    "unauthorized_client",
    "invalid_scope",
    "invalid_dpop_proof",
  ],
  none: [
    "cancelled",
    "access_denied",
    "sign_in_timeout",
    "invalid_redirect",
    "state_mismatch",
    "issuer_mismatch",
    "account_mismatch",
    "invalid_id_token",
    "invalid_security_event",
    "grant_bound",
    "browser_failed",
    "adapter_failed",
    "provider_error",
  ],
} as const;

/** What the caller should do: try later, sign in again, fix the set-up, or just tell the user. */
export type ErrorAction = keyof typeof CODES_BY_ACTION;

/** The stable name of a failure. Later versions may add codes. */
export type ErrorCode = (typeof CODES_BY_ACTION)[ErrorAction][number];

/** What else is known about a failure. */
export interface OAuthErrorDetails {
  cause?: unknown;
  providerCode?: string;
  retryAfterMs?: number;
}

const BRAND = Symbol.for("native-oauth");

/** Every failure of every native-oauth package. It never holds a token, code or secret. */
export class OAuthError extends Error {
  override readonly name = "OAuthError";
  declare readonly code: ErrorCode;
  /** The fix, where `message` names the cause. Both are one line, safe to print on a terminal. */
  declare readonly hint: string;
  declare readonly action: ErrorAction;
  /** The provider's own `error` value, such as `login_required`. */
  declare readonly providerCode?: string;
  /** How long the provider asked callers to stay away. */
  declare readonly retryAfterMs?: number;

  constructor(code: ErrorCode, message: string, hint: string, details: OAuthErrorDetails = {}) {
    const { cause, ...facts } = details;
    super(printable(message), cause === undefined ? undefined : { cause });
    Object.assign(this, withoutUndefined(facts));
    this.code = code;
    this.hint = printable(hint);
    this.action = actionFor(code);
  }

  /** Also true for another copy of this class, as when an app loads it as CommonJS too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass keeps the usual check
    return Object.hasOwn(this.prototype, BRAND)
      ? BRAND in Object(value)
      : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

(OAuthError.prototype as { [BRAND]?: true })[BRAND] = true;

function actionFor(code: ErrorCode): ErrorAction {
  const actions = Object.keys(CODES_BY_ACTION) as ErrorAction[];
  const codesOf = (action: ErrorAction): readonly ErrorCode[] => CODES_BY_ACTION[action];
  // A record that a later version wrote may hold a code that this one does not know.
  return actions.find((action) => codesOf(action).includes(code)) ?? "none";
}

/** Local misuse, told apart from a remote fault. */
export function invalidArgument(name: string, expected: string): OAuthError {
  return new OAuthError("invalid_argument", `Invalid ${name}.`, `Pass ${expected}.`);
}

/** The same failure as a new error, with words before its message and after its hint. */
export function restate(
  failure: Pick<OAuthError, "code" | "message" | "hint" | "providerCode" | "retryAfterMs">,
  before = "",
  after = "",
): OAuthError {
  const { code, message, hint, providerCode, retryAfterMs } = failure;
  const cause = before ? failure : undefined;
  return new OAuthError(code, before + message, hint + after, {
    cause,
    providerCode,
    retryAfterMs,
  });
}
