import { OAuthError } from "../base/errors.js";
import { Limit } from "../base/limits.js";
import { sleep } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { report } from "./reports.js";

/** Tries again after temporary faults, until the time for one request has been spent. */
export async function withRetries<T>(
  context: Context,
  attempt: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const { clock, crypto, requestTimeoutMs = Limit.DefaultRequestMs } = context;
  const deadline = clock.now() + requestTimeoutMs;
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      report(context, { error });
      if (error.action !== "retry") throw error;
      const jitter = 1 + (crypto.randomBytes(1)[0] as number) / 256;
      const delay = Math.max(Limit.FirstRetryMs * 2 ** retries * jitter, error.retryAfterMs ?? 0);
      if (
        retries === Limit.Retries ||
        delay > Limit.RetryDelayMs ||
        clock.now() + delay > deadline
      ) {
        throw error;
      }
      await sleep(clock, delay, signal);
    }
  }
}
