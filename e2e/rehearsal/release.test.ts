// Releases a copy of the workspace by the commands in CONTRIBUTING.md, to a registry on loopback, and
// installs from there by name.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { publishedPackages, readManifest, root } from "../../scripts/workspace.mjs";
import { files, read } from "../house/workspace.js";
import {
  denoAsTheGuideSays,
  EXAMPLE,
  expectCommandsToWork,
  expectExampleToWork,
  INSTALL_TIMEOUT_MS,
  run,
  scratchFolder,
  startInstalledEmulator,
} from "../support/install.js";
import { needsKeyring, startKeyring } from "../support/keyring.js";
import { describeWith, program } from "../support/requirements.js";
import { bun, deno } from "../support/runtimes.js";
import { type Registry, startRegistry } from "./support/registry.js";
import { borrowDependencies, copyWorkspace } from "./support/workspace-copy.js";

const folder = scratchFolder();
const [copy, origin] = [join(folder, "native-oauth"), join(folder, "origin.git")];
const packages = publishedPackages().map((one) => ({
  name: one.manifest.name,
  copied: join(copy, relative(root, one.folder)),
}));
const slow = { timeout: INSTALL_TIMEOUT_MS };

const DESKTOP = "@native-oauth/desktop";
const EMULATOR = "packages/testing/dist/bin.js";
const EXPORT = `import { exportAuthorizedUser } from "${DESKTOP}";
await exportAuthorizedUser(client, { file: "user.json" });`;
const NEWS = "A change to rehearse with.";

const pnpm = join(root, "node_modules/.bin/pnpm");
const yarn = fileURLToPath(new URL("node_modules/@yarnpkg/cli-dist/bin/yarn.js", import.meta.url));

let registry: Registry;
let maintainer: NodeJS.ProcessEnv;
let version: string;

const shell = (line: string): Promise<string> => run(copy, ["sh", "-ec", line], maintainer);

/** The steps that would download, or run this test again. Every other step runs as written. */
const STAND_INS = {
  "npm run setup": () => borrowDependencies(copy),
  "npm run generate": () => shell("node scripts/write-manifests.mjs"),
  "npm test": () =>
    shell(
      "npx turbo run build --output-logs=errors-only; npx biome check --error-on-warnings $(git diff --name-only '*.json')",
    ),
};

async function commitCopyWithChangeset(): Promise<void> {
  copyWorkspace(copy);
  // It names a package that no other needs, so only the fixed group can bring those along.
  const changeset = `---\n"@native-oauth/security-events": patch\n---\n\n${NEWS}\n`;
  writeFileSync(join(copy, ".changeset/rehearsal.md"), changeset);
  await run(folder, ["git", "init", "--bare", origin], maintainer);
  await shell(`git init --initial-branch=main
    git config user.name "Test User"
    git config user.email user@example.com
    git add .
    git commit --quiet --message=Snapshot
    git remote add origin ../origin.git
    git push --set-upstream origin main`);
}

/** A manifest, an .npmrc or a variable could each send a package elsewhere. */
async function expectOnlyTheLoopbackRegistry(): Promise<void> {
  expect(new URL(registry.url).hostname).toBe("127.0.0.1");
  expect(maintainer.npm_config_registry).toBe(registry.url);
  expect(files(/(^|\/)\.npmrc$/)).toEqual([]);
  for (const { copied } of packages) {
    expect(readManifest(copied).publishConfig).toEqual({ access: "public" });
  }
  for (const client of ["npm", pnpm]) {
    const settings = JSON.parse(await run(copy, [client, "config", "list", "--json"], maintainer));
    const ours = Object.keys(settings).filter((name) => /^(@native-oauth:)?registry$/.test(name));
    expect(ours.map((name) => settings[name])).toEqual([registry.url]);
  }
}

describeWith([program("git", "git"), bun, deno, ...needsKeyring], "a release", () => {
  beforeAll(async () => {
    registry = await startRegistry(join(folder, "registry"));
    for (const one of publishedPackages()) await registry.seedDependenciesOf(one.folder);
    maintainer = registry.userIn(join(folder, "maintainer"));
    await commitCopyWithChangeset();

    const [, steps] = /## Releasing.*?```sh\n(.*?)\n```/s.exec(read("CONTRIBUTING.md"));
    for (const step of steps.split("\n")) {
      if (step.includes("publish")) await expectOnlyTheLoopbackRegistry();
      await (STAND_INS[step] ?? shell)(step);
    }
    version = readManifest(copy).version;
  }, INSTALL_TIMEOUT_MS);

  afterAll(() => {
    registry.close();
    expect(registry.strays).toEqual([]);
  });

  test("publishes and tags every package at one new version", async () => {
    expect(version).not.toBe(readManifest(root).version);
    for (const { name } of packages) {
      const published = await (await fetch(registry.url + name)).json();
      expect(published["dist-tags"], name).toEqual({ latest: version });
    }
    const tags = await run(origin, ["git", "tag"], maintainer);
    expect(tags.trim().split("\n")).toEqual(
      packages.map(({ name }) => `${name}@${version}`).sort(),
    );
  });

  test("leaves no changeset, nothing uncommitted, and a lockfile that still fits", async () => {
    expect(readdirSync(join(copy, ".changeset"))).toEqual(["config.json"]);
    expect(await shell("git status --porcelain")).toBe("");
    // In a clone, because the copy's node_modules leads to this workspace's.
    await shell("git clone --branch=main ../origin.git ../clone");
    const check = [pnpm, "install", "--frozen-lockfile", "--lockfile-only", "--ignore-scripts"];
    await run(join(folder, "clone"), check, maintainer);
  });

  const names = packages.map(({ name }) => name);
  const INSTALLERS = [
    { name: "npm", add: ["npm", "install", "--no-audit", DESKTOP], start: ["node", "app.mjs"] },
    { name: "pnpm", add: [pnpm, "add", DESKTOP], start: ["node", "app.mjs"] },
    { name: "Yarn", add: ["node", yarn, "add", DESKTOP], start: ["node", yarn, "node", "app.mjs"] },
    { name: "Bun", add: [bun.command, "add", DESKTOP], start: [bun.command, "app.mjs"] },
    { name: "Deno", add: [deno.command, "add", `npm:${DESKTOP}`], start: denoAsTheGuideSays() },
  ];

  test.each(INSTALLERS)(
    "$name installs by name, and the README's example runs",
    slow,
    async ({ name, add, start }) => {
      const keyring = await startKeyring();
      onTestFinished(keyring.stop);
      const user = { ...keyring.env, ...registry.userIn(keyring.env.HOME) };
      const project = join(folder, name);
      mkdirSync(project);
      // Yarn and Deno would wait until the release is a day old.
      if (name === "Yarn") writeFileSync(join(project, ".yarnrc.yml"), "npmMinimalAgeGate: 0");
      if (name === "Deno") writeFileSync(join(project, "deno.json"), '{"minimumDependencyAge":0}');
      else writeFileSync(join(project, "package.json"), "{}");
      await run(project, add, user);

      const emulator = await startInstalledEmulator(join(copy, EMULATOR), project);
      onTestFinished(emulator.stop);
      const env = { ...emulator.env, ...user };
      await expectExampleToWork(project, start, env);

      // Plug'n'Play replaces parts of node:fs, so the other code that writes a file runs too.
      if (name !== "Yarn") return;
      writeFileSync(join(project, "app.mjs"), EXAMPLE + EXPORT);
      await run(project, start, env);
      expect(readFileSync(join(project, "user.json"), "utf8")).toContain("refresh_token");
    },
  );

  test(
    "every package installs, with its changelog, and the command knows its version",
    slow,
    async () => {
      const project = join(folder, "everything");
      const user = registry.userIn(`${project}-home`);
      mkdirSync(project);
      writeFileSync(join(project, "package.json"), '{ "private": true }');
      await run(project, ["npm", "install", "--no-audit", ...names], user);

      const changelogOf = (name: string): string =>
        readFileSync(join(project, "node_modules", name, "CHANGELOG.md"), "utf8");
      for (const name of names) expect(changelogOf(name)).toContain(`\n## ${version}\n`);
      expect(changelogOf("@native-oauth/security-events")).toContain(`\n- ${NEWS}\n`);
      const bin = join(project, "node_modules/.bin");
      expect(await run(project, [join(bin, "native-oauth"), "--version"], user)).toBe(
        `${version}\n`,
      );
      await expectCommandsToWork(bin, project);
    },
  );
});
