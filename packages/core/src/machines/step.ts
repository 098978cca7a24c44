// The frame of all three machines. A machine is a table: for each state, the events that it accepts and
// where each one leads. States are plain JSON, and a transition does no I/O: it returns effects
// for the driver to run, whose results come back as events.

import type { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import type { Grant } from "../protocol/grant.js";

export type FinalState = { name: "signed_in" } | { name: "failed" };

/** `failed`: an effect or a check did. `cancelled`: the app's signal was aborted. */
export type StopEvent =
  { type: "failed"; error: OAuthError } | { type: "cancelled"; error: OAuthError };

export type FinalEffect = { type: "resolve"; grant: Grant } | { type: "reject"; error: OAuthError };

export interface Machine {
  state: { name: string };
  event: { type: string };
  effect: { type: string };
}

type Named<M extends Machine, Name> = Extract<M["state"], { name: Name }>;

/** `run` gives the data of the state that `to` names, or no `next` to stay. It may throw. */
type Transition<M extends Machine, From, Event> = {
  [To in M["state"]["name"]]: {
    to: To;
    run(state: From, event: Event): { next?: Omit<Named<M, To>, "name">; effects?: M["effect"][] };
  };
}[M["state"]["name"]];

export type Table<M extends Machine> = {
  [Name in M["state"]["name"]]: {
    [Type in M["event"]["type"]]?: Transition<
      M,
      Named<M, Name>,
      Extract<M["event"], { type: Type }>
    >;
  };
};

export interface Step<M extends Machine> {
  state: M["state"];
  effects: M["effect"][];
}

interface AnyTransition<M extends Machine> {
  to: string;
  run(state: M["state"], event: M["event"]): { next?: object; effects?: M["effect"][] };
}

/**
 * Synchronous and total: an event that the table does not list changes nothing, and a check that
 * throws takes the state's own `failed` transition.
 */
export function step<M extends Machine>(
  table: Table<M>,
  state: M["state"],
  event: M["event"],
): Step<M> {
  const rows = table as Record<string, Record<string, AnyTransition<M>>>;
  const transition = (rows[state.name] as Record<string, AnyTransition<M>>)[event.type];
  if (!transition) return { state, effects: [] };
  try {
    const { next, effects = [] } = transition.run(state, event);
    return { state: next ? { ...next, name: transition.to } : state, effects };
  } catch (thrown) {
    return step(table, state, {
      type: "failed",
      error: portFailure("adapter_failed", thrown),
    } as StopEvent);
  }
}

export const FAIL = {
  to: "failed",
  run: (_state: unknown, { error }: { error: OAuthError }) => ({
    next: {},
    effects: [{ type: "reject" as const, error }],
  }),
} as const;

export const FINISH = {
  to: "signed_in",
  run: ({ grant }: { grant: Grant }) => ({
    next: {},
    effects: [{ type: "resolve" as const, grant }],
  }),
} as const;
