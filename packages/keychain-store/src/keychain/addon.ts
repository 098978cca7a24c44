// Finds the Windows addon at run time, in a way that bundlers neither see nor rewrite. They fail on
// an import of a .node file, and turn `import.meta.url` into a path of the build machine.

import { fs, path } from "../system/builtins.js";
import { keychainUnavailable } from "./keychain.js";

const PACKAGE = "@napi-rs/keyring";

type Addon = Pick<typeof import("@napi-rs/keyring"), "AsyncEntry">;
type Manifest = Partial<Record<"name" | "dependencies" | "optionalDependencies", object>>;

let loaded: Addon | undefined;

/** The addon's file from beside this code or the executable, or else the installed package. */
export function loadAddon(): Addon {
  if (loaded) return loaded;
  const target = `win32-${process.arch}-msvc`;
  const name = `keyring.${target}.node`;
  const script = runningScript();
  const copies = [script, process.execPath].map((file) => path.join(path.dirname(file), name));
  const copy = copies.find((file) => fs.existsSync(file));

  if (copy === undefined && !dependsOnAddon(path.dirname(script))) {
    throw keychainUnavailable(
      `This app was bundled without ${name}, which Credential Manager needs.`,
      `Copy that file from the npm package ${PACKAGE}-${target} to beside the bundle or executable, in ${path.dirname(script)}.`,
    );
  }
  try {
    loaded = copy === undefined ? requireFrom(script) : openLibrary(copy);
    return loaded;
  } catch (cause) {
    throw keychainUnavailable(
      `The keychain's addon, ${copy ?? PACKAGE}, does not load on ${target}.`,
      copy === undefined
        ? `Reinstall with optional dependencies. For a bundle, copy ${name} to beside it.`
        : `Replace it with the file in the npm package ${PACKAGE}-${target}.`,
      cause,
    );
  }
}

function requireFrom(script: string): Addon {
  return process.getBuiltinModule("node:module").createRequire(script)(PACKAGE);
}

function openLibrary(file: string): Addon {
  const library = { exports: {} };
  process.dlopen(library, path.toNamespacedPath(file));
  return library.exports as Addon;
}

/** The file that this code runs from. Inside a single executable, that is the executable. */
function runningScript(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  let names: string[];
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_error, sites) => sites.map((site) => site.getFileName() ?? "");
    names = new Error().stack as unknown as string[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const [name = ""] = names;
  const { fileURLToPath } = process.getBuiltinModule("node:url");
  const file = name.startsWith("file:") ? fileURLToPath(name) : name;
  const isVirtual = !path.isAbsolute(file) || /[\\/](~BUN|\$bunfs)[\\/]/.test(file);
  return isVirtual ? process.execPath : file;
}

/**
 * Whether the package around a folder lists the addon. A bundle in its author's project would also
 * find it in node_modules, and would then work for the author and for nobody else.
 */
function dependsOnAddon(folder: string): boolean {
  const { name, dependencies, optionalDependencies } = manifestIn(folder);
  if (name !== undefined) return PACKAGE in { ...dependencies, ...optionalDependencies };
  const parent = path.dirname(folder);
  return parent !== folder && dependsOnAddon(parent);
}

function manifestIn(folder: string): Manifest {
  try {
    return Object(JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8").trim()));
  } catch {
    return {};
  }
}
