// biome-ignore-all lint/suspicious/noDuplicateEnumValues: these are amounts, not kinds

/** The bounds and delays of sign-in and refresh. As an enum, each compiles to its number. */
export enum Limit {
  /** Longer delays overflow `setTimeout`, which then fires at once. */
  TimerMs = 2 ** 31 - 1,
  /** Waiting sign-ins share one record, and some platforms' stores take only small values. */
  PendingAttempts = 16,
  Retries = 2,
  FirstRetryMs = 250,
  /** Asked to wait longer than this, we tell the caller rather than hold them and the lock. */
  RetryDelayMs = 10_000,
  ReplyBytes = 1024 * 1024,
  DefaultRequestMs = 30_000,
  DefaultSignInMs = 300_000,
  /** A timer this late shows that the process was paused, and the answer may be lying unread. */
  LateTimerMs = 250,
  GraceAfterPauseMs = 2_000,
  /** Until a refused grant is sent again, or a token is replaced after new ones were rejected too. */
  PauseAfterRefusalMs = 30_000,
  /** While the provider is down, a valid token is served for this long between attempts. */
  PauseAfterFaultMs = 15_000,
  RetryAfterMs = 300_000,
  /** Replacement tokens in a row that may be rejected before the pause. */
  Strikes = 3,
  AssumedLifetimeMs = 3_600_000,
  /** About 30 years. Like 0, it is some providers' way to say "no limit". */
  LifetimeMs = 1e12,
  RefreshMarginMs = 180_000,
  IdTokenMarginMs = 10_000,
  /** The same as Google's own library allows. */
  ClockToleranceMs = 300_000,
  JwtLength = 65_536,
  RedirectLength = 16 * 1024,
  CauseDepth = 4,
  QuotedLength = 300,
}
