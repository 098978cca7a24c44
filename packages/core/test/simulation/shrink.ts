// Cuts a failing story down to what it takes to break the same rule.
import { simulate } from "./simulate.js";
import type { Step, Story } from "./story.js";

/** A cut can upset a race, which then gets this many chances with other latencies. */
const TIMINGS = 10;

const PLAINEST = {
  provider: "plain",
  rotation: "none",
  consented: true,
  storeHasForceRemove: true,
  storeHasReserve: true,
  locksExpire: true,
} as const;

/** Stories that are one change simpler. */
function* simpler(story: Story): Generator<Story> {
  const { steps, setting } = story;
  const spliced = (index: number, count: number, ...others: Step[]): Story => ({
    ...story,
    steps: steps.toSpliced(index, count, ...others),
  });
  for (const [index, step] of [...steps.entries()].reverse()) {
    const next = steps[index + 1];
    yield spliced(index, 1);
    if (next) yield spliced(index, 2, { ...next, afterMs: step.afterMs + next.afterMs });
  }
  for (const [name, value] of Object.entries(PLAINEST)) {
    if (setting[name as keyof typeof PLAINEST] === value) continue;
    // Only that provider has a second API.
    if (name === "provider" && steps.some((step) => "api" in step && step.api === "mail")) continue;
    yield { ...story, setting: { ...setting, [name]: value } };
  }
  for (const [index, step] of steps.entries()) {
    if ("client" in step && step.client > 1)
      yield spliced(index, 1, { ...step, client: step.client - 1 });
    if ("api" in step && step.api === "mail") yield spliced(index, 1, { ...step, api: "files" });
  }
}

async function firstToBreak(rule: string, story: Story): Promise<Story | undefined> {
  for (let shift = 0; shift < TIMINGS; shift++) {
    for (const { setting, steps } of simpler(story)) {
      const retimed = steps.map((step) => ({ ...step, timing: step.timing + shift }));
      const candidate = { setting, steps: retimed };
      if ((await simulate(candidate)).violation?.rule === rule) return candidate;
    }
  }
  return undefined;
}

export async function shrink(story: Story, rule: string): Promise<Story> {
  const smaller = await firstToBreak(rule, story);
  return smaller ? shrink(smaller, rule) : story;
}
