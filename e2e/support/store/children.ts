import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { node, quietEnvironment, type Runtime } from "../runtimes.js";

/** A script of this folder, running. It ends with the test at the latest. */
export interface Child {
  process: ChildProcess;
  /** The next line of JSON that it prints, or `undefined` after the last. */
  next(): Promise<unknown>;
  send(message: unknown): void;
  /** The exit code, or the signal. */
  ended: Promise<number | string>;
}

export interface ChildOptions {
  runtime?: Pick<Runtime, "command" | "args">;
  /** The child inherits nothing but PATH, so it cannot find the user's keychain or records. */
  env?: Record<string, string>;
  cwd?: string;
}

export function scriptPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export function startChild(script: string, settings: unknown, options: ChildOptions = {}): Child {
  const { command, args } = options.runtime ?? node;
  const child = spawn(command, [...args, scriptPath(script), JSON.stringify(settings)], {
    env: { PATH: process.env.PATH, ...quietEnvironment, ...options.env },
    cwd: options.cwd,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  onTestFinished(() => void child.kill("SIGKILL"));
  return {
    process: child,
    async next() {
      const { done, value } = await lines.next();
      return done ? undefined : JSON.parse(value);
    },
    send: (message) => void child.stdin.write(`${JSON.stringify(message)}\n`),
    ended: once(child, "exit").then(([code, signal]) => code ?? signal),
  };
}

/** Runs steps.mjs and waits for it to exit by itself. Gives one result for each step. */
export async function runSteps(
  store: Record<string, unknown>,
  steps: string[][],
  options?: ChildOptions,
): Promise<unknown[]> {
  const child = startChild("steps.mjs", { store, steps }, options);
  const results = [];
  for (const _step of steps) results.push(await child.next());
  const status = await child.ended;
  if (status !== 0) throw new Error(`steps.mjs ended with ${status}.`);
  return results;
}

/** A new folder that goes when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}
