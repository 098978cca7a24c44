import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCli, expectFailure, googleCli, succeeded } from "./support.js";

test.each([
  ["logn", "Did you mean login?"],
  ["token extra", "Too many arguments"],
  ["token --account", "argument missing"],
  ["token --account a\x1b[2J", "control characters"],
  ["login --scope email", "No client was given"],
  ["login --client client.json --store file", "No scope was given"],
  ["login --client-id id --scope email", "go together"],
  ["login --client client.json --issuer URL", "cannot be used with"],
  ["login --client-secret=hidden", "Unknown option '--client-secret'"],
  ["login --provider github", "go together"],
  ["login --provider gitlab --client-id id", "takes google, microsoft, github or"],
  ["login --provider github --tenant common --client-id id", "goes with --provider microsoft"],
  ["login --provider microsoft --tenant a/b --client-id id", "Invalid tenant"],
  ["login --client client.json --param hidden", "Parameter 1 is not NAME=VALUE"],
  ["login --provider github --client-id id --quota-project p", "cannot use --quota-project"],
  ["login --port 8e1", "from 0 to 65535"],
  ["login --store cloud", "file, keychain"],
  ["fetch drive/v3/files", "not a full web address"],
  ["fetch URL -H hidden", "Header 1 is not"],
  ["fetch URL -H Authorization:hidden", "set for you"],
  ["fetch URL -X GET -d hidden", "has no body"],
])("%j is refused: %s", async (line, cause) => {
  const cli = await googleCli();
  const result = await cli.run(line.replace("URL", cli.emulator.origin).match(/\S+/g) ?? []);
  expectFailure(result, 2, "invalid_argument");
  expect(result.stderr).toContain(cause);
  expect(result.stderr).not.toContain("hidden");
  expect(result.stdout).toBe("");
});

test.each(["login --client gone", "import gone", "uwp-redirect gone", "fetch URL -d @gone"])(
  "%s names the missing file",
  async (line) => {
    const cli = await googleCli();
    const result = await cli.run(line.replace("URL", cli.emulator.origin).split(" "));
    expectFailure(result, 2, "invalid_file");
    expect(result.stderr).toContain('"gone" does not exist');
  },
);

test("no command shows the help and fails; a reader that has gone is no failure", async () => {
  const cli = createCli();
  expect(await cli.run([])).toMatchObject({ code: 2, stderr: expect.stringContaining("Usage:") });
  const { child, result } = cli.start(["--help"]);
  child.stdout.destroy();
  expect(await result).toMatchObject({ code: 0, stderr: "" });
});

test("docs/reference/cli.md names every command and flag that --help does", async () => {
  const cli = createCli();
  const manual = readFileSync(new URL("../../../docs/reference/cli.md", import.meta.url), "utf8");
  const { stdout } = succeeded(await cli.run(["--help"]));
  const commands = stdout.match(/(?<=^ {2})[a-z-]+(?= (\[options\]|<))/gm) ?? [];
  expect(commands).toHaveLength(13);
  for (const command of commands) {
    expect(manual).toContain(`\`${command}`);
    const help = succeeded(await cli.run([command, "--help"])).stdout;
    for (const flag of help.match(/--[a-z-]+/g) ?? []) expect(manual).toContain(flag);
  }
});

test("uwp-redirect prints the URI of a manifest, also one saved as UTF-16", async () => {
  const cli = createCli();
  const manifest = `\ufeff<Package><Identity Name="Microsoft.WindowsCalculator"
    Publisher="CN=Microsoft Corporation, O=Microsoft Corporation, L=Redmond, S=Washington, C=US"/>
  </Package>`;
  const path = cli.file("Package.appxmanifest", Buffer.from(manifest, "utf16le"));
  expect(succeeded(await cli.run(["uwp-redirect", path])).stdout).toBe(
    "ms-app://s-1-15-2-466767348-3739614953-2700836392-1801644223-4227750657-1087833535-2488631167\n",
  );
  const huge = await cli.run(["uwp-redirect", cli.file("huge", " ".repeat(2 ** 21))]);
  expectFailure(huge, 2, "invalid_file");
  expect(huge.stderr).toContain("1 MiB");
});

test("a value without its flag, and a mistyped account, get the likely fix", async () => {
  const cli = await googleCli();
  await cli.imported();
  expect((await cli.run(["logout", "work"])).stderr).toContain("use --account NAME");
  expect((await cli.run(["login", "client.json"])).stderr).toContain("Put --client before");
  expect((await cli.run(["switch", "defualt"])).stderr).toContain("native-oauth switch default\n");
});
