import type { OAuthError } from "./base/errors.js";
import type { Identity } from "./base/identity.js";

/**
 * Sends one HTTP request, as `fetch` does. It resolves for every status, obeys `init.signal` and
 * `init.redirect`, and drops `Authorization` when it follows a redirect to another origin. A reply
 * that came through a redirect says so in `redirected`, or at least has the last address as `url`.
 */
export type Transport = (input: string | Request, init: RequestInit) => Promise<Response>;

/** A public key in the JSON form of RFC 7517. */
export interface PublicJwk {
  kty: string;
  crv?: string;
  x?: string;
  y?: string;
  n?: string;
  e?: string;
}

/** Randomness, hashing and signature checks. */
export interface CryptoPort {
  /** Bytes from a cryptographically secure generator. */
  randomBytes(length: number): Uint8Array;
  /** The 32-byte SHA-256 digest. */
  sha256(data: Uint8Array): Promise<Uint8Array>;
  /** Whether a JWS signature (raw r‖s for ES256) is right. Only `verifyIdToken` needs it. */
  verify?(check: {
    algorithm: "RS256" | "ES256";
    key: PublicJwk;
    data: Uint8Array;
    signature: Uint8Array;
  }): Promise<boolean>;
  /** WebCrypto's `crypto.subtle`. Only `verifyIdToken` needs it, for tokens signed with EdDSA. */
  readonly subtle?: object;
}

/** Wall-clock time and timers. */
export interface Clock {
  /** Milliseconds since 1970, UTC. */
  now(): number;
  /** Calls back once after the delay, never synchronously. Returns a function that cancels it. */
  after(delayMs: number, callback: () => void): () => void;
}

/** What became of a delivered redirect, for the receiver to show. It holds no secret. */
export type RedirectOutcome =
  | {
      status: "signed_in";
      identity: Identity | undefined;
      scopes: readonly string[];
      missingScopes: readonly string[];
    }
  /** The sign-in is over. */
  | { status: "failed"; error: OAuthError }
  /** It was not this sign-in's response. The sign-in goes on. */
  | { status: "ignored"; error: OAuthError };

/** One running sign-in, as its receiver and launcher see it. */
export interface RedirectSink {
  /**
   * Hands over a complete redirect address, unchecked and undecoded; any number of times, also in
   * parallel. Resolves once the outcome is known, so after the code exchange. Never rejects.
   */
  deliver(url: string): Promise<RedirectOutcome>;
  /** Ends the sign-in because no redirect can come, as when the user dismissed a sheet. */
  fail(error: OAuthError): void;
  /** Aborted when the sign-in has ended, for whatever reason. */
  readonly signal: AbortSignal;
}

/** Shows the authorization page. */
export interface BrowserLauncher {
  /**
   * Opens the URL, unchanged, in the system browser. The core does not wait for the result, and a
   * rejection only raises a `browser_failed` event, as the user may still open the URL by hand.
   */
  open(url: string, sink: RedirectSink): Promise<void>;
}

/** A receiver's hold on its address for the length of one sign-in. */
export interface RedirectListener {
  /** Sent to the provider byte for byte. */
  readonly redirectUri: string;
  /**
   * True if the redirect can start a new process or reach another window. The attempt is then stored
   * for `complete`, and the sign-in here settles as that call does.
   */
  readonly outlivesProcess?: boolean;
  /**
   * Lets answers to deliveries under way finish, within a bound, then frees all that `listen`
   * took. Nothing is delivered afterwards. Safe to call twice.
   */
  close(): Promise<void>;
}

/** Brings the provider's redirect back to the app. It moves bytes and checks nothing. */
export interface RedirectReceiver {
  /** Resolves once a redirect can be received. Several sign-ins may listen at once. */
  listen(sink: RedirectSink): Promise<RedirectListener>;
}

/** The right to change one key, valid until the `withLock` callback settles. */
export interface LockedEntry {
  /**
   * Replaces the value, whole or not at all, and resolves once it is durable. Works even if the old
   * value is unreadable. Rejects with `lock_lost`, changing nothing, if the lock is no longer held.
   */
  write(value: string): Promise<void>;
  /** Removes the value, readable or not; a missing one is no error. Fenced like `write`. */
  remove(): Promise<void>;
  /**
   * Rejects if a `write` under this lock would fail, as on a full disk, and sets room aside for it
   * where the storage can. Called before a refresh token is spent.
   */
  reserve?(): Promise<void>;
}

/**
 * Keeps text under keys. A key is any text and is compared exactly; it holds no secret. A value is
 * secret and never appears in an error.
 */
export interface TokenStore {
  /** Rejects if a write would fail. Called before the browser opens, so no consent is wasted. */
  prepare?(): Promise<void>;
  /**
   * The value, or `undefined` if there is none. One that exists but cannot be read rejects. Under
   * the key's lock it sees every earlier write, whoever made it: a cached value would have a rotated
   * refresh token spent twice.
   */
  read(key: string): Promise<string | undefined>;
  /** Every key that has a value, in any order. */
  keys(): Promise<string[]>;
  /**
   * Runs `work` while nobody else who shares the storage holds this key's lock, and frees the lock
   * however `work` ends. Not re-entrant. It blocks neither `read` nor other keys.
   */
  withLock<T>(key: string, work: (entry: LockedEntry) => Promise<T>): Promise<T>;
  /**
   * Removes the value without the lock, for a sign-out after `withLock` has failed with
   * `store_failed`, as on a full or read-only disk. A missing value is no error. Where it can, it
   * also ends the lock of whoever holds it, so that a write under way fails; the core reads again
   * before each write, which leaves only that instant.
   */
  forceRemove?(key: string): Promise<void>;
}

/** A P-256 key pair, as JSON that is stored with the grant. */
export interface DpopKey {
  publicJwk: PublicJwk;
  /** What the signer needs to use the key again: the private key, or a hardware key's name. */
  handle: string;
}

/** Makes and uses the keys for DPoP proofs. */
export interface DpopSigner {
  /** A new key pair for one grant. */
  createKey(): Promise<DpopKey>;
  /** An ES256 signature as 64 bytes, r‖s. It must work in later processes too. */
  sign(key: DpopKey, data: Uint8Array): Promise<Uint8Array>;
}
