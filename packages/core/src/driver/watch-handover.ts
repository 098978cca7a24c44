// How the call that began a sign-in learns what another window has made of it. The store port has
// no change events, so it looks at intervals.

import { restate } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import type { SignInMachine } from "../machines/sign-in-machine.js";
import type { Attempt } from "../protocol/authorization-request.js";
import { sleep } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { keeperOf, requireGrant } from "./grant-keeper.js";
import { readHandover } from "./pending-attempts.js";

interface Watcher {
  ended: AbortSignal;
  /** Whether it has claimed the attempt itself, so that there is nothing left to watch for. */
  isOurs(): boolean;
  /** Called once, when another window has claimed the attempt. */
  onClaimed(): void;
}

/** Resolves with the other window's success, and rejects with its error. */
export async function watchHandover(
  context: Context,
  attempt: Attempt,
  { ended, isOurs, onClaimed }: Watcher,
): Promise<SignInMachine["event"] | undefined> {
  let claimed = false;
  for (;;) {
    await sleep(context.clock, Limit.WatchIntervalMs, ended);
    if (isOurs()) return undefined;
    // A store that fails now may work when the redirect comes, so that ends nothing.
    const handover = await readHandover(context, attempt).catch(() => undefined);
    if (!handover) continue;
    if (!claimed) onClaimed();
    claimed = true;

    const { outcome } = handover;
    if (!outcome) continue;
    if ("failure" in outcome) throw restate(outcome.failure);
    const keeper = keeperOf(context, attempt.account);
    await keeper.restore();
    const grant = requireGrant(attempt.account, keeper.grant);
    return { type: "saved_elsewhere", grant, redirectParameters: outcome.redirectParameters };
  }
}
