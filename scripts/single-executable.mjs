// https://nodejs.org/api/single-executable-applications.html
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { inScratchFolder, root } from "./workspace.mjs";

const { inject } = createRequire(join(root, "tools/"))("postject");

/** macOS runs no program whose signature does not match its contents. */
function codesign(...args) {
  if (process.platform === "darwin") execFileSync("codesign", args);
}

/** Writes a copy of this Node that runs `entry`, bundled, in place of a script. */
export function buildSingleExecutable(entry, executable) {
  return inScratchFolder(async (folder) => {
    const outfile = join(folder, "main.cjs");
    // esbuild writes each module's path into the bundle, relative to this folder.
    const absWorkingDir = dirname(entry);
    await build({ entryPoints: [entry], outfile, absWorkingDir, bundle: true, platform: "node" });
    const config = { main: "main.cjs", output: "sea.blob", disableExperimentalSEAWarning: true };
    writeFileSync(join(folder, "sea.json"), JSON.stringify(config));
    const options = { cwd: folder, stdio: "pipe" };
    execFileSync(process.execPath, ["--experimental-sea-config", "sea.json"], options);

    mkdirSync(dirname(executable), { recursive: true });
    copyFileSync(process.execPath, executable);
    chmodSync(executable, 0o755);
    codesign("--remove-signature", executable);
    await inject(executable, "NODE_SEA_BLOB", readFileSync(join(folder, "sea.blob")), {
      sentinelFuse: "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2",
      machoSegmentName: "NODE_SEA",
    });
    codesign("--sign", "-", executable);
  });
}
