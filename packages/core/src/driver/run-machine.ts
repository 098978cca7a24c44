import type { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import type { FinalEffect, Machine, Step, StopEvent } from "../machines/step.js";
import { cancelled, onAbort } from "./abort-and-timeout.js";

type Effect<M extends Machine, Type> = Extract<M["effect"], { type: Type }>;

/** How to run each effect. What it returns is the next event; what it throws fails the flow. */
export type Performers<M extends Machine> = {
  [Type in Exclude<M["effect"]["type"], FinalEffect["type"]>]: (
    effect: Effect<M, Type>,
  ) => Promise<M["event"] | undefined>;
};

export interface Run<M extends Machine> {
  /** Takes one step, starts its effects and returns them. After the end, it does nothing. */
  send(event: M["event"]): M["effect"][];
  /** Settles as the machine's last effect says. */
  readonly result: Promise<Effect<M, "resolve">>;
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
  let resolveResult: (effect: Effect<M, "resolve">) => void;
  let rejectResult: (error: OAuthError) => void;
  const result = new Promise<Effect<M, "resolve">>((resolve, reject) => {
    resolveResult = resolve;
    rejectResult = reject;
  });

  function send(event: M["event"] | StopEvent): M["effect"][] {
    if (end.signal.aborted) return [];
    const next = takeStep(state, event);
    state = next.state;
    for (const effect of next.effects) {
      if (isFinal(effect)) finish(effect);
      else void perform(effect);
    }
    return next.effects;
  }

  function finish(effect: M["effect"] & FinalEffect): void {
    if (effect.type === "reject") rejectResult(effect.error);
    else resolveResult(effect as M["effect"] as Effect<M, "resolve">);
    end.abort();
  }

  async function perform(effect: M["effect"]): Promise<void> {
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

function isFinal(effect: { type: string }): effect is FinalEffect {
  return effect.type === "resolve" || effect.type === "reject";
}
