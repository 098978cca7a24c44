// Runs the built command in child processes, with a data folder and an environment of its own.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type ConsentChoice, type Emulator, startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished, vi } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
export const PATIENTLY = { timeout: 45_000, interval: 20 };

export type Environment = Record<string, string | undefined>;

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  result: Promise<Result>;
  /** The first match on stderr, or its first group, once it has been printed. */
  says(pattern: RegExp): Promise<string>;
  /** The sign-in address, which stands on a line of its own. */
  url(): Promise<string>;
}

export interface Cli {
  home: string;
  env: Environment;
  start(args: string[], env?: Environment): Running;
  run(args: string[], env?: Environment): Promise<Result>;
  /** Writes a file, as JSON unless it is text or bytes, and gives its path. */
  file(name: string, contents: unknown): string;
  /** The paths of what lies in a folder of the store, such as `plain` or `plain/locks`. */
  stored(folder: string): string[];
}

/** The command with no keychain, display or proxy, unless `extra` gives it one. */
export function createCli(extra: Environment = {}): Cli {
  const home = mkdtempSync(join(tmpdir(), "native-oauth-cli-"));
  const started: Running[] = [];
  onTestFinished(async () => {
    for (const { child } of started) child.kill("SIGKILL");
    await Promise.all(started.map(({ result }) => result));
    rmSync(home, { recursive: true, force: true });
  });
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    NATIVE_OAUTH_HOME: home,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, "no-bus")}`,
    BROWSER: "none",
    ...extra,
  };
  function start(args: string[], more: Environment = {}): Running {
    const running = watch(
      spawn(process.execPath, [BIN, ...args], { cwd: home, env: { ...env, ...more } }),
    );
    started.push(running);
    return running;
  }
  return {
    home,
    env,
    start,
    run: (args, more) => start(args, more).result,
    file(name, contents) {
      const isRaw = typeof contents === "string" || contents instanceof Uint8Array;
      writeFileSync(join(home, name), isRaw ? contents : JSON.stringify(contents));
      return join(home, name);
    },
    stored(folder) {
      const path = join(home, "native-oauth", folder);
      const names = readdirSync(path).filter((name) => name !== "locks");
      return names.map((name) => join(path, name));
    },
  };
}

/** Collects what a child process prints. */
export function watch(child: ChildProcessWithoutNullStreams): Running {
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  const says = (pattern: RegExp): Promise<string> =>
    vi.waitFor(() => {
      const match = pattern.exec(printed.stderr);
      if (!match) throw new Error(`No ${pattern} in: ${printed.stderr}`);
      return match[1] ?? match[0];
    }, PATIENTLY);
  return {
    child,
    result: once(child, "close").then(([code]) => ({ code, ...printed })),
    says,
    url: () => says(/^(http:\/\/\S+)\n/m),
  };
}

export interface GoogleCli extends Cli {
  emulator: Emulator;
  /** The flags of a first sign-in with the emulator's Desktop client, to the file store. */
  first: string[];
  /** Answers the consent page of a running `login`, and gives its result. */
  consent(running: Running, choice?: ConsentChoice): Promise<Result>;
  /** A first sign-in, which must succeed. */
  signIn(args: string[], choice?: ConsentChoice): Promise<Result>;
  /** A token file in gcloud's shape, with a new grant of these scopes. */
  tokenFile(scopes: string[], fields?: object): string;
  /** Imports a new grant of `drive.file` into the file store, which is quicker than a sign-in. */
  imported(...flags: string[]): Promise<Result>;
}

/** The command, with an emulator in Google's place. */
export async function googleCli(
  settings: Parameters<typeof startEmulator>[0] = {},
  env: Environment = {},
): Promise<GoogleCli> {
  const emulator = await startEmulator({ strict: true, ...settings });
  onTestFinished(() => emulator.close());
  const cli = createCli({ NATIVE_OAUTH_EMULATOR_HOST: emulator.host, ...env });
  const first = ["--client", cli.file("client.json", emulator.client.file), "--store", "file"];
  async function consent(running: Running, choice?: ConsentChoice): Promise<Result> {
    await (await fetch(await emulator.consent(await running.url(), choice))).text();
    return running.result;
  }
  async function signIn(args: string[], choice?: ConsentChoice): Promise<Result> {
    return succeeded(await consent(cli.start(["login", ...first, ...args]), choice));
  }
  function tokenFile(scopes: string[], fields: object = {}): string {
    return cli.file("token.json", {
      type: "authorized_user",
      client_id: emulator.client.id,
      client_secret: emulator.client.secret,
      refresh_token: emulator.issueRefreshToken({ scopes }),
      ...fields,
    });
  }
  const imported = async (...flags: string[]): Promise<Result> =>
    succeeded(await cli.run(["import", tokenFile(["drive.file"]), "--store=file", ...flags]));
  return { ...cli, emulator, first, consent, signIn, tokenFile, imported };
}

export function succeeded(result: Result): Result {
  expect(result.code, result.stderr).toBe(0);
  return result;
}

/** A foreseen failure: cause, fix and code, with no stack trace and no escape sequence. */
export function expectFailure({ code, stderr }: Result, exit: number, errorCode: string): void {
  expect(stderr).toMatch(new RegExp(`^Error: .+\nFix: .+\n(.+\n)?Code:  ${errorCode}\n$`, "m"));
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stderr).not.toContain("\x1b");
  expect(code).toBe(exit);
}

/** The accounts of `status --json`. */
export async function accountsOf(cli: Cli): Promise<Record<string, unknown>[]> {
  return JSON.parse(succeeded(await cli.run(["status", "--json"])).stdout).accounts;
}

/** Starts a server on loopback for this test, and gives its origin. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Rewrites the one entry in the file store, as damage, time or another version would. */
export function editEntry(cli: Cli, change: (entry: { record: string }) => unknown): void {
  const [file = ""] = cli.stored("plain");
  const [header, value = ""] = readFileSync(file, "utf8").split("\n");
  const entry = change(JSON.parse(JSON.parse(value)));
  writeFileSync(file, `${header}\n${JSON.stringify(JSON.stringify(entry))}\n`);
}

export function editGrant(cli: Cli, fields: object): void {
  editEntry(cli, (entry) => {
    const { version, grant } = JSON.parse(entry.record);
    return { ...entry, record: JSON.stringify({ version, grant: { ...grant, ...fields } }) };
  });
}

/** Makes the next command refresh, with no wait for a short lifetime to pass. */
export function expireToken(cli: Cli): void {
  editGrant(cli, { expiresAt: 1 });
}
