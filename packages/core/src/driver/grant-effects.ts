import { OAuthError } from "../base/errors.js";
import type { LockedEntry } from "../ports.js";
import { expired, type Grant, NO_GRANT, refreshDueAt, validUntil } from "../protocol/grant.js";
import { CLOCK_TOLERANCE_MS } from "../protocol/id-token.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { bestEffort } from "./abort-and-timeout.js";
import { type Context, emit } from "./context.js";
import { grantKey, inStore, readGrant, writeGrant } from "./records.js";
import { refresh, verifyIdentity } from "./refresh.js";
import { withRetries } from "./retry.js";
import { revokeToken } from "./revocation.js";

/** While the provider is down, a valid token is served for this long between attempts. */
const PAUSE_AFTER_FAILURE_MS = 15_000;
const LONGEST_RETRY_AFTER_MS = 300_000;

function sameTokens(a: Grant, b: Grant): boolean {
  return a.accessToken === b.accessToken && a.refreshToken === b.refreshToken;
}

/**
 * Keeps one account's grant fresh, for all of a client's sessions.
 *
 * The store is the truth, and `grant` a copy of it. Every change takes the account's lock and reads
 * the store again first, so of any number of callers and processes one asks the provider. No
 * failure deletes the record. Expiry is checked at each use, since timers stop when a laptop sleeps.
 */
export class GrantKeeper {
  /** `NO_GRANT` while signed out. */
  grant: Grant = NO_GRANT;
  readonly #context: Context;
  readonly #account: string;
  readonly #key: string;
  /** Until then, `grant` is handed out with no I/O. */
  #serveUntil = 0;
  #renewal: Promise<Grant> | undefined;
  /** Set while `grant` is newer than the store: what the store held, and why the save failed. */
  #unsaved: { over: Grant; error: OAuthError } | undefined;
  /** The provider's last `Retry-After`, until which it is not asked again. */
  #turnedAway: { until: number; error: OAuthError } | undefined;
  /** Not used again, even if its record cannot be removed (RFC 7009 §2.1). */
  #revoked: Grant = NO_GRANT;
  #adoptions = 0;

  constructor(context: Context, account: string) {
    this.#context = context;
    this.#account = account;
    this.#key = grantKey(context, account);
  }

  /** Whether `grant` can be used as it is. */
  isFresh(): boolean {
    return this.#holdsUntil(this.#serveUntil);
  }

  /** A valid grant. Callers share one renewal, which runs to its end even if they stop waiting. */
  async current(): Promise<Grant> {
    return this.isFresh() ? this.grant : this.#sharedRenewal();
  }

  /** A grant to try after an API refused this access token. */
  async replace(refusedToken: string): Promise<Grant> {
    if (this.#renewal) await this.#renewal;
    const stillHeld = this.grant.accessToken === refusedToken;
    return stillHeld ? this.#sharedRenewal(refusedToken) : this.current();
  }

  /** Takes up what the store holds, and tells whether that is a sign-in. */
  async load(): Promise<boolean> {
    const before = this.#adoptions;
    const stored = await readGrant(this.#context.store, this.#key);
    // This read held no lock, so whatever happened meanwhile, such as a sign-out, is newer.
    if (this.#adoptions === before && !this.#unsaved) this.#adopt(stored);
    return this.grant !== NO_GRANT;
  }

  /** Stores a new sign-in in place of any other. */
  save(grant: Grant): Promise<void> {
    return this.#locked(async (entry) => {
      await writeGrant(entry, grant);
      this.#revoked = NO_GRANT;
      this.#adopt(grant);
    });
  }

  forget(): Promise<void> {
    return this.#locked(async (entry) => {
      await entry.remove();
      this.#adopt(undefined);
    });
  }

  revoke(): Promise<void> {
    return this.#locked(async (entry) => {
      await this.#catchUp(entry);
      const grant = this.requireGrant();
      await revokeToken(this.#context, grant.refreshToken ?? grant.accessToken);
      this.#revoked = grant;
      this.#adopt(undefined);
      await inStore(() => entry.remove()).catch((cause: OAuthError) => {
        const message = `Revoked, but its record is still stored. ${cause.message}`;
        throw new OAuthError(cause.code, message, `${cause.hint} Then sign out.`, { cause });
      });
    });
  }

  #locked(work: (entry: LockedEntry) => Promise<void>): Promise<void> {
    return inStore(() => this.#context.store.withLock(this.#key, work));
  }

  #adopt(grant: Grant = NO_GRANT): void {
    this.#adoptions++;
    this.grant = sameTokens(grant, this.#revoked) ? NO_GRANT : grant;
    this.#serveUntil = refreshDueAt(this.grant);
    this.#unsaved = undefined;
  }

  requireGrant(): Grant {
    if (this.grant !== NO_GRANT) return this.grant;
    const message = `The account "${this.#account}" is not signed in.`;
    throw new OAuthError("not_signed_in", message, "Sign in again.");
  }

  /** A clock that was set back says nothing about the token's age. */
  #holdsUntil(limit: number): boolean {
    const now = this.#context.clock.now();
    return now < limit && now > this.grant.obtainedAt - CLOCK_TOLERANCE_MS;
  }

  #sharedRenewal(refusedToken?: string): Promise<Grant> {
    this.#renewal ??= this.#renew(refusedToken).finally(() => {
      this.#renewal = undefined;
    });
    return this.#renewal;
  }

  async #renew(refusedToken: string | undefined): Promise<Grant> {
    const [context, account] = [this.#context, this.#account];
    try {
      await this.#locked((entry) => this.#refreshIfDue(entry, refusedToken));
      // The save failed, or we were suspended and lost the lock: someone may know better by now.
      if (this.#unsaved || !this.#holdsUntil(validUntil(this.grant))) {
        await this.#locked((entry) => this.#refreshIfDue(entry));
      }
    } catch (thrown) {
      const error = thrown as OAuthError;
      const usable = this.grant.accessToken !== refusedToken && error.action !== "sign_in";
      if (!usable || !this.#holdsUntil(validUntil(this.grant))) throw error;
      if (!this.#unsaved) {
        const nextTry = context.clock.now() + PAUSE_AFTER_FAILURE_MS;
        this.#serveUntil = Math.min(nextTry, validUntil(this.grant));
        emit(context, { type: "refresh_failed", account, error });
      }
    } finally {
      if (this.#unsaved)
        emit(context, { type: "save_failed", account, error: this.#unsaved.error });
    }
    if (this.requireGrant().expiresAt === 0) throw invalidResponse("has no usable access token");
    return this.grant;
  }

  async #refreshIfDue(entry: LockedEntry, refusedToken?: string): Promise<void> {
    await this.#catchUp(entry);
    const grant = this.requireGrant();
    const refused = grant.accessToken === refusedToken && grant.refreshToken;
    if (!refused && this.#holdsUntil(refreshDueAt(grant))) return;

    const { clock } = this.#context;
    if (this.#turnedAway && clock.now() < this.#turnedAway.until) throw this.#turnedAway.error;
    try {
      // Not `this.grant`: if we lose the lock, a `load` may take up a newer record meanwhile.
      let over = this.#unsaved?.over ?? grant;
      await refresh(this.#context, grant, async (refreshed) => {
        if (await this.#saveOrHold(entry, refreshed, over)) over = refreshed;
      });
    } catch (thrown) {
      const error = thrown as OAuthError;
      const wait = Math.min(error.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS);
      this.#turnedAway = wait > 0 ? { until: clock.now() + wait, error } : undefined;
      if (error.action !== "sign_in") throw error;
      // If we lost the lock on the way, the token is dead because another process has used it.
      await this.#catchUp(entry);
      if (!sameTokens(this.requireGrant(), grant)) return;
      // The record stays, but its access token must not pass for valid at the next start.
      if (this.#holdsUntil(validUntil(grant))) {
        this.#adopt(expired(grant));
        await bestEffort(() => writeGrant(entry, this.grant));
      }
      throw error;
    }
  }

  /** Our unsaved tokens win only over the very record that they were refreshed from. */
  async #catchUp(entry: LockedEntry): Promise<void> {
    const stored = await readGrant(this.#context.store, this.#key);
    if (stored && this.#unsaved && sameTokens(stored, this.#unsaved.over)) {
      await this.#saveOrHold(entry, this.grant, stored);
    } else {
      this.#adopt(stored);
    }
  }

  /** The old refresh token may be dead already, so the new one is held even if it cannot be saved. */
  async #saveOrHold(entry: LockedEntry, grant: Grant, over: Grant): Promise<boolean> {
    try {
      await writeGrant(entry, grant);
      this.#adopt(grant);
    } catch (error) {
      this.grant = grant;
      this.#serveUntil = 0;
      this.#unsaved = { over, error: error as OAuthError };
    }
    return !this.#unsaved;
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
