// The phases that an app may rely on, read from steps whose states are no promise.
import type { OAuthError } from "../../base/errors.js";
import type { Context } from "../../driver/context.js";
import type { Report } from "../../driver/reports.js";
import type { DeviceMachine } from "../../machines/device-machine.js";
import type { GrantEvent } from "../../machines/grant-types.js";
import type { SignInMachine } from "../../machines/sign-in-machine.js";
import { causeOfDeath, type Grant, NO_GRANT, sameTokens } from "../../protocol/grant.js";

/** Where a sign-in or an account stands. It holds no token or code. Later versions may add types. */
export type Phase = {
  account: string;
} /** The address that the user must open. For the device flow, the verification page. */ & (
  | { type: "opening"; url: string }
  /** The user is at the provider's page. */
  | { type: "waiting" }
  /** The provider has answered, and the tokens are being fetched and stored. */
  | { type: "exchanging" }
  | { type: "signed_in" }
  | { type: "sign_in_failed"; error: OAuthError }
  | { type: "refreshed" }
  /** The provider has refused the grant, or it has expired for good. */
  | { type: "sign_in_needed"; error: OAuthError }
  | { type: "signed_out" }
);

type FlowEffect = SignInMachine["effect"] | DeviceMachine["effect"];

function openingPhases(account: string, url: string): Phase[] {
  return [
    { account, type: "opening", url },
    { account, type: "waiting" },
  ];
}

function signInPhases(machine: string, account: string, effect: FlowEffect): Phase[] {
  switch (effect.type) {
    case "launch":
      return openingPhases(account, effect.url);
    case "show":
      return openingPhases(account, effect.code.verificationUri);
    case "claim":
      return [{ account, type: "exchanging" }];
    case "save":
      // In the device flow, the poll that finds the approval is the exchange.
      return machine === "device" ? [{ account, type: "exchanging" }] : [];
    case "resolve":
      return [{ account, type: "signed_in" }];
    case "reject":
      return [{ account, type: "sign_in_failed", error: effect.error }];
    default:
      return [];
  }
}

/** A grant, or that only a sign-in will help. */
type Standing = Grant | "dead";

function accountPhases(
  account: string,
  before: Standing,
  grant: Grant,
  error?: OAuthError,
): Phase[] {
  if (error) return before === "dead" ? [] : [{ account, type: "sign_in_needed", error }];
  const isNews = before === "dead" || (before !== NO_GRANT && !sameTokens(grant, before));
  return isNews ? [{ account, type: grant === NO_GRANT ? "signed_out" : "refreshed" }] : [];
}

/**
 * An account's phases are read when its machine comes to rest, so that a refusal which a newer
 * record has undone at once goes untold.
 */
export function phaseReader(): (what: Report, context: Context) => Phase[] {
  const standingsByClient = new WeakMap<Context, Map<string, Standing>>();
  return (what, context) => {
    if ("error" in what) return [];
    const { account } = what;
    const standings = standingsByClient.get(context) ?? new Map<string, Standing>();
    standingsByClient.set(context, standings);
    if ("grant" in what) {
      const { grant } = what;
      const before = standings.get(account) ?? NO_GRANT;
      const error =
        grant === NO_GRANT ? undefined : causeOfDeath(context.provider, grant, context.clock.now());
      standings.set(account, error ? "dead" : grant);
      return accountPhases(account, before, grant, error);
    }
    const { machine, next } = what;
    if (next.effects.some(({ type }) => type === "limit_following")) {
      // The grant that another window is about to store is a new sign-in, and no refresh.
      standings.delete(account);
      return what.from.name === "claiming" ? [] : [{ account, type: "exchanging" }];
    }
    if (machine !== "grant") {
      return (next.effects as FlowEffect[]).flatMap((effect) =>
        signInPhases(machine, account, effect),
      );
    }
    // A new sign-in is no refresh.
    const event = what.event as GrantEvent;
    if (event.type === "signed_in") standings.set(account, event.grant);
    return [];
  };
}
