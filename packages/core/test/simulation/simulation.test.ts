import { expect, test } from "vitest";
import { narrate } from "./narration.js";
import { explain, failingSeeds } from "./seeds.js";
import { simulate } from "./simulate.js";
import { storyOf } from "./workload.js";

test("the invariants hold for the first thousand seeds", async () => {
  const [seed] = [...(await failingSeeds(1, 1000)).values()].flat();
  if (seed !== undefined) expect.fail(await explain(seed));
}, 300_000);

test("a seed tells the same story every time, and another seed another", async () => {
  const tell = async (seed) => narrate(await simulate(storyOf(seed)));
  const stories = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const story = await tell(seed);
    expect(await tell(seed)).toBe(story);
    stories.add(story);
  }
  expect(stories.size).toBe(30);
});
