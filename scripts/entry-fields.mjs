// The fields of each package.json that tell runtimes, bundlers and TypeScript where an entry is.
// To add an entry, add its name to `exports` with any value, and run `npm run generate`.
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

/** The `fields` that belong in the package.json of each `folder`, the root among them. */
export function entryFields() {
  const libraries = publishedPackages()
    .filter(({ manifest }) => manifest.exports)
    .sort((one, other) => one.name.localeCompare(other.name));
  const inUmbrella = libraries.flatMap(({ name, manifest }) =>
    entriesOf(manifest, `./dist/${name}`).map((entry) => ({
      ...entry,
      path: `./${name}${entry.path.slice(1)}`,
    })),
  );
  const main = { path: ".", folder: "./dist/desktop", file: "index" };
  return [
    { folder: root, manifest: readManifest(root), fields: fieldsFor([main, ...inUmbrella]) },
    ...libraries.map((one) => ({ ...one, fields: fieldsFor(entriesOf(one.manifest, "./dist")) })),
  ];
}
