// The states, events and effects of a grant's life. grant-machine.ts has the table.
import type { OAuthError } from "../base/errors.js";
import type { Grant } from "../protocol/grant.js";
import type { Held, Replacement } from "./grant-held.js";

/** What a caller wants, when what is held cannot simply be served. */
export interface Need {
  /** They pick the token, where each API has its own. */
  scopes: readonly string[];
  /** A token that an API has rejected. */
  rejected?: string;
}

/** The work of meeting one need, in one turn at the account's lock or two. */
export interface Renewal {
  need: Need;
  turn: "first" | "second";
  /** Why this turn runs without the lock. */
  lockError?: OAuthError;
  /** The turn in which the provider last answered, with tokens or a refusal. */
  answeredIn?: Renewal["turn"];
  /** Set if the refresh is for a rejected token. */
  replacement?: Replacement;
  /** The new tokens with their new identity, which the app's verifier has yet to accept. */
  unverified?: Grant;
  /** Why this turn got no new token. */
  error?: OAuthError;
  saveError?: OAuthError;
  /** The account has changed under this turn, so what the turn found out no longer counts. */
  overtaken?: boolean;
  /** How often it has begun again for that reason. */
  restarts: number;
}

export interface Busy {
  held: Held;
  renewal: Renewal;
}

export type BusyName =
  | "locking"
  | "reading"
  /** Makes sure that the store has room for the result, before the refresh token is spent. */
  | "reserving"
  | "refreshing"
  /** These two hold the provider's answer, tokens or a refusal, and read the record again. */
  | "refreshed"
  | "refused"
  | "saving"
  | "verifying"
  /** Waits for the result of an effect, only to drop it. */
  | "overtaken"
  | "unlocking";

export type GrantState =
  { name: "idle"; held: Held } | { [Name in BusyName]: { name: Name } & Busy }[BusyName];

/** What a read gave, and the revision that was held when it began. */
export interface Read {
  stored: Grant | undefined;
  revision: number;
}

/** These can come at any moment, also in the middle of a renewal. */
export type AccountEvent =
  /** This client has stored a new sign-in. */
  | { type: "signed_in"; grant: Grant }
  /** This client has removed the record. */
  | { type: "signed_out" }
  /** The provider has revoked these tokens at this client's request. */
  | { type: "revoked"; versions: Grant[] }
  /** A read outside any renewal, through which other processes' changes show. */
  | ({ type: "restored" } & Read);

/** The result of a renewal's effect. A renewal has one effect under way at a time. */
export type ResultEvent =
  | { type: "locked" }
  | ({ type: "found" } & Read)
  | { type: "reserved" }
  | { type: "replied"; token: Grant; unverified?: Grant }
  | { type: "refused"; error: OAuthError }
  | { type: "saved" }
  | { type: "verified"; token: Grant }
  | { type: "removed" }
  | { type: "unlocked" }
  | { type: "failed"; error: OAuthError };

export type GrantEvent =
  | AccountEvent
  | ResultEvent
  | { type: "needed"; need: Need }
  /** An API has answered a request that carried this token. */
  | { type: "answered"; scopes: readonly string[]; accessToken: string; accepted: boolean };

export type GrantEffect =
  | { type: "lock" }
  | { type: "read" }
  | { type: "reserve" }
  | { type: "refresh"; token: Grant }
  | { type: "write"; grant: Grant }
  | { type: "verify"; token: Grant }
  | { type: "remove" }
  | { type: "unlock" }
  /** Starts a renewal, only so that it saves what is held. */
  | { type: "save_now" }
  | { type: "warn"; warning: "refresh_failed" | "save_failed"; error: OAuthError }
  | { type: "serve"; token: Grant }
  | { type: "reject"; error: OAuthError };

export interface GrantMachine {
  state: GrantState;
  event: GrantEvent & { now: number };
  effect: GrantEffect;
}

export type EventOf<Type> = Extract<GrantMachine["event"], { type: Type }>;

/** No `next` means that nothing changes. */
export interface Move {
  next?: GrantState;
  effects?: GrantEffect[];
}
