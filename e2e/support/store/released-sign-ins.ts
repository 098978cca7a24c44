import { expect } from "vitest";

/** Runs steps.mjs with a store's options, in some place. */
export type RunSteps = (store: Record<string, unknown>, ...steps: string[][]) => Promise<unknown[]>;

/** The check for every keychain: today's code opens what a release stored, and keeps to its key. */
export async function expectSharedWithRelease(
  run: RunSteps,
  app: Record<string, unknown>,
  releasedModule: string,
): Promise<void> {
  const released = { ...app, module: releasedModule };
  expect(await run(released, ["write", "a", "A"])).toEqual(["done"]);
  const steps = [["read", "a"], ["prepare"], ["write", "b", "B"]];
  expect(await run(app, ...steps)).toEqual(["A", "done", "done"]);
  expect(await run(released, ["read", "a"], ["read", "b"])).toEqual(["A", "B"]);
}
