// The released code itself, from git history, for tests of what it stored and what it must open.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import type { Requirement } from "./requirements.js";

export const RELEASES = ["520111f", "b6a8a0b"] as const;
export type ReleaseCommit = (typeof RELEASES)[number];

const root = fileURLToPath(new URL("../..", import.meta.url));

export const releaseHistory: Requirement = {
  name: "The history of the releases",
  found: RELEASES.every(
    (commit) => spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status === 0,
  ),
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

/** Builds a release in a temporary folder. Its dependencies are those of e2e/release. */
export async function buildRelease(commit: ReleaseCommit = "520111f"): Promise<Release> {
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-release-"));
  const archive = execFileSync("git", ["archive", commit, "packages/*/src/*", "apps/cli"], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  symlinkSync(join(root, "e2e/release/node_modules"), join(folder, "node_modules"), "junction");

  const source = (name: string, file = "index") => join(folder, `packages/${name}/src/${file}.ts`);
  const names = readdirSync(join(folder, "packages"));
  const manifest = readFileSync(join(root, "e2e/release/package.json"), "utf8");
  const { devDependencies } = JSON.parse(manifest);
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
    external: Object.keys(devDependencies),
    define: { PACKAGE_VERSION: JSON.stringify("0.0.0") },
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

/** Every release, built once for the suite that calls this. */
export function useReleases(): Record<ReleaseCommit, Release> {
  const releases = {} as Record<ReleaseCommit, Release>;
  beforeAll(async () => {
    for (const commit of RELEASES) releases[commit] = await buildRelease(commit);
  });
  afterAll(() => {
    for (const release of Object.values(releases)) release.remove();
  });
  return releases;
}
