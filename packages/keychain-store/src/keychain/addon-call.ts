// A native call that waits at a prompt cannot be cancelled, and keeps its process from exiting. So on
// macOS and Linux the addon runs in a helper process, which can be killed. The helper is this same
// executable, which is also what macOS trusts with an item that the addon made.

import { path } from "../system/builtins.js";
import { runProgram } from "../system/child.js";
import { locateAddon, openAddon } from "./addon.js";

/** Without this, a Linux with no D-Bus gets the kernel keyring, which every reboot empties. */
const ENTRY_OPTIONS = { linux: { store: "secret-service" } } as const;

/** The arguments that make each runtime evaluate a script. */
const EVALUATE: Record<string, string[]> = {
  node: ["--eval"],
  bun: ["--eval"],
  deno: ["eval", "--no-config", "--no-lock"],
};

const HELPER_SCRIPT = `
const { readFileSync, writeSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { addonFile, options, service, account, newSecret } = JSON.parse(readFileSync(0, "utf8"));
try {
  const { Entry } = createRequire(addonFile)(addonFile);
  const entry = new Entry(service, account, options);
  if (newSecret !== undefined) entry.setPassword(newSecret);
  writeSync(1, JSON.stringify({ secret: entry.getPassword() }));
} catch (error) {
  writeSync(1, JSON.stringify({ failure: error.message }));
}`;

/** An entry to read, after setting it to `newSecret` if that is given. */
export interface AddonRequest {
  service: string;
  account: string;
  newSecret?: string;
}

/** The entry's secret, if it has one. Rejects with the addon's own words. */
export async function callAddon(
  request: AddonRequest,
  signal: AbortSignal,
): Promise<string | undefined> {
  signal.throwIfAborted();
  const addonFile = locateAddon();
  if (addonFile === undefined) throw new Error("it is not installed");
  const evaluate = evaluateArguments();
  if (evaluate === undefined) return callInThisProcess(addonFile, request);

  const { status, output } = await runProgram(
    {
      program: process.execPath,
      args: [...evaluate, HELPER_SCRIPT],
      input: JSON.stringify({ ...request, addonFile, options: ENTRY_OPTIONS }),
      // Neither the app's debugger flags nor a working directory's preloads belong in the helper.
      cwd: path.dirname(addonFile),
      env: { ...process.env, NODE_OPTIONS: "" },
    },
    signal,
  );
  if (status !== 0) throw new Error(`its helper process ended with ${status ?? "a signal"}`);
  const { secret, failure } = parseReply(output);
  if (failure !== undefined) throw new Error(failure);
  return secret ?? undefined;
}

/** Under any other name the executable is the app itself: Electron, or a compiled program. */
function evaluateArguments(): string[] | undefined {
  const name = path.basename(process.execPath);
  const [, runtime] = /^(node|bun|deno)(js|-?\d+|\.exe)?$/.exec(name) ?? [];
  return runtime === undefined ? undefined : EVALUATE[runtime];
}

/** The caller still gets its error at the deadline, but the app cannot exit before the call ends. */
async function callInThisProcess(
  addonFile: string,
  { service, account, newSecret }: AddonRequest,
): Promise<string | undefined> {
  const { AsyncEntry } = openAddon(addonFile);
  const entry = new AsyncEntry(service, account, ENTRY_OPTIONS);
  if (newSecret !== undefined) await entry.setPassword(newSecret);
  return (await entry.getPassword()) ?? undefined;
}

function parseReply(output: string): { secret?: string | null; failure?: string } {
  try {
    return JSON.parse(output);
  } catch {
    // The parser's error would quote the secret.
    return { failure: "its helper process gave no usable answer" };
  }
}
