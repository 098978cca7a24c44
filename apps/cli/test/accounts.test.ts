import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { needsKeyring, startKeyring } from "../../../e2e/support/keyring.js";
import { describeWith } from "../../../e2e/support/requirements.js";
import {
  accountsOf,
  type Cli,
  createCli,
  editEntry,
  editGrant,
  expectFailure,
  googleCli,
  serve,
  succeeded,
} from "./support.js";

test("opens what version 1 stored", async () => {
  const cli = createCli();
  cpSync(new URL("fixtures/version-1", import.meta.url), cli.home, { recursive: true });
  const common = {
    store: "file",
    expiresAt: "2100-01-01T00:00:00.000Z",
    error: null,
    resource: null,
    signInNeeded: false,
    extra: {},
  };
  expect(await accountsOf(cli)).toEqual([
    {
      ...common,
      account: "default",
      current: true,
      issuer: "https://accounts.google.com",
      clientId: "123.apps.googleusercontent.com",
      identity: { subject: "1", email: "user@example.com", name: "Test User" },
      scopes: ["openid"],
      missingScopes: ["https://www.googleapis.com/auth/drive.readonly"],
      canRefresh: true,
      refreshExpiresAt: "2101-01-01T00:00:00.000Z",
      dpop: false,
    },
    {
      ...common,
      account: "work",
      current: false,
      issuer: "https://id.example.com",
      clientId: "my-app",
      identity: null,
      scopes: ["read"],
      missingScopes: [],
      canRefresh: false,
      refreshExpiresAt: null,
      dpop: true,
    },
  ]);
  expect(JSON.parse((await cli.run(["export"])).stdout)).toMatchObject({
    client_secret: "sample-secret",
    refresh_token: "sample-refresh-token",
  });
  const { stdout } = succeeded(await cli.run(["status"]));
  expect(stdout).toContain("Test User <user@example.com>");
  expect(stdout).not.toContain("sample-");
});

test("opens what version 2 stored: a resource's account, which is the current one", async () => {
  const cli = createCli();
  cpSync(new URL("fixtures/version-2", import.meta.url), cli.home, { recursive: true });
  // On the day of that sign-in, its token needs no request.
  cli.env.NODE_OPTIONS = `--require "${cli.file("then.cjs", "Date.now = () => 1797730800000;")}"`;
  expect(await accountsOf(cli)).toMatchObject([
    {
      account: "mcp",
      current: true,
      resource: "http://127.0.0.1:33607/mcp",
      scopes: ["read"],
      expiresAt: "2026-12-20T02:38:40.520Z",
      canRefresh: true,
      signInNeeded: false,
      error: null,
    },
  ]);
  expect((await cli.run(["token"])).stdout).toBe("93004648-9079-4cc9-98b3-c9708f664c27\n");
});

test("opens what was encrypted with a key command's output", async () => {
  const cli = createCli({ NATIVE_OAUTH_KEY_COMMAND: "echo sample-secret" });
  cpSync(new URL("fixtures/key-command", import.meta.url), cli.home, { recursive: true });
  expect(succeeded(await cli.run(["export"])).stdout).toContain("sample-refresh-token");
});

test("with nothing stored, status says how to sign in and logout succeeds", async () => {
  const cli = createCli();
  expect(succeeded(await cli.run(["status"])).stdout).toContain("native-oauth login --client");
  expectFailure(await cli.run(["status", "--account", "work"]), 3, "not_signed_in");
  expect(succeeded(await cli.run(["logout"])).stdout).toContain("was not signed in");
});

test("status passes none of a provider's control characters to the terminal", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email"]);
  const scopes = ["a\x9b2J\u202eb"];
  editGrant(cli, { scopes });
  expect(succeeded(await cli.run(["status"])).stdout).toContain("a\ufffd2J\ufffdb");
  expect(succeeded(await cli.run(["status", "--json"])).stdout).toContain("a\\u009b2J\\u202eb");
  expect(await accountsOf(cli)).toMatchObject([{ scopes }]);
});

test("accounts are apart from each other, and the emulator's from real ones", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email"]);
  await cli.signIn(["--scope", "email", "--account", "other@example.com"]);
  const real = await cli.run(["status", "--json"], { NATIVE_OAUTH_EMULATOR_HOST: "" });
  expect(JSON.parse(real.stdout)).toEqual({ accounts: [] });
  succeeded(await cli.run(["logout"]));
  expect(await accountsOf(cli)).toMatchObject([{ identity: { email: "other@example.com" } }]);
  expect(cli.emulator.requests.map(({ path }) => path)).not.toContain("/revoke");
});

test("another client cannot take an account, before or while the browser is open", async () => {
  const cli = await googleCli();
  const other = cli.file("other.json", cli.emulator.addClient({ type: "desktop" }).file);
  const intrude = ["login", "--client", other, "--store", "file", "--scope", "email"];
  const slow = cli.start(intrude);
  await slow.url();
  await cli.signIn(["--scope", "email"]);
  expectFailure(await cli.consent(slow), 2, "invalid_argument");

  const refused = await cli.run(intrude);
  expectFailure(refused, 2, "invalid_argument");
  expect(refused.stderr).toMatch(/^Error: .+\nFix: .+--account NAME.+native-oauth logout\n/);
  const sameId = cli.tokenFile(["email"], { token_uri: `${await serve(() => {})}/token` });
  expect((await cli.run(["import", sameId])).stderr).toContain("with another provider");
  expect(await accountsOf(cli)).toMatchObject([{ clientId: cli.emulator.client.id }]);
});

test("a process never sends the token of a client that signed in after it started", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email"]);
  const { id, secret } = cli.emulator.addClient({ type: "desktop" });
  const refreshToken = cli.emulator.issueRefreshToken({ scopes: ["email"], clientId: id });
  const fields = { client_id: id, client_secret: secret, refresh_token: refreshToken };
  const api = await serve(async (_request, response) => {
    await cli.run(["logout"]);
    await cli.run(["import", cli.file("token.json", fields), "--store", "file"]);
    response.writeHead(401).end();
  });
  expectFailure(await cli.run(["fetch", api]), 3, "not_signed_in");
  expect(cli.emulator.requests.filter(({ form }) => form.refresh_token)).toEqual([]);
  succeeded(await cli.run(["token"]));
});

test.each<[string, (cli: Cli) => void, number, string]>([
  ["file", (cli) => writeFileSync(cli.stored("plain")[0] ?? "", "\0\0"), 3, "record_corrupt"],
  ["client", (cli) => editEntry(cli, (entry) => ({ ...entry, client: 7 })), 3, "record_corrupt"],
  ["record", (cli) => editEntry(cli, (entry) => ({ ...entry, record: "{" })), 3, "record_corrupt"],
  ["version", (cli) => editEntry(cli, () => ({ version: 3 })), 1, "record_too_new"],
])("an unusable %s is named, and can be replaced or removed", async (_part, damage, exit, code) => {
  const cli = await googleCli();
  succeeded(await cli.run(["import", cli.tokenFile(["email"]), "--store", "file"]));
  damage(cli);
  expectFailure(await cli.run(["token"]), exit, code);
  const other = cli.file("other.json", cli.emulator.addClient({ type: "desktop" }).file);
  await cli.signIn(["--client", other, "--scope", "email"]);
  damage(cli);
  expect(succeeded(await cli.run(["logout"])).stdout).toContain("Signed out");
  expect(cli.stored("plain")).toEqual([]);
});

describeWith(needsKeyring, "with a keychain", () => {
  async function signedInToKeychain() {
    const keyring = await startKeyring();
    onTestFinished(() => keyring.stop());
    const cli = await googleCli({}, keyring.env);
    succeeded(await cli.consent(cli.start(["login", "--client=client.json", "--scope=email"])));
    return { cli, keyring };
  }

  test("it is the default, seals the secret too, and --store moves the account", async () => {
    const { cli } = await signedInToKeychain();
    const onDisk = readFileSync(cli.stored("sealed")[0] ?? "", "utf8");
    expect(onDisk).not.toContain(succeeded(await cli.run(["token"])).stdout.trim());
    expect(onDisk).not.toContain(cli.emulator.client.secret);
    expect(succeeded(await cli.run(["doctor"])).stdout).toMatch(/^ok +Keychain/m);

    const counts = () => [cli.stored("plain").length, cli.stored("sealed").length];
    succeeded(await cli.consent(cli.start(["login", "--store", "file"])));
    expect(counts()).toEqual([1, 0]);
    succeeded(await cli.consent(cli.start(["login", "--store", "keychain"])));
    expect(counts()).toEqual([0, 1]);
  });

  test("locked or absent is not signed out, and --store file is a way out", async () => {
    const { cli, keyring } = await signedInToKeychain();
    const absent = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${cli.home}/no-bus` };
    expectFailure(await cli.run(["token"], absent), 1, "keychain_unavailable");
    await keyring.lock();
    expectFailure(await cli.run(["token"]), 4, "keychain_locked");
    expect(await accountsOf(cli)).toMatchObject([{ error: { code: "keychain_locked" } }]);
    expect((await cli.signIn(["--scope", "email"])).stderr).toContain("will replace it");
    expect(cli.stored("sealed")).toEqual([]);
  });

  test("logout works when the key is lost", async () => {
    const { cli, keyring } = await signedInToKeychain();
    await keyring.secretTool("clear", "service", "native-oauth.native-oauth");
    expectFailure(await cli.run(["token"]), 3, "key_lost");
    expect((await cli.run(["doctor"])).stdout).toMatch(/^FAIL +Keychain.+key_lost/m);
    succeeded(await cli.run(["logout"]));
    expect(cli.stored("sealed")).toEqual([]);
  });
});
