// Runs the sign-in machine's effects through a client's ports.

import type { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import { type SignInMachine, signInTable } from "../machines/sign-in-machine.js";
import type {
  BrowserLauncher,
  RedirectListener,
  RedirectOutcome,
  RedirectReceiver,
  RedirectSink,
} from "../ports.js";
import type { Attempt } from "../protocol/authorization-request.js";
import { stateMismatch } from "../protocol/authorization-response.js";
import { scopesLacking } from "../protocol/scopes.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { acceptGrant } from "./grant-effects.js";
import { claimAttempt, rememberAttempt } from "./pending-attempts.js";
import { requestTokens } from "./provider-requests.js";
import { inStore } from "./records.js";
import { emit, reportedStep } from "./reports.js";
import { drive, type Run } from "./run-machine.js";
import { createSecrets } from "./secrets.js";

export interface Flow extends Run<SignInMachine> {
  sink: RedirectSink;
  /** Frees the listener and, if it is still in the store, the attempt. */
  close(): Promise<unknown>;
}

export interface FlowOptions {
  signal?: AbortSignal | undefined;
  extraParameters?: Record<string, string> | undefined;
  receiver?: RedirectReceiver;
  launcher?: BrowserLauncher;
}

type StartingState = Extract<SignInMachine["state"], { name: "idle" | "waiting" }>;

export function startFlow(context: Context, initial: StartingState, options: FlowOptions): Flow {
  const { store, crypto, clock, provider, pkceMethod = "S256", extraParameters } = context;
  const asked = initial.name === "idle" ? initial.request : initial.attempt;
  let listener: RedirectListener | undefined;
  let stored: Attempt | undefined = initial.name === "waiting" ? initial.attempt : undefined;
  const unstore = async (): Promise<void> => {
    const attempt = stored;
    stored = undefined;
    if (attempt) await claimAttempt(context, attempt);
  };
  const close = (): Promise<unknown> =>
    Promise.all([bestEffort(() => listener?.close()), bestEffort(unstore)]);

  const run: Run<SignInMachine> = drive<SignInMachine>(
    reportedStep(context, "sign-in", asked.account, signInTable(context)),
    initial,
    {
      async listen() {
        await inStore(() => store.prepare?.());
        if (run.ended.aborted) return;
        listener = await (options.receiver as RedirectReceiver).listen(sink);
        if (run.ended.aborted) await close();
        return { type: "listening", redirectUri: listener.redirectUri };
      },
      async prepare() {
        const secrets = await createSecrets(crypto, pkceMethod);
        const usual = typeof extraParameters === "function" ? extraParameters() : extraParameters;
        const extra = { ...(await usual), ...options.extraParameters };
        return { type: "prepared", secrets, extra };
      },
      async remember({ attempt }) {
        if (listener?.outlivesProcess) {
          await rememberAttempt(context, attempt);
          stored = attempt;
          if (run.ended.aborted) await bestEffort(unstore);
        }
        return { type: "remembered" };
      },
      async launch({ url }) {
        try {
          await options.launcher?.open(url, sink);
        } catch (thrown) {
          const error = portFailure("browser_failed", thrown, [url]);
          if (!run.ended.aborted) emit(context, { type: "browser_failed", error });
        }
        return undefined;
      },
      async ignore({ error }) {
        emit(context, { type: "redirect_ignored", error });
        return undefined;
      },
      async claim() {
        await unstore();
        return { type: "claimed" };
      },
      // Never retried: a provider that sees a code twice revokes what it gave for it (RFC 6749 §4.1.2).
      async exchange({ parameters }) {
        const dpopKey = await context.dpop?.createKey();
        const reply = await requestTokens(context, parameters, { dpopKey, signal: run.ended });
        return { type: "replied", reply };
      },
      async save({ account, grant }) {
        await acceptGrant(context, account, grant);
        return { type: "saved" };
      },
    },
    options.signal,
  );

  const outcome = run.result.then(
    ({ grant: { identity, scopes } }): RedirectOutcome => ({
      status: "signed_in",
      identity,
      scopes: [...scopes],
      missingScopes: scopesLacking(provider, asked.scopes, scopes),
    }),
    (error: OAuthError): RedirectOutcome => ({ status: "failed", error }),
  );
  let accepted = false;
  const sink: RedirectSink = {
    async deliver(url) {
      const ended = run.ended.aborted;
      const [effect] = run.send({ type: "redirected", url, now: clock.now() });
      if (effect?.type === "ignore") return { status: "ignored", error: effect.error };
      accepted ||= effect !== undefined;
      // Before the browser has opened and after the end, no redirect can be ours.
      return accepted && !ended ? outcome : { status: "ignored", error: stateMismatch() };
    },
    fail: (error) => void run.send({ type: "abandoned", error }),
    signal: run.ended,
  };
  return { ...run, sink, close };
}
