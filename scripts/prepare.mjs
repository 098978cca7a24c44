// The root's `prepare`, which npm runs in a clone when it installs from git. npm installs only the
// root package of a repository, so this builds every package and makes the root their umbrella.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { assembleUmbrella } from "./umbrella.mjs";
import { publishedPackages, readManifest, root } from "./workspace.mjs";

const { env, execPath, platform } = process;
const manifest = readManifest(root);
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";

function runNode(cwd, ...args) {
  execFileSync(execPath, args, { cwd, stdio: "inherit" });
}

/**
 * With -g, npm's own `npm install` in the clone is global too. It fetches nothing, and replaces the
 * folder that is being installed with a link to the clone, which is about to be deleted.
 */
function undoGlobalLink() {
  const folder = platform === "win32" ? "node_modules" : "lib/node_modules";
  const link = join(env.npm_config_global_prefix, folder, manifest.name);
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(link) !== realpathSync(root)) return;
  rmSync(link);
  mkdirSync(link);
}

/** The folder that was replaced held our dependencies, so they travel inside the package. */
function installAndBundleDependencies() {
  const here = ["--global=false", "--location=project", `--prefix=${root}`];
  const options = ["--include=dev", "--ignore-scripts", "--no-save", "--no-audit"];
  runNode(root, env.npm_execpath, "install", ...here, ...options);
  const bundleDependencies = Object.keys({
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
  });
  const text = JSON.stringify({ ...manifest, bundleDependencies }, null, 2);
  writeFileSync(join(root, "package.json"), text);
}

function build() {
  for (const { folder, manifest } of publishedPackages()) {
    runNode(folder, join(root, "scripts/build-package.mjs"));
    // The packages that are built later must find this one, as they do through pnpm's links.
    const link = join(root, "node_modules", manifest.name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(folder, link, "junction");
  }
  assembleUmbrella(root);
}

// pnpm runs `prepare` too, whenever it sets up the workspace, which has no use for the umbrella.
if (existsSync(join(root, "node_modules/.pnpm"))) process.exit(0);

// npm runs this twice in its clone: in an install of its own, which has this variable, and again
// before it packs.
const builtMarker = join(root, "node_modules/.umbrella-built");
const isOwnInstall = env._PACOTE_NO_PREPARE_ !== undefined;
if (existsSync(builtMarker)) process.exit(0);
if (isGlobal && isOwnInstall) {
  undoGlobalLink();
  installAndBundleDependencies();
}
build();
if (isOwnInstall) writeFileSync(builtMarker, "");
