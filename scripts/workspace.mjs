import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The path of each file in a folder and its subfolders, with forward slashes. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).replaceAll("\\", "/"));
}

export async function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-"));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * The `folder`, `manifest` and unscoped `name` of each package that is published, after those that
 * it needs.
 */
export function publishedPackages() {
  const found = ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((one) => ({ ...one, name: one.manifest.name.replace("@native-oauth/", "") }));
  const withNeeds = (one) => [
    ...found
      .filter(({ manifest }) => one.manifest.dependencies?.[manifest.name])
      .flatMap(withNeeds),
    one,
  ];
  return [...new Set(found.flatMap(withNeeds))];
}
