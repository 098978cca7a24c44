// What a client holds of one account, and how news changes it. The store is the truth and this is a
// copy, except while new tokens wait to be saved. grant-machine.ts says when each of these applies.
import type { OAuthError } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import {
  asFailure,
  type Failure,
  type Grant,
  lastsUntil,
  NO_GRANT,
  refreshDueAt,
  sameTokens,
  validUntil,
} from "../protocol/grant.js";

/** A token that was fetched because an API rejected the one before. */
export type Replacement =
  /** The API's first answer to it will show whether replacing helps. */
  | { status: "on_trial"; inARow: number }
  /** It did not help, or too many were asked for. */
  | { status: "paused" };

export interface Held {
  /** `NO_GRANT` while signed out. */
  grant: Grant;
  /** The record from which this client's own refreshes have made `grant`. */
  origin: Grant;
  /** Not empty while `grant` is newer than the store: the records that it may replace. */
  unsavedOver: Grant[];
  /** Never used again, even if their record could not be removed (RFC 7009 §2.1). */
  revoked: Grant[];
  /** Why the last renewal failed, unless the provider refused the grant. */
  fault?: Failure;
  /** By the token's name. */
  replacements: Record<string, Replacement | undefined>;
  /** Grows whenever something is learnt of the store, so that a slow read can be told. */
  revision: number;
}

export const NOTHING_HELD: Held = {
  grant: NO_GRANT,
  origin: NO_GRANT,
  unsavedOver: [],
  revoked: [],
  replacements: {},
  revision: 0,
};

/** A revocation also ends what was refreshed from the same refresh token while it was on its way. */
export function isRevoked(grant: Grant, revoked: Grant[]): boolean {
  const sharesRefreshToken = (other: Grant): boolean =>
    grant.refreshToken !== undefined &&
    grant.refreshToken === other.refreshToken &&
    grant.identity?.subject === other.identity?.subject;
  return revoked.some((other) => sameTokens(grant, other) || sharesRefreshToken(other));
}

export function isUnsaved(held: Held): boolean {
  return held.unsavedOver.length > 0;
}

/** The sign-in, under every set of tokens by which this client knows it. */
export function versionsOf({ grant, origin, unsavedOver }: Held): Grant[] {
  return [grant, origin, ...unsavedOver];
}

/** A clock that was set back ends a pause, rather than stretch it. */
export function isWithin(start: number, durationMs: number, now: number): boolean {
  return now >= start && now < start + durationMs;
}

function retryAfterMs(fault: Failure): number {
  return Math.min(fault.retryAfterMs ?? 0, Limit.RetryAfterMs);
}

/** The fault whose `Retry-After` has not yet passed, if there is one. */
export function faultInForce({ fault }: Held, now: number): Failure | undefined {
  return fault && isWithin(fault.at, retryAfterMs(fault), now) ? fault : undefined;
}

/** Whether a token is handed out with no event and no I/O. A fault puts its refresh off a little. */
export function isServable(held: Held, token: Grant, now: number): boolean {
  if (isUnsaved(held) || token.refusal) return false;
  if (lastsUntil(token, refreshDueAt(token), now)) return true;
  if (!held.fault) return false;
  const nextTry = held.fault.at + Math.max(retryAfterMs(held.fault), Limit.PauseAfterFaultMs);
  return lastsUntil(token, Math.min(nextTry, validUntil(token)), now);
}

/** A new sign-in takes nothing from an earlier one, which may be another user's. */
export function afterSignIn(held: Held, grant: Grant): Held {
  return { ...NOTHING_HELD, grant, origin: grant, revision: held.revision + 1 };
}

export function afterSignOut(held: Held): Held {
  return { ...NOTHING_HELD, revoked: held.revoked, revision: held.revision + 1 };
}

/** A sign-in that was made while the provider revoked the earlier one is kept. */
export function afterRevocation(held: Held, revoked: Grant[]): Held {
  const isHeld = versionsOf(held).some((version) => isRevoked(version, revoked));
  const all = [...held.revoked, ...revoked];
  if (!isHeld) return { ...held, revoked: all };
  return { ...afterSignOut(held), revoked: [...all, ...versionsOf(held)] };
}

/** Unsaved tokens win only over a record that they were refreshed from. Otherwise the store wins. */
export function afterRead(held: Held, stored: Grant | undefined): Held {
  if (!stored || isRevoked(stored, held.revoked)) return afterSignOut(held);
  const revision = held.revision + 1;
  if (held.unsavedOver.some((older) => sameTokens(stored, older))) {
    const grant = { ...held.grant, superseded: stored.superseded };
    return { ...held, grant, unsavedOver: [stored], revision };
  }
  // A record with nothing new in it is no reason to stop waiting after a fault.
  const isSame = sameTokens(stored, held.grant);
  const fault = isSame && stored.refusal?.at === held.grant.refusal?.at ? held.fault : undefined;
  const origin = isSame ? held.origin : stored;
  return { ...held, grant: stored, origin, unsavedOver: [], fault, revision };
}

/** New tokens, or a refusal, are held until they are written. */
export function afterChange(held: Held, grant: Grant): Held {
  const unsavedOver = [held.grant, ...held.unsavedOver];
  return { ...held, grant, unsavedOver, revision: held.revision + 1 };
}

export function afterSave(held: Held): Held {
  return { ...held, unsavedOver: [], revision: held.revision + 1 };
}

/** Whatever failed, the grant is kept, and a `Retry-After` still counts. */
export function afterFault(held: Held, error: OAuthError, now: number): Held {
  return { ...held, fault: faultInForce(held, now) ?? asFailure(error, now), replacements: {} };
}

export function withReplacement(held: Held, name: string, next: Replacement | undefined): Held {
  return { ...held, replacements: { ...held.replacements, [name]: next } };
}
