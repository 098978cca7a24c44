import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { publishedPackages, root } from "../../../scripts/workspace.mjs";
import { files } from "../../house/workspace.js";

/** Copies the work tree as it is, less what git ignores. */
export function copyWorkspace(copy: string): void {
  for (const file of files(/./)) cpSync(join(root, file), join(copy, file));
}

/** Gives the copy this workspace's tools and dependencies, with no download. */
export function borrowDependencies(copy: string): void {
  mkdirSync(join(copy, "node_modules"));
  for (const name of readdirSync(join(root, "node_modules"))) {
    symlinkSync(join(root, "node_modules", name), join(copy, "node_modules", name));
  }
  // pnpm's links are relative, so those between our packages lead to the copies.
  for (const { folder } of publishedPackages()) {
    const links = join(folder, "node_modules");
    if (!existsSync(links)) continue;
    cpSync(links, join(copy, relative(root, links)), { recursive: true, verbatimSymlinks: true });
  }
}
