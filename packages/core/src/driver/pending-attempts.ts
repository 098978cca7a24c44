// Sign-ins that wait in the store for their redirect, which may arrive in another window or process.
// docs/internals/stored-formats.md describes the record; every later version must read it.

import { OAuthError } from "../base/errors.js";
import { isNumber, isObject, isText, isTextList, optional, shape } from "../base/json.js";
import { Limit } from "../base/limits.js";
import type { LockedEntry } from "../ports.js";
import type { Attempt } from "../protocol/authorization-request.js";
import { hasState, readParameters, stateMismatch } from "../protocol/authorization-response.js";
import type { Failure } from "../protocol/grant.js";
import type { Context } from "./context.js";
import { attemptsKey, inStore, isUnreadableRecord, RECORD_VERSION, readRecord } from "./records.js";

export interface StoredAttempt extends Attempt {
  /** The call that began it waits for its end, so whoever else claims it must leave a handover. */
  watched?: true;
}

export type Outcome = { redirectParameters: Record<string, string> } | { failure: Failure };

/** Stands in for a watched attempt that another window has claimed. It holds no secret. */
export interface Handover {
  state: string;
  expiresAt: number;
  /** Absent while that window is at work. */
  outcome?: Outcome;
}

interface Pending {
  attempts: StoredAttempt[];
  handovers: Handover[];
}

const isAttempt = shape({
  account: isText,
  scopes: isTextList,
  declinedScopes: optional(isTextList),
  subject: optional(isText),
  expiresAt: isNumber,
  redirectUri: isText,
  state: (state) => isText(state) && state !== "",
  verifier: isText,
  nonce: optional(isText),
});

const isFailure = shape({ failure: shape({ code: isText, message: isText, hint: isText }) });
const isSuccess = shape({
  redirectParameters: (all) => isObject(all) && Object.values(all).every(isText),
});
const isHandover = shape({
  state: isText,
  expiresAt: isNumber,
  outcome: optional((outcome) => ("failure" in Object(outcome) ? isFailure : isSuccess)(outcome)),
});

async function read(context: Context): Promise<Pending> {
  const isValid = (list: unknown): boolean => Array.isArray(list) && list.every(isAttempt);
  const record = await readRecord(context.store, attemptsKey(context), "attempts", isValid);
  const { attempts = [], handovers } = record;
  return {
    attempts: attempts as StoredAttempt[],
    handovers: Array.isArray(handovers) ? handovers.filter(isHandover) : [],
  };
}

function write(entry: LockedEntry, { attempts, handovers }: Pending): Promise<void> {
  if (attempts.length === 0 && handovers.length === 0) return inStore(() => entry.remove());
  const text = JSON.stringify({
    version: RECORD_VERSION,
    attempts,
    handovers: handovers.length > 0 ? handovers : undefined,
  });
  return inStore(() => entry.write(text), [text, ...attempts.map(({ verifier }) => verifier)]);
}

/** Lets `change` edit the record under its lock, and drops what has expired or is too much. */
function update<T>(context: Context, change: (pending: Pending) => T): Promise<T> {
  const live = <Item extends { expiresAt: number }>(items: Item[]): Item[] =>
    items.filter(({ expiresAt }) => expiresAt > context.clock.now()).slice(-Limit.PendingAttempts);
  return inStore(() =>
    context.store.withLock(attemptsKey(context), async (entry) => {
      // A damaged list must not block every later sign-in, and holds nothing of lasting value.
      const pending = await read(context).catch((error: unknown): Pending => {
        if (isUnreadableRecord(error)) return { attempts: [], handovers: [] };
        throw error;
      });
      const result = change(pending);
      await write(entry, { attempts: live(pending.attempts), handovers: live(pending.handovers) });
      return result;
    }),
  );
}

/** Removes the item with this state from the list, and gives it. */
function takeOut<Item extends { state: string }>(items: Item[], state: string): Item | undefined {
  const index = items.findIndex((item) => item.state === state);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

export async function rememberAttempt(context: Context, attempt: StoredAttempt): Promise<void> {
  await update(context, ({ attempts }) => attempts.push(attempt));
}

export async function findAttempt(context: Context, redirectUrl: string): Promise<StoredAttempt> {
  const parameters = readParameters(redirectUrl);
  if (parameters instanceof OAuthError) throw parameters;
  const { attempts } = await read(context);
  const attempt = attempts.find((candidate) => hasState(parameters, candidate));
  if (!attempt) throw stateMismatch();
  return attempt;
}

// Of all who try to claim an attempt, in any process and by either function, one succeeds.

/** For the call that began the attempt. False if another window was first. */
export function claimOwnAttempt(context: Context, { state }: Attempt): Promise<boolean> {
  return update(context, ({ attempts, handovers }) => {
    if (takeOut(attempts, state)) return true;
    if (handovers.some((handover) => handover.state === state)) return false;
    throw stateMismatch();
  });
}

/** For `complete`. */
export function claimFoundAttempt(context: Context, { state }: Attempt): Promise<void> {
  return update(context, ({ attempts, handovers }) => {
    const attempt = takeOut(attempts, state);
    if (!attempt) throw stateMismatch();
    const expiresAt = attempt.expiresAt + Limit.HandoverMs;
    if (attempt.watched) handovers.push({ state, expiresAt });
  });
}

export function reportOutcome(
  context: Context,
  { state }: Attempt,
  outcome: Outcome,
): Promise<void> {
  return update(context, ({ handovers }) => {
    // It is gone if the call that began the attempt has stopped waiting.
    const handover = handovers.find((candidate) => candidate.state === state);
    if (handover) handover.outcome = outcome;
  });
}

export async function readHandover(
  context: Context,
  { state }: Attempt,
): Promise<Handover | undefined> {
  return (await read(context)).handovers.find((handover) => handover.state === state);
}

/** For the call that began the attempt, once it has ended. */
export function forgetAttempt(context: Context, { state }: Attempt): Promise<void> {
  return update(context, ({ attempts, handovers }) => {
    takeOut(attempts, state);
    takeOut(handovers, state);
  });
}
