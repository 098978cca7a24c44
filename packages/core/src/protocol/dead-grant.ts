// Whether a refused refresh means that the grant is dead, so that only a new sign-in helps.
// RFC 6749 §5.2 calls that `invalid_grant`, but providers have other names for it, and some none.

/** What a provider said. `name` and `description` are empty if it gave none. */
export interface Answer {
  status: number;
  name: string;
  description: string;
}

/** These say that the grant is over, or that the user must come back to the browser. */
const DEAD_GRANT_NAMES = [
  "invalid_grant",
  "access_denied",
  "account_selection_required",
  "auth_required",
  "authentication_required",
  "authorization_required",
  "consent_required",
  "interaction_required",
  "login_required",
  "mfa_required",
];

/** These have a meaning of their own, whatever their description says. */
const OTHER_NAMES = [
  "invalid_client",
  "unauthorized_client",
  "deleted_client",
  "disabled_client",
  "admin_policy_enforced",
  "invalid_scope",
  "invalid_target",
  "invalid_token",
  "invalid_dpop_proof",
  "use_dpop_nonce",
  "unsupported_grant_type",
  "unsupported_token_type",
  "service_unavailable",
  "slow_down",
];

/** These leave it to the description to name a cause. */
const VAGUE_NAMES = ["", "invalid_request"];

/** Parts of a request that a new sign-in would send just the same. */
const OTHER_PARTS = [
  "client id",
  "client secret",
  "access key",
  "grant type",
  "token type",
  "content type",
  "header",
  "scope",
];
const THE_GRANT = ["token", "grant", "session", "consent"];
const ENDED = [
  "invalid",
  "invalidated",
  "not valid",
  "no longer valid",
  "bad",
  "incorrect",
  "malformed",
  "mismatch",
  "expired",
  "revoked",
  "deleted",
  "inactive",
  "not active",
  "unknown",
  "not found",
  "not exist",
  "already",
  "reused",
  "reuse",
];

/** These count only with `WITHDRAWN`: "Invalid User-Agent" is about the request. */
const THE_USERS_ACCESS = ["access", "authorization", "user"];
const WITHDRAWN = ["expired", "revoked", "withdrawn", "deleted"];
const USER_IS_GONE = ["user not found", "user disabled", "user is disabled"];

const NOT_OFFERED = ["not enabled", "not supported", "unsupported"];

const COME_BACK = [
  "reauth",
  "reauthenticate",
  "reauthentication",
  "reauthorize",
  "reauthorization",
  "re authenticate",
  "re authorize",
  "log in again",
  "login again",
  "sign in again",
];

/** The first row that applies decides. If none does, the error keeps its own code. */
const RULES: readonly { dead: boolean; applies(answer: Answer): boolean }[] = [
  { dead: true, applies: ({ name }) => DEAD_GRANT_NAMES.includes(name.toLowerCase()) },
  { dead: false, applies: ({ name }) => OTHER_NAMES.includes(name.toLowerCase()) },
  // `bad_refresh_token`, `token_revoked`
  { dead: true, applies: ({ name }) => saysEnded(name, THE_GRANT) },
  // `reauth_required`
  { dead: true, applies: ({ name }) => mentions(name, COME_BACK) },
  // "The refresh token is invalid."
  { dead: true, applies: ({ description }) => saysEnded(description, ["refresh token"]) },
  // "Session has expired". With another status, a gateway may be speaking of its own token.
  {
    dead: true,
    applies: ({ status, description }) => status === 400 && saysEnded(description, THE_GRANT),
  },
  // `expired`, "User has revoked access", "Log in again"
  { dead: true, applies: needsUser },
  // "Cannot decrypt the refresh token": no list has every way to say it.
  { dead: true, applies: faultsRefreshToken },
  // All that some providers say of a dead grant.
  { dead: true, applies: saysNothing },
];

export function meansDeadGrant(answer: Answer): boolean {
  return RULES.find((rule) => rule.applies(answer))?.dead ?? false;
}

/** A 400 that is empty, or says no more than its status does. */
export function saysNothing({ status, name, description }: Answer): boolean {
  return status === 400 && description === "" && VAGUE_NAMES.includes(name);
}

/** A 400 that names no token, but says that the user's access is over or asks for the user. */
function needsUser({ status, name, description }: Answer): boolean {
  const saysSo = (text: string): boolean =>
    WITHDRAWN.includes(wordsOf(text)) ||
    (mentions(text, THE_USERS_ACCESS) && mentions(text, WITHDRAWN)) ||
    mentions(text, [...USER_IS_GONE, ...COME_BACK]);
  const isAboutOther = mentions(`${name} ${description}`, OTHER_PARTS);
  return status === 400 && [name, description].some(saysSo) && !isAboutOther;
}

/** A 400 that is about the refresh token, unless none arrived or the client may use none. */
function faultsRefreshToken({ status, name, description }: Answer): boolean {
  const cause = VAGUE_NAMES.includes(name) ? description : name;
  const isAboutOther = mentions(cause, [...OTHER_PARTS, "missing", "required", ...NOT_OFFERED]);
  return status === 400 && mentions(cause, ["refresh token"]) && !isAboutOther;
}

/** Whether the text blames one of these, and nothing else: "Invalid token header" does not. */
function saysEnded(text: string, subjects: readonly string[]): boolean {
  return mentions(text, subjects) && mentions(text, ENDED) && !mentions(text, OTHER_PARTS);
}

/** Compares whole words, so that `refresh_token` and `RefreshToken` both mention "refresh token". */
function mentions(text: string, phrases: readonly string[]): boolean {
  const words = ` ${wordsOf(text)} `;
  return phrases.some((phrase) => words.includes(` ${phrase} `));
}

function wordsOf(text: string): string {
  const spaced = text.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.replace(/[^a-z]+/g, " ").trim();
}
