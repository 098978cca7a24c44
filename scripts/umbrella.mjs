// The package `native-oauth`, which holds all the others. Each is copied to dist/NAME, and their
// imports of one another point at those copies. All entries so share one core, and one OAuthError.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { filesIn, publishedPackages, readManifest, root } from "./workspace.mjs";

/** An import of one of our packages, as tsc and esbuild write one. Prose does not match. */
const IMPORT =
  /(?<=^(?:(?:import|export|\}).* from|import) "|\b(?:import|require)\(")@native-oauth\/[^"]+/gm;

const packages = publishedPackages();
const umbrella = readManifest(root);

function pathFrom(file, target) {
  return relative(dirname(file), target).replaceAll("\\", "/");
}

function withRelativeImports(code, copy, destination, isCommonJs) {
  return code.replace(IMPORT, (specifier) => {
    const entry = umbrella.exports[specifier.replace("@native-oauth/", "./")];
    if (!entry) throw new Error(`The root package.json lacks ${specifier}. Run: npm run generate`);
    return pathFrom(copy, join(destination, isCommonJs ? entry.require.default : entry.default));
  });
}

/** Points a source map at the copies of the sources, so that a stack trace names real files. */
function withCopiedSources(text, original, copy, destination) {
  const map = JSON.parse(text);
  const sources = map.sources.map((source) => {
    const file = resolve(dirname(original), source);
    const owner = packages.find(({ folder }) => file.startsWith(join(folder, "src") + sep));
    if (!owner) return source;
    return pathFrom(copy, join(destination, "dist", owner.name, relative(owner.folder, file)));
  });
  return JSON.stringify({ ...map, sources });
}

/** Writes the umbrella's dist folder into `destination`, from the built packages. */
export function assembleUmbrella(destination) {
  rmSync(join(destination, "dist"), { recursive: true, force: true });
  for (const { folder, name } of packages) {
    const [built, target] = [join(folder, "dist"), join(destination, "dist", name)];
    cpSync(join(folder, "src"), join(target, "src"), { recursive: true });
    for (const file of filesIn(built)) {
      const path = relative(built, file);
      const [text, copy] = [readFileSync(file, "utf8"), join(target, path)];
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(
        copy,
        path.endsWith(".map")
          ? withCopiedSources(text, file, copy, destination)
          : withRelativeImports(text, copy, destination, path.startsWith(`cjs${sep}`)),
      );
    }
  }
}
