// `npm run generate` redraws the diagrams in docs/internals/architecture.md from the tables.
import { join } from "node:path";
import { expect, test } from "vitest";
import { deviceTable } from "../../packages/core/src/machines/device-machine.js";
import { grantTable } from "../../packages/core/src/machines/grant-machine.js";
import { signInTable } from "../../packages/core/src/machines/sign-in-machine.js";
import { read, root } from "./workspace.js";

/** Events that change no state are left to the text, and so is what `isUsual` picks. */
function diagram(table, isUsual) {
  const arrows = Object.entries(table).flatMap(([from, row]) => {
    const drawn = Object.entries(row)
      .flatMap(([type, { to = [] }]) => [to].flat().map((name) => ({ from, type, to: name })))
      .filter((move) => move.to !== from && !isUsual(move));
    return [...new Set(drawn.map(({ to }) => to))].map((to) => {
      const events = drawn.filter((move) => move.to === to).map(({ type }) => type);
      return `  ${from} --> ${to}: ${events.join(", ")}`;
    });
  });
  const start = `  [*] --> ${Object.keys(table)[0]}`;
  return ["```mermaid", "stateDiagram-v2", start, ...arrows, "```"].join("\n");
}

test("the state diagrams are those of the tables", async () => {
  const stops = ({ from, to }) =>
    to === "failed" && !/waiting|polling|exchanging|saving/.test(from);
  const isOvertakenOrLockless = ({ from, to }) =>
    [from, to].includes("overtaken") ||
    (["idle", "locking"].includes(to) && !["idle", "locking", "unlocking"].includes(from));
  const diagrams = [
    diagram(signInTable({}), stops),
    diagram(deviceTable({}), stops),
    diagram(grantTable({}), isOvertakenOrLockless),
  ];
  const path = "docs/internals/architecture.md";
  const page = read(path).replace(/```mermaid.*?```/gs, () => diagrams.shift());
  expect(diagrams).toEqual([]);
  await expect(page).toMatchFileSnapshot(join(root, path));
});
