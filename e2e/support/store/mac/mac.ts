// A Mac user with temporary keychains: real ones on a Mac, and elsewhere those of the model here.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { node } from "../../runtimes.js";
import { runSteps, scriptPath, temporaryFolder } from "../children.js";

export const isRealMac = process.platform === "darwin";

const PASSWORD = "test password";

export type Mac = ReturnType<typeof newMac>;

/**
 * macOS keeps the default keychain and the search list under HOME, so the user's own stay as they are.
 * `screen` is what becomes of the model's prompts: see securityd.cjs.
 */
export function newMac(screen = "unattended") {
  // Its name needs quoting on the command's standard input.
  const home = join(realpathSync(temporaryFolder()), 'a "user"');
  for (const name of ["Keychains", "Preferences"]) {
    mkdirSync(join(home, "Library", name), { recursive: true });
  }
  const logFile = join(home, "log");
  writeFileSync(logFile, "");
  const model = {
    FAKE_MAC_LOG: logFile,
    FAKE_MAC_NODE: process.execPath,
    FAKE_MAC_SCREEN: screen,
    NAPI_RS_NATIVE_LIBRARY_PATH: scriptPath("mac/addon.cjs"),
  };
  const env: Record<string, string> = { HOME: home, TMPDIR: home, ...(isRealMac ? {} : model) };
  const runtime = isRealMac
    ? node
    : { ...node, args: ["--require", scriptPath("mac/preload.cjs")] };

  function security(...args: string[]): string {
    const [program, ...first] = isRealMac
      ? ["/usr/bin/security"]
      : [process.execPath, scriptPath("mac/security.mjs")];
    return execFileSync(program, [...first, ...args], { env, encoding: "utf8" }).trim();
  }

  function newKeychain(name: string): string {
    const file = join(home, "Library/Keychains", `${name}.keychain-db`);
    security("create-keychain", "-p", PASSWORD, file);
    return file;
  }

  const setDefault = (file: string) => security("default-keychain", "-d", "user", "-s", file);
  const setSearchList = (...files: string[]) =>
    security("list-keychains", "-d", "user", "-s", ...files);
  const main = newKeychain("main");
  setDefault(main);
  setSearchList(main);

  return {
    env,
    runtime,
    main,
    security,
    newKeychain,
    setDefault,
    setSearchList,
    unlock: (file: string) => security("unlock-keychain", "-p", PASSWORD, file),
    run: (store: Record<string, unknown>, ...steps: string[][]) =>
      runSteps(store, steps, { runtime, env }),
    /** The model's record of prompts, command lines and the readers that were started. */
    log: (): { prompt?: string; reader?: string; pid?: number; commandLine?: string[] }[] =>
      readFileSync(logFile, "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}
