// A grant's life after the sign-in, as one process sees it (RFC 6749 §6).
//
// The store is the truth, and the state a copy of it. Before each `needed`, the driver takes the
// account's lock, reads the record and reports it, so of any number of callers and processes one
// asks the provider. The table carries the other guarantees. `refresh` follows only from `due`,
// once the store has room for the result. New tokens pass through `unsaved`, and are held until
// they are written. No effect removes the record, and `refused` leads back to `due` after a pause,
// as a block can be lifted.
import { type OAuthError, restate } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import {
  asFailure,
  causeOfDeath,
  expired,
  expiryOf,
  type Failure,
  type Grant,
  lastsUntil,
  NEVER,
  NO_GRANT,
  refreshDueAt,
  sameTokens,
  validUntil,
} from "../protocol/grant.js";
import type { Parties } from "../protocol/provider.js";
import type { PartialTable } from "./step.js";

interface Held {
  grant: Grant;
  /** Set while `grant` is newer than the store: the record that it may replace, and no other. */
  over?: Grant;
  /** How many tokens in a row were fetched because an API rejected the one before. */
  strikes: number;
}

export interface GrantMachine {
  state: /** A revoked grant is not used again, even if its record cannot be removed (RFC 7009 §2.1). */
    | ({ name: "signed_out"; revoked?: Grant } & Held)
    | ({ name: "valid" } & Held)
    | ({ name: "due" } & Held)
    | ({ name: "refreshing" } & Held)
    | ({ name: "unsaved" } & Held)
    | ({ name: "waiting"; fault: Failure } & Held)
    | ({ name: "refused" } & Held);
  event: /** What the store holds: see `recordEvent`. */
    | { type: "found"; grant: Grant }
    | { type: "found_dead"; grant: Grant }
    | { type: "found_older" }
    | { type: "emptied"; revoked?: Grant }
    /** A caller needs a token, and perhaps another than the one that an API has rejected. */
    | { type: "needed"; now: number; rejected?: string }
    | { type: "reserved" }
    | { type: "replied"; grant: Grant }
    /** The same tokens, with the identity from an ID token that has passed the app's verifier. */
    | { type: "verified"; grant: Grant }
    | { type: "saved" }
    | { type: "refused"; error: OAuthError; now: number }
    | { type: "failed"; error: OAuthError; now: number }
    /** An API has answered a request that carried the current token. */
    | { type: "answered"; accepted: boolean };
  effect:
    | { type: "reserve" }
    | { type: "refresh"; grant: Grant }
    | { type: "write"; grant: Grant }
    | { type: "reject"; error: OAuthError };
}

type State = GrantMachine["state"];
type Event<Type> = Extract<GrantMachine["event"], { type: Type }>;
type Move = { next?: Held; effects?: GrantMachine["effect"][] };

export const SIGNED_OUT: State = { name: "signed_out", grant: NO_GRANT, strikes: 0 };

/** Our unsaved tokens win only over the very record that they were refreshed from. */
export function recordEvent(
  { provider }: Parties,
  state: State & { revoked?: Grant },
  grant: Grant | undefined,
  now: number,
): GrantMachine["event"] {
  if (!grant || sameTokens(grant, state.revoked))
    return { type: "emptied", revoked: state.revoked };
  if (sameTokens(grant, state.over)) return { type: "found_older" };
  return { type: causeOfDeath(provider, grant, now) ? "found_dead" : "found", grant };
}

function retryAfter({ retryAfterMs = 0 }: Failure): number {
  return Math.min(retryAfterMs, Limit.RetryAfterMs);
}

/** A clock that was set back ends a pause, rather than stretch it. */
function isWithin(start: number, durationMs: number, now: number): boolean {
  return now >= start && now < start + durationMs;
}

/** Until then the token is handed out with no event and no I/O. */
export function serveUntil({ grant, over, fault }: State & { fault?: Failure }): number {
  if (over || grant.refusal) return 0;
  const nextTry = fault ? fault.at + Math.max(retryAfter(fault), Limit.PauseAfterFaultMs) : 0;
  return Math.max(refreshDueAt(grant), Math.min(nextTry, validUntil(grant)));
}

const reject = (error: OAuthError): Move => ({ effects: [{ type: "reject", error }] });

function hold(state: Held, grant: Grant): Move {
  return {
    next: { ...state, grant, over: state.over ?? state.grant },
    effects: [{ type: "write", grant }],
  };
}

/** A record with nothing new in it is no reason to stop waiting after a fault. */
function takeUp(state: Held & { fault?: Failure }, { grant }: { grant: Grant }): Move {
  return state.fault &&
    !state.over &&
    sameTokens(grant, state.grant) &&
    grant.refusal?.at === state.grant.refusal?.at
    ? {}
    : { next: { grant, strikes: state.strikes } };
}

function write({ grant }: Held): Omit<Move, "next"> {
  return { effects: [{ type: "write", grant }] };
}

function saved<S extends Held>(state: S): { next: S } {
  return { next: { ...state, over: undefined } };
}

/** The first answer to a replacement token shows whether replacing helps. */
function judgeReplacement<S extends Held>(state: S, { accepted }: Event<"answered">): { next?: S } {
  if (state.strikes % Limit.Strikes === 0) return {};
  return { next: { ...state, strikes: accepted ? 0 : Limit.Strikes } };
}

/** A token from before a sign-out or a lost lock must not lend its identity to the current one. */
function verified(state: Held, { grant }: Event<"verified">): Move {
  return sameTokens(grant, state.grant) ? hold(state, grant) : {};
}

/** Whatever failed, the grant is kept. A refresh that did not happen is no strike. */
function wait(
  { grant, over }: Held,
  { error, now }: Event<"failed">,
): { next: Held & { fault: Failure } } {
  return { next: { grant, over, strikes: 0, fault: asFailure(error, now) } };
}

export function grantTable({ provider }: Parties): PartialTable<GrantMachine> {
  function refreshIfDue(
    state: Held & { fault?: Failure },
    { now, rejected }: Event<"needed">,
  ): Move {
    const { grant, over, fault } = state;
    const { refusal } = grant;
    const expiry = expiryOf(provider, grant, now);
    if (expiry) return reject(expiry);
    // A token with no refresh token stays in use, as one API may reject what others accept.
    if (grant.refreshToken && refusal && isWithin(refusal.at, Limit.PauseAfterRefusalMs, now))
      return reject(restate(refusal));

    const strikes = isWithin(grant.obtainedAt, Limit.PauseAfterRefusalMs, now) ? state.strikes : 0;
    // With no refresh token there is nothing to ask for, but only a rejection ends an endless token.
    const canEnd = grant.refreshToken || grant.expiresAt === NEVER;
    const replace = grant.accessToken === rejected && canEnd && strikes < Limit.Strikes;
    if (!replace && lastsUntil(grant, refreshDueAt(grant), now)) return {};
    if (fault && isWithin(fault.at, retryAfter(fault), now)) return reject(restate(fault));
    return {
      next: { grant, over, strikes: replace ? strikes + 1 : 0 },
      effects: [{ type: "reserve" }],
    };
  }

  const following = {
    found: { to: "valid", run: takeUp },
    found_dead: { to: "refused", run: takeUp },
    emptied: {
      to: "signed_out",
      run: (_state: Held, { revoked }: Event<"emptied">) => ({ next: { ...SIGNED_OUT, revoked } }),
    },
  } as const;
  const atRest = { ...following, needed: { to: "due", run: refreshIfDue } } as const;
  const failed = { to: "waiting", run: wait } as const;

  return {
    signed_out: following,
    valid: {
      ...atRest,
      verified: { to: "unsaved", run: verified },
      answered: { to: "valid", run: judgeReplacement },
      failed,
    },
    due: {
      reserved: {
        to: "refreshing",
        run: (next) => ({
          next,
          effects: [{ type: "refresh", grant: { ...next.grant, refusal: undefined } }],
        }),
      },
      failed,
    },
    refreshing: {
      replied: {
        to: "unsaved",
        run: (state, { grant }) => hold(state, grant),
      },
      refused: {
        to: "refused",
        // The access token must not pass for valid at the next start, unless it is all there is.
        run: (state, { error, now }) => {
          const grant = state.grant.refreshToken ? expired(state.grant) : state.grant;
          return hold(state, { ...grant, refusal: asFailure(error, now) });
        },
      },
      failed,
    },
    unsaved: {
      ...atRest,
      found_older: { to: "unsaved", run: write },
      verified: { to: "unsaved", run: verified },
      answered: { to: "unsaved", run: judgeReplacement },
      saved: { to: "valid", run: saved },
      failed,
    },
    waiting: {
      ...atRest,
      found_older: { to: "waiting", run: write },
      saved: { to: "waiting", run: saved },
      failed: {
        to: "waiting",
        run: (state, event) =>
          isWithin(state.fault.at, retryAfter(state.fault), event.now) ? {} : wait(state, event),
      },
    },
    refused: {
      ...atRest,
      found_older: { to: "refused", run: write },
      saved: { to: "refused", run: saved },
      // With no refresh token, only an API can clear the refusal.
      answered: {
        to: "unsaved",
        run: ({ grant: { refusal, ...grant }, strikes }, { accepted }) =>
          accepted && refusal && !grant.refreshToken
            ? { next: { grant, over: grant, strikes } }
            : {},
      },
    },
  };
}
