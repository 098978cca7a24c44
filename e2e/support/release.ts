// The released code itself, from git history, for tests of what it stored and what it must open.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Requirement } from "./requirements.js";

const COMMIT = "520111f";
const root = fileURLToPath(new URL("../..", import.meta.url));

export const releaseHistory: Requirement = {
  name: `The commit ${COMMIT}`,
  found: spawnSync("git", ["cat-file", "-e", COMMIT], { cwd: root }).status === 0,
  install: "git fetch --unshallow",
};

export interface Release {
  /** Modules to import, and the command's script. All share one core. */
  core: string;
  keychainStore: string;
  desktop: string;
  cli: string;
  remove(): void;
}

/** Builds the release in a temporary folder. Its dependencies are those of e2e/release. */
export async function buildRelease(): Promise<Release> {
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-release-"));
  const archive = execFileSync("git", ["archive", COMMIT, "packages/*/src/*", "apps/cli"], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  symlinkSync(join(root, "e2e/release/node_modules"), join(folder, "node_modules"), "junction");

  const source = (name: string, file = "index") => join(folder, `packages/${name}/src/${file}.ts`);
  const names = readdirSync(join(folder, "packages"));
  // The command reads its version from ../package.json.
  const outdir = join(folder, "apps/cli/dist");
  await build({
    entryPoints: {
      core: source("core"),
      keychainStore: source("keychain-store"),
      desktop: source("desktop"),
      cli: join(folder, "apps/cli/src/bin.ts"),
    },
    alias: {
      ...Object.fromEntries(names.map((name) => [`@native-oauth/${name}`, source(name)])),
      "@native-oauth/uwp-redirect/manifest": source("uwp-redirect", "manifest"),
    },
    external: ["@napi-rs/keyring", "@xmldom/xmldom", "commander", "open", "undici"],
    tsconfigRaw: {},
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    logLevel: "error",
  });
  return {
    core: join(outdir, "core.js"),
    keychainStore: join(outdir, "keychainStore.js"),
    desktop: join(outdir, "desktop.js"),
    cli: join(outdir, "cli.js"),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
