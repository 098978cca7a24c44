// Builds the package in the working directory. tsc checks types and writes declarations; esbuild
// joins the modules, because each file that a runtime must load adds to every start.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const outputs = [
  ...Object.values(manifest.exports ?? {}).map((entry) => entry.default),
  ...Object.values(manifest.bin ?? {}),
];

const tsc = join(dirname(fileURLToPath(import.meta.resolve("typescript/package.json"))), "bin/tsc");
const tscArguments = manifest.exports ? [] : ["--noEmit"];
const { status } = spawnSync(process.execPath, [tsc, ...tscArguments], { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

/**
 * Scripts start the command before every request, and each module file costs Node a few
 * milliseconds. So it becomes one file with our packages inside. A static import would then be
 * loaded at every start, so each becomes a `require` that runs when its importer does.
 */
const asOneFile = {
  name: "as-one-file",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:[a-z]|@)/ }, ({ path, kind }) => {
      if (kind === "entry-point" || path.startsWith("@native-oauth/")) return undefined;
      return kind === "dynamic-import" ? { path, external: true } : { path, namespace: "lazy" };
    });
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = requireFromHere(${JSON.stringify(path)});`,
    }));
  },
};
const requireFromHere =
  'const requireFromHere = (name) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);';
const layout = manifest.exports
  ? { splitting: true, packages: "external" }
  : {
      plugins: [asOneFile],
      minifyWhitespace: true,
      lineLimit: 200,
      banner: { js: requireFromHere },
    };

const { metafile } = await build({
  entryPoints: outputs.map((output) => `src/${basename(output, ".js")}.ts`),
  outdir: "dist",
  bundle: true,
  ...layout,
  format: "esm",
  platform: "node",
  target: "es2022",
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  metafile: true,
});

// Stale files go last, so that a test running meanwhile never finds dist empty.
for (const name of readdirSync("dist", { recursive: true })) {
  const file = `dist/${name.replaceAll("\\", "/")}`;
  const staleScript = file.endsWith(".js") && !(file in metafile.outputs);
  const staleTypes = file.endsWith(".d.ts") && !existsSync(`src/${name.slice(0, -5)}.ts`);
  if (staleScript || staleTypes) rmSync(file);
}
