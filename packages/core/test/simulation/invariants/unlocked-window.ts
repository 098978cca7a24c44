import type { Exchange, Process, World } from "../world.js";

/**
 * Without the lock there is no compare-and-swap, so a `forceRemove` can fall between another
 * process's read and its write, and a write between a read and the `forceRemove` that follows it.
 * No client can close that gap. It can keep it as short as one call to the store, by reading again
 * after the provider has answered. This tells whether it did.
 */
export class UnlockedWindow {
  readonly #reads: { process: Process; at: number; failed: boolean }[] = [];
  readonly #replies: { exchange: Exchange; at: number }[] = [];

  constructor({ watchers, scheduler }: World) {
    watchers.push((event) => {
      if (event.type === "read") this.#reads.push({ ...event, at: scheduler.moment() });
      if (event.type === "reply delivered")
        this.#replies.push({ ...event, at: scheduler.moment() });
    });
  }

  /** When the process last had such a reply, before the moment given. */
  lastReply(process: Process, kind: Exchange["kind"], before: number): number {
    const reply = this.#replies.findLast(
      ({ exchange, at }) => exchange.process === process && exchange.kind === kind && at < before,
    );
    return reply?.at ?? 0;
  }

  /** Whether it tried to read after `since`, and that read could not show the change. */
  missed(process: Process, since: number, changedAt: number): boolean {
    return this.#reads.some(
      (read) => read.process === process && read.at > since && (read.failed || read.at < changedAt),
    );
  }
}
