// Runs the simulation's command on the core's source. Node 20 runs no TypeScript, so it is bundled.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "./workspace.mjs";

const core = join(root, "packages", "core");
const outfile = join(root, "node_modules", ".cache", "simulation.mjs");
await build({
  entryPoints: [join(core, "test", "simulation", "command.ts")],
  alias: { "@native-oauth/core": join(core, "src", "index.ts") },
  bundle: true,
  format: "esm",
  platform: "node",
  outfile,
});
await import(pathToFileURL(outfile).href);
