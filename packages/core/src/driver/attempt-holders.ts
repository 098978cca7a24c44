// What a flow owes to its stored attempt. That depends on whether it began the attempt or found it.

import type { OAuthError } from "../base/errors.js";
import { asFailure } from "../protocol/grant.js";
import type { Context } from "./context.js";
import {
  claimFoundAttempt,
  claimOwnAttempt,
  forgetAttempt,
  type Outcome,
  rememberAttempt,
  reportOutcome,
  type StoredAttempt,
} from "./pending-attempts.js";

export interface AttemptHolder {
  isClaimed: boolean;
  /** Takes the attempt out of the store. False if the flow should follow another window instead. */
  claim(): Promise<boolean>;
  /** Called when the flow has ended, so that nobody can finish the attempt or is left waiting. */
  release(result: Promise<{ redirectParameters: Record<string, string> }>): Promise<void>;
}

/** Stores a new attempt. */
export async function ownAttempt(context: Context, attempt: StoredAttempt): Promise<AttemptHolder> {
  await rememberAttempt(context, attempt);
  const holder: AttemptHolder = {
    isClaimed: false,
    async claim() {
      holder.isClaimed = await claimOwnAttempt(context, attempt);
      return holder.isClaimed;
    },
    async release() {
      if (!holder.isClaimed) await forgetAttempt(context, attempt);
    },
  };
  return holder;
}

export function foundAttempt(context: Context, attempt: StoredAttempt): AttemptHolder {
  let claiming: Promise<void> | undefined;
  const holder: AttemptHolder = {
    isClaimed: false,
    async claim() {
      claiming ??= claimFoundAttempt(context, attempt);
      await claiming;
      holder.isClaimed = true;
      return true;
    },
    async release(result) {
      // A refusal ends the flow before it has claimed. If this throws, the outcome is not ours to tell.
      await holder.claim();
      if (!attempt.watched) return;
      const outcome = await result.then(
        ({ redirectParameters }): Outcome => ({ redirectParameters }),
        (error: OAuthError): Outcome => ({ failure: asFailure(error, context.clock.now()) }),
      );
      await reportOutcome(context, attempt, outcome);
    },
  };
  return holder;
}
