import { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { isText, type Json } from "../../base/json.js";
import { withoutIds } from "../../base/public-path.js";
import type { Fetch } from "../../client/authorized-fetch.js";
import { contextOf } from "../../client/client.js";
import { createSession, holdsScopes, type Session } from "../../client/session.js";
import { bestEffort, unlessAborted } from "../../driver/abort-and-timeout.js";
import { isReplayable, urlOf } from "../../protocol/api-request.js";
import type { Connection, ResourceAccount } from "./account.js";
import { isWithin } from "./addresses.js";
import { bearerChallenge, scopesIn } from "./challenge.js";
import { discard, redirectingWithin } from "./redirects.js";
import type { Registration } from "./registration.js";

const NOT_REDIRECTED = { redirected: false } as Response;

/** A session that stays with its account when a later sign-in brings another registration. */
export function resourceSession(
  account: ResourceAccount,
  asked: { scopes?: readonly string[]; appData?: Json } = {},
): Session {
  const sessions = new WeakMap<Connection, Session>();
  const current = (): Session => {
    const connection = account.connection as Connection;
    const session =
      sessions.get(connection) ??
      createSession(contextOf(connection.client), { ...asked, account: account.name });
    sessions.set(connection, session);
    return session;
  };

  const following: Following = async (call, mayRepeat = () => true) => {
    const first = current();
    try {
      return await call(first);
    } catch (error) {
      if (!(error instanceof OAuthError) || error.code !== "not_signed_in") throw error;
      await account.load();
      if (current() === first || !mayRepeat()) throw error;
      return call(current());
    }
  };

  const own: Partial<Session> = {
    hasScopes: (...scopes) => current().hasScopes(...scopes),
    fetch: resourceFetch(account, current, following),
  };
  const session = {};
  for (const [name, value] of Object.entries(current())) {
    const method = (...args: unknown[]): Promise<unknown> =>
      following((inner) => Reflect.get(inner, name)(...args));
    const property =
      typeof value === "function"
        ? { value: Reflect.get(own, name) ?? method, writable: true, configurable: true }
        : { get: (): unknown => Reflect.get(current(), name) };
    Object.defineProperty(session, name, { enumerable: true, ...property });
  }
  return Object.defineProperty(session, Symbol.for("nodejs.util.inspect.custom"), {
    value: current,
  }) as Session;
}

/** Makes a call, and again if it finds that another process has signed in with a new registration. */
type Following = <T>(
  call: (session: Session) => Promise<T>,
  mayRepeat?: () => boolean,
) => Promise<T>;

function resourceFetch(
  account: ResourceAccount,
  current: () => Session,
  following: Following,
): Fetch {
  return async (target, options) => {
    const init = options ?? {};
    const input = (isText(target) || "url" in Object(target) ? target : String(target)) as
      | string
      | Request;
    const signal = init.signal ?? (isText(input) ? undefined : input.signal);
    const registration = (): Registration => (account.connection as Connection).registration;
    const { resource } = registration();
    requireWithin(resource, urlOf(input));
    const send = redirectingWithin(resource, (...request) => {
      const user = current().identity?.subject;
      return following(
        (session) => {
          // Again, as a newer sign-in may be for a narrower resource.
          requireWithin(registration().resource, urlOf(request[0]));
          return session.fetch(...request);
        },
        () => isStill(user, current()) && isReplayable(...request, NOT_REDIRECTED),
      );
    });
    try {
      // Each round has gained a scope, and step-ups are limited.
      for (;;) {
        // First, so that a change of registration is noticed before the body is spent.
        const token = await following((session) => session.accessToken({ signal }));
        const { scopes: held, identity, canRefresh } = current();
        const response = await send(input, init);
        if (!canRefresh && errorOf(response, 401) === "invalid_token") {
          await bestEffort(() => account.expire(token));
        }
        const demanded = demandedScopes(response).filter(
          (scope) => !holdsScopes(registration().provider, held, [scope]),
        );
        if (demanded.length === 0) return response;
        await unlessAborted(account.stepUp(demanded, signal), signal).catch((error: unknown) => {
          discard(response);
          throw error;
        });
        const gained = demanded.some((scope) => current().hasScopes(scope));
        const mayRepeat =
          isStill(identity?.subject, current()) && isReplayable(input, init, response);
        if (!gained || !mayRepeat) return response;
        discard(response);
      }
    } catch (error) {
      // As `fetch` does, so that callers' checks for an AbortError keep working.
      throw (signal?.aborted && signal.reason) || error;
    }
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
