// A check that cannot fail proves nothing. A correct core on a broken store must break each rule.
import { expect, test } from "vitest";
import { shrink } from "./shrink.js";
import { simulate } from "./simulate.js";
import { storyOf } from "./workload.js";

const withEntry = (change) => (store) => ({
  ...store,
  withLock: (key, work) => store.withLock(key, (entry) => work({ ...entry, ...change(entry) })),
});

const removesNothing = withEntry(() => ({ remove: async () => {} }));

/** Each read gives what the process's first one found. */
function cachesReads(store) {
  let cached: string | undefined;
  return { ...store, read: async (key) => (cached ??= await store.read(key)) };
}

/** The lock is taken for each change alone, so refreshes overlap. */
const locksTooLittle = (store) => ({
  ...store,
  withLock: (key, work) =>
    work({
      write: (text) => store.withLock(key, (entry) => entry.write(text)),
      remove: () => store.withLock(key, (entry) => entry.remove()),
    }),
});

async function firstStoryToBreak(rule, defect) {
  for (let seed = 1; seed <= 2000; seed++) {
    const story = storyOf(seed);
    story.setting = { ...story.setting, provider: "plain", consented: true, defect };
    story.steps = story.steps.map((step) => ("api" in step ? { ...step, api: "files" } : step));
    if ((await simulate(story)).violation?.rule === rule) return story;
  }
  return undefined;
}

test.each([
  ["an identity is handed out after a sign-out", removesNothing],
  ["an ended sign-in is listed", removesNothing],
  ["an ended sign-in is refreshed", cachesReads],
  ["an identity is handed out after a later sign-in", cachesReads],
  ["a spent token is sent outside the window", cachesReads],
  ["a token that may rotate is sent with no room to save the next", locksTooLittle],
  ["a sign-in is removed that nobody ended", withEntry((entry) => ({ reserve: entry.remove }))],
  ["a sign-in resolves without being stored", withEntry(() => ({ write: async () => {} }))],
  ["a stored sign-in is not found", (store) => ({ ...store, keys: async () => [] })],
  ["the browser opens needlessly", (store) => ({ ...store, read: async () => undefined })],
  ["a call hangs", withEntry(() => ({ remove: () => new Promise(() => {}) }))],
])("a broken store shows that %s", async (rule, defect) => {
  expect(await firstStoryToBreak(rule, defect)).toBeDefined();
});

test("a failing story shrinks to the calls that matter", async () => {
  const rule = "an identity is handed out after a sign-out";
  const story = await firstStoryToBreak(rule, removesNothing);
  const shrunk = await shrink(story, rule);
  expect(story.steps.length).toBeGreaterThan(3);
  expect(shrunk.steps.length).toBeLessThanOrEqual(3);
  expect((await simulate(shrunk)).violation.rule).toBe(rule);
});
