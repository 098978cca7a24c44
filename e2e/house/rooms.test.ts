// The shape of the source: the core's folders, and no circle in any package.
import { posix } from "node:path";
import { expect, test } from "vitest";
import { files, packages, read } from "./workspace.js";

const CORE = "packages/core/src/";

/** Each imports only from the lines before it. */
const FLOORS = [
  ["base"],
  ["ports.ts"],
  ["protocol"],
  ["machines"],
  ["driver"],
  ["client", "providers"],
  ["features", "adapter-kit"],
  ["index.ts"],
];

const sourcesOf = (folder) => files(new RegExp(`^${folder}/src/.*(?<!\\.d)\\.ts$`));

/** Types count too: a reader follows them just the same. */
function importsOf(file) {
  return [...read(file).matchAll(/(?:from |import ?\(?)"(\.[^"]+)\.js"/g)].map(([, path]) =>
    posix.join(posix.dirname(file), `${path}.ts`),
  );
}

test("each folder of the core imports only from those below it", () => {
  const roomOf = (file) => file.slice(CORE.length).split("/")[0];
  const floorOf = (file) => FLOORS.findIndex((rooms) => rooms.includes(roomOf(file)));
  const sources = sourcesOf("packages/core");
  expect(new Set(sources.map(roomOf))).toEqual(new Set(FLOORS.flat()));
  const wrong = sources.flatMap((file) =>
    importsOf(file)
      .filter((target) => roomOf(target) !== roomOf(file) && floorOf(target) >= floorOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(wrong).toEqual([]);
});

test("protocol/ and machines/ await nothing, and name no port", () => {
  const pure = files(new RegExp(`^${CORE}(protocol|machines)/`));
  const code = (file) => read(file).replace(/\/\*.*?\*\/|(?<![:\\])\/\/[^\n]*|"\w[^"\n]*"/gs, "");
  const impure =
    /\b(await|async|Promise|Clock|Transport|CryptoPort|TokenStore|LockedEntry)\b|\.then\(/;
  expect(pure).toContain(`${CORE}machines/grant-machine.ts`);
  expect(pure.filter((file) => impure.test(code(file)))).toEqual([]);
});

test.each(packages)("no files of $name import each other in a circle", ({ folder }) => {
  const graph = new Map(sourcesOf(folder).map((file) => [file, importsOf(file)]));
  expect([...graph.values()].flat().length).toBeGreaterThan(0);
  const [cleared, circles] = [new Set(), []];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    else if (!cleared.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
      cleared.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
