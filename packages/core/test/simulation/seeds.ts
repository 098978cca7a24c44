// Runs many seeds, and explains one.
import { narrate } from "./narration.js";
import { shrink } from "./shrink.js";
import { simulate } from "./simulate.js";
import { storyOf } from "./workload.js";

/** The failing seeds from `first` to `last`, by the rule that they break. */
export async function failingSeeds(
  first: number,
  last: number,
  onFirstOfKind?: (seed: number, kind: string) => void,
): Promise<Map<string, number[]>> {
  const failures = new Map<string, number[]>();
  for (let seed = first; seed <= last; seed++) {
    const story = storyOf(seed);
    const { violation } = await simulate(story);
    if (!violation) continue;
    const kind = `${violation.rule} [${story.setting.provider}]`;
    if (!failures.has(kind)) onFirstOfKind?.(seed, kind);
    failures.set(kind, [...(failures.get(kind) ?? []), seed]);
  }
  return failures;
}

/** The seed's story, shrunk if it fails. */
export async function explain(seed: number): Promise<string> {
  const story = storyOf(seed);
  const world = await simulate(story);
  const rule = world.violation?.rule;
  return `Seed ${seed}. ${narrate(rule ? await simulate(await shrink(story, rule)) : world)}`;
}
