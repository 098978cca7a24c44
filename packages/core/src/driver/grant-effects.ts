// Runs a renewal's effects through a client's ports, and reports each result to the grant machine.
import { portFailure } from "../base/foreign-errors.js";
import type { GrantEffect, GrantEvent, Read, ResultEvent } from "../machines/grant-types.js";
import type { LockedEntry } from "../ports.js";
import type { Grant } from "../protocol/grant.js";
import type { Context } from "./context.js";
import { inStore } from "./records.js";
import { refresh, verifyIdentity } from "./refresh.js";

/** One account's machine and record, as a renewal sees them. */
export interface Machinery {
  /** Takes one step, and returns the effect to run next. */
  send(event: GrantEvent): GrantEffect;
  locate(): Promise<string>;
  read(key: string): Promise<Read>;
  write(entry: LockedEntry, grant: Grant): Promise<void>;
}

/** Runs from the first effect to the machine's answer, even if every caller stops waiting. */
export async function runRenewal(
  context: Context,
  { send, locate, read, write }: Machinery,
  first: GrantEffect,
): Promise<Grant> {
  let key: string | undefined;
  // The machine asks to reserve, write and remove only under the lock.
  let entry: LockedEntry;

  async function takeTurn(lockedKey: string): Promise<void> {
    let turn: Promise<unknown> | undefined;
    const work = (locked: LockedEntry): Promise<unknown> => {
      entry = locked;
      turn = runFrom(send({ type: "locked" }));
      return turn;
    };
    // A store may report a lost lock while the turn still runs.
    await inStore(() => context.store.withLock(lockedKey, work)).finally(() => turn);
  }

  /** Gives nothing for an effect that ends the turn or the renewal. */
  async function perform(effect: GrantEffect): Promise<ResultEvent | undefined> {
    switch (effect.type) {
      case "lock":
        key = await locate();
        await takeTurn(key);
        return { type: "unlocked" };
      case "read":
        key ??= await locate();
        return { type: "found", ...(await read(key)) };
      case "reserve":
        await inStore(() => entry.reserve?.());
        return { type: "reserved" };
      case "refresh":
        return refresh(context, effect.token);
      case "write":
        await write(entry, effect.grant);
        return { type: "saved" };
      case "verify":
        await verifyIdentity(context, effect.token);
        return { type: "verified", token: effect.token };
      case "remove":
        await inStore(() => entry.remove());
        return { type: "removed" };
      default:
        return undefined;
    }
  }

  async function runFrom(start: GrantEffect): Promise<GrantEffect> {
    for (let effect = start; ; ) {
      const result = await perform(effect).catch(failed);
      if (!result) return effect;
      effect = send(result);
    }
  }

  const answer = (await runFrom(first)) as Extract<GrantEffect, { type: "serve" | "reject" }>;
  if (answer.type === "reject") throw answer.error;
  return answer.token;
}

function failed(thrown: unknown): ResultEvent {
  return { type: "failed", error: portFailure("adapter_failed", thrown) };
}
