// A grant's life after the sign-in, as one client sees it (RFC 6749 §6).
//
// When a token cannot simply be served, a renewal takes the account's lock and reads the record, so
// of any number of callers and processes one asks the provider. A refresh token is sent only once
// the store has room for the result. The answer is held until it is written, and is written only
// over the record that it came from. No failure removes a record.
//
// A sign-in, sign-out or revocation counts at once, in every state. If it changes the tokens while
// a renewal has an effect under way, the renewal is `overtaken`: that effect's result is dropped,
// and its callers get what is held by then.
//
// grant-types.ts explains the states and events, grant-held.ts what a client holds, and
// grant-renewal.ts the decisions that the table names.
import { tokenFor, tokenName } from "../protocol/api-tokens.js";
import { NO_GRANT, sameTokens } from "../protocol/grant.js";
import {
  afterChange,
  afterRead,
  afterRevocation,
  afterSignIn,
  afterSignOut,
  type Held,
  NOTHING_HELD,
  withReplacement,
} from "./grant-held.js";
import {
  conclude,
  decide,
  endTurn,
  go,
  isDoubtful,
  type Owner,
  onFault,
  onFound,
  onLockFailed,
  onNoRoom,
  onReadFailed,
  onRefused,
  onReplied,
  onSaved,
  onSaveFailed,
  onVerified,
  overtaken,
  save,
  sendRefresh,
  start,
} from "./grant-renewal.js";
import type { Busy, EventOf, GrantMachine, GrantState, Move } from "./grant-types.js";
import { IMPOSSIBLE, type Table } from "./step.js";

export const INITIAL: GrantState = { name: "idle", held: NOTHING_HELD };

type Name = GrantState["name"];
type BusyState = GrantState & Busy;

/** A state awaits the result of its own effect, and no other can come. */
const NO_RESULT = {
  locked: IMPOSSIBLE,
  found: IMPOSSIBLE,
  reserved: IMPOSSIBLE,
  replied: IMPOSSIBLE,
  refused: IMPOSSIBLE,
  saved: IMPOSSIBLE,
  verified: IMPOSSIBLE,
  removed: IMPOSSIBLE,
  unlocked: IMPOSSIBLE,
  failed: IMPOSSIBLE,
} as const;

/** A turn ends by unlocking. One that has no lock ends at once, and may be followed by another. */
const TURN_ENDS: Name[] = ["unlocking", "idle", "locking"];

export function grantTable(owner: Owner): Table<GrantMachine> {
  const cell = <State, Event>(
    to: Name[],
    decision: (owner: Owner, state: State, event: Event) => Move,
  ) => ({ to, run: (state: State, event: Event): Move => decision(owner, state, event) });

  /** Callers share the renewal that is under way, or wait for its end. */
  const renewing = {
    ...NO_RESULT,
    needed: IMPOSSIBLE,
    answered: cell([], judgeReplacement),
  } as const;
  const inTurn = { ...renewing, ...accountEvents(["overtaken"], overtake("overtaken")) };
  const dropped = cell(TURN_ENDS, endTurn);

  return {
    idle: {
      ...NO_RESULT,
      ...accountEvents([], takeUp),
      needed: { to: ["locking"], run: ({ held }, { need }) => start(held, need) },
      answered: cell([], onAnswered),
    },
    locking: {
      ...renewing,
      ...accountEvents([], takeUp),
      locked: { to: ["reading"], run: (state) => go("reading", state, { type: "read" }) },
      failed: cell(["reading", "idle"], onLockFailed),
    },
    reading: {
      ...inTurn,
      found: cell(["saving", "reserving", "refreshing", "refused", "unlocking", "idle"], onFound),
      failed: cell(TURN_ENDS, onReadFailed),
    },
    reserving: {
      ...inTurn,
      reserved: cell(["refreshing"], sendRefresh),
      failed: cell(["refreshing", "unlocking"], onNoRoom),
    },
    refreshing: {
      ...inTurn,
      replied: cell(["refreshed"], onReplied),
      refused: cell(["refused", "unlocking", "idle"], onRefused),
      failed: cell(["unlocking", "idle"], onFault),
    },
    refreshed: {
      ...inTurn,
      found: cell(["saving", "verifying", ...TURN_ENDS], onFound),
      // The lock was held since the first read, and a rotated token must not wait for a second.
      failed: cell(["saving", "verifying", "locking", "idle"], save),
    },
    refused: {
      ...inTurn,
      found: cell(["saving", ...TURN_ENDS], onFound),
      failed: cell(["saving", "locking", "idle"], save),
    },
    saving: {
      ...inTurn,
      saved: cell(["reserving", "refused", "verifying", "unlocking"], onSaved),
      failed: cell(["reserving", "refused", "verifying", "unlocking"], onSaveFailed),
    },
    verifying: {
      ...inTurn,
      verified: cell(["refreshed"], onVerified),
      // An ID token that is refused, or cannot be checked, is dropped. The other tokens stay.
      failed: cell(TURN_ENDS, decide),
    },
    overtaken: {
      ...renewing,
      ...accountEvents([], takeUp),
      found: dropped,
      reserved: dropped,
      replied: dropped,
      refused: dropped,
      verified: dropped,
      removed: dropped,
      failed: dropped,
      saved: { to: ["unlocking"], run: undoLateSave },
    },
    unlocking: {
      ...renewing,
      ...accountEvents([], overtake("unlocking")),
      unlocked: cell(["idle", "locking"], conclude),
      // The turn's work is done, and the store frees a lock that it could not release.
      failed: cell(["idle", "locking"], conclude),
    },
  };
}

/** What the four account events do to what is held. `apply` says what that means for a state. */
function accountEvents<State extends GrantState>(
  to: Name[],
  apply: (state: State, held: Held) => Move,
) {
  const cell = <Event>(run: (state: State, event: Event) => Move) => ({ to, run });
  return {
    signed_in: cell<EventOf<"signed_in">>((state, { grant }) =>
      apply(state, afterSignIn(state.held, grant)),
    ),
    signed_out: cell((state) => apply(state, afterSignOut(state.held))),
    revoked: cell<EventOf<"revoked">>((state, { versions }) =>
      apply(state, afterRevocation(state.held, versions)),
    ),
    restored: cell<EventOf<"restored">>((state, read) =>
      isDoubtful(state.held, read)
        ? { effects: [{ type: "read" }] }
        : apply(state, afterRead(state.held, read.stored)),
    ),
  };
}

function takeUp(state: GrantState, held: Held): Move {
  return { next: { ...state, held } };
}

function overtake(name: "overtaken" | "unlocking"): (state: BusyState, held: Held) => Move {
  return (state, held) =>
    sameTokens(held.grant, state.held.grant)
      ? takeUp(state, held)
      : { next: { name, held, renewal: overtaken(state.renewal) } };
}

/** A write that was on its way during another process's sign-out may have put the record back. */
function undoLateSave(state: Busy): Move {
  return state.held.grant === NO_GRANT
    ? { effects: [{ type: "remove" }] }
    : go("unlocking", state, { type: "unlock" });
}

/** Whether an API's answer can change anything. Usually it cannot, and no event is sent. */
export function awaitsAnswer({ grant, replacements }: Held): boolean {
  const isOnTrial = Object.values(replacements).some((one) => one?.status === "on_trial");
  return isOnTrial || grant.refusal !== undefined;
}

/** The first answer to a replacement shows whether replacing helps. One to an older token does not. */
function judgeReplacement(
  { provider }: Owner,
  state: GrantState,
  event: EventOf<"answered">,
): Move {
  const { held } = state;
  const name = tokenName(provider, held.grant, event.scopes);
  const isCurrent = tokenFor(provider, held.grant, event.scopes).accessToken === event.accessToken;
  if (!isCurrent || held.replacements[name]?.status !== "on_trial") return {};
  return takeUp(
    state,
    withReplacement(held, name, event.accepted ? undefined : { status: "paused" }),
  );
}

/** With no refresh token, only an API can clear a refusal, by accepting the token after all. */
function onAnswered(owner: Owner, state: GrantState, event: EventOf<"answered">): Move {
  const { refusal, ...grant } = state.held.grant;
  const clears = refusal && !grant.refreshToken && grant.accessToken === event.accessToken;
  return clears && event.accepted
    ? { ...takeUp(state, afterChange(state.held, grant)), effects: [{ type: "save_now" }] }
    : judgeReplacement(owner, state, event);
}
