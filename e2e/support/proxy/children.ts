import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { program, type Requirement } from "../requirements.js";
import { node24, node26, quietEnvironment, type Runtime, runtimes } from "../runtimes.js";
import type { Network } from "./network.js";

const command = fileURLToPath(new URL("../../node_modules/node22/bin/node", import.meta.url));
export const allRuntimes = [
  ...runtimes,
  node26,
  { ...node24, name: "Node 22", command, found: existsSync(command) },
];

const preloaded = spawnSync("true", { env: { ...process.env, LD_PRELOAD: "libnss_wrapper.so" } });
export const networkTools: Requirement[] = [
  program("openssl", "openssl"),
  {
    name: "nss_wrapper",
    found: process.platform === "linux" && preloaded.stderr.length === 0,
    install: "apt-get install libnss-wrapper",
  },
];

/** Runs a script of this folder, or one at a file URL, which trusts the network's authority and prints JSON. */
export function runScript(
  runtime: Runtime,
  { folder: HOME, authority: NODE_EXTRA_CA_CERTS }: Network,
  script: string,
  variables: object,
  args: string[],
) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const env = { ...quietEnvironment, HOME, NODE_EXTRA_CA_CERTS, ...variables };
  const running = promisify(execFile)(runtime.command, [...runtime.args, path, ...args], { env });
  onTestFinished(() => void running.child.kill());
  return { child: running.child, result: running.then(({ stdout }) => JSON.parse(stdout)) };
}
