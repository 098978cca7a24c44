import type { TokenIdentifier } from "./token-identifier.js";
import { type Fields, fieldsOf, isFilled } from "./values.js";

export const ISSUER = "https://accounts.google.com";

const RISC = "https://schemas.openid.net/secevent/risc/event-type";
const OAUTH = "https://schemas.openid.net/secevent/oauth/event-type";

export const TYPE_URIS: ReadonlyMap<SecurityEventType, string> = /* @__PURE__ */ new Map([
  ["sessions-revoked", `${RISC}/sessions-revoked`],
  ["tokens-revoked", `${OAUTH}/tokens-revoked`],
  ["token-revoked", `${OAUTH}/token-revoked`],
  ["account-disabled", `${RISC}/account-disabled`],
  ["account-enabled", `${RISC}/account-enabled`],
  ["account-credential-change-required", `${RISC}/account-credential-change-required`],
  ["verification", `${RISC}/verification`],
]);

/** What every event has. */
export interface EventBase {
  /** The token's `jti`: the same at each delivery, and for each event that the token holds. */
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly issuedAt: number;
  /** Those of your client ids that it is addressed to. */
  readonly clientIds: readonly string[];
  /** The full URI of the type. */
  readonly uri: string;
  /** The event as Google sent it. It may hold a token identifier: never log it. */
  readonly details: Readonly<Record<string, unknown>>;
}

/** Something happened to a user's Google account. */
export interface AccountEvent extends EventBase {
  readonly type:
    | "sessions-revoked"
    | "tokens-revoked"
    | "account-enabled"
    | "account-credential-change-required";
  /** The user's `sub`, as in `session.identity.subject`. */
  readonly subject: string;
}

/** Google disabled a user's account. */
export interface AccountDisabledEvent extends Omit<AccountEvent, "type"> {
  readonly type: "account-disabled";
  /** `hijacking`, `bulk-account`, one that Google adds later, or none. */
  readonly reason: string | undefined;
}

/** One refresh token was revoked. */
export interface TokenRevokedEvent extends EventBase {
  readonly type: "token-revoked";
  readonly token: TokenIdentifier;
}

/** The answer to a stream's `verify`. */
export interface VerificationEvent extends EventBase {
  readonly type: "verification";
  readonly state: string | undefined;
}

/** A valid event with a type or a subject format that this version does not know. */
export interface UnknownEvent extends EventBase {
  readonly type: "unknown";
}

/** A checked event, as plain JSON. Later versions may add types. */
export type SecurityEvent =
  AccountEvent | AccountDisabledEvent | TokenRevokedEvent | VerificationEvent | UnknownEvent;

/** The short name of a type that Google documents. */
export type SecurityEventType = Exclude<SecurityEvent["type"], "unknown">;

/** Google's own samples differ in the trailing slash. */
export function isGoogle(issuer: unknown): boolean {
  return issuer === ISSUER || issuer === `${ISSUER}/`;
}

export function typeOf(uri: string): SecurityEventType | undefined {
  return [...TYPE_URIS].find(([, known]) => known === uri)?.[0];
}

function readUser({ subject_type: form, iss = ISSUER, sub }: Fields): string | undefined {
  // The RISC profile spells `iss_sub` what Google spells `iss-sub`.
  const namesUser = form === "iss-sub" || form === "iss_sub" || form === "id_token_claims";
  // A `sub` means something only with its issuer.
  return namesUser && isGoogle(iss) && isFilled(sub) ? sub : undefined;
}

function readToken(subject: Fields): TokenIdentifier | undefined {
  const { token_identifier_alg: algorithm, token: value } = subject;
  const known = algorithm === "prefix" || algorithm === "hash_base64_sha512_sha512";
  return known && typeof value === "string" ? { algorithm, value } : undefined;
}

/** Gives an event its type. What cannot be read is passed on, for refusing it would lose it. */
export function readEvent(base: EventBase): SecurityEvent {
  const { reason, state } = base.details;
  const named = fieldsOf(base.details.subject) ?? {};
  const type = typeOf(base.uri);
  if (type === "verification") return { ...base, type, state: isFilled(state) ? state : undefined };
  if (type === "token-revoked") {
    const token = readToken(named);
    return token ? { ...base, type, token } : { ...base, type: "unknown" };
  }
  const subject = readUser(named);
  if (!type || !subject) return { ...base, type: "unknown" };
  if (type !== "account-disabled") return { ...base, type, subject };
  return { ...base, type, subject, reason: isFilled(reason) ? reason : undefined };
}
