import { type ChildProcess, execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished } from "vitest";
import { node } from "../runtimes.js";
import { type ChildOptions, filesUnder, temporaryFolder } from "./children.js";

const BIN = fileURLToPath(new URL("../../../apps/cli/dist/bin.js", import.meta.url));

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a program with nothing of this environment but PATH. */
function runProgram(
  [program, ...args]: string[],
  env: Record<string, string>,
): Promise<Result> & { child: ChildProcess } {
  let child: ChildProcess;
  const result = new Promise<Result>((resolve) => {
    const options = { env: { PATH: process.env.PATH, ...env } };
    child = execFile(program, args, options, (_error, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return Object.assign(result, { child });
}

export interface CommandOptions {
  env?: Record<string, string>;
  runtime?: ChildOptions["runtime"];
  store?: "keychain" | "file";
  home?: string;
}

/** The command, with one account of the emulator whose first use has to refresh. */
export async function signedInCommand(options: CommandOptions) {
  const { runtime = node, store = "keychain", home = temporaryFolder() } = options;
  const emulator = await startEmulator({ strict: true });
  onTestFinished(() => emulator.close());
  const env = {
    ...options.env,
    NATIVE_OAUTH_HOME: home,
    NATIVE_OAUTH_EMULATOR_HOST: emulator.host,
  };
  const run = (...args: string[]) =>
    runProgram([runtime.command, ...runtime.args, BIN, ...args], env);

  const tokenFile = join(temporaryFolder(), "token.json");
  const tokens = {
    type: "authorized_user",
    client_id: emulator.client.id,
    client_secret: emulator.client.secret,
    refresh_token: emulator.issueRefreshToken({ scopes: ["drive.readonly"] }),
  };
  writeFileSync(tokenFile, JSON.stringify(tokens));
  expect(await run("import", tokenFile, "--store", store)).toMatchObject({ code: 0 });
  return { run, records: () => filesUnder(home) };
}
