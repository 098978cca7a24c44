import { expect } from "vitest";
import { read } from "./workspace.js";

/** A size may ring its alarm, but not unnoticed: above it, the benchmark page must give the size. */
export function expectUnderAlarmOrPublished(kilobytes: number, measure: string): void {
  const row = read("docs/internals/benchmarks.md")
    .split("\n")
    .find((line) => line.startsWith(`| ${measure}`));
  const [, , published, , alarm] = (row ?? "").split("|").map(Number.parseFloat);
  expect(kilobytes).toBeLessThanOrEqual(Math.max(alarm, published * 1.02));
}
