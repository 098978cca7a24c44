import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { describeWith, program } from "../../../e2e/support/requirements.js";
import { createCli, expectFailure, googleCli, succeeded } from "./support.js";
import { needsTmux, openTerminal } from "./tmux.js";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";
const requirements = [
  needsTmux,
  program("zsh", "zsh"),
  program("fish", "fish"),
  {
    name: "bash-completion",
    found: existsSync(BASH_COMPLETION),
    install: "sudo apt-get install bash-completion",
  },
];

describeWith(requirements, "Tab", () => {
  test.each([
    [
      "bash --norc",
      `. ${BASH_COMPLETION}; for _ in 1 2; do eval "$(native-oauth completion bash)"; done`,
    ],
    ["zsh -f", "autoload -U compinit; compinit -u; source <(native-oauth completion zsh)"],
    ["fish --no-config --private", "native-oauth completion fish | source"],
  ])("completes commands, flags, accounts, scopes and files in %s", async (shell, setUp) => {
    const cli = await googleCli();
    await cli.imported("--account", "work@example.com");
    const terminal = await openTerminal(cli, shell);
    await terminal.type(`${setUp}; echo ready\n`);
    expect(await terminal.shows(/^ready$/m)).not.toContain("readonly");
    for (const [typed, completed] of [
      ["swi\tw\t", "switch work@example.com"],
      ["token --id\t-a \t", "token --id-token -a work@example.com"],
      ["login --scope email,drive.rea\t", "login --scope email,drive.readonly"],
      ["login --scope drive.rea\t--store k\t", "login --scope drive.readonly --store keychain"],
      ["login --client cli\t", "login --client client.json"],
      ["token --account=w\t", "token --account=work@example.com"],
      ["login --client=cli\t", "login --client=client.json"],
      ["import tok\t", "import token.json"],
    ]) {
      await terminal.type(`native-oauth ${typed}`);
      await terminal.shows(new RegExp(`native-oauth ${completed} *$`, "m"));
      await terminal.press("C-u");
    }
  });
});

test("an account name that a shell would expand is not offered", async () => {
  const cli = await googleCli();
  for (const account of ["$(date)", "two words", "büro"]) await cli.imported("--account", account);
  expect(succeeded(await cli.run(["complete", "--", "switch", ""])).stdout).toBe("büro\t\n:4\n");
});

test("PowerShell has a script too, and other shells are refused", async () => {
  const cli = createCli();
  const { stdout } = succeeded(await cli.run(["completion", "powershell"]));
  expect(stdout).toContain("Register-ArgumentCompleter -CommandName 'native-oauth'");
  expectFailure(await cli.run(["completion", "csh"]), 2, "invalid_argument");
});
