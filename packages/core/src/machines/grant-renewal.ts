// The decisions of a renewal, in the order in which it meets them. grant-machine.ts has the table.
import { OAuthError, restate } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import { tokenFor, tokenName, withToken } from "../protocol/api-tokens.js";
import {
  asFailure,
  causeOfDeath,
  expired,
  expiryOf,
  type Grant,
  lastsUntil,
  NEVER,
  NO_GRANT,
  noRefreshToken,
  notSignedIn,
  refreshDueAt,
  sameTokens,
  validUntil,
} from "../protocol/grant.js";
import type { Provider } from "../protocol/provider.js";
import { claimsDemandedBy, invalidResponse, namesNoCause } from "../protocol/provider-errors.js";
import {
  afterChange,
  afterFault,
  afterRead,
  afterSave,
  faultInForce,
  type Held,
  isUnsaved,
  isWithin,
  type Replacement,
  withReplacement,
} from "./grant-held.js";
import type {
  Busy,
  BusyName,
  EventOf,
  GrantEffect,
  Move,
  Need,
  Read,
  Renewal,
} from "./grant-types.js";

/** Whose grant it is. */
export interface Owner {
  provider: Provider;
  account: string;
}

const MAX_RESTARTS = 3;

type Timed = { now: number };

export function go(name: BusyName, { held, renewal }: Busy, effect: GrantEffect): Move {
  return { next: { name, held, renewal }, effects: [effect] };
}

function noting({ held, renewal }: Busy, notes: Partial<Renewal>): Busy {
  return { held, renewal: { ...renewal, ...notes } };
}

function neededToken({ provider }: Owner, { held, renewal }: Busy): Grant {
  return tokenFor(provider, held.grant, renewal.need.scopes);
}

function holding({ provider }: Owner, { held, renewal }: Busy, token: Grant): Held {
  return afterChange(held, withToken(provider, held.grant, renewal.need.scopes, token));
}

function isValid(token: Grant, now: number): boolean {
  return lastsUntil(token, validUntil(token), now);
}

export function start(held: Held, need: Need, restarts = 0): Move {
  return go("locking", { held, renewal: { need, turn: "first", restarts } }, { type: "lock" });
}

/** A full or read-only disk has no lock to give. A lock that is busy is never gone round. */
export function worksWithoutLock(error: OAuthError): boolean {
  return error.code === "store_failed";
}

export function onLockFailed(owner: Owner, state: Busy, { error, now }: EventOf<"failed">): Move {
  if (worksWithoutLock(error)) {
    return go("reading", noting(state, { lockError: error }), { type: "read" });
  }
  return conclude(owner, faulted(state, error, now), { now });
}

/** A read that something else overlapped may be older than what is held. If they differ, ask again. */
export function isDoubtful(held: Held, { stored, revision }: Read): boolean {
  return revision !== held.revision && !sameTokens(afterRead(held, stored).grant, held.grant);
}

/** With `lock_lost`, the record that was locked is no longer the account's. */
export function onReadFailed(owner: Owner, state: Busy, event: EventOf<"failed">): Move {
  return event.error.code === "lock_lost"
    ? endTurn(owner, { ...state, renewal: overtaken(state.renewal) }, event)
    : onFault(owner, state, event);
}

export function onFound(owner: Owner, state: Busy, event: EventOf<"found">): Move {
  if (isDoubtful(state.held, event)) return { effects: [{ type: "read" }] };
  const { renewal } = state;
  const held = afterRead(state.held, event.stored);
  // Someone changed the record while the provider was being asked. Its answer is dropped.
  if (renewal.answeredIn === renewal.turn && !sameTokens(held.grant, state.held.grant)) {
    return endTurn(owner, { held, renewal: overtaken(renewal) }, event);
  }
  return (isUnsaved(held) ? save : decide)(owner, { held, renewal }, event);
}

export function save(owner: Owner, state: Busy, { now }: Timed): Move {
  const { lockError } = state.renewal;
  return lockError
    ? onSaveFailed(owner, state, { error: lockError, now })
    : go("saving", state, { type: "write", grant: state.held.grant });
}

export function onSaved(owner: Owner, { held, renewal }: Busy, event: Timed): Move {
  return decide(owner, { held: afterSave(held), renewal }, event);
}

/** The tokens stay in memory and in use, and each later renewal tries the save again. */
export function onSaveFailed(
  owner: Owner,
  state: Busy,
  event: Timed & { error: OAuthError },
): Move {
  return decide(owner, noting(state, { saveError: event.error }), event);
}

/** The record has been read, and saved if that was needed. Is the provider asked? */
export function decide(owner: Owner, state: Busy, { now }: Timed): Move {
  const { held, renewal } = state;
  const done = (error?: OAuthError): Move => endTurn(owner, noting(state, { error }), { now });
  if (held.grant === NO_GRANT) return done();
  if (renewal.unverified) {
    const effect = { type: "verify", token: renewal.unverified } as const;
    return go("verifying", noting(state, { unverified: undefined }), effect);
  }

  const token = neededToken(owner, state);
  const barrier = expiryOf(owner.provider, token, now) ?? recentRefusal(token, now);
  if (barrier) return done(barrier);
  if (renewal.answeredIn === renewal.turn) return done();
  const replacement = replacementFor(owner, state, now);
  if (!replacement && lastsUntil(token, refreshDueAt(token), now)) return done();
  const fault = faultInForce(held, now);
  if (fault) return done(restate(fault));

  const due = { held: { ...held, fault: undefined }, renewal: { ...renewal, replacement } };
  if (!token.refreshToken) return onRefused(owner, due, { error: noRefreshToken(), now });
  if (renewal.lockError) return onNoRoom(owner, due, { error: renewal.lockError, now });
  return go("reserving", due, { type: "reserve" });
}

/**
 * A refused refresh token is tried again after a pause, as a block can be lifted. A token with no
 * refresh token stays in use, as one API may reject what others accept.
 */
function recentRefusal({ refreshToken, refusal }: Grant, now: number): OAuthError | undefined {
  const isRecent = refusal && isWithin(refusal.at, Limit.PauseAfterRefusalMs, now);
  return refreshToken && isRecent ? restate(refusal) : undefined;
}

/** If the token is to be replaced because an API rejected it: how its successor will stand. */
function replacementFor(owner: Owner, state: Busy, now: number): Replacement | undefined {
  const { held, renewal } = state;
  const token = neededToken(owner, state);
  if (renewal.turn !== "first" || token.accessToken !== renewal.need.rejected) return undefined;
  // With no refresh token there is nothing to ask for, but only a rejection ends an endless token.
  if (!token.refreshToken && token.expiresAt !== NEVER) return undefined;
  const last = isWithin(token.obtainedAt, Limit.PauseAfterRefusalMs, now)
    ? held.replacements[tokenName(owner.provider, held.grant, renewal.need.scopes)]
    : undefined;
  if (last?.status === "paused") return undefined;
  const inARow = (last?.inARow ?? 0) + 1;
  return inARow < Limit.Strikes ? { status: "on_trial", inARow } : { status: "paused" };
}

export function sendRefresh(owner: Owner, state: Busy): Move {
  const token = { ...neededToken(owner, state), refusal: undefined };
  return go("refreshing", state, { type: "refresh", token });
}

/** A refresh token that may be single-use is not spent when its successor could not be saved. */
export function onNoRoom(owner: Owner, state: Busy, event: Timed & { error: OAuthError }): Move {
  return owner.provider.dialect?.keepsRefreshToken
    ? sendRefresh(owner, state)
    : onFault(owner, state, event);
}

export function onReplied(owner: Owner, state: Busy, event: EventOf<"replied">): Move {
  const { need, turn, replacement } = state.renewal;
  const name = tokenName(owner.provider, state.held.grant, need.scopes);
  const held = withReplacement(holding(owner, state, event.token), name, replacement);
  const { renewal } = noting(state, { answeredIn: turn, unverified: event.unverified });
  return go("refreshed", { held, renewal }, { type: "read" });
}

/** The refusal is stored for every process to see. The refresh token is kept. */
export function onRefused(owner: Owner, state: Busy, event: Timed & { error: OAuthError }): Move {
  const { error, now } = event;
  const token = neededToken(owner, state);
  // An answer that gives no reason may be a gateway's, and does not end a token that still works.
  if (namesNoCause(error) && isUsable(token, state.renewal.need, now)) {
    return onFault(owner, state, event);
  }
  const refusal = { ...asFailure(error, now), claims: claimsDemandedBy(error) };
  // The access token must not pass for valid at the next start, unless it is all there is.
  const held = holding(owner, state, { ...(token.refreshToken ? expired(token) : token), refusal });
  const { renewal } = noting(state, { answeredIn: state.renewal.turn });
  return go("refused", { held, renewal }, { type: "read" });
}

export function onVerified(owner: Owner, state: Busy, { token }: EventOf<"verified">): Move {
  return go("refreshed", { ...state, held: holding(owner, state, token) }, { type: "read" });
}

function faulted(state: Busy, error: OAuthError, now: number): Busy {
  return { ...noting(state, { error }), held: afterFault(state.held, error, now) };
}

export function onFault(owner: Owner, state: Busy, event: Timed & { error: OAuthError }): Move {
  return endTurn(owner, faulted(state, event.error, event.now), event);
}

export function overtaken({ need, turn, lockError, restarts }: Renewal): Renewal {
  return { need, turn, lockError, restarts, overtaken: true };
}

export function endTurn(owner: Owner, state: Busy, event: Timed): Move {
  return state.renewal.lockError
    ? conclude(owner, state, event)
    : go("unlocking", state, { type: "unlock" });
}

function isUsable(token: Grant, need: Need, now: number): boolean {
  return isValid(token, now) && token.accessToken !== need.rejected;
}

function keepsChanging(): OAuthError {
  return new OAuthError(
    "lock_lost",
    "The stored sign-in changed each time that it was being refreshed.",
    "Try again. If it keeps happening, check the store with the conformance suite.",
  );
}

/** The turn is over. Either another begins, or the callers get their answer. */
export function conclude(owner: Owner, state: Busy, { now }: Timed): Move {
  const { held, renewal } = state;
  const { need, answeredIn, error, saveError, restarts } = renewal;
  const token = neededToken(owner, state);
  const lacksToken = held.grant !== NO_GRANT && !isValid(token, now);
  if (renewal.overtaken && lacksToken) {
    if (restarts < MAX_RESTARTS) return start(held, need, restarts + 1);
    return { next: { name: "idle", held }, effects: [{ type: "reject", error: keepsChanging() }] };
  }

  // The process may have been suspended and lost the lock, and then someone knows better by now.
  const holdsUnsavedAnswer = answeredIn !== undefined && isUnsaved(held);
  if (renewal.turn === "first" && (holdsUnsavedAnswer || (lacksToken && !error))) {
    const second = { need, turn: "second", answeredIn, saveError, restarts } as const;
    return go("locking", { held, renewal: second }, { type: "lock" });
  }

  const effects: GrantEffect[] = [];
  const answer = answerTo(owner, state, now);
  const whyUnsaved = saveError ?? error;
  if (holdsUnsavedAnswer && whyUnsaved && !token.refusal) {
    effects.push({ type: "warn", warning: "save_failed", error: whyUnsaved });
  }
  if (error && answer.type === "serve" && !isUnsaved(held)) {
    effects.push({ type: "warn", warning: "refresh_failed", error });
  }
  return { next: { name: "idle", held }, effects: [...effects, answer] };
}

/** After a failure, a token that still works is served, unless only a sign-in can help. */
function answerTo(owner: Owner, state: Busy, now: number): GrantEffect {
  const { need, error } = state.renewal;
  const token = neededToken(owner, state);
  if (error) {
    const mayPass = error.action !== "sign_in" || namesNoCause(error);
    return mayPass && isUsable(token, need, now)
      ? { type: "serve", token }
      : { type: "reject", error };
  }
  if (token === NO_GRANT) return { type: "reject", error: notSignedIn(owner.account) };
  if (token.expiresAt !== 0) return { type: "serve", token };
  const hint = "Try again. If it keeps happening, check the provider's token endpoint.";
  const cause = causeOfDeath(owner.provider, token, now);
  return { type: "reject", error: cause ?? invalidResponse("has no access token", hint) };
}
