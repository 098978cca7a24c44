// What the driver tells an app's observer. features/observer makes phases and a trace of it.
import type { OAuthError } from "../base/errors.js";
import { type Machine, type Step, step, type Table } from "../machines/step.js";
import type { Grant } from "../protocol/grant.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { ClientEvent } from "./client-options.js";
import type { Context } from "./context.js";

/** It holds secrets, and its shape is no promise. */
export type Report =
  /** A step of a machine, before its effects run. */
  | {
      machine: "sign-in" | "device" | "grant";
      account: string;
      from: { name: string };
      event: { type: string };
      next: Step<Machine>;
    }
  /** The grant machine has come to rest. */
  | { account: string; grant: Grant }
  /** One try of something that may be tried again has failed. */
  | { error: OAuthError };

export function report(context: Context, what: Report): void {
  context.observer?.see(what, context);
}

export function emit({ onEvent }: Context, event: ClientEvent): void {
  void bestEffort(() => onEvent?.(event));
}

/** `step`, in view of the observer. */
export function reportedStep<M extends Machine>(
  context: Context,
  machine: "sign-in" | "device" | "grant",
  account: string,
  table: Table<M>,
): (state: M["state"], event: M["event"]) => Step<M> {
  return (from, event) => {
    const next = step(table, from, event);
    report(context, { machine, account, from, event, next });
    return next;
  };
}
