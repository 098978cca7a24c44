// The npm scripts. They set the workspace up by themselves, so Node and npm are all that a new
// machine needs.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, root } from "./workspace.mjs";

process.chdir(root);
process.env.PATH = `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
process.env.TURBO_TELEMETRY_DISABLED = "1";
process.env.TURBO_NO_UPDATE_NOTIFIER = "1";
// Ctrl-C reaches the child too, and it should get to clean up before the prompt returns.
process.on("SIGINT", () => {});

async function run(command, ...args) {
  const isNode = command === "node";
  // On Windows, npx and the tools in .bin are batch files, which only a shell can start.
  const shell = process.platform === "win32" && !isNode;
  const child = spawn(isNode ? process.execPath : command, args, { stdio: "inherit", shell });
  const [status] = await once(child, "exit");
  if (status !== 0) process.exit(status ?? 130);
}

const { packageManager } = readManifest(root);
const pnpm = (...args) => run("npx", "--yes", "--prefer-offline", packageManager, ...args);

/** The published packages and the demo, which need a small part of what the tests need. */
const PRODUCT = ["native-oauth", "./packages/*", "./apps/cli", "./apps/samples/demo"].map(
  (selector) => `--filter=${selector}`,
);

const lockfileHash = createHash("sha256").update(readFileSync("pnpm-lock.yaml")).digest("hex");
const stampOf = (part) => `node_modules/.installed-${part}`;

function isInstalled(part) {
  return existsSync(stampOf(part)) && readFileSync(stampOf(part), "utf8") === lockfileHash;
}

async function install(part, filters) {
  if (isInstalled(part)) return;
  console.log("Installing dependencies. This is needed only once.");
  const options = ["--frozen-lockfile", "--loglevel=error", "--config.confirm-modules-purge=false"];
  await pnpm("install", ...filters, ...options);
  writeFileSync(stampOf(part), lockfileHash);
}

const setup = () => install("everything", []);

async function build() {
  await setup();
  await run("turbo", "run", "build", "--output-logs=errors-only");
}

/** Builds the packages without the development tools, unless those are here anyway. */
async function buildProduct() {
  if (isInstalled("everything")) return build();
  await install("product", PRODUCT);
  console.log("Building.");
  await pnpm(...PRODUCT.slice(1), "--reporter-hide-prefix", "--loglevel=error", "run", "build");
}

const tasks = {
  setup,
  build,
  async start(args) {
    await buildProduct();
    await run("node", "apps/samples/demo/main.js", ...args);
  },
  /** One tarball of each package, in the folder named or in tarballs/, and one of them all. */
  async pack([folder = "tarballs"]) {
    await buildProduct();
    await run("node", "scripts/pack.mjs", folder);
  },
  async executable(args) {
    await build();
    await run("node", "scripts/executable.mjs", ...args);
  },
  /** With arguments, only the tests that they select. */
  async test(args) {
    await build();
    if (args.length > 0) return run("node", "node_modules/vitest/vitest.mjs", "run", ...args);
    await run("biome", "check", "--error-on-warnings", ".");
    await run("node", "apps/samples/typecheck.mjs");
    await run("node", "node_modules/vitest/vitest.mjs", "run", "--coverage");
  },
  /** Rewrites the files that tests compare with the code: manifests, API snapshots and diagrams. */
  async generate() {
    await run("node", "scripts/write-manifests.mjs");
    await build();
    await run("node", "node_modules/vitest/vitest.mjs", "run", "e2e/house", "--update");
  },
  async simulate(args) {
    await setup();
    // Nearly all that a seed allocates dies young, and more room for that saves collections.
    await run("node", "--max-semi-space-size=64", "scripts/simulate.mjs", ...args);
  },
  async bench(args) {
    await build();
    await run("node", "bench/run.mjs", ...args);
  },
};

const [name, ...args] = process.argv.slice(2);
await tasks[name](args);
