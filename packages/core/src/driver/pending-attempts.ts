// Sign-ins that wait in the store for their redirect, which may arrive in another process.

import { OAuthError } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import type { Attempt } from "../protocol/authorization-request.js";
import { hasState, readParameters, stateMismatch } from "../protocol/authorization-response.js";
import type { Context } from "./context.js";
import {
  attemptsKey,
  inStore,
  isUnreadableRecord,
  readAttempts,
  writeAttempts,
} from "./records.js";

function update(context: Context, change: (pending: Attempt[]) => Attempt[]): Promise<void> {
  const { store, clock } = context;
  const key = attemptsKey(context);
  return inStore(() =>
    store.withLock(key, async (entry) => {
      // A damaged list must not block every later sign-in, and holds nothing of lasting value.
      const pending = await readAttempts(store, key).catch((error: unknown) => {
        if (isUnreadableRecord(error)) return [];
        throw error;
      });
      const live = change(pending).filter((attempt) => attempt.expiresAt > clock.now());
      await writeAttempts(entry, live.slice(-Limit.PendingAttempts));
    }),
  );
}

export function rememberAttempt(context: Context, attempt: Attempt): Promise<void> {
  return update(context, (pending) => [...pending, attempt]);
}

/** Takes the attempt out of the store. Of all who try, in any process, one succeeds. */
export function claimAttempt(context: Context, { state }: Attempt): Promise<void> {
  return update(context, (pending) => {
    const others = pending.filter((attempt) => attempt.state !== state);
    if (others.length === pending.length) throw stateMismatch();
    return others;
  });
}

export async function findAttempt(context: Context, redirectUrl: string): Promise<Attempt> {
  const parameters = readParameters(redirectUrl);
  if (parameters instanceof OAuthError) throw parameters;
  const pending = await readAttempts(context.store, attemptsKey(context));
  const attempt = pending.find((candidate) => hasState(parameters, candidate));
  if (!attempt) throw stateMismatch();
  return attempt;
}
