import { setTimeout as sleep } from "node:timers/promises";

const RETRY_DELAYS_MS = [50, 200];
const ATTEMPT_TIMEOUT_MS = 30_000;

/** Where the project's security events go, and which. */
export interface EventStream {
  url: string;
  types: string[];
  status: "enabled" | "disabled";
}

/** How the push of one event went. */
export interface EventDelivery {
  /** The event token, for `replayEvent`. */
  token: string;
  /** The receiver's status at each of up to three attempts; 0 where it gave none. */
  statuses: number[];
}

/** Sends event tokens to a receiver: https://www.rfc-editor.org/rfc/rfc8935. */
export class Pushes {
  readonly #deliveries: Promise<EventDelivery>[] = [];
  readonly #attempts = new Set<AbortController>();
  #stopped = false;

  /** The push counts as under way while its token is still being signed. */
  send(url: string, token: string | Promise<string>): Promise<EventDelivery> {
    const delivery = Promise.resolve(token).then((signed) => this.#deliver(url, signed));
    this.#deliveries.push(delivery);
    return delivery;
  }

  all(): Promise<EventDelivery[]> {
    return Promise.all(this.#deliveries);
  }

  stop(): void {
    this.#stopped = true;
    for (const attempt of this.#attempts) attempt.abort();
  }

  async #deliver(url: string, token: string): Promise<EventDelivery> {
    const statuses: number[] = [];
    while (!this.#stopped) {
      const status = await this.#attempt(url, token);
      const delay = RETRY_DELAYS_MS[statuses.length];
      statuses.push(status);
      if ((status > 0 && status < 500) || delay === undefined) break;
      await sleep(delay);
    }
    return { token, statuses };
  }

  async #attempt(url: string, token: string): Promise<number> {
    const attempt = new AbortController();
    const timer = setTimeout(() => attempt.abort(), ATTEMPT_TIMEOUT_MS);
    this.#attempts.add(attempt);
    try {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/secevent+jwt", accept: "application/json" },
        body: token,
        // A redirect could lead off this machine.
        redirect: "manual",
        signal: attempt.signal,
      });
      await response.body?.cancel();
      return response.status;
    } catch {
      return 0;
    } finally {
      clearTimeout(timer);
      this.#attempts.delete(attempt);
    }
  }
}
