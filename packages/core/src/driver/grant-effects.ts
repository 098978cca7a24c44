// Takes an account's lock, and runs the grant machine's effects through a client's ports. There are
// no timers, since they stop when a laptop sleeps: the machine moves when a token is needed.
import { OAuthError, restate } from "../base/errors.js";
import {
  type GrantMachine,
  grantTable,
  recordEvent,
  SIGNED_OUT,
  serveUntil,
} from "../machines/grant-machine.js";
import type { LockedEntry } from "../ports.js";
import { type Grant, lastsUntil, NO_GRANT, validUntil } from "../protocol/grant.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { grantKey, inStore, readGrant, writeGrant } from "./records.js";
import { refresh, verifyIdentity } from "./refresh.js";
import { emit, report, reportedStep } from "./reports.js";
import { withRetries } from "./retry.js";
import { revokeToken } from "./revocation.js";

type GrantEvent = GrantMachine["event"];

/** One account's grant, for all of a client's sessions. */
export interface GrantKeeper {
  /** `NO_GRANT` while signed out. */
  grant: Grant;
  /** A valid grant; a promise only if that takes I/O. Callers share one renewal. */
  current(): Grant | Promise<Grant>;
  /** A grant to try after an API rejected this token. The same one, if no other can be had. */
  replace(rejected: string): Promise<Grant>;
  /** Reports how an API answered. A promise comes back only if that leaves something to save. */
  answered(accessToken: string, accepted: boolean): Promise<void> | undefined;
  /** Takes up what the store holds, and tells whether that is a sign-in. */
  restore(): Promise<boolean>;
  /** Stores a new sign-in in place of any other. */
  save(grant: Grant): Promise<void>;
  signOut(): Promise<void>;
  revoke(): Promise<void>;
}

export function requireGrant(account: string, grant: Grant): Grant {
  if (grant !== NO_GRANT) return grant;
  throw new OAuthError(
    "not_signed_in",
    `The account "${account}" is not signed in.`,
    "Sign in again.",
  );
}

function createKeeper(context: Context, account: string): GrantKeeper {
  const { store, clock, provider } = context;
  const key = grantKey(context, account);
  const takeStep = reportedStep(context, "grant", account, grantTable(context));
  let state = SIGNED_OUT;
  let servedUntil = 0;
  let renewal: Promise<Grant> | undefined;
  let saveError: OAuthError;

  const send = (event: GrantEvent): GrantMachine["effect"] | undefined => {
    const next = takeStep(state, event);
    state = next.state;
    keeper.grant = state.grant;
    servedUntil = serveUntil(state);
    return next.effects[0];
  };
  const rest = (): void => report(context, { account, grant: state.grant });
  const read = async (): Promise<GrantEvent> => {
    const stored = await readGrant(store, key);
    return recordEvent(context, state, stored, clock.now());
  };

  /** A full or read-only disk has no lock to give. The work then runs with writes that fail. */
  const locked = (work: (entry: LockedEntry) => Promise<void>): Promise<void> => {
    let started = false;
    return inStore(() =>
      store.withLock(key, (entry) => {
        started = true;
        return work(entry);
      }),
    ).catch((error: OAuthError) => {
      if (started || error.code !== "store_failed") throw error;
      const fail = (): Promise<never> => Promise.reject(error);
      return inStore(() =>
        work({ write: fail, reserve: fail, remove: () => store.forceRemove?.(key) ?? fail() }),
      );
    });
  };

  const run = async (entry: LockedEntry, event: GrantEvent): Promise<void> => {
    const effect = send(event);
    if (effect?.type === "reject") throw effect.error;
    if (effect?.type === "reserve") {
      await inStore(() => entry.reserve?.()).catch((error: OAuthError) => {
        if (!provider.dialect?.keepsRefreshToken) throw error;
      });
      await run(entry, { type: "reserved" });
    }
    if (effect?.type === "refresh") {
      await refresh(context, effect.grant, (type, grant) => run(entry, { type, grant })).catch(
        (error: OAuthError) => {
          if (error.action !== "sign_in") throw error;
          return run(entry, { type: "refused", error, now: clock.now() });
        },
      );
    }
    if (effect?.type === "write") {
      await writeGrant(entry, effect.grant).then(
        () => run(entry, { type: "saved" }),
        (error: OAuthError) => {
          saveError = error;
        },
      );
    }
  };

  const takeTurn = (rejected?: string): Promise<void> =>
    locked(async (entry) => {
      await run(entry, await read());
      await run(entry, { type: "needed", rejected, now: clock.now() });
    });

  /** It runs to its end even if every caller stops waiting. */
  const renew = async (rejected?: string): Promise<Grant> => {
    const before = state.grant;
    const isValid = (): boolean => lastsUntil(state.grant, validUntil(state.grant), clock.now());
    const holdsNewTokens = (): unknown => state.over && state.grant !== before;
    try {
      await takeTurn(rejected);
      // We may have been suspended and lost the lock, and then someone knows better by now.
      if (holdsNewTokens() || !isValid()) await takeTurn();
    } catch (thrown) {
      const error = thrown as OAuthError;
      send({ type: "failed", error, now: clock.now() });
      if (error.action === "sign_in" || state.grant.accessToken === rejected || !isValid())
        throw error;
      if (!state.over) emit(context, { type: "refresh_failed", account, error });
    } finally {
      if (holdsNewTokens() && !state.grant.refusal) {
        emit(context, { type: "save_failed", account, error: saveError });
      }
      renewal = undefined;
      rest();
    }
    if (!requireGrant(account, state.grant).expiresAt) throw invalidResponse("has no access token");
    return state.grant;
  };
  const sharedRenewal = (rejected?: string): Promise<Grant> => {
    renewal ??= renew(rejected);
    return renewal;
  };

  const keeper: GrantKeeper = {
    grant: NO_GRANT,
    current: () =>
      lastsUntil(state.grant, servedUntil, clock.now()) ? state.grant : sharedRenewal(),
    async replace(rejected) {
      if (renewal) await renewal;
      return state.grant.accessToken === rejected ? sharedRenewal(rejected) : keeper.current();
    },
    answered(accessToken, accepted) {
      const { grant, strikes } = state;
      if ((strikes || grant.refusal) && accessToken === grant.accessToken)
        send({ type: "answered", accepted });
      return state.grant === grant ? undefined : bestEffort(keeper.current);
    },
    async restore() {
      const before = state;
      const found = await read();
      // This read held no lock, so whatever happened meanwhile, such as a sign-out, is newer.
      if (state === before && !state.over) {
        send(found);
        rest();
      }
      return state.grant !== NO_GRANT;
    },
    save: (grant) =>
      locked(async (entry) => {
        await writeGrant(entry, grant);
        send({ type: "emptied" });
        send({ type: "found", grant });
      }),
    signOut: () =>
      locked(async (entry) => {
        await entry.remove();
        send({ type: "emptied" });
      }).finally(rest),
    revoke: () =>
      locked(async (entry) => {
        await run(entry, await read());
        const revoked = requireGrant(account, state.grant);
        await revokeToken(context, revoked);
        send({ type: "emptied", revoked });
        await inStore(() => entry.remove()).catch((cause: OAuthError) => {
          throw restate(cause, "Revoked, but the sign-in is still stored. ", " Then sign out.");
        });
      }).finally(rest),
  };
  return keeper;
}

const keepersByClient = /* @__PURE__ */ new WeakMap<Context, Map<string, GrantKeeper>>();

export function keeperOf(context: Context, account: string): GrantKeeper {
  const keepers = keepersByClient.get(context) ?? new Map<string, GrantKeeper>();
  const keeper = keepers.get(account) ?? createKeeper(context, account);
  keepersByClient.set(context, keepers.set(account, keeper));
  return keeper;
}

/** The last step of every kind of sign-in. */
export async function acceptGrant(context: Context, account: string, grant: Grant): Promise<void> {
  await withRetries(context, () => verifyIdentity(context, grant));
  await withRetries(context, () => keeperOf(context, account).save(grant));
}
