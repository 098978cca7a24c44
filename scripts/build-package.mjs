// Builds the package in the working directory. tsc checks types and writes declarations; esbuild
// joins the modules, because each file that a runtime must load adds to every start.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { asCommonJsDeclaration, buildCommonJs } from "./commonjs.mjs";
import { filesIn, readManifest } from "./workspace.mjs";

const manifest = readManifest(".");
const sources = [
  ...Object.values(manifest.exports ?? {}).map((entry) => entry.default),
  ...Object.values(manifest.bin ?? {}),
].map((output) => `src/${basename(output, ".js")}.ts`);

const shared = {
  bundle: true,
  platform: "node",
  target: "es2022",
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  sourcemap: true,
  metafile: true,
};

function runTsc(...args) {
  const folder = dirname(fileURLToPath(import.meta.resolve("typescript/package.json")));
  const tsc = join(folder, "bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** ES modules in dist, and the same modules as CommonJS in dist/cjs. Gives the files written. */
async function buildLibrary() {
  runTsc();
  const { metafile } = await build({
    ...shared,
    entryPoints: sources,
    outdir: "dist",
    format: "esm",
    splitting: true,
    packages: "external",
  });
  const modules = Object.keys(metafile.outputs);
  const commands = Object.values(manifest.bin ?? {}).map((file) => file.slice("./".length));
  const commonJs = await buildCommonJs({
    ...shared,
    entryPoints: modules.filter((file) => file.endsWith(".js") && !commands.includes(file)),
    outdir: "dist/cjs",
    isExternal: (path) => /^(\.|@native-oauth\/)/.test(path),
  });

  // TypeScript takes a declaration's module format from its folder, so each format has a copy.
  const declarations = filesIn("src")
    .map((file) => file.slice("src/".length).replace(/\.ts$/, ".d.ts"))
    .filter((name) => name.endsWith(".d.ts") && existsSync(`dist/${name}`));
  for (const name of declarations) {
    mkdirSync(dirname(`dist/cjs/${name}`), { recursive: true });
    writeFileSync(`dist/cjs/${name}`, asCommonJsDeclaration(readFileSync(`dist/${name}`, "utf8")));
  }
  const types = declarations.flatMap((name) => [`dist/${name}`, `dist/cjs/${name}`]);
  return [...modules, ...commonJs, ...types];
}

/**
 * The command must start quickly, so it is minified CommonJS, which needs no module loader, with our
 * packages inside. Each module that its entry loads with `import()` becomes a whole bundle too.
 */
function buildCommand() {
  runTsc("--noEmit");
  const parts = sources.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/\bimport\("\.\/(.+?)\.js"\)/g)].map(
      ([, name]) => name,
    ),
  );
  return buildCommonJs({
    ...shared,
    entryPoints: [...sources, ...parts.map((name) => `src/${name}.ts`)],
    isExternal: (path) => parts.some((name) => path === `./${name}.js`),
    outdir: "dist",
    minify: true,
    lineLimit: 200,
  });
}

const written = await (manifest.exports ? buildLibrary() : buildCommand());

// Stale files go last, so that a test running meanwhile never finds dist empty.
for (const file of filesIn("dist")) if (!written.includes(file)) rmSync(file);
