import type { Clock } from "@native-oauth/core";
import { assert, assertEqual, type ConformanceCheck, pause, suite } from "./check.js";

/** What `clockConformance` needs. */
export interface ClockHarness {
  clock: Clock;
  /** Moves a clock that does not move by itself. By default the suite waits. */
  advance?(ms: number): unknown;
}

const YEAR_2020 = Date.UTC(2020, 0);
const YEAR_2200 = Date.UTC(2200, 0);

/** The contract of `Clock`. */
export function clockConformance(harness: ClockHarness): ConformanceCheck[] {
  const { clock } = harness;
  const pass = async (ms: number): Promise<unknown> =>
    harness.advance ? harness.advance(ms) : pause(ms);

  return suite("clock", {
    "tells the time in milliseconds since 1970, and moves on": async () => {
      const before = clock.now();
      assert(before > YEAR_2020 && before < YEAR_2200, `${before} is not a time in milliseconds.`);
      await pass(50);
      assert(clock.now() > before, "The time stood still.");
    },
    "calls back once, never synchronously, in the order of the delays": async () => {
      const calls: number[] = [];
      for (const delay of [0, 20]) clock.after(delay, () => calls.push(delay));
      const cancel = clock.after(3_600_000, () => calls.push(3_600_000));
      const synchronous = [...calls];
      for (let tries = 0; tries < 100 && calls.length < 2; tries++) await pass(50);
      await pass(50);
      cancel();
      assertEqual(synchronous, [], "Synchronous calls");
      assertEqual(calls, [0, 20], "Delays that were called back");
    },
    "does not call back early": async () => {
      const start = clock.now();
      let elapsed: number | undefined;
      clock.after(200, () => {
        elapsed = clock.now() - start;
      });
      for (let tries = 0; tries < 100 && elapsed === undefined; tries++) await pass(50);
      // Timers and the wall clock drift apart a little, as in WSL.
      assert((elapsed ?? 0) >= 100, `A timer of 200 ms was called after ${elapsed} ms.`);
    },
    "keeps timers apart that have the same delay and callback": async () => {
      let calls = 0;
      const count = (): void => void calls++;
      const [cancelFirst] = [1, 2, 3].map(() => clock.after(10, count));
      cancelFirst?.();
      cancelFirst?.();
      for (let tries = 0; tries < 20 && calls < 2; tries++) await pass(50);
      await pass(50);
      assertEqual(calls, 2, "Calls of three timers, one of them cancelled");
    },
    "does not call back once cancelled, and can be cancelled twice": async () => {
      let calls = 0;
      const cancel = clock.after(10, () => calls++);
      cancel();
      cancel();
      await pass(50);
      assertEqual(calls, 0, "Calls");
    },
  });
}
