import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { generatedFields } from "../../scripts/generated-fields.mjs";
import { publishedPackages, readManifest, root } from "../../scripts/workspace.mjs";
import {
  describeInstalled,
  expectCommandsToWork,
  INSTALL_TIMEOUT_MS,
  installInto,
  run,
  scratchFolder,
} from "../support/install.js";
import { describeWith, program } from "../support/requirements.js";

/** Commits the work tree as it is, less what git ignores, to a repository of its own. */
async function snapshot(repository) {
  // Neither the user's hooks and signing nor the variables of a running git belong here.
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
  const author = ["-c", "user.name=Test User", "-c", "user.email=user@example.com"];
  const git = ["git", `--git-dir=${repository}`, `--work-tree=${root}`, ...author];
  await run(root, ["git", "init", "--quiet", "--bare", repository], env);
  await run(root, [...git, "add", "."], env);
  await run(root, [...git, "commit", "--quiet", "--message=Snapshot"], env);
}

test.each(generatedFields())(
  "$manifest.name has the fields that npm run generate writes",
  (one) => {
    // As text, because the order of conditions decides which one wins.
    for (const [field, value] of Object.entries(one.fields)) {
      expect(JSON.stringify(one.manifest[field])).toBe(JSON.stringify(value));
    }
  },
);

test("the root package.json has the commands and dependencies of all packages", () => {
  const expected = { bin: {}, dependencies: {}, optionalDependencies: {} };
  for (const { name: folder, manifest } of publishedPackages()) {
    for (const [name, file] of Object.entries(manifest.bin ?? {})) {
      expected.bin[name] = file.replace("./dist/", `./dist/${folder}/`);
    }
    for (const field of ["dependencies", "optionalDependencies"]) {
      for (const [name, range] of Object.entries(manifest[field] ?? {})) {
        if (name.startsWith("@native-oauth/")) continue;
        expected[field][name] ??= range;
        expect(range, `The range of ${name} in ${manifest.name}`).toBe(expected[field][name]);
      }
    }
  }
  const umbrella = readManifest(root);
  for (const [field, value] of Object.entries(expected)) expect(umbrella[field]).toEqual(value);
});

test("npm fetches only the compilers before it builds from git", () => {
  const names = Object.keys(readManifest(root).devDependencies);
  expect(names.filter((name) => !name.startsWith("@types/"))).toEqual(["esbuild", "typescript"]);
});

describeWith([program("git", "git")], "from git", () => {
  const folder = scratchFolder();
  const repository = join(folder, "native-oauth.git");
  const spec = `git+${pathToFileURL(repository)}`;
  const slow = { timeout: INSTALL_TIMEOUT_MS };

  beforeAll(() => snapshot(repository));

  describe("npm install", () => {
    const project = join(folder, "project");

    beforeAll(() => installInto(project, [spec]), INSTALL_TIMEOUT_MS);

    describeInstalled(project, (source) => source.replaceAll("@native-oauth/", "native-oauth/"));

    test("installs the build and none of the workspace", () => {
      const names = readdirSync(join(project, "node_modules/native-oauth"));
      const own = names.filter((name) => !/^(node_modules|README)/.test(name));
      expect(own.sort()).toEqual(["LICENSE", "dist", "package.json"]);
    });
  });

  test("npm install -g gives both commands", slow, async () => {
    const prefix = join(folder, "global");
    await run(folder, ["npm", "install", "-g", "--prefix", prefix, "--no-audit", spec]);
    await expectCommandsToWork(join(prefix, "bin"), prefix);
  });

  test("npm start in a clone runs the demo after installing at most 300 MB", slow, async () => {
    const clone = join(folder, "clone");
    await run(folder, ["git", "clone", "--quiet", repository, clone], { PATH: process.env.PATH });
    expect(await run(clone, ["npm", "start", "--", "--auto"])).toContain("\nDone.");
    const kibibytes = Number.parseInt(await run(clone, ["du", "-sk", "."]), 10);
    expect((kibibytes * 1024) / 1e6).toBeLessThanOrEqual(300);

    await run(clone, ["npm", "run", "pack"]);
    const listing = await run(clone, ["tar", "-tzf", "native-oauth.tgz"]);
    expect(listing).toContain("package/dist/desktop/index.js\n");
    expect(readdirSync(join(clone, "tarballs"))).toHaveLength(publishedPackages().length);
  });
});
