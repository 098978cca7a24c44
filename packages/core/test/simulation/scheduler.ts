// Simulated time: a queue of things to happen, and nothing else moves the world.
import type { Random } from "./random.js";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

/** A long story takes a few hundred. */
const MOST_TASKS = 20_000;

/** Whoever a task belongs to. Its tasks wait while it is suspended, and die with it. */
export interface Owner {
  crashed: boolean;
  suspendedUntil: number;
}

interface Task {
  at: number;
  run: () => void;
  owner: Owner | undefined;
}

/** Resolves once every promise that can settle has settled. */
const untilIdle = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export class Scheduler {
  /** True time, which the machine's clock may disagree with. */
  now = 0;
  #moments = 0;
  #queue: Task[] = [];
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** A number that only grows. It orders even what happens within one millisecond. */
  moment(): number {
    return ++this.#moments;
  }

  /** Returns a function that cancels the task. */
  after(delayMs: number, run: () => void, owner?: Owner): () => void {
    const task = { at: this.now + Math.ceil(delayMs), run, owner };
    this.#enqueue(task);
    return () => {
      this.#queue = this.#queue.filter((other) => other !== task);
    };
  }

  sleep(delayMs: number, owner?: Owner): Promise<void> {
    return new Promise((resolve) => this.after(delayMs, resolve, owner));
  }

  /** Runs tasks until none is left, or it is plain that they will never end. */
  async run(): Promise<void> {
    await untilIdle();
    for (let count = 0; count < MOST_TASKS; count++) {
      const task = this.#queue.shift();
      if (!task) return;
      this.now = task.at;
      this.#start(task);
      // Tasks of one millisecond start a few awaits apart, so that they interleave at any of them.
      for (let awaits = this.#random.below(12); awaits > 0; awaits--) await undefined;
      if (this.#queue[0]?.at !== this.now) await untilIdle();
    }
  }

  #start(task: Task): void {
    const { crashed = false, suspendedUntil = 0 } = task.owner ?? {};
    if (crashed) return;
    if (suspendedUntil <= this.now) {
      task.run();
    } else {
      task.at = suspendedUntil;
      this.#enqueue(task);
    }
  }

  #enqueue(task: Task): void {
    const later = this.#queue.findIndex(({ at }) => at > task.at);
    this.#queue.splice(later === -1 ? this.#queue.length : later, 0, task);
  }
}
