import { type Clock, systemClock } from "@native-oauth/core";
import { badOption } from "./values.js";

/**
 * Remembers which events were handled, for all the instances that share it. An id is any text, is
 * compared exactly, and holds no secret.
 */
export interface EventLedger {
  /**
   * In one atomic step: `done` if the id was completed; `busy` if a claim on it still runs; else
   * `claimed`, and the caller holds it for `leaseMs`. The lease must end by itself, because its
   * holder may crash. A `busy` answer does not prolong it.
   */
  claim(id: string, leaseMs: number): Promise<"claimed" | "busy" | "done">;
  /** Marks the id as handled, even if its lease has ended. Keep the mark for as long as you can. */
  complete(id: string): Promise<void>;
  /** Ends a claim early, so that a retry gets it. It never undoes `complete`. */
  release(id: string): Promise<void>;
}

/** Options of `memoryLedger`. */
export interface MemoryLedgerOptions {
  /** How many handled ids it keeps; the oldest go first. Default: 10,000. */
  capacity?: number | undefined;
  /** Default: the platform's time. */
  clock?: Clock | undefined;
}

/** A ledger for one process, which forgets every id when the process exits. */
export function memoryLedger(options: MemoryLedgerOptions = {}): EventLedger {
  const { capacity = 10_000, clock = systemClock(globalThis) } = options;
  if (!Number.isInteger(capacity) || capacity < 1) {
    throw badOption("capacity", "a whole number, 1 or more");
  }
  const handled = new Set<string>();
  // Apart from `handled`, so that a burst of other events cannot evict a running claim.
  const leaseEnds = new Map<string, number>();

  return {
    async claim(id, leaseMs) {
      const now = clock.now();
      for (const [claimed, end] of leaseEnds) if (end <= now) leaseEnds.delete(claimed);
      if (handled.has(id)) return "done";
      if (leaseEnds.has(id)) return "busy";
      leaseEnds.set(id, now + leaseMs);
      return "claimed";
    },
    async complete(id) {
      leaseEnds.delete(id);
      handled.add(id);
      const [oldest = id] = handled;
      if (handled.size > capacity) handled.delete(oldest);
    },
    async release(id) {
      leaseEnds.delete(id);
    },
  };
}
