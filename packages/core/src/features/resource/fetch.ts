// `session.fetch` for a resource: the token stays within it, and a demand for scopes is met.

import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText } from "../../base/json.js";
import { withoutIds } from "../../base/public-path.js";
import type { Fetch } from "../../client/authorized-fetch.js";
import type { Session } from "../../client/session.js";
import { bestEffort, unlessAborted } from "../../driver/abort-and-timeout.js";
import type { Transport } from "../../ports.js";
import { isReplayable, urlOf } from "../../protocol/api-request.js";
import type { ResourceAccount } from "./account.js";
import { isWithin } from "./addresses.js";
import { bearerChallenge, scopesIn } from "./challenge.js";
import { discard, redirectingWithin } from "./redirects.js";

/** The ordinary sessions of an account, one for each registration that it has had. */
export interface SessionSource {
  current(): Session;
  /** Does the work, and again if another process has signed in with a new registration. */
  call<T>(work: (session: Session) => Promise<T>, mayRepeat?: () => boolean): Promise<T>;
}

const NOT_REDIRECTED = { redirected: false } as Response;

export function resourceFetch(account: ResourceAccount, source: SessionSource): Fetch {
  const resource = (): string => account.connection.registration.resource;

  const sendOnce: Transport = (input, init) => {
    const user = source.current().identity?.subject;
    return source.call(
      (session) => {
        // Again, as a newer sign-in may be for a narrower resource.
        requireWithin(resource(), urlOf(input));
        return session.fetch(input, init);
      },
      () => isStill(user, source.current()) && isReplayable(input, init, NOT_REDIRECTED),
    );
  };

  /** It repeats only after gaining a scope, and step-ups are limited. */
  async function sendWithStepUps(
    input: string | Request,
    init: RequestInit,
    signal: AbortSignal | undefined,
  ): Promise<Response> {
    // First, so that a change of registration is noticed before the body is spent.
    const token = await source.call((session) => session.accessToken({ signal }));
    const { scopes: held, identity, canRefresh } = source.current();
    const response = await redirectingWithin(resource(), sendOnce)(input, init);
    if (!canRefresh && errorOf(response, 401) === "invalid_token") {
      await bestEffort(() => account.expire(token));
    }

    const lacking = account.lacking(held, demandedScopes(response));
    if (lacking.length === 0) return response;
    await unlessAborted(account.stepUp(lacking, signal), signal).catch((error: unknown) => {
      discard(response);
      throw error;
    });
    const now = source.current();
    const gained = lacking.some((scope) => now.hasScopes(scope));
    const mayRepeat = isStill(identity?.subject, now) && isReplayable(input, init, response);
    if (!gained || !mayRepeat) return response;
    discard(response);
    return sendWithStepUps(input, init, signal);
  }

  return async (target, options) => {
    const init = options ?? {};
    const isRequest = "url" in Object(target);
    const input = isRequest ? (target as Request) : String(target);
    const signal = init.signal ?? (isText(input) ? undefined : input.signal);
    requireWithin(resource(), urlOf(input));
    return sendWithStepUps(input, init, signal).catch((error: unknown) => {
      // As `fetch` does, so that callers' checks for an AbortError keep working.
      throw (signal?.aborted && signal.reason) || error;
    });
  };
}

/** A request that was meant for one user must not be repeated as another. */
function isStill(subject: string | undefined, { identity }: Session): boolean {
  return !subject || !identity || identity.subject === subject;
}

function requireWithin(resource: string, url: string): void {
  if (isWithin(resource, url)) return;
  throw new OAuthError(
    "insecure_url",
    `Refused to send the token for ${withoutIds(resource.replace(/\?.*/s, ""))} to another URL at ${hostOf(url) || "no host"}.`,
    "Use a URL at or below that one. Each server needs a sign-in of its own.",
  );
}

/** RFC 6750 §3.1. */
function errorOf({ status, headers }: Response, expectedStatus: number): string | undefined {
  return status === expectedStatus ? bearerChallenge(headers).get("error") : undefined;
}

function demandedScopes(response: Response): string[] {
  if (errorOf(response, 403) !== "insufficient_scope") return [];
  return scopesIn(bearerChallenge(response.headers).get("scope"));
}
