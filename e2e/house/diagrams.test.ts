// `npm run generate` redraws the diagrams in docs/internals/architecture.md from the machines' tables.
import { join } from "node:path";
import { expect, test } from "vitest";
import { deviceTable } from "../../packages/core/src/machines/device-machine.js";
import { signInTable } from "../../packages/core/src/machines/sign-in-machine.js";
import { read, root } from "./workspace.js";

function diagram(table) {
  const arrows = Object.entries(table).flatMap(([from, row]) => {
    const targets = new Set(Object.values(row).map(({ to }) => to));
    return [...targets].map((to) => {
      const events = Object.keys(row).filter((type) => row[type].to === to);
      return `  ${from} --> ${to}: ${events.join(", ")}`;
    });
  });
  return ["```mermaid", "stateDiagram-v2", "  [*] --> idle", ...arrows, "```"].join("\n");
}

test("the state diagrams are those of the tables", async () => {
  const diagrams = [signInTable({}), deviceTable({})].map(diagram);
  const page = read("docs/internals/architecture.md").replace(/```mermaid.*?```/gs, () =>
    diagrams.shift(),
  );
  expect(diagrams).toEqual([]);
  await expect(page).toMatchFileSnapshot(join(root, "docs/internals/architecture.md"));
});
