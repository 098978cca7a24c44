import { portFailure } from "../base/foreign-errors.js";
import type { FinalEffect, Machine, Step, StopEvent } from "../machines/step.js";
import type { Grant } from "../protocol/grant.js";
import { cancelled, onAbort } from "./abort-and-timeout.js";

/** How to run each effect. What it returns is the next event; what it throws fails the flow. */
export type Performers<M extends Machine> = {
  [Type in Exclude<M["effect"]["type"], FinalEffect["type"]>]: (
    effect: Extract<M["effect"], { type: Type }>,
  ) => Promise<M["event"] | undefined>;
};

export interface Run<M extends Machine> {
  /** Takes one step, starts its effects and returns them. */
  send(event: M["event"]): M["effect"][];
  readonly result: Promise<Grant>;
  /** Aborted once the machine has ended or was left. */
  readonly ended: AbortSignal;
  /** Walks away from a machine that is not done, as a process that exits would. */
  leave(): void;
}

/** Runs a machine's effects through the ports and feeds their results back to it. */
export function drive<M extends Machine>(
  takeStep: (state: M["state"], event: M["event"]) => Step<M>,
  initial: M["state"],
  performers: Performers<M>,
  signal: AbortSignal | undefined,
): Run<M> {
  let state = initial;
  const end = new AbortController();
  let finish: Record<string, (effect: never) => void>;
  const result = new Promise<Grant>((resolve, reject) => {
    finish = {
      resolve: ({ grant }: { grant: Grant }) => resolve(grant),
      reject: ({ error }: { error: unknown }) => reject(error),
    };
  });

  function send(event: M["event"] | StopEvent): M["effect"][] {
    if (end.signal.aborted) return [];
    const next = takeStep(state, event);
    state = next.state;
    for (const effect of next.effects) void perform(effect);
    return next.effects;
  }

  async function perform(effect: M["effect"]): Promise<void> {
    const settle = finish[effect.type];
    if (settle) {
      settle(effect as never);
      return end.abort();
    }
    try {
      const event = await performers[effect.type as keyof Performers<M>](effect as never);
      if (event) send(event);
    } catch (thrown) {
      send({ type: "failed", error: portFailure("adapter_failed", thrown) });
    }
  }

  const stopListening = onAbort(signal, () => send({ type: "cancelled", error: cancelled() }));
  onAbort(end.signal, stopListening);
  return { send, result, ended: end.signal, leave: () => end.abort() };
}
