import { invalidArgument } from "../../base/errors.js";
import { bestEffort } from "../../driver/abort-and-timeout.js";
import type { Observer } from "../../driver/client-options.js";
import { type Context, checkOptionNames } from "../../driver/context.js";
import type { Report } from "../../driver/reports.js";
import { type Phase, phaseReader } from "./phases.js";
import { redact, tracedTransport, traceLine } from "./trace.js";

/** Options of `observer`. What either callback throws is ignored. */
export interface ObserverOptions {
  /** Called when a sign-in or an account enters a new phase. */
  onPhase?: ((phase: Phase) => void) | undefined;
  /** Called with one redacted line for each transition and each request. */
  onTrace?: ((line: string) => void) | undefined;
}

/** A client's `observer` option, through which an app follows its sign-ins and accounts. */
export function observer(options: ObserverOptions): Observer {
  const { onPhase, onTrace } = checkOptionNames(options, ["onPhase", "onTrace"]) ?? {};
  if (![onPhase, onTrace].every((callback) => !callback || typeof callback === "function")) {
    throw invalidArgument("onPhase or onTrace", "a function");
  }
  const phasesOf = phaseReader();
  // Callbacks run in a microtask, so that an app which calls the client from one does so between steps.
  const trace = (line: string): void =>
    void bestEffort(() => Promise.resolve(redact(line)).then(onTrace));
  return {
    see(what, client) {
      const line = onTrace && traceLine(what as Report);
      if (line) trace(line);
      for (const phase of onPhase ? phasesOf(what as Report, client as Context) : []) {
        void bestEffort(() => Promise.resolve(phase).then(onPhase));
      }
    },
    transport: (transport, clock) =>
      onTrace ? tracedTransport(transport, clock, trace) : transport,
  };
}
