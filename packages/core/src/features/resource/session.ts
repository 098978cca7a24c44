import { OAuthError } from "../../base/errors.js";
import { contextOf } from "../../client/client.js";
import { createSession, type Session } from "../../client/session.js";
import type { SignInResult } from "../../client/start-sign-in.js";
import { expandScopes } from "../../protocol/scopes.js";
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
      Object.defineProperty(session, name, { enumerable: true, get });
    }
  }
  const own: Pick<Session, "hasScopes" | "fetch"> = {
    hasScopes: (...scopes) => source.current().hasScopes(...scopes),
    fetch: resourceFetch(account, source),
  };
  // Otherwise a log shows `[Getter]` for each.
  Object.defineProperty(session, Symbol.for("nodejs.util.inspect.custom"), {
    value: source.current,
  });
  return Object.assign(session, own) as Session;
}

function sessionSource(account: ResourceAccount, details: SessionDetails): SessionSource {
  let latest: { connection: Connection; session: Session } | undefined;

  function current(): Session {
    const { connection } = account;
    if (latest?.connection !== connection) {
      const context = contextOf(connection.client);
      const scopes = details.scopes && expandScopes(context.provider, details.scopes);
      const session = createSession(context, { ...details, scopes, account: account.name });
      latest = { connection, session };
    }
    return latest.session;
  }

  return {
    current,
    async call(work, mayRepeat = () => true) {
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
