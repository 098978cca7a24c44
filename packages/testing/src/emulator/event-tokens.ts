import { createHash } from "node:crypto";
import { type Clients, READY_CLIENT } from "./clients.js";
import type { Clock } from "./clock.js";
import { ISSUER, type Keys } from "./keys.js";
import { randomText } from "./secrets.js";
import { checkOneOf, type EmulatorSettings } from "./settings.js";
import type { Users } from "./users.js";

const FAMILIES = {
  "sessions-revoked": "risc",
  "tokens-revoked": "oauth",
  "token-revoked": "oauth",
  "account-disabled": "risc",
  "account-enabled": "risc",
  "account-credential-change-required": "risc",
  verification: "risc",
};

/** A security event to make. */
export interface SecurityEventOptions {
  type: keyof typeof FAMILIES;
  /** Whom it is about: an e-mail address or `sub`. Default user@example.com. */
  user?: string | undefined;
  /** Its audience. Default: the ready Desktop client. */
  clientId?: string | undefined;
  /** For `token-revoked`, which needs it. */
  refreshToken?: string | undefined;
  /** For `account-disabled`. */
  reason?: "hijacking" | "bulk-account" | undefined;
  /** For `verification`. */
  state?: string | undefined;
}

/** What it takes to make an event token. */
interface Issuer {
  clients: Clients;
  clock: Clock;
  keys: Keys;
  settings: EmulatorSettings;
  users: Users;
}

/** The URI by which a stream asks for a type, and a token names it. */
export function eventTypeUri({ type }: SecurityEventOptions): string {
  checkOneOf("The event's type", type, Object.keys(FAMILIES));
  return `https://schemas.openid.net/secevent/${FAMILIES[type]}/event-type/${type}`;
}

/** A Security Event Token, which has no `exp`: https://www.rfc-editor.org/rfc/rfc8417#section-2.2. */
export async function signEvent(issuer: Issuer, event: SecurityEventOptions): Promise<string> {
  return issuer.keys.sign({
    iss: ISSUER,
    aud: issuer.clients.get(event.clientId ?? READY_CLIENT.id).id,
    iat: issuer.clock.timestamp(),
    jti: randomText("0123456789ABCDEF", 32),
    events: { [eventTypeUri(event)]: details(issuer, event) },
  });
}

function details(issuer: Issuer, event: SecurityEventOptions): object {
  if (event.type === "verification") return { state: event.state };
  if (event.type === "token-revoked") return { subject: tokenSubject(issuer, event.refreshToken) };
  const subject = { subject_type: "iss-sub", iss: ISSUER, sub: issuer.users.get(event.user).sub };
  return { subject, reason: event.reason };
}

function tokenSubject(issuer: Issuer, token: string | undefined): object {
  if (!token) throw new TypeError("A token-revoked event needs a refreshToken.");
  const sha512 = (data: string | Uint8Array): Buffer => createHash("sha512").update(data).digest();
  const byPrefix = issuer.settings.tokenIdentifier === "prefix";
  return {
    subject_type: "oauth_token",
    token_type: "refresh_token",
    token_identifier_alg: byPrefix ? "prefix" : "hash_base64_sha512_sha512",
    token: byPrefix ? token.slice(0, 16) : sha512(sha512(token)).toString("base64"),
  };
}
