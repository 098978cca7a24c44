// One grant machine for each of a client's accounts. There are no timers, since they stop when a
// laptop sleeps: the machine moves when a token is needed.
import { type OAuthError, restate } from "../base/errors.js";
import { isRevoked, versionsOf } from "../machines/grant-held.js";
import { grantTable, INITIAL } from "../machines/grant-machine.js";
import type { GrantEffect, GrantEvent, GrantMachine, Need, Read } from "../machines/grant-types.js";
import type { LockedEntry } from "../ports.js";
import { type Grant, NO_GRANT, notSignedIn } from "../protocol/grant.js";
import { bestEffort, cancelled } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { runRenewal } from "./grant-effects.js";
import { checkStillFollowed, grantLocator, readLocated } from "./grant-location.js";
import { mark, withRemoval } from "./grant-removal.js";
import { createTokens, type RunningGrant, type Tokens } from "./grant-tokens.js";
import { grantKey, inStore, writeGrant } from "./records.js";
import { verifyIdentity } from "./refresh.js";
import { emit, report, reportedStep } from "./reports.js";
import { withRetries } from "./retry.js";
import { notRevoked, revokeToken } from "./revocation.js";

/** One account's grant, for all of a client's sessions. */
export interface GrantKeeper {
  /** `NO_GRANT` while signed out. */
  readonly grant: Grant;
  /** The scopes matter only where each API has its own token. */
  tokensFor(scopes: readonly string[]): Tokens;
  /** Takes up what the store holds, and tells whether that is a sign-in. */
  restore(): Promise<boolean>;
  /** Stores a new sign-in in place of any other. */
  save(grant: Grant): Promise<void>;
  signOut(): Promise<void>;
  revoke(): Promise<void>;
}

export function requireGrant(account: string, grant: Grant): Grant {
  if (grant === NO_GRANT) throw notSignedIn(account);
  return grant;
}

function createKeeper(context: Context, account: string): GrantKeeper {
  const { store, clock, provider } = context;
  const table = grantTable({ provider, account });
  const takeStep = reportedStep<GrantMachine>(context, "grant", account, table);
  const machine: RunningGrant = { state: INITIAL, send, renew };
  const tokensFor = (scopes: readonly string[]): Tokens => createTokens(context, machine, scopes);
  const ownKey = grantKey(context, account);
  const { locate, lastFollowed } = grantLocator(context, account);
  let lastChange: Promise<unknown> = Promise.resolve();

  /** Without the lock, nothing else keeps this client's own writes and removals apart. */
  function inOrder(change: () => Promise<void>): Promise<void> {
    const done = lastChange.then(change);
    lastChange = bestEffort(() => done);
    return done;
  }

  /** Takes one step. The last of its effects is the caller's to run. */
  function send(event: GrantEvent): GrantEffect | undefined {
    const { state, effects } = takeStep(machine.state, { ...event, now: clock.now() });
    machine.state = state;
    const { grant } = state.held;
    if (state.name === "idle" || grant === NO_GRANT) report(context, { account, grant });
    for (const effect of effects) {
      if (effect.type !== "warn") continue;
      emit(context, { type: effect.warning, account, error: effect.error });
    }
    return effects.at(-1);
  }

  /** Reads where the record is by now or, for work on one record, under the key that it began with. */
  async function read(key?: string): Promise<Read> {
    const { revision } = machine.state.held;
    const stored = await readLocated(context, account, key ?? (await locate()));
    if (key !== undefined) await checkStillFollowed(context, account, key);
    return { stored, revision };
  }

  async function restore(key?: string): Promise<boolean> {
    let effect: GrantEffect | undefined;
    do effect = send({ type: "restored", ...(await read(key)) });
    while (effect?.type === "read");
    return machine.state.held.grant !== NO_GRANT;
  }

  /** A write that is overtaken while it waits for its turn is left out. */
  function write(entry: LockedEntry, grant: Grant): Promise<void> {
    return inOrder(async () => {
      if (machine.state.name !== "saving") throw cancelled();
      await writeGrant(entry, grant);
    });
  }

  function renew(need: Need): Promise<Grant> {
    const next = (event: GrantEvent): GrantEffect => send(event) as GrantEffect;
    machine.answer = runRenewal(
      context,
      { send: next, locate, read, write },
      next({ type: "needed", need }),
    );
    return machine.answer;
  }

  function saveUnderOwnKey(grant: Grant): Promise<void> {
    return store.withLock(ownKey, (entry) =>
      inOrder(async () => {
        await writeGrant(entry, grant);
        send({ type: "signed_in", grant });
      }),
    );
  }

  /** A followed record stays with its own endpoint, which must never be sent the new token. */
  async function save(grant: Grant): Promise<void> {
    const key = await locate().catch(lastFollowed);
    if (key === ownKey) return inStore(() => saveUnderOwnKey(grant));
    await inStore(() =>
      store.withLock(key, async (followed) => {
        await saveUnderOwnKey(grant);
        await bestEffort(() => mark(store, key, followed, "replaced"));
      }),
    );
  }

  async function signOut(): Promise<void> {
    const key = await locate().catch(() => ownKey);
    await withRemoval(context, account, key, ({ remove }) =>
      inOrder(async () => {
        await remove();
        send({ type: "signed_out" });
      }),
    );
  }

  async function revoke(): Promise<void> {
    if (provider.dialect?.revokesByDelete) await refreshForRevocation();
    const key = await locate();
    await withRemoval(context, account, key, async ({ hasLock, remove }) => {
      await restore(key);
      const versions = versionsOf(machine.state.held);
      await revokeToken(context, requireGrant(account, machine.state.held.grant));
      send({ type: "revoked", versions });
      const { revoked } = machine.state.held;
      await inOrder(async () => {
        // Without the lock, the record may be a newer sign-in by now.
        if (hasLock || isRevoked((await read(key)).stored ?? NO_GRANT, revoked)) await remove();
      }).catch((cause: OAuthError) => {
        throw restate(cause, "Revoked, but the sign-in is still stored. ", " Then sign out.");
      });
    });
  }

  /** Such a provider revokes only by an access token that is still valid. */
  async function refreshForRevocation(): Promise<void> {
    try {
      await tokensFor([]).current();
    } catch (error) {
      if ((error as OAuthError).action !== "sign_in") throw notRevoked(error as OAuthError);
    }
  }

  return {
    get grant() {
      return machine.state.held.grant;
    },
    tokensFor,
    restore: () => restore(),
    save,
    signOut,
    revoke,
  };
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
