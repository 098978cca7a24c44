// How callers get a token: from what is held, or through a renewal, which they share.
import type { OAuthError } from "../base/errors.js";
import { isServable } from "../machines/grant-held.js";
import { awaitsAnswer } from "../machines/grant-machine.js";
import type { GrantEffect, GrantEvent, GrantState, Need } from "../machines/grant-types.js";
import { tokenFor } from "../protocol/api-tokens.js";
import type { Grant } from "../protocol/grant.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { Context } from "./context.js";

/** A grant's tokens for one API. */
export interface Tokens {
  /** As it is held, valid or not. `NO_GRANT` while signed out. */
  held(): Grant;
  /** A valid one; a promise only if that takes I/O. Callers share one renewal. */
  current(): Grant | Promise<Grant>;
  /** One to try after an API rejected this token. The same one, if no other can be had. */
  replace(rejected: string): Promise<Grant>;
  /** Reports how an API answered. A promise comes back only if that leaves something to save. */
  answered(accessToken: string, accepted: boolean): Promise<void> | undefined;
}

/** An account's machine, as its callers see it. */
export interface RunningGrant {
  state: GrantState;
  /** The answer of the renewal under way. It means nothing while the state is `idle`. */
  answer?: Promise<Grant>;
  send(event: GrantEvent): GrantEffect | undefined;
  renew(need: Need): Promise<Grant>;
}

export function createTokens(
  { provider, clock }: Context,
  machine: RunningGrant,
  wanted: readonly string[],
): Tokens {
  const scopes = provider.dialect?.tokenPerApi ? wanted : [];
  const held = (): Grant => tokenFor(provider, machine.state.held.grant, scopes);
  const isForOurs = (need: Need): boolean => need.scopes.join(" ") === scopes.join(" ");
  const answer = (): Promise<Grant> => machine.answer as Promise<Grant>;

  /** Waits for a renewal that cannot be shared. Its failure is ours only if it was for our token. */
  function after(need: Need, goOn: () => Grant | Promise<Grant>): Promise<Grant> {
    return answer().then(goOn, (error: OAuthError) => {
      if (isForOurs(need)) throw error;
      return goOn();
    });
  }

  function current(): Grant | Promise<Grant> {
    const { state } = machine;
    const token = held();
    if (isServable(state.held, token, clock.now())) return token;
    if (state.name === "idle") return machine.renew({ scopes });
    return isForOurs(state.renewal.need) ? answer() : after(state.renewal.need, current);
  }

  async function replace(rejected: string): Promise<Grant> {
    const { state } = machine;
    if (state.name === "idle") {
      return held().accessToken === rejected ? machine.renew({ scopes, rejected }) : current();
    }
    const { need } = state.renewal;
    if (isForOurs(need) && need.rejected === rejected) return answer();
    return after(need, () => replace(rejected));
  }

  function answered(accessToken: string, accepted: boolean): Promise<void> | undefined {
    if (!awaitsAnswer(machine.state.held)) return undefined;
    const effect = machine.send({ type: "answered", scopes, accessToken, accepted });
    return effect?.type === "save_now" ? bestEffort(current) : undefined;
  }

  return { held, current, replace, answered };
}
