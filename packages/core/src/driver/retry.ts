import { OAuthError } from "../base/errors.js";
import { sleep } from "./abort-and-timeout.js";
import { DEFAULT_REQUEST_TIMEOUT_MS } from "./bounded-request.js";
import type { Context } from "./context.js";
import { report } from "./reports.js";

const MAX_RETRIES = 2;
const FIRST_DELAY_MS = 250;
/** Asked to wait longer than this, we tell the caller rather than hold them and the lock. */
const MAX_DELAY_MS = 10_000;

/** Tries again after temporary faults, until the time for one request has been spent. */
export async function withRetries<T>(
  context: Context,
  attempt: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const { clock, crypto, requestTimeoutMs = DEFAULT_REQUEST_TIMEOUT_MS } = context;
  const deadline = clock.now() + requestTimeoutMs;
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      report(context, { error });
      if (error.action !== "retry") throw error;
      const jitter = (crypto.randomBytes(1)[0] ?? 0) / 256;
      const backoff = FIRST_DELAY_MS * 2 ** retries * (1 + jitter);
      const delay = Math.max(backoff, error.retryAfterMs ?? 0);
      if (retries === MAX_RETRIES || delay > MAX_DELAY_MS || clock.now() + delay > deadline) {
        throw error;
      }
      await sleep(clock, delay, signal);
    }
  }
}
