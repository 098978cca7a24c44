// The fields of each package.json that `npm run generate` writes. Most tell runtimes, bundlers and
// TypeScript where an entry is. To add an entry, add its name to `exports` with any value.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, readManifest, root } from "./workspace.mjs";

function conditions({ folder, file }) {
  const esModule = `${folder}/${file}.js`;
  return {
    // Whatever can `require` an ES module gets the one that `import` gets, and so the same classes.
    require: {
      types: `${folder}/cjs/${file}.d.ts`,
      "module-sync": esModule,
      module: esModule,
      bun: esModule,
      default: `${folder}/cjs/${file}.js`,
    },
    types: `${folder}/${file}.d.ts`,
    default: esModule,
  };
}

/** All but `exports` is for tools that ignore it, such as TypeScript's node10 resolution. */
function fieldsFor(entries) {
  const exports = Object.fromEntries(entries.map((entry) => [entry.path, conditions(entry)]));
  const subpaths = Object.entries(exports)
    .filter(([path]) => path !== ".")
    .map(([path, { require }]) => [path.slice("./".length), [require.types]]);
  return {
    main: exports["."].require.default,
    module: exports["."].default,
    types: exports["."].require.types,
    ...(subpaths.length > 0 && { typesVersions: { "*": Object.fromEntries(subpaths) } }),
    exports,
  };
}

function entriesOf({ exports }, folder) {
  const fileOf = (path) => (path === "." ? "index" : path.slice("./".length));
  return Object.keys(exports).map((path) => ({ path, folder, file: fileOf(path) }));
}

function umbrellaFields(packages) {
  const entries = packages
    .filter(({ manifest }) => manifest.exports)
    .flatMap(({ name, manifest }) =>
      entriesOf(manifest, `./dist/${name}`).map((entry) => ({
        ...entry,
        path: `./${name}${entry.path.slice(1)}`,
      })),
    );
  const main = { path: ".", folder: "./dist/desktop", file: "index" };
  // Changesets gives all packages one version, but leaves the root alone.
  return { version: packages[0].manifest.version, ...fieldsFor([main, ...entries]) };
}

function packageFields({ folder, manifest }) {
  const changelog = existsSync(join(folder, "CHANGELOG.md")) ? ["CHANGELOG.md"] : [];
  return {
    files: ["dist", "src", ...changelog],
    ...(manifest.exports && fieldsFor(entriesOf(manifest, "./dist"))),
  };
}

/** The `fields` that belong in the package.json of each `folder`, the root among them. */
export function generatedFields() {
  const packages = publishedPackages().sort((one, other) => one.name.localeCompare(other.name));
  return [
    { folder: root, manifest: readManifest(root), fields: umbrellaFields(packages) },
    ...packages.map((one) => ({ ...one, fields: packageFields(one) })),
  ];
}
