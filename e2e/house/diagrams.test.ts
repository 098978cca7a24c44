// `npm run generate` redraws the diagrams in docs/internals/architecture.md from the tables.
import { join } from "node:path";
import { expect, test } from "vitest";
import { deviceTable } from "../../packages/core/src/machines/device-machine.js";
import { grantTable } from "../../packages/core/src/machines/grant-machine.js";
import { signInTable } from "../../packages/core/src/machines/sign-in-machine.js";
import { read, root } from "./workspace.js";

/** Left to the text are events that change no state, and those that nearly every state takes. */
function diagram(table, usualEvents) {
  const isDrawn = (from, type, { to }) => to !== from && !usualEvents(from).includes(type);
  const arrows = Object.entries(table).flatMap(([from, row]) => {
    const drawn = Object.entries(row).filter(([type, move]) => isDrawn(from, type, move));
    return [...new Set(drawn.map(([, { to }]) => to))].map((to) => {
      const events = drawn.filter(([, move]) => move.to === to).map(([type]) => type);
      return `  ${from} --> ${to}: ${events.join(", ")}`;
    });
  });
  const start = `  [*] --> ${Object.keys(table)[0]}`;
  return ["```mermaid", "stateDiagram-v2", start, ...arrows, "```"].join("\n");
}

test("the state diagrams are those of the tables", async () => {
  const stops = (from) =>
    /waiting|polling|exchanging|saving/.test(from) ? [] : ["failed", "cancelled", "abandoned"];
  const reads = (from) => (/signed_out|valid/.test(from) ? [] : ["found", "found_dead", "emptied"]);
  const diagrams = [
    diagram(signInTable({}), stops),
    diagram(deviceTable({}), stops),
    diagram(grantTable({}), reads),
  ];
  const path = "docs/internals/architecture.md";
  const page = read(path).replace(/```mermaid.*?```/gs, () => diagrams.shift());
  expect(diagrams).toEqual([]);
  await expect(page).toMatchFileSnapshot(join(root, path));
});
