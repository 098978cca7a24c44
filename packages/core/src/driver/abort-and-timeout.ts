import { invalidArgument, OAuthError } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import type { Clock } from "../ports.js";
import { startTimer } from "./port-checks.js";

type MaybeSignal = AbortSignal | null | undefined;

export function cancelled(): OAuthError {
  return new OAuthError(
    "cancelled",
    "Cancelled.",
    "The call's signal was aborted. Call again to start over.",
  );
}

/** Calls back on abort, at once if it has happened. Returns a function that stops listening. */
export function onAbort(signal: MaybeSignal, callback: () => void): () => void {
  if (signal && !signal.addEventListener) throw invalidArgument("signal", "an AbortSignal");
  if (signal?.aborted) callback();
  else signal?.addEventListener("abort", callback);
  return () => signal?.removeEventListener("abort", callback);
}

/** Stops waiting on abort. The work goes on, as others may be waiting for it too. */
export function unlessAborted<T>(work: Promise<T>, signal: MaybeSignal): Promise<T> {
  if (!signal) return work;
  let stopListening: (() => void) | undefined;
  return new Promise<T>((resolve, reject) => {
    work.then(resolve, reject);
    stopListening = onAbort(signal, () => reject(cancelled()));
  }).finally(stopListening);
}

/** Stops waiting after the limit, so that it holds even for work that cannot be stopped. */
export function withinLimit<T>(
  { clock, requestTimeoutMs }: { clock: Clock; requestTimeoutMs?: number | undefined },
  work: Promise<T>,
  who: string,
): Promise<T> {
  const limitMs = requestTimeoutMs ?? Limit.DefaultRequestMs;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      reject(
        new OAuthError(
          "request_timeout",
          `${who} did not answer within ${limitMs / 1000} s.`,
          "Check the connection and HTTPS_PROXY, then try again.",
        ),
      );
    };
    // If the clock throws, the work must not be left to fail unhandled.
    work.catch(() => {});
    const dueAt = clock.now() + limitMs;
    let cancelTimer = startTimer(clock, limitMs, () => {
      // After a pause, as when a laptop wakes, the answer may be lying unread.
      const wasPaused = clock.now() - dueAt >= Limit.LateTimerMs;
      if (wasPaused) cancelTimer = clock.after(Limit.GraceAfterPauseMs, giveUp);
      else giveUp();
    });
    work.finally(() => cancelTimer()).then(resolve, reject);
  });
}

export function sleep(clock: Clock, delayMs: number, signal?: AbortSignal): Promise<void> {
  let cancelTimer: (() => void) | undefined;
  const elapsed = new Promise<void>((resolve) => {
    cancelTimer = clock.after(delayMs, resolve);
  });
  return unlessAborted(elapsed, signal).finally(cancelTimer);
}

/** For work whose failure changes nothing for the caller, such as cleaning up. */
export async function bestEffort(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch {
    // The caller's own result is the one that matters.
  }
}
