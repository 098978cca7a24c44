// The ways into the sign-in flow: whole, or as its two halves.

import { invalidArgument } from "../base/errors.js";
import { isObject, isText, type Json, optional } from "../base/json.js";
import { Limit } from "../base/limits.js";
import { onAbort, unlessAborted } from "../driver/abort-and-timeout.js";
import { accountName, type Context, checkDuration } from "../driver/context.js";
import { findAttempt } from "../driver/pending-attempts.js";
import { startTimer } from "../driver/port-checks.js";
import { type Flow, type FlowOptions, startFlow } from "../driver/sign-in-effects.js";
import { signInTimeout } from "../machines/sign-in-machine.js";
import type { SignInRequest } from "../protocol/authorization-request.js";
import { expandScopes } from "../protocol/scopes.js";
import type { BeginOptions, PendingSignIn, SignInOptions } from "./sign-in-options.js";

/** As it would come back from the store, so that a restart changes nothing. */
function asStored(appData: Json | undefined): Json | undefined {
  try {
    return appData === undefined ? undefined : (JSON.parse(JSON.stringify(appData)) as Json);
  } catch {
    throw invalidArgument("appData", "plain JSON");
  }
}

function checkOptionTypes({ loginHint, prompt, extraParameters }: SignInOptions): void {
  if (!optional(isText)(loginHint)) throw invalidArgument("loginHint", "text");
  if (!optional(isText)(prompt)) throw invalidArgument("prompt", 'text, such as "consent"');
  if (!optional(isObject)(extraParameters)) {
    throw invalidArgument("extraParameters", "an object whose values are text");
  }
}

type RequestOptions = SignInOptions & Pick<SignInRequest, "declinedScopes" | "subject">;

/** Starts a flow whose time limit runs from now, so that no port can hold it up for longer. */
function startTimedFlow(
  context: Context,
  options: RequestOptions & FlowOptions,
): Flow & { request: SignInRequest } {
  const scopes = expandScopes(context.provider, options?.scopes);
  checkOptionTypes(options);
  const { loginHint, prompt, declinedScopes, subject, timeoutMs = Limit.DefaultSignInMs } = options;
  const request: SignInRequest = {
    account: accountName(options.account),
    scopes,
    expiresAt: context.clock.now() + checkDuration("timeoutMs", timeoutMs),
    loginHint,
    prompt,
    appData: asStored(options.appData),
    declinedScopes,
    subject,
  };
  const flow = startFlow(context, { request }, options);
  const giveUp = (): void => {
    flow.sink.fail(
      signInTimeout(context.provider, `The sign-in was not finished within ${timeoutMs / 1000} s.`),
    );
  };
  const mayRunOut = options.unattended === true;
  onAbort(flow.ended, startTimer(context.clock, timeoutMs, giveUp, { mayRunOut }));
  flow.send({ type: "started" });
  return { ...flow, request };
}

/** What the session of a finished sign-in is made from. */
export interface SignInResult extends Pick<SignInRequest, "account" | "scopes" | "appData"> {
  /** The redirect's other parameters, with no code, state or token. */
  redirectParameters: Record<string, string>;
}

async function resultOf(
  flow: Flow,
  { account, scopes, appData }: SignInRequest,
): Promise<SignInResult> {
  const { redirectParameters } = await flow.result.finally(flow.close);
  return { account, scopes, appData, redirectParameters };
}

export async function signIn(context: Context, options: RequestOptions): Promise<SignInResult> {
  const { receiver, launcher } = context;
  if (!receiver || !launcher) {
    throw invalidArgument(
      "client",
      "launcher and receiver to createClient, or use begin and complete",
    );
  }
  const flow = startTimedFlow(context, { ...options, receiver, launcher });
  return resultOf(flow, flow.request);
}

/** Runs the flow up to where the browser would open, and leaves it waiting in the store. */
export function begin(context: Context, options: BeginOptions): Promise<PendingSignIn> {
  return new Promise((resolve, reject) => {
    const flow = startTimedFlow(context, {
      ...options,
      unattended: true,
      receiver: {
        listen: async () => ({
          redirectUri: options.redirectUri,
          outlivesProcess: true,
          close: async () => {},
        }),
      },
      launcher: {
        async open(url) {
          flow.leave();
          resolve({ url, expiresAt: flow.request.expiresAt });
        },
      },
    });
    flow.result.catch(reject);
  });
}

export async function complete(
  context: Context,
  redirectUrl: string,
  signal: AbortSignal | undefined,
): Promise<SignInResult> {
  const attempt = await unlessAborted(findAttempt(context, redirectUrl), signal);
  const flow = startFlow(context, { attempt }, { signal });
  const outcome = await flow.sink.deliver(redirectUrl);
  // A bad address leaves the attempt in the store for the right one.
  if (outcome.status === "ignored" && !flow.ended.aborted) {
    flow.leave();
    throw outcome.error;
  }
  return resultOf(flow, attempt);
}
