import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { packUmbrella } from "../../scripts/tarballs.mjs";
import { root } from "../../scripts/workspace.mjs";
import {
  entryPoints,
  expectCommandsToWork,
  INSTALL_TIMEOUT_MS,
  run,
  scratchFolder,
} from "../support/install.js";
import { describeWith } from "../support/requirements.js";
import { bun, quietEnvironment } from "../support/runtimes.js";
import { tool } from "./support/tools.js";

const folder = scratchFolder();
const tarball = join(folder, "native-oauth.tgz");
const slow = { timeout: INSTALL_TIMEOUT_MS };

const pnpm = join(root, "node_modules/.bin/pnpm");
const yarn = [tool(".bin/yarn"), "--non-interactive", "--cache-folder", join(folder, "yarn")];

/** Each global install goes to PREFIX/bin, and leaves the user's own alone. */
const INSTALLERS = [
  {
    name: "npm",
    add: ["npm", "install", "--no-audit", "--prefer-offline"],
    addGlobal: (prefix) => ["npm", "install", "-g", "--prefer-offline", "--prefix", prefix],
  },
  {
    name: "pnpm",
    add: [pnpm, "add", "--prefer-offline"],
    addGlobal: (prefix) => [
      ...[pnpm, "add", "-g", "--prefer-offline"],
      ...[`--global-dir=${prefix}/lib`, `--global-bin-dir=${prefix}/bin`],
    ],
  },
  {
    name: "yarn",
    add: [...yarn, "add"],
    addGlobal: (prefix) => [
      ...[...yarn, "global", "add"],
      ...["--global-folder", `${prefix}/lib`, "--prefix", prefix],
    ],
  },
  { name: "bun", add: [bun.command, "add"], addGlobal: () => [bun.command, "add", "-g"] },
];

let env: NodeJS.ProcessEnv;

beforeAll(async () => {
  await packUmbrella(tarball);
  // Yarn has a default of its own, and this machine may reach only npm's.
  const registry = (await run(folder, ["npm", "config", "get", "registry"])).trim();
  env = { ...process.env, ...quietEnvironment, YARN_REGISTRY: registry };
}, INSTALL_TIMEOUT_MS);

for (const { name, add, addGlobal } of INSTALLERS) {
  describeWith(name === "bun" ? [bun] : [], `native-oauth.tgz with ${name}`, () => {
    test.each([
      { as: "native-oauth", spec: tarball },
      { as: "@native-oauth/desktop", spec: `@native-oauth/desktop@file:${tarball}` },
    ])("installs in a project as $as", slow, async ({ as, spec }) => {
      const project = join(folder, `${name}-${as.replace("/", "-")}`);
      mkdirSync(project);
      writeFileSync(join(project, "package.json"), '{ "private": true }');
      await run(project, [...add, spec], env);

      const entries = entryPoints.map((entry) => entry.replace("@native-oauth", as));
      const script = `for (const entry of ${JSON.stringify(entries)}) require(entry);
        import("${as}").then(({ OAuthError }) => {
          console.log(OAuthError === require("${as}/core").OAuthError);
        });`;
      expect(await run(project, [process.execPath, "--eval", script], {})).toBe("true\n");
      await expectCommandsToWork(join(project, "node_modules/.bin"), project);
    });

    test("installs globally", slow, async () => {
      const prefix = join(folder, `${name}-global`);
      const bin = join(prefix, "bin");
      mkdirSync(bin, { recursive: true });
      const places = { PATH: `${bin}${delimiter}${env.PATH}`, BUN_INSTALL: prefix };
      await run(prefix, [...addGlobal(prefix), tarball], { ...env, ...places });
      await expectCommandsToWork(bin, prefix);
    });
  });
}
