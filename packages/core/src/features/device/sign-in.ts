import { invalidArgument, OAuthError } from "../../base/errors.js";
import { isObject } from "../../base/json.js";
import { type Client, contextOf } from "../../client/client.js";
import { createSession, type Session } from "../../client/session.js";
import type { SignInOptions } from "../../client/sign-in-options.js";
import { onAbort, sleep } from "../../driver/abort-and-timeout.js";
import { accountName, checkDuration, checkOptionNames } from "../../driver/context.js";
import { acceptGrant, keeperOf } from "../../driver/grant-keeper.js";
import { startTimer } from "../../driver/port-checks.js";
import { requestTokens } from "../../driver/provider-requests.js";
import { inStore } from "../../driver/records.js";
import { reportedStep } from "../../driver/reports.js";
import { drive, type Run } from "../../driver/run-machine.js";
import { type DeviceCode, type DeviceMachine, deviceTable } from "../../machines/device-machine.js";
import type { DpopKey } from "../../ports.js";
import { scopesOfOneToken } from "../../protocol/apis.js";
import { checkExtraParameters } from "../../protocol/authorization-request.js";
import { demandedClaims } from "../../protocol/grant.js";
import { missingEndpoint, type Provider } from "../../protocol/provider.js";
import { expandScopes } from "../../protocol/scopes.js";
import { clientParameters, requestDeviceCode } from "./request.js";

/** Options of `signInWithDevice`. */
export interface DeviceSignInOptions extends Pick<SignInOptions, "scopes" | "account" | "signal"> {
  /** Shows the user where to go and what to enter. */
  onCode: (code: DeviceCode) => void;
  /** How long the user has. Default: until the provider's code expires. */
  timeoutMs?: number | undefined;
  /** Sent with the request for a code, after the client's own. Such as Auth0's `audience`. */
  extraParameters?: Record<string, string> | undefined;
}

/** A code is for one API, so names stay as typed where respelling would spread them over two. */
function scopesOfCode(provider: Provider, typed: readonly string[]): string[] {
  const scopes = expandScopes(provider, typed);
  if (scopesOfOneToken(provider, scopes).length === scopes.length) return scopes;
  const dialect = { ...provider.dialect, scopeSpellings: {} };
  return expandScopes({ ...provider, dialect }, typed);
}

/** Signs in on a device with no browser, by a code that the user enters on another (RFC 8628). */
export async function signInWithDevice(
  client: Client,
  options: DeviceSignInOptions,
): Promise<Session> {
  const context = contextOf(client);
  const { provider, clock, store } = context;
  checkOptionNames(options, [
    "scopes",
    "account",
    "signal",
    "onCode",
    "timeoutMs",
    "extraParameters",
  ]);
  const scopes = scopesOfCode(provider, options?.scopes);
  const request = { account: accountName(options.account), scopes };
  const { onCode, timeoutMs, extraParameters = {} } = options;
  if (typeof onCode !== "function") throw invalidArgument("onCode", "a function to show the code");
  if (timeoutMs !== undefined) checkDuration("timeoutMs", timeoutMs);
  if (!isObject(extraParameters)) throw invalidArgument("extraParameters", "an object");
  checkExtraParameters(extraParameters);
  const endpoint = provider.deviceAuthorizationEndpoint;
  if (!endpoint) throw missingEndpoint("deviceAuthorizationEndpoint");
  let dpopKey: DpopKey | undefined;

  const run: Run<DeviceMachine> = drive<DeviceMachine>(
    reportedStep(context, "device", request.account, deviceTable(context)),
    { name: "idle", request },
    {
      async request({ parameters }) {
        await inStore(() => store.prepare?.());
        dpopKey = await context.dpop?.createKey();
        const claims = demandedClaims(keeperOf(context, request.account).grant);
        const form = {
          claims,
          ...(await clientParameters(context)),
          ...extraParameters,
          ...parameters,
        };
        const issued = await requestDeviceCode(context, endpoint, form, run.ended);
        return { type: "issued", ...issued, now: clock.now() };
      },
      async show({ code }) {
        await onCode(code);
        return undefined;
      },
      async pause({ delayMs }) {
        await sleep(clock, delayMs, run.ended);
        return { type: "elapsed", now: clock.now() };
      },
      async poll({ parameters }) {
        try {
          const reply = await requestTokens(context, parameters, { dpopKey, signal: run.ended });
          return { type: "replied", reply };
        } catch (error) {
          if (!(error instanceof OAuthError)) throw error;
          return { type: "refused", error, now: clock.now() };
        }
      },
      async save({ account, grant }) {
        await acceptGrant(context, account, grant);
        return { type: "saved" };
      },
    },
    options.signal,
  );
  if (timeoutMs !== undefined) {
    const message = `The sign-in was not approved within ${timeoutMs / 1000} s.`;
    const error = new OAuthError("sign_in_timeout", message, "Sign in again to get a new code.");
    const cancelTimer = startTimer(clock, timeoutMs, () => run.send({ type: "abandoned", error }));
    onAbort(run.ended, cancelTimer);
  }
  run.send({ type: "started" });
  await run.result;
  return createSession(context, request);
}
