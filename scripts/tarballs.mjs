import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assembleUmbrella } from "./umbrella.mjs";
import { inScratchFolder, publishedPackages, readManifest, root } from "./workspace.mjs";

/** Packs each built package. That takes pnpm, because npm would leave `workspace:` ranges in. */
export function packEach(folder) {
  mkdirSync(folder, { recursive: true });
  // `npm install tarballs/*.tgz` must not find two versions of a package.
  for (const name of readdirSync(folder)) {
    if (/^native-oauth-.+\.tgz$/.test(name)) rmSync(join(folder, name));
  }
  const pnpm = `npx --yes --prefer-offline ${readManifest(root).packageManager}`;
  const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
  // npx needs a shell on Windows, so the folder's name stays out of the command line.
  const env = { ...process.env, npm_config_pack_destination: folder };
  execSync(`${pnpm} ${filters.join(" ")} pack`, { cwd: root, env, encoding: "utf8" });
}

/** Packs the umbrella. It has no scripts, so no package manager builds it or blocks it. */
export function packUmbrella(tarball) {
  const { scripts, devDependencies, packageManager, ...manifest } = readManifest(root);
  return inScratchFolder((stage) => {
    assembleUmbrella(stage);
    for (const name of ["README.md", "LICENSE"]) cpSync(join(root, name), join(stage, name));
    writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
    execSync("npm pack --pack-destination=.", { cwd: stage, stdio: "pipe" });
    cpSync(join(stage, `${manifest.name}-${manifest.version}.tgz`), tarball);
  });
}
