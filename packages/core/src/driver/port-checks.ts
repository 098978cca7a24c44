// A port's shape is checked where the port is used: an app may leave out what it never needs.
import { invalidArgument, type OAuthError } from "../base/errors.js";
import type { Clock, Transport } from "../ports.js";

/** The transport, or one that says what is wrong with it, which would otherwise pass for an outage. */
export function checkedTransport(transport: Transport): Transport {
  if (typeof transport === "function") return transport;
  return async () => {
    throw invalidArgument("transport", "a function, such as fetchTransport(fetch)");
  };
}

function invalidClock(): OAuthError {
  return invalidArgument(
    "clock",
    "systemClock(globalThis), or a clock whose after(delayMs, callback) returns a function that cancels the timer",
  );
}

/** `clock.after`. A timer that cannot be cancelled is refused, unless it `mayRunOut` unheeded. */
export function startTimer(
  clock: Clock,
  delayMs: number,
  callback: () => void,
  { mayRunOut = false } = {},
): () => void {
  if (typeof clock.after !== "function") throw invalidClock();
  let isRefused = false;
  const cancel = clock.after(delayMs, () => {
    if (!isRefused) callback();
  });
  if (typeof cancel === "function") return cancel;
  if (mayRunOut) return () => {};
  isRefused = true;
  throw invalidClock();
}
