// Writes the command as one executable for this system, to the folder named or to executable/.
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { buildSingleExecutable } from "./single-executable.mjs";
import { root } from "./workspace.mjs";

const isWindows = process.platform === "win32";
const folder = resolve(process.argv[2] ?? join(root, "executable"));
const executable = join(folder, isWindows ? "native-oauth.exe" : "native-oauth");

await buildSingleExecutable(join(root, "apps/cli/dist/bin.js"), executable);
console.log(`Wrote ${executable}`);

if (isWindows) {
  const keyring = createRequire(import.meta.url).resolve("@napi-rs/keyring");
  const addon = createRequire(keyring).resolve(`@napi-rs/keyring-win32-${process.arch}-msvc`);
  copyFileSync(addon, join(folder, basename(addon)));
  console.log(`Keep ${basename(addon)} beside it, for Credential Manager.`);
}
