import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Requirement } from "./requirements.js";

/** A JavaScript runtime, and the arguments that go before a script's path. */
export interface Runtime extends Requirement {
  command: string;
  args: string[];
}

const exe = process.platform === "win32" ? ".exe" : "";

function installed(name: string, path: string, args: string[] = []): Runtime {
  const command = fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));
  return { name, command, args, found: existsSync(command), install: "npm run setup" };
}

export const node: Runtime = {
  name: `Node ${process.versions.node.split(".")[0]}`,
  command: process.execPath,
  args: [],
  found: true,
  install: "",
};
export const node24 = installed("Node 24", `node24/bin/node${exe}`);
export const node26 = installed("Node 26", `node26/bin/node${exe}`);
export const deno = installed("Deno", `deno/deno${exe}`, ["run", "--allow-all", "--no-lock"]);
export const bun = installed("Bun", "bun/bin/bun.exe");
export const runtimes = [node, node24, deno, bun];

/** Keeps Deno and Bun from calling home. Spread it into a child's environment. */
export const quietEnvironment = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
