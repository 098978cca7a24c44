// Finds the addon at run time, in a way that bundlers neither see nor rewrite. They fail on
// an import of a .node file, and turn `import.meta.url` into a path of the build machine.

import { fs, path } from "../system/builtins.js";
import { keychainUnavailable } from "./keychain.js";

const PACKAGE = "@napi-rs/keyring";

type Addon = Pick<typeof import("@napi-rs/keyring"), "AsyncEntry">;
type Manifest = Partial<Record<"name" | "dependencies" | "optionalDependencies", object>>;

/** The libraries that this process has opened, as `require` would remember them. */
const libraries = new Map<string, Addon>();

/** The addon's file from beside this code or the executable, or else the installed package's. */
export function locateAddon(): string | undefined {
  try {
    return shippedCopy() ?? requireHere().resolve(PACKAGE);
  } catch {
    return undefined;
  }
}

/** Loads the file that `locateAddon` gave. */
export function openAddon(file: string): Addon {
  return file.endsWith(".node") ? openLibrary(file) : requireHere()(file);
}

/** The addon on Windows, where nothing works without it, or an error that says how to ship it. */
export function loadWindowsAddon(): Addon {
  const copy = shippedCopy();
  const folder = path.dirname(runningScript());
  if (copy === undefined && !dependsOnAddon(folder)) {
    throw keychainUnavailable(
      `This app was bundled without ${libraryName()}, which Credential Manager needs.`,
      `Copy that file from the npm package ${PACKAGE}-${target()} to beside the bundle or executable, in ${folder}.`,
    );
  }
  try {
    return openAddon(copy ?? requireHere().resolve(PACKAGE));
  } catch (cause) {
    throw keychainUnavailable(
      `The keychain's addon, ${copy ?? PACKAGE}, does not load on ${target()}.`,
      copy === undefined
        ? `Reinstall with optional dependencies. For a bundle, copy ${libraryName()} to beside it.`
        : `Replace it with the file in the npm package ${PACKAGE}-${target()}.`,
      cause,
    );
  }
}

/** The system's name in the addon's packages and files. */
function target(): string {
  const toolchains: Record<string, string> = { win32: "-msvc", linux: "-gnu" };
  return `${process.platform}-${process.arch}${toolchains[process.platform] ?? ""}`;
}

function libraryName(): string {
  return `keyring.${target()}.node`;
}

function shippedCopy(): string | undefined {
  return [runningScript(), process.execPath]
    .map((neighbour) => path.join(path.dirname(neighbour), libraryName()))
    .find((file) => fs.existsSync(file));
}

function requireHere(): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(runningScript());
}

function openLibrary(file: string): Addon {
  const library = { exports: libraries.get(file) ?? ({} as Addon) };
  if (!libraries.has(file)) process.dlopen(library, path.toNamespacedPath(file));
  libraries.set(file, library.exports);
  return library.exports;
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
