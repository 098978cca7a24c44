import { OAuthError } from "@native-oauth/core";
import { fs, os, path, shortHash } from "./builtins.js";
import { missingDenoFlag, storeFailure } from "./disk.js";
import { environment } from "./environment.js";

const PORTABLE_NAME = /^[a-z0-9]([a-z0-9._-]{0,62}[a-z0-9])?$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/;
/** A first segment of `~`, `$NAME`, `${NAME}`, `$env:NAME` or `%NAME%`. */
const UNEXPANDED_START = /^(?:~|\$(?:env:)?(\w+)|\$\{(\w+)\}|%(\w+)%)(?=[\\/]|$)/;

const reportedFolders = new Set<string>();

/**
 * The folder that holds an app's records: inside `NATIVE_OAUTH_HOME` if that is set, else inside
 * the platform's folder for application data. It creates nothing.
 */
export function dataDirectory(appName: string): string {
  return appDirectory(appName, undefined);
}

/** The app's own folder inside `parent`, or inside the default place. */
export function appDirectory(appName: string, parent: string | undefined): string {
  const name = portableName(appName);
  if (parent !== undefined && (typeof parent !== "string" || !/^[^\0]+$/.test(parent))) {
    throw new OAuthError(
      "invalid_argument",
      "The option `directory` is not a path.",
      "Pass a folder's path as a string, or leave the option out.",
    );
  }
  const home = parent ?? environment("NATIVE_OAUTH_HOME");
  if (!home) return path.resolve(platformDataDirectory(), "native-oauth", name);
  return path.resolve(expanded(home), name);
}

/**
 * An early 0.0.0 build expanded nothing, so for `~/tokens` it made a folder named `~` in the working
 * directory. This is the app's folder in there, if there is one.
 */
export function unexpandedDirectory(
  appName: string,
  parent: string | undefined,
): string | undefined {
  const home = parent ?? environment("NATIVE_OAUTH_HOME");
  if (!home) return undefined;
  const literal = path.resolve(home, portableName(appName));
  const folder = appDirectory(appName, parent);
  if (literal === folder || !fs.existsSync(literal)) return undefined;
  const isLinked = fs.existsSync(folder) && fs.realpathSync(literal) === fs.realpathSync(folder);
  if (isLinked) return undefined;
  if (!reportedFolders.has(literal)) {
    reportedFolders.add(literal);
    process.emitWarning(
      `The sign-ins in ${literal} are found only from this working directory, and new ones go to ${folder}. Move them there, or name the folder as ./${home}.`,
    );
  }
  return literal;
}

/**
 * A Dockerfile, a .env file or a JSON configuration passes `~` and `$HOME` on as they are.
 * A start that stands for no folder is an ordinary name.
 */
function expanded(folder: string): string {
  const [start, ...groups] = UNEXPANDED_START.exec(folder) ?? [];
  if (start === undefined) return folder;
  const name = groups.find(Boolean);
  const isHome = start === "~" || name === "HOME" || name === "USERPROFILE";
  const value = (name && absoluteVariable(name)) ?? (isHome ? inHome() : undefined);
  return value === undefined ? folder : path.join(value, folder.slice(start.length));
}

/**
 * The app's name in a form that is safe, and distinct, on every file system and in every keychain,
 * including those that ignore case.
 */
export function portableName(appName: string): string {
  if (typeof appName !== "string" || appName.trim() === "") {
    throw new OAuthError(
      "invalid_argument",
      "The option `appName` is missing or empty.",
      'Pass a name that stays the same between versions, such as appName: "my-app".',
    );
  }
  if (PORTABLE_NAME.test(appName) && !WINDOWS_DEVICE.test(appName)) return appName;
  const words = appName.toLowerCase().match(/[a-z0-9]+/g) ?? ["app"];
  return `${words.join("-").slice(0, 40)}+${shortHash(JSON.stringify(appName), 16)}`;
}

/** A folder that all of this user's processes agree on, wherever they keep their records. */
export function userRuntimeDirectory(): string | undefined {
  const temporaryIsPrivate = process.platform === "win32" || process.platform === "darwin";
  const parent = temporaryIsPrivate ? os().tmpdir() : absoluteVariable("XDG_RUNTIME_DIR");
  return parent && path.join(parent, "native-oauth");
}

function platformDataDirectory(): string {
  switch (process.platform) {
    case "win32":
      return absoluteVariable("LOCALAPPDATA") ?? inHome("AppData", "Local");
    case "darwin":
      return inHome("Library", "Application Support");
    default:
      return absoluteVariable("XDG_DATA_HOME") ?? inHome(".local", "share");
  }
}

/** A relative value would scatter tokens over every working directory, so it counts as unset. */
function absoluteVariable(name: string): string | undefined {
  const value = environment(name);
  return value && path.isAbsolute(value) ? value : undefined;
}

function inHome(...segments: string[]): string {
  let cause: unknown;
  try {
    const home = os().homedir();
    if (path.isAbsolute(home)) return path.join(home, ...segments);
  } catch (error) {
    if (missingDenoFlag(error)) throw storeFailure(error, "look up", "the home folder");
    cause = error;
  }
  throw new OAuthError(
    "store_failed",
    "This user has no home folder to keep sign-ins in.",
    "Set NATIVE_OAUTH_HOME to a private folder.",
    { cause },
  );
}
