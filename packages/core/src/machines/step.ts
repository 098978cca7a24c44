// The frame of all three machines. A machine is a table: for each state, what it does with each
// event. A pair that is left out does not compile. States are plain data, and a transition does no
// I/O: it returns effects for the driver to run, whose results come back as events.

import { OAuthError } from "../base/errors.js";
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

/** `run` picks one of the states that `to` lists, or gives no `next` to stay. */
interface Choice<M extends Machine, From, Event> {
  to: readonly M["state"]["name"][];
  run(state: From, event: Event): { next?: M["state"]; effects?: M["effect"][] };
}

interface Ignored {
  ignoredBecause: string;
}

/** The event can come in this state, and changes nothing. */
export function ignore(because: string): Ignored {
  return { ignoredBecause: because };
}

/** The driver never sends this event in this state. If it does, that is an error, not silence. */
export const IMPOSSIBLE = "impossible";

type Cell<M extends Machine, From, Event> =
  Transition<M, From, Event> | Choice<M, From, Event> | Ignored | typeof IMPOSSIBLE;

export type Table<M extends Machine> = {
  [Name in M["state"]["name"]]: {
    [Type in M["event"]["type"]]: Cell<M, Named<M, Name>, Extract<M["event"], { type: Type }>>;
  };
};

export interface Step<M extends Machine> {
  state: M["state"];
  effects: M["effect"][];
}

type AnyCell<M extends Machine> =
  | {
      to: string | readonly string[];
      run(state: M["state"], event: M["event"]): { next?: object; effects?: M["effect"][] };
    }
  | Ignored
  | typeof IMPOSSIBLE;

function cannotHappen(state: string, event: string): OAuthError {
  return new OAuthError(
    "adapter_failed",
    `The event "${event}" cannot happen in the state "${state}".`,
    "Check your adapters with the conformance suites. If they pass, report this as a bug.",
  );
}

/** Synchronous. An impossible event, or a check that throws, takes the state's `failed` transition. */
export function step<M extends Machine>(
  table: Table<M>,
  state: M["state"],
  event: M["event"],
): Step<M> {
  const cell = (table as Record<string, Record<string, AnyCell<M>>>)[state.name]?.[event.type];
  try {
    if (cell === undefined || cell === IMPOSSIBLE) throw cannotHappen(state.name, event.type);
    if ("ignoredBecause" in cell) return { state, effects: [] };
    const { next, effects = [] } = cell.run(state, event);
    if (!next) return { state, effects };
    const named = typeof cell.to === "string" ? { ...next, name: cell.to } : next;
    return { state: named as M["state"], effects };
  } catch (thrown) {
    const error = portFailure("adapter_failed", thrown);
    if (event.type === "failed") throw error;
    return step(table, state, { ...event, type: "failed", error });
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
