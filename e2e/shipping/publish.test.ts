import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packEach } from "../../scripts/tarballs.mjs";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { files, read } from "../house/workspace.js";
import {
  denoAsTheGuideSays,
  describeInstalled,
  EXAMPLE,
  INSTALL_TIMEOUT_MS,
  installInto,
  run,
  scratchFolder,
  startInstalledEmulator,
} from "../support/install.js";
import { describeWith } from "../support/requirements.js";
import { deno, quietEnvironment } from "../support/runtimes.js";

const folder = scratchFolder();
const tarballs = join(folder, "tarballs");
const project = join(folder, "project");

beforeAll(async () => {
  packEach(tarballs);
  // The README's own install, with this folder for the clone.
  const [, pattern] = /^npm install \/path\/to\/native-oauth(\S+)$/m.exec(read("README.md"));
  const paths = await run(folder, ["sh", "-c", `printf '%s\\n' "$PWD"${pattern}`]);
  await installInto(project, paths.trim().split("\n"));
}, INSTALL_TIMEOUT_MS);

describeInstalled(project, (source) => source);

test("every import in the docs works as written", async () => {
  const ours =
    /\bimport [^;"']*["']@native-oauth\/[^"']+["']|\b(import|require)\(["']@native-oauth\/[^"']+["']\)/g;
  const imports = new Set(files(/\.md$/).flatMap((page) => read(page).match(ours) ?? []));
  expect([...imports].join()).toContain('from "@native-oauth/testing/conformance"');
  // A module each, as their names clash. Only what is marked as a type is dropped.
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const lines = [...imports].map((source, index) => {
    const name = `import-${index}.${source.startsWith("require") ? "cjs" : "mjs"}`;
    writeFileSync(join(project, name), transformSync(source, { loader: "ts", tsconfigRaw }).code);
    return `import "./${name}";`;
  });
  writeFileSync(join(project, "imports.mjs"), lines.join("\n"));
  expect(await run(project, [process.execPath, "imports.mjs"], {})).toBe("");
});

describeWith([deno], "Deno, with less than the install guide gives it", () => {
  test.each([
    { without: "homedir,", says: /Deno may not look up the home folder.*--allow-sys/s },
    { without: ",unix:$XDG_RUNTIME_DIR/bus", says: /Deno may not connect to.*--allow-net/s },
  ])("names the flag without $without", async ({ without, says }) => {
    const home = mkdtempSync(join(project, "home-"));
    const bin = join(project, "node_modules/.bin/native-oauth-emulator");
    const emulator = await startInstalledEmulator(bin, home);
    onTestFinished(emulator.stop);
    writeFileSync(join(home, "example.mjs"), EXAMPLE);
    const app = 'await import("./example.mjs").catch((e) => console.log(e.message, e.hint));';
    writeFileSync(join(home, "app.mjs"), app);
    const command = denoAsTheGuideSays().map((part) => part.replace(without, ""));
    const env = { ...emulator.env, ...quietEnvironment, XDG_RUNTIME_DIR: home };
    expect(await run(home, command, env)).toMatch(says);
  });
});

test("each package is installed once", () => {
  const lockfile = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const places = Object.keys(lockfile.packages).filter((path) =>
    /@native-oauth\/[^/]+$/.test(path),
  );
  expect(places.sort()).toEqual(
    publishedPackages()
      .map(({ manifest }) => `node_modules/${manifest.name}`)
      .sort(),
  );
});

for (const { manifest } of publishedPackages()) {
  const { name, version } = manifest;
  const tarball = join(tarballs, `${name.slice(1).replace("/", "-")}-${version}.tgz`);

  describe(`the tarball of ${name}`, () => {
    test("holds the build, its source, a README and the licence, and nothing else", () => {
      const installed = join(project, "node_modules", name);
      const packed = (file) => readFileSync(join(installed, file), "utf8");
      const names = readdirSync(installed).filter((one) => !/^(node_modules|CHANGELOG)/.test(one));
      expect(names.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json", "src"]);
      expect(packed("LICENSE")).toBe(read("LICENSE"));
      expect(packed("README.md")).toContain(name);
      expect(JSON.parse(packed("package.json"))).toMatchObject({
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
