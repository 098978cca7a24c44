// CommonJS that loads where `require` cannot load an ES module and `import()` is not allowed: in
// Jest, in Node before 20.19, and in Node's single executables.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, resolve, sep } from "node:path";
import { build } from "esbuild";
import { readManifest, root } from "./workspace.mjs";

function canBeRequired(specifier) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  const folder = [".", "../.."].map((base) => resolve(base, "node_modules", name)).find(existsSync);
  // Node's own modules have no folder, and an optional dependency may have none.
  if (!folder) return true;
  const { type, exports } = readManifest(folder);
  return type !== "module" || JSON.stringify(exports ?? {}).includes('"require"');
}

/** A dependency stays a `require`, unless it exists only as an ES module: that is copied in. */
function externals(isAlsoExternal) {
  const isExternal = (path, importer) => {
    if (isBuiltin(path)) return true;
    if (importer.includes(`${sep}node_modules${sep}`, root.length - 1)) return false;
    if (isAlsoExternal(path)) return true;
    return !/^(\.|@native-oauth\/)/.test(path) && canBeRequired(path);
  };
  const setup = (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, kind, importer }) =>
      kind !== "entry-point" && isExternal(path, importer) ? { path, external: true } : undefined,
    );
  return { name: "externals", setup };
}

/** TypeScript refuses an ES module's types in a CommonJS declaration, though nothing loads it. */
export function asCommonJsDeclaration(text) {
  return text.replace(/^import .* from "(?!\.|@native-oauth\/)(.+)";$/gm, (line, specifier) =>
    canBeRequired(specifier) ? line : `// @ts-ignore\n${line}`,
  );
}

/** The licence texts of the packages that were copied in. */
function licences(inputs) {
  const folders = inputs.flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].map((folder) => {
    const { name, version, license } = readManifest(folder);
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}`;
  });
}

/** Builds into `options.outdir`, marks that folder as CommonJS, and gives the files written. */
export async function buildCommonJs({ isExternal = () => false, ...options }) {
  const { metafile } = await build({
    ...options,
    format: "cjs",
    plugins: [externals(isExternal)],
    logOverride: { "empty-import-meta": "error" },
    supported: { "dynamic-import": false },
  });
  const notices = licences(Object.keys(metafile.inputs)).join("\n\n");
  const extras = {
    "package.json": '{ "type": "commonjs" }\n',
    ...(notices && { "THIRD-PARTY-LICENSES.txt": notices }),
  };
  for (const [name, text] of Object.entries(extras))
    writeFileSync(join(options.outdir, name), text);
  const extraFiles = Object.keys(extras).map((name) => `${options.outdir}/${name}`);
  return [...Object.keys(metafile.outputs), ...extraFiles];
}
