import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { packEach } from "../../scripts/tarballs.mjs";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import {
  describeInstalled,
  INSTALL_TIMEOUT_MS,
  installInto,
  run,
  scratchFolder,
} from "../support/install.js";

const folder = scratchFolder();
const tarballs = join(folder, "tarballs");
const project = join(folder, "project");

beforeAll(async () => {
  packEach(tarballs);
  await installInto(
    project,
    readdirSync(tarballs).map((name) => join(tarballs, name)),
  );
}, INSTALL_TIMEOUT_MS);

describeInstalled(project, (source) => source);

for (const { manifest } of publishedPackages()) {
  const { name, version } = manifest;
  const tarball = join(tarballs, `${name.slice(1).replace("/", "-")}-${version}.tgz`);

  describe(`the tarball of ${name}`, () => {
    test("holds the build, its source, a README and the licence, and nothing else", () => {
      const installed = join(project, "node_modules", name);
      const read = (file) => readFileSync(join(installed, file), "utf8");
      const names = readdirSync(installed).filter((one) => !/^(node_modules|CHANGELOG)/.test(one));
      expect(names.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json", "src"]);
      expect(read("LICENSE")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
      expect(read("README.md")).toContain(name);
      expect(JSON.parse(read("package.json"))).toMatchObject({
        description: expect.any(String),
        license: "MIT",
        sideEffects: false,
      });
    });

    test("passes publint", async () => {
      const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
      expect((await publint({ pack, strict: true, level: "warning" })).messages).toEqual([]);
    });

    // The command has no exports, and so no types.
    if (!manifest.exports) return;
    test("passes attw", async () => {
      const attw = join(root, "e2e/node_modules/.bin/attw");
      const flags = ["--no-definitely-typed", "--format", "json"];
      // attw also succeeds on a package that has no types at all.
      const { analysis } = JSON.parse(await run(folder, [attw, tarball, ...flags]));
      expect(analysis.types).toEqual({ kind: "included" });
    });
  });
}
