// A real terminal, with the command on its PATH.
import { execFile, spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { program } from "../../../e2e/support/requirements.js";
import { BIN, type Cli, type Environment, PATIENTLY, type Result, watch } from "./support.js";

export const needsTmux = program("tmux", "tmux");

export interface Terminal {
  /** Types the text, in which a tab is the Tab key and a line feed is Enter. */
  type(text: string): Promise<void>;
  /** Presses a key by tmux's name for it, such as C-c. */
  press(key: string): Promise<void>;
  /** The screen, once it matches. */
  shows(pattern: RegExp): Promise<string>;
}

/** The environment of `cli`, in which `native-oauth` is a program. */
export function withCommand(cli: Cli): Environment {
  const folder = join(cli.home, "bin");
  mkdirSync(folder);
  const script = `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`;
  writeFileSync(join(folder, "native-oauth"), script, { mode: 0o700 });
  return { ...cli.env, PATH: `${folder}${delimiter}${cli.env.PATH}` };
}

/** Runs scripts in the home of `cli`, with no terminal. A script ends at its first failure. */
export function shellOf(cli: Cli): (script: string) => Promise<Result> {
  const env = { ...withCommand(cli), GIT_TERMINAL_PROMPT: "0", GIT_CONFIG_NOSYSTEM: "1" };
  return (script) => watch(spawn("sh", ["-ec", script], { env, cwd: cli.home })).result;
}

export async function openTerminal(cli: Cli, shell = "bash --norc"): Promise<Terminal> {
  const options = { cwd: cli.home, env: { ...withCommand(cli), LANG: "C.UTF-8", HISTFILE: "" } };
  const server = ["-S", join(cli.home, "tmux"), "-f", "/dev/null"];
  const tmux = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)("tmux", [...server, ...args], options)).stdout;
  await tmux("new-session", "-d", "-x", "100", "-y", "50", ...shell.split(" "));
  onTestFinished(async () => void (await tmux("kill-server")));
  const terminal: Terminal = {
    type: async (text) => void (await tmux("send-keys", "-l", "--", text)),
    press: async (key) => void (await tmux("send-keys", key)),
    shows: (pattern) =>
      vi.waitFor(
        async () => {
          const screen = await tmux("capture-pane", "-p");
          expect(screen).toMatch(pattern);
          return screen;
        },
        { ...PATIENTLY, interval: 100 },
      ),
  };
  await terminal.shows(/\S/);
  return terminal;
}
