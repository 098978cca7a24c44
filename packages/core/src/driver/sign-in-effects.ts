// Runs the sign-in machine's effects through a client's ports.

import type { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import { Limit } from "../base/limits.js";
import { type SignInMachine, signInTable } from "../machines/sign-in-machine.js";
import type {
  BrowserLauncher,
  RedirectListener,
  RedirectOutcome,
  RedirectReceiver,
  RedirectSink,
} from "../ports.js";
import { scopesOfOneToken } from "../protocol/apis.js";
import type { SignInRequest } from "../protocol/authorization-request.js";
import { stateMismatch } from "../protocol/authorization-response.js";
import { scopesLacking } from "../protocol/scopes.js";
import { bestEffort, sleep } from "./abort-and-timeout.js";
import { foundAttempt, ownAttempt } from "./attempt-holders.js";
import type { Context } from "./context.js";
import { acceptGrant } from "./grant-keeper.js";
import type { StoredAttempt } from "./pending-attempts.js";
import { requestTokens } from "./provider-requests.js";
import { inStore } from "./records.js";
import { emit, reportedStep } from "./reports.js";
import { drive, type Run } from "./run-machine.js";
import { createSecrets } from "./secrets.js";
import { watchHandover } from "./watch-handover.js";

export interface Flow extends Run<SignInMachine> {
  sink: RedirectSink;
  /** Once the flow has ended, frees the listener and settles what is in the store. */
  close(): Promise<unknown>;
}

export interface FlowOptions {
  signal?: AbortSignal | undefined;
  extraParameters?: Record<string, string> | undefined;
  receiver?: RedirectReceiver;
  launcher?: BrowserLauncher;
  /** The caller leaves once it has the URL, and will not wait for the end. */
  unattended?: boolean;
}

/** A new sign-in, or one that `complete` has found in the store. */
type Start = { request: SignInRequest } | { attempt: StoredAttempt };

export function startFlow(context: Context, start: Start, options: FlowOptions): Flow {
  const { store, crypto, clock, provider, pkceMethod = "S256", extraParameters } = context;
  const isNew = "request" in start;
  const asked = isNew ? start.request : start.attempt;
  let listener: RedirectListener | undefined;
  let holder = isNew ? undefined : foundAttempt(context, start.attempt);
  const close = (): Promise<unknown> =>
    Promise.all([
      bestEffort(() => listener?.close()),
      bestEffort(() => holder?.release(run.result)),
    ]);
  const claim = async (): Promise<boolean> => (holder ? holder.claim() : true);

  const run: Run<SignInMachine> = drive<SignInMachine>(
    reportedStep(context, "sign-in", asked.account, signInTable(context)),
    isNew ? { name: "idle", ...start } : { name: "waiting", ...start, watching: false },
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
        if (!listener?.outlivesProcess) return { type: "remembered", watching: false };
        const watching = !options.unattended;
        holder = await ownAttempt(context, watching ? { ...attempt, watched: true } : attempt);
        if (run.ended.aborted) await close();
        return { type: "remembered", watching };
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
      watch: ({ attempt }) =>
        watchHandover(context, attempt, {
          ended: run.ended,
          isOurs: () => holder?.isClaimed === true,
          onClaimed: () => run.send({ type: "claimed_elsewhere" }),
        }),
      claim: async () => ({ type: (await claim()) ? "claimed" : "claimed_elsewhere" }),
      async withdraw({ error }) {
        // The reason for giving up says more than a failure of the store would.
        const isOver = await claim().catch(() => true);
        return isOver ? { type: "withdrawn", error } : { type: "claimed_elsewhere" };
      },
      async limit_following() {
        // In two parts, so that after a suspension the watch gets another look at the store.
        await sleep(clock, Limit.HandoverMs - Limit.GraceAfterPauseMs, run.ended);
        await sleep(clock, Limit.GraceAfterPauseMs, run.ended);
        return { type: "overdue" };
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
      missingScopes: scopesLacking(provider, scopesOfOneToken(provider, asked.scopes), scopes),
    }),
    (error: OAuthError): RedirectOutcome => ({ status: "failed", error }),
  );
  const sink: RedirectSink = {
    async deliver(url) {
      if (run.ended.aborted) return { status: "ignored", error: stateMismatch() };
      const [effect] = run.send({ type: "redirected", url, now: clock.now() });
      return effect?.type === "ignore" ? { status: "ignored", error: effect.error } : outcome;
    },
    fail: (error) => void run.send({ type: "abandoned", error }),
    signal: run.ended,
  };
  return { ...run, sink, close };
}
