/** The bounds and delays of sign-in and refresh, in one place for whoever checks them. */
export const Limit = {
  // Signing in.
  DefaultSignInMs: 300_000,
  RedirectLength: 16_384,
  /** Waiting sign-ins share one record, and some platforms' stores take only small values. */
  PendingAttempts: 16,
  /** How often a waiting sign-in looks whether another window has had its redirect. */
  WatchIntervalMs: 500,
  /** How long that window then has to exchange the code and store the grant. */
  HandoverMs: 120_000,

  // Requests to the provider.
  DefaultRequestMs: 30_000,
  ReplyBytes: 1_048_576,
  Retries: 2,
  FirstRetryMs: 250,
  /** Asked to wait longer than this, we tell the caller rather than hold them and the lock. */
  RetryDelayMs: 10_000,
  /** The longest `Retry-After` that is obeyed. */
  RetryAfterMs: 300_000,

  // Timers.
  /** Longer delays overflow `setTimeout`, which then fires at once. */
  TimerMs: 2_147_483_647,
  /** A timer this late shows that the process was paused, and the answer may be lying unread. */
  LateTimerMs: 250,
  GraceAfterPauseMs: 2_000,

  // Tokens and their refresh.
  AssumedLifetimeMs: 3_600_000,
  /** About 30 years. Like 0, it is some providers' way to say "no limit". */
  LifetimeMs: 1e12,
  RefreshMarginMs: 180_000,
  IdTokenMarginMs: 10_000,
  /** The same as Google's own library allows. */
  ClockToleranceMs: 300_000,
  JwtLength: 65_536,
  /** Until a refused grant is sent again, or a token is replaced after new ones were rejected too. */
  PauseAfterRefusalMs: 30_000,
  /** While the provider is down, a valid token is served for this long between attempts. */
  PauseAfterFaultMs: 15_000,
  /** Replacement tokens in a row that may be rejected before the pause. */
  Strikes: 3,

  // What an error repeats of outside text.
  CauseDepth: 4,
  QuotedLength: 300,
} as const;
