// Ports made from capabilities that the caller hands over, so the core still reaches none itself.
import { invalidArgument } from "../base/errors.js";
import type { Clock, Transport } from "../ports.js";

/** The transport port on the platform's `fetch`: `fetchTransport(fetch)`. */
export function fetchTransport(fetch: Transport): Transport {
  if (typeof fetch !== "function") throw invalidArgument("fetch", "the fetch function");
  // Browsers refuse a `fetch` that is called as a method of another object.
  return (input, init) => fetch(input, init);
}

/** The part of `globalThis` that keeps time. */
export interface Timers<Handle> {
  Date: { now(): number };
  setTimeout(callback: () => void, delayMs: number): Handle;
  clearTimeout(handle: NoInfer<Handle>): void;
}

/** The clock port on the platform's time and timers: `systemClock(globalThis)`. */
export function systemClock<Handle>(timers: Timers<Handle>): Clock {
  if (!timers?.Date) throw invalidArgument("timers", "globalThis");
  const { Date: time } = timers;
  return {
    now: () => time.now(),
    after(delayMs, callback) {
      const handle = timers.setTimeout(callback, delayMs);
      return () => timers.clearTimeout(handle);
    },
  };
}
