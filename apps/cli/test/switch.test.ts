import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { accountsOf, expectFailure, googleCli, succeeded } from "./support.js";

test("the only account is not used until the user switches to it", async () => {
  const cli = await googleCli();
  const login = await cli.signIn(["--scope", "email", "-a", "work"]);
  expect(login.stderr).toContain("run: native-oauth switch work\n");
  const refused = await cli.run(["token"]);
  expectFailure(refused, 3, "not_signed_in");
  expect(refused.stderr).toContain("run: native-oauth switch work\n");

  succeeded(await cli.run(["switch", "work"]));
  expect(succeeded(await cli.run(["token"]))).toEqual(await cli.run(["token", "-a", "work"]));
  expectFailure(await cli.run(["switch", "wrok"]), 3, "not_signed_in");
  expect(succeeded(await cli.run(["status"])).stdout).toMatch(/^work \(current\)\n/);
  succeeded(await cli.run(["switch", "default"]));
  expectFailure(await cli.run(["token"]), 3, "not_signed_in");
});

test("the flag overrides the variable, which overrides the switch", async () => {
  const cli = await googleCli();
  for (const account of ["default", "home", "work"]) await cli.imported("-a", account);
  const used = async (args: string[], name?: string) => {
    const { stderr } = await cli.run(["token", "--id-token", ...args], {
      NATIVE_OAUTH_ACCOUNT: name,
    });
    return /--scope openid(.*)/.exec(stderr)?.[1];
  };
  expect(await used([])).toBe("");
  succeeded(await cli.run(["switch", "work"]));
  expect(await used([], "")).toBe(" --account work");
  expect(await used([], "home")).toBe(" --account home");
  // Without the flag, the advice would sign in to another account.
  expect(await used(["-a", "default"], "home")).toBe(" --account default");
  expect((await accountsOf(cli)).map(({ current }) => current)).toEqual([false, false, true]);

  const overridden = await cli.run(["switch", "default"], { NATIVE_OAUTH_ACCOUNT: "home" });
  expect(succeeded(overridden).stderr).toContain('overrides that with "home"');
  const missing = await cli.run(["token"], { NATIVE_OAUTH_ACCOUNT: "gone" });
  expectFailure(missing, 3, "not_signed_in");
  expect(missing.stderr).toContain("Set NATIVE_OAUTH_ACCOUNT");
});

test("logout does not move scripts on to another account, and --all leaves nothing", async () => {
  const cli = await googleCli();
  for (const account of ["default", "home", "work"]) await cli.imported("-a", account);
  succeeded(await cli.run(["switch", "work"]));
  expect(succeeded(await cli.run(["logout"])).stdout).toContain('"work"');
  expectFailure(await cli.run(["token"]), 3, "not_signed_in");
  expectFailure(await cli.run(["logout", "--all", "-a", "home"]), 2, "invalid_argument");
  expect(succeeded(await cli.run(["logout", "--all"])).stdout).toMatch(/"default".+\n.+"home"/);
  expect(cli.stored("plain")).toEqual([]);
});

test("a damaged switch is not taken for the default account", async () => {
  const cli = await googleCli();
  for (const account of ["default", "work"]) await cli.imported("-a", account);
  succeeded(await cli.run(["switch", "work"]));
  const file = cli.stored("plain").find((path) => readFileSync(path, "utf8").includes('"current'));
  writeFileSync(file, "\0");
  const refused = await cli.run(["token"]);
  expectFailure(refused, 3, "record_corrupt");
  expect(refused.stderr).toContain("native-oauth switch");
  succeeded(await cli.run(["token", "-a", "work"]));
  expect((await cli.run(["logout"])).stderr).toContain("Pass --account NAME or --all.");
  expect(await accountsOf(cli)).toHaveLength(2);
  succeeded(await cli.run(["logout", "-a", "work"]));
  expect(succeeded(await cli.run(["logout"])).stdout).toContain('Signed out of "default"');
  succeeded(await cli.run(["switch", "default"]));
  expect(cli.stored("plain")).toEqual([]);
});

test("a second account takes the client of the first, but neither its scopes nor its store", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "drive.file", "-a", "home"]);
  const bare = await cli.run(["login", "-a", "work"]);
  expectFailure(bare, 2, "invalid_argument");
  expect(bare.stderr).toContain("run: native-oauth login --scope drive.file --account work\n");
  const second = ["login", "-a", "work", "--scope", "email"];
  expectFailure(await cli.run(second), 1, "keychain_unavailable");

  const login = await cli.consent(cli.start([...second, "--store", "file"]));
  expect(succeeded(login).stderr).toContain('Using the client of the account "home".');
  const clientId = cli.emulator.client.id;
  expect(await accountsOf(cli)).toMatchObject([{ clientId }, { clientId }]);
  expect((await accountsOf(cli))[1].scopes.join()).not.toContain("drive");
});

test("among several clients, a new account takes only the current account's", async () => {
  const cli = await googleCli();
  const other = cli.emulator.addClient({ type: "desktop" });
  await cli.imported("-a", "home");
  await cli.signIn(["--client", cli.file("other.json", other.file), "--scope=email", "-a", "work"]);
  const third = ["login", "-a", "third", "--scope", "email", "--store", "file"];
  const unclear = await cli.run(third);
  expectFailure(unclear, 2, "invalid_argument");
  expect(unclear.stderr).toContain("different ones: home, work.");
  succeeded(await cli.run(["switch", "work"]));
  expect(new URL(await cli.start(third).url()).searchParams.get("client_id")).toBe(other.id);
});
