import { OAuthError } from "../../base/errors.js";
import { contextOf } from "../../client/client.js";
import { createSession, type Session } from "../../client/session.js";
import type { SignInResult } from "../../client/start-sign-in.js";
import { bestEffort } from "../../driver/abort-and-timeout.js";
import { keeperOf } from "../../driver/grant-keeper.js";
import { scopesOfSignIn } from "../../protocol/api-tokens.js";
import { apiOf } from "../../protocol/apis.js";
import { type Grant, NO_GRANT } from "../../protocol/grant.js";
import type { Connection, ResourceAccount } from "./account.js";
import { resourceFetch, type SessionSource } from "./fetch.js";

/** What is particular to the call that returned a session. */
interface SessionDetails extends Partial<Pick<SignInResult, "appData" | "redirectParameters">> {
  scopes?: readonly string[] | undefined;
}

/** A session that stays with its account when a later sign-in brings another registration. */
export function resourceSession(account: ResourceAccount, details: SessionDetails = {}): Session {
  const source = sessionSource(account, details);
  const session = {};
  // Each member is that of the ordinary session which is current when it is used.
  for (const [name, value] of Object.entries(source.current())) {
    if (typeof value === "function") {
      const method = (...args: unknown[]): Promise<unknown> =>
        source.call((current) => Reflect.get(current, name)(...args));
      Object.assign(session, { [name]: method });
    } else {
      const get = (): unknown => Reflect.get(source.current(), name);
      Object.defineProperty(session, name, { enumerable: true, configurable: true, get });
    }
  }
  const own: Pick<Session, "hasScopes" | "fetch"> = {
    hasScopes: (...scopes) => source.current().hasScopes(...scopes),
    fetch: resourceFetch(account, source),
  };
  const { scopes: asked } = details;
  if (asked) {
    const get = (): string[] => account.lacking(source.current().scopes, asked);
    Object.defineProperty(session, "missingScopes", { get });
  }
  // Otherwise a log shows `[Getter]` for each.
  Object.defineProperty(session, Symbol.for("nodejs.util.inspect.custom"), {
    value: source.current,
  });
  return Object.assign(session, own) as Session;
}

function sessionSource(account: ResourceAccount, details: SessionDetails): SessionSource {
  let latest: { connection: Connection; api: string; session: Session } | undefined;
  const heldGrant = (): Grant => keeperOf(contextOf(account.connection.client), account.name).grant;

  function current(): Session {
    const { connection } = account;
    const context = contextOf(connection.client);
    // An ordinary session keeps to the API that it began with, and a later sign-in may be to another.
    const api = apiOf(context.provider, scopesOfSignIn(heldGrant()));
    if (latest?.connection !== connection || latest.api !== api) {
      // Without scopes it has the sign-in's own token, and never fetches one for another API.
      const options = { ...details, scopes: undefined, account: account.name };
      latest = { connection, api, session: createSession(context, options) };
    }
    return latest.session;
  }

  return {
    current,
    async call(work, mayRepeat = () => true) {
      // With no grant to name the API, a session would fetch the default API's token.
      if (heldGrant() === NO_GRANT) await bestEffort(() => account.load());
      const first = current();
      try {
        return await work(first);
      } catch (error) {
        if (!(error instanceof OAuthError) || error.code !== "not_signed_in") throw error;
        await account.load();
        if (current() === first || !mayRepeat()) throw error;
        return work(current());
      }
    },
  };
}
