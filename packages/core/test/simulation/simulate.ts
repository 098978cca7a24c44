// Runs one story against the real core.
import { Computer } from "./computer.js";
import { watchEndedSignIns } from "./invariants/ended-sign-ins.js";
import { watchKeptSignIns } from "./invariants/kept-sign-ins.js";
import { watchOwnApi } from "./invariants/own-api.js";
import { checkNothingHangs, checkRecovery } from "./invariants/recovery.js";
import { watchSpentTokens } from "./invariants/spent-tokens.js";
import { UnlockedWindow } from "./invariants/unlocked-window.js";
import type { Story } from "./story.js";
import { World } from "./world.js";

/** Returns the world as the story left it, with its log and its first violation. */
export async function simulate(story: Story): Promise<World> {
  const world = new World(story.setting);
  const computer = new Computer(world);
  const window = new UnlockedWindow(world);
  watchEndedSignIns(world, window);
  watchKeptSignIns(world, window);
  watchSpentTokens(world);
  watchOwnApi(world);
  const unhandled = (error: unknown): void => world.fail("a rejection is unhandled", String(error));

  let at = 0;
  for (const step of story.steps) {
    at += step.afterMs;
    world.scheduler.after(at, () => {
      world.random.reseed(step.timing);
      computer.perform(step);
    });
  }
  process.on("unhandledRejection", unhandled);
  try {
    await checkNothingHangs(world);
    if (world.violation) return world;
    void checkRecovery(world, computer);
    await checkNothingHangs(world);
    return world;
  } finally {
    process.off("unhandledRejection", unhandled);
  }
}
