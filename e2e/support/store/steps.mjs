// Runs calls on one store and reports each outcome. Without `steps`, the test sends them one by one.
import { join } from "node:path";
import { messages, openStore, outcome, report, settings } from "./shared.mjs";

const store = openStore(settings.store);
let held;

const actions = {
  prepare: () => store.prepare(),
  keys: () => store.keys(),
  read: async (key) => (await store.read(key)) ?? null,
  write: (key, value) => store.withLock(key, (entry) => entry.write(value)),
  remove: (key) => store.withLock(key, (entry) => entry.remove()),
  forceRemove: (key) => store.forceRemove(key),
  reserve: (key) => store.withLock(key, (entry) => entry.reserve()),
  exitWhileLocked: (key) => store.withLock(key, () => process.exit(0)),
  dieWhileLocked: (key) => store.withLock(key, () => process.kill(process.pid, "SIGKILL")),

  /** Takes the lock and never frees it. */
  hold: (key) =>
    new Promise((resolve) => {
      store.withLock(key, (entry) => {
        held = entry;
        resolve();
        return new Promise(() => {});
      });
    }),
  writeHeld: (value) => held.write(value),

  /** Counts under the lock, with the event loop blocked as on a machine that is far too busy. */
  increment: (key, blockMs) =>
    store.withLock(key, async (entry) => {
      const count = Number((await store.read(key)) ?? 0) + 1;
      if (count === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, +blockMs);
      await entry.write(String(count));
      return count;
    }),

  async conformance() {
    const { storeConformance } = await import("@native-oauth/testing/conformance");
    let round = 0;
    const reopen = () =>
      openStore({ ...settings.store, directory: join(settings.store.directory, `${round}`) });
    const create = () => {
      round += 1;
      return reopen();
    };
    const failures = [];
    for (const { name, run } of storeConformance({ create, reopen })) {
      await run().catch((error) => failures.push(`${name}: ${error.message}`));
    }
    return { ran: round > 0, failures };
  },
};

for await (const [action, ...args] of settings.steps ?? messages()) {
  report(await outcome(() => actions[action](...args)));
}
