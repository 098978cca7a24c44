// Runs the grant machine's effects through a client's ports.
import { OAuthError } from "../base/errors.js";
import {
  type GrantMachine,
  grantTable,
  recordEvent,
  SIGNED_OUT,
  serveUntil,
} from "../machines/grant-machine.js";
import type { Step } from "../machines/step.js";
import type { LockedEntry } from "../ports.js";
import { type Grant, lastsUntil, NO_GRANT, validUntil } from "../protocol/grant.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { bestEffort } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { grantKey, inStore, readGrant, writeGrant } from "./records.js";
import { refresh, verifyIdentity, withIdentity } from "./refresh.js";
import { emit, report, reportedStep } from "./reports.js";
import { withRetries } from "./retry.js";
import { revokeToken } from "./revocation.js";

type GrantEvent = GrantMachine["event"];

/**
 * Takes one account's lock and runs its machine, for all of a client's sessions. There are no
 * timers, since they stop when a laptop sleeps: the machine moves when a token is needed.
 */
export class GrantKeeper {
  readonly #context: Context;
  readonly #account: string;
  readonly #key: string;
  readonly #step: (state: GrantMachine["state"], event: GrantEvent) => Step<GrantMachine>;
  #state = SIGNED_OUT;
  #renewal: Promise<Grant> | undefined;
  #saveError: OAuthError | undefined;

  constructor(context: Context, account: string) {
    this.#context = context;
    this.#account = account;
    this.#key = grantKey(context, account);
    this.#step = reportedStep(context, "grant", account, grantTable(context));
  }

  /** `NO_GRANT` while signed out. */
  get grant(): Grant {
    return this.#state.grant;
  }

  /** Whether `grant` can be used as it is. */
  isFresh(): boolean {
    return lastsUntil(this.grant, serveUntil(this.#state), this.#context.clock.now());
  }

  /** A valid grant. Callers share one renewal, which runs to its end even if they stop waiting. */
  async current(): Promise<Grant> {
    return this.isFresh() ? this.grant : this.#sharedRenewal();
  }

  /** A grant to try after an API rejected this access token. The same one, if no other can be had. */
  async replace(rejected: string): Promise<Grant> {
    if (this.#renewal) await this.#renewal;
    return this.grant.accessToken === rejected ? this.#sharedRenewal(rejected) : this.current();
  }

  /** Reports how an API answered. A promise comes back only if that leaves something to save. */
  answered(accessToken: string, accepted: boolean): Promise<void> | undefined {
    const { grant, strikes } = this.#state;
    if (!(strikes || grant.refusal) || accessToken !== grant.accessToken) return undefined;
    this.#send({ type: "answered", accepted });
    return this.grant === grant ? undefined : bestEffort(() => this.current());
  }

  /** Takes up what the store holds, and tells whether that is a sign-in. */
  async load(): Promise<boolean> {
    const before = this.#state;
    const found = await this.#read();
    // This read held no lock, so whatever happened meanwhile, such as a sign-out, is newer.
    if (this.#state === before && !before.over) {
      this.#send(found);
      this.#rest();
    }
    return this.grant !== NO_GRANT;
  }

  /** Stores a new sign-in in place of any other. */
  save(grant: Grant): Promise<void> {
    return this.#locked(async (entry) => {
      await writeGrant(entry, grant);
      this.#send({ type: "emptied" });
      this.#send({ type: "found", grant });
      this.#rest(true);
    });
  }

  forget(): Promise<void> {
    return this.#lockedIfWritable(async (entry) => {
      await entry.remove();
      this.#send({ type: "emptied" });
    }).finally(() => this.#rest());
  }

  revoke(): Promise<void> {
    return this.#locked(async (entry) => {
      await this.#run(await this.#read(), entry);
      const grant = this.requireGrant();
      await revokeToken(this.#context, grant.refreshToken ?? grant.accessToken, grant.accessToken);
      this.#send({ type: "emptied", revoked: grant });
      await inStore(() => entry.remove()).catch((cause: OAuthError) => {
        const message = `Revoked, but its record is still stored. ${cause.message}`;
        throw new OAuthError(cause.code, message, `${cause.hint} Then sign out.`, { cause });
      });
    }).finally(() => this.#rest());
  }

  requireGrant(): Grant {
    if (this.grant !== NO_GRANT) return this.grant;
    const message = `The account "${this.#account}" is not signed in.`;
    throw new OAuthError("not_signed_in", message, "Sign in again.");
  }

  #locked(work: (entry: LockedEntry) => Promise<void>): Promise<void> {
    return inStore(() => this.#context.store.withLock(this.#key, work));
  }

  /** A full or read-only disk has no lock to give. The work then runs with writes that fail. */
  #lockedIfWritable(work: (entry: LockedEntry) => Promise<void>): Promise<void> {
    let started = false;
    return this.#locked((entry) => {
      started = true;
      return work(entry);
    }).catch((error: OAuthError) => {
      if (started || error.code !== "store_failed") throw error;
      const fail = (): Promise<never> => Promise.reject(error);
      const remove = (): Promise<void> => this.#context.store.forceRemove?.(this.#key) ?? fail();
      return inStore(() => work({ write: fail, reserve: fail, remove }));
    });
  }

  async #read(): Promise<GrantEvent> {
    const { store, clock } = this.#context;
    const stored = await readGrant(store, this.#key);
    return recordEvent(this.#context, this.#state, stored, clock.now());
  }

  #send(event: GrantEvent): GrantMachine["effect"][] {
    const next = this.#step(this.#state, event);
    this.#state = next.state;
    return next.effects;
  }

  #sharedRenewal(rejected?: string): Promise<Grant> {
    this.#renewal ??= this.#renew(rejected).finally(() => {
      this.#renewal = undefined;
      this.#rest();
    });
    return this.#renewal;
  }

  async #renew(rejected: string | undefined): Promise<Grant> {
    const [context, account, before] = [this.#context, this.#account, this.grant];
    const isValid = (): boolean =>
      lastsUntil(this.grant, validUntil(this.grant), context.clock.now());
    const holdsNewTokens = (): unknown => this.#state.over && this.grant !== before;
    try {
      await this.#takeTurn(rejected);
      // We may have been suspended and lost the lock, and then someone knows better by now.
      if (holdsNewTokens() || !isValid()) await this.#takeTurn();
    } catch (thrown) {
      const error = thrown as OAuthError;
      this.#send({ type: "failed", error, now: context.clock.now() });
      if (this.grant.accessToken === rejected || error.action === "sign_in" || !isValid())
        throw error;
      if (!this.#state.over) emit(context, { type: "refresh_failed", account, error });
    } finally {
      if (holdsNewTokens() && !this.grant.refusal) {
        emit(context, { type: "save_failed", account, error: this.#saveError as OAuthError });
      }
    }
    if (this.requireGrant().expiresAt === 0) throw invalidResponse("has no usable access token");
    return this.grant;
  }

  #takeTurn(rejected?: string): Promise<void> {
    return this.#lockedIfWritable(async (entry) => {
      await this.#run(await this.#read(), entry);
      await this.#run({ type: "needed", now: this.#context.clock.now(), rejected }, entry);
    });
  }

  async #run(event: GrantEvent, entry: LockedEntry): Promise<void> {
    const context = this.#context;
    const then = (next: GrantEvent): Promise<void> => this.#run(next, entry);
    const [effect] = this.#send(event);
    switch (effect?.type) {
      case "reject":
        throw effect.error;
      case "reserve":
        await inStore(() => entry.reserve?.()).catch((error: OAuthError) => {
          if (!context.provider.dialect?.keepsRefreshToken) throw error;
        });
        return then({ type: "reserved" });
      case "write":
        return writeGrant(entry, effect.grant).then(
          () => then({ type: "saved" }),
          (error: OAuthError) => {
            this.#saveError = error;
          },
        );
      case "refresh":
        return refresh(context, effect.grant).then(
          async ({ grant, idToken }) => {
            // A verifier may wait on the network, and a rotated token must not wait with it.
            const savesFirst = idToken && context.verifyIdToken;
            if (savesFirst) await then({ type: "replied", grant });
            const identified = idToken ? await withIdentity(context, grant, idToken) : grant;
            await then({ type: savesFirst ? "verified" : "replied", grant: identified });
          },
          (error: OAuthError) => {
            if (error.action !== "sign_in") throw error;
            return then({ type: "refused", error, now: context.clock.now() });
          },
        );
      default:
        return undefined;
    }
  }

  #rest(isNew?: boolean): void {
    report(this.#context, { account: this.#account, grant: this.grant, isNew });
  }
}

const keepersByClient = /* @__PURE__ */ new WeakMap<Context, Map<string, GrantKeeper>>();

export function keeperOf(context: Context, account: string): GrantKeeper {
  const keepers = keepersByClient.get(context) ?? new Map<string, GrantKeeper>();
  const keeper = keepers.get(account) ?? new GrantKeeper(context, account);
  keepersByClient.set(context, keepers.set(account, keeper));
  return keeper;
}

/** The last step of every kind of sign-in. */
export async function acceptGrant(context: Context, account: string, grant: Grant): Promise<void> {
  await withRetries(context, () => verifyIdentity(context, grant));
  await withRetries(context, () => keeperOf(context, account).save(grant));
}
