import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { codeBlocks } from "../../../e2e/recipes/page.js";
import { needsKeyring, startKeyring } from "../../../e2e/support/keyring.js";
import { describeWith, program } from "../../../e2e/support/requirements.js";
import { storeWithKeyFrom } from "../src/accounts/key-command.js";
import { accountsOf, type Cli, createCli, expectFailure, googleCli, succeeded } from "./support.js";
import { needsTmux, openTerminal } from "./tmux.js";

const VARIABLE = "NATIVE_OAUTH_KEY_COMMAND";
const [PASS_LINES, SYSTEMD_LINES] = codeBlocks("reference/cli.md", "Servers, SSH and WSL");

/** An account that was imported into the encrypted store, on a machine with no keychain. */
async function encryptedWith(command: string) {
  const cli = await googleCli({ rotateRefreshTokens: true }, { [VARIABLE]: command });
  succeeded(await cli.run(["import", cli.tokenFile(["email"])]));
  return cli;
}

const sealed = (cli: Cli): string => readFileSync(cli.stored("sealed")[0], "utf8");

test("with no keychain, the error names the variable beside --store file", async () => {
  const cli = await googleCli();
  const result = await cli.run(["import", cli.tokenFile(["email"])], { [VARIABLE]: " " });
  expectFailure(result, 1, "keychain_unavailable");
  expect(result.stderr).toMatch(/NATIVE_OAUTH_KEY_COMMAND.+--store file/);
});

test("the command runs once in a run that needs the key, and in no other", async () => {
  const cli = await encryptedWith("echo >> runs; echo hidden");
  const runs = () => readFileSync(join(cli.home, "runs")).length;
  succeeded(await cli.run(["token", "--refresh"]));
  expect(runs()).toBe(2);

  await cli.imported("-a", "plain");
  for (const args of ["token -a plain", "switch plain", "status -a plain", "logout -a default"]) {
    succeeded(await cli.run(args.split(" ")));
  }
  expectFailure(await cli.run(["token", "-a", "missing"]), 3, "not_signed_in");
  expect(runs()).toBe(2);
  expect(cli.stored("sealed")).toEqual([]);
});

test("white space at the end is no part of the key, and piped input is not the command's to read", async () => {
  const cli = await encryptedWith("printf 'hidden \\r\\n'");
  const { child, result } = cli.start(["token"], { [VARIABLE]: "cat; printf hidden" });
  child.stdin.end("the rest of a script's input\n");
  succeeded(await result);
});

test.each([
  ["echo hidden; echo hidden >&2; exit 7", 1, "keychain_unavailable", "exited with 7"],
  ["kill $$ # hidden", 1, "keychain_unavailable", "was ended by SIGTERM"],
  ["echo", 1, "keychain_unavailable", "printed no key"],
  ["yes hidden", 1, "keychain_unavailable", "more than 64 KiB"],
  ["echo hidden too", 3, "key_lost", "printed another key"],
])("`%s` loses nothing, and is not quoted", async (command, exit, code, cause) => {
  const cli = await encryptedWith("echo hidden");
  const before = sealed(cli);
  for (const args of [["token"], ["login"], ["import", "token.json"], ["login", ...cli.first]]) {
    const result = await cli.run(args, { [VARIABLE]: command });
    expectFailure(result, exit, code);
    expect(result.stderr).toContain(cause);
    expect(result.stdout + result.stderr).not.toContain("hidden");
  }
  expect(sealed(cli)).toBe(before);
  succeeded(await cli.run(["token"]));
});

test("a command that hangs is stopped at the deadline, with what it started", async () => {
  const { home } = createCli();
  vi.stubEnv("NATIVE_OAUTH_HOME", home);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const [started, stopped] = [join(home, "started"), join(home, "stopped")];
  const hang = `trap 'touch "${stopped}"; exit' TERM; touch "${started}"; while sleep 0.1; do :; done`;
  writeFileSync(join(home, "hang.sh"), hang);
  const outcome = storeWithKeyFrom(`sh "${home}/hang.sh"; echo late`)
    .prepare()
    .catch((error) => error);
  const appears = async (file: string) => {
    while (!existsSync(file)) await new Promise(setImmediate);
  };
  await appears(started);
  vi.advanceTimersByTime(30_000);
  expect(await outcome).toMatchObject({ code: "keychain_timeout", action: "retry" });
  await appears(stopped);
});

describeWith(needsKeyring, "beside a keychain", () => {
  test("a desktop's and an SSH session's sign-ins under one name outlive each other's refreshes", async () => {
    const keyring = await startKeyring();
    onTestFinished(() => keyring.stop());
    const cli = await encryptedWith("echo hidden");
    const [ssh, desktop] = [{}, { ...keyring.env, [VARIABLE]: "" }];
    succeeded(await cli.run(["import", cli.tokenFile(["email"])], desktop));
    for (const env of [ssh, desktop, ssh]) succeeded(await cli.run(["token", "--refresh"], env));
  });
});

const needsPass = [program("pass", "pass"), program("pinentry-curses", "pinentry-curses")];

describeWith([...needsPass, needsTmux], "pass", () => {
  /** A password store in the temporary home, in which the page's lines have made the key. */
  async function withPass(passphrase: string) {
    const cli = await googleCli();
    const options = { env: cli.env, cwd: cli.home, encoding: "utf8", stdio: "pipe" } as const;
    onTestFinished(() => void spawnSync("gpgconf", ["--kill", "all"], options));
    const script = `set -e
      mkdir -m 700 .gnupg
      echo "pinentry-program $(command -v pinentry-curses)" > .gnupg/gpg-agent.conf
      gpg --batch --passphrase '${passphrase}' --quick-generate-key me@example.com future-default
      pass init me@example.com
      ${PASS_LINES}
      gpgconf --kill gpg-agent
      echo "$${VARIABLE}"`;
    cli.env[VARIABLE] = execFileSync("sh", ["-c", script], options).trim().split("\n").at(-1);
    return cli;
  }

  test("the page's lines keep a sign-in encrypted", async () => {
    const cli = await withPass("");
    const login = cli.start(["login", "--client=client.json", "--scope=email"]);
    expect(succeeded(await cli.consent(login)).stdout).toContain(`key from ${VARIABLE}`);
    const { stdout } = succeeded(await cli.run(["token", "--refresh"]));
    expect(sealed(cli)).not.toContain(stdout.trim());
    expect(await accountsOf(cli)).toMatchObject([{ store: "keychain", error: null }]);
    expect(succeeded(await cli.run(["doctor"])).stdout).toContain(`${VARIABLE} gives the key`);
  });

  test("gpg asks for its passphrase on the terminal, also when stdin is a pipe", async () => {
    const cli = await withPass("open sesame");
    cli.tokenFile(["email"]);
    const terminal = await openTerminal(cli);
    await terminal.type(": | native-oauth import token.json\n");
    await terminal.shows(/Passphrase/);
    await terminal.type("open sesame");
    await terminal.press("Enter");
    await terminal.shows(/Imported token.json/);
  });
});

describeWith([program("systemd-creds", "systemd")], "systemd-creds", () => {
  test("the page's line reads the credential that systemd gives a service", async () => {
    const cli = await googleCli();
    cli.file("native-oauth-key", new Uint8Array([0xff, 0x0a, 0x00, 0x80]));
    const [, command] = /Environment="NATIVE_OAUTH_KEY_COMMAND=(.+)"/.exec(SYSTEMD_LINES);
    Object.assign(cli.env, { [VARIABLE]: command, CREDENTIALS_DIRECTORY: cli.home });
    succeeded(await cli.run(["import", cli.tokenFile(["email"])]));
    succeeded(await cli.run(["token"]));
    cli.file("native-oauth-key", new Uint8Array([0xff, 0x0a, 0x00, 0x81]));
    expectFailure(await cli.run(["token"]), 3, "key_lost");
  });
});
