import { expect, test } from "vitest";
import {
  accountsOf,
  editGrant,
  expectFailure,
  expireToken,
  googleCli,
  succeeded,
} from "./support.js";

async function withExpiredToken() {
  const cli = await googleCli({ rotateRefreshTokens: true });
  await cli.signIn(["--scope", "email"]);
  expireToken(cli);
  return cli;
}

test("prints a valid token and nothing else, with no request, however it is spelt", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email", "--account", "work"]);
  const requests = cli.emulator.requests.length;
  const plain = await cli.run(["token", "--account", "work"]);
  expect(plain).toEqual({ code: 0, stdout: expect.stringMatching(/^\S+\n$/), stderr: "" });
  expect(await cli.run(["token", "--account=work"])).toEqual(plain);
  expect(cli.emulator.requests).toHaveLength(requests);

  const headers = { authorization: `Bearer ${plain.stdout.trim()}` };
  expect((await fetch(`${cli.emulator.origin}/v1/userinfo`, { headers })).status).toBe(200);
  expectFailure(await cli.run(["token"]), 3, "not_signed_in");
});

test("a valid token needs none of Node's network or process modules", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email"]);
  const report = `process.on("exit", () => fs.writeSync(2, process.moduleLoadList.join("\\n")));`;
  const preload = cli.file("report.cjs", `const fs = require("node:fs"); ${report}`);
  const { stderr } = succeeded(await cli.run(["token"], { NODE_OPTIONS: `-r "${preload}"` }));
  expect(stderr).toMatch(/^NativeModule crypto$/m);
  expect(stderr).not.toMatch(/^NativeModule (net|tls|http|child_process|.*undici)$/m);
});

test("replaces a token that is about to expire, without loading the parser", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email"]);
  const valid = succeeded(await cli.run(["token"]));
  editGrant(cli, { obtainedAt: Date.now() - 3_500_000, expiresAt: Date.now() + 100_000 });
  const renewed = succeeded(await cli.run(["token"], { NODE_DEBUG: "module" }));
  expect(renewed.stderr).toContain("bin.js");
  expect(renewed.stderr).not.toContain("program.js");
  expect(renewed.stdout).not.toBe(valid.stdout);
});

test.each([
  ["time-based access has ended", { refreshExpiresAt: Date.now() - 1 }, 3],
  ["the clock was set back", { obtainedAt: Date.now() + 3_000_000 }, 0],
  ["it is no text", { accessToken: 7 }, 3],
])("a stored token is not printed if %s", async (_name, changes, code) => {
  const cli = await googleCli();
  await cli.imported();
  const { stdout: stored } = succeeded(await cli.run(["token"]));
  editGrant(cli, changes);
  const result = await cli.run(["token"]);
  expect([result.code, result.stdout === stored]).toEqual([code, false]);
});

test("processes that meet the expiry together refresh once", async () => {
  const cli = await withExpiredToken();
  const results = await Promise.all(Array.from({ length: 4 }, () => cli.run(["token"])));
  expect(new Set(results.map((result) => succeeded(result).stdout)).size).toBe(1);
  expect(cli.emulator.requests.filter(({ form }) => form.refresh_token)).toHaveLength(1);
});

test("an outage is 4 and costs no sign-in; a dead grant is 3, with the command to run", async () => {
  const cli = await withExpiredToken();
  const outage = cli.emulator.fault("/token", { type: "status", status: 503, retryAfter: 60 });
  expectFailure(await cli.run(["token"]), 4, "provider_unavailable");
  outage.release();
  succeeded(await cli.run(["token"]));

  await cli.emulator.revokeGrant({});
  expireToken(cli);
  const dead = await cli.run(["token"]);
  expectFailure(dead, 3, "invalid_grant");
  expect(dead.stderr).toContain("Run: native-oauth login\n");
  succeeded(await cli.consent(cli.start(["login"])));
});

test("a revocation that fails keeps the account", async () => {
  const cli = await withExpiredToken();
  cli.emulator.fault("/revoke", { type: "status", status: 503, retryAfter: 60 });
  expectFailure(await cli.run(["revoke"]), 4, "provider_unavailable");
  expect(await accountsOf(cli)).toHaveLength(1);
});

test.each([
  ["SIGINT", 130],
  ["SIGHUP", 129],
] as const)("%s lets a refresh under way save its rotated token", async (signal, exitCode) => {
  const cli = await withExpiredToken();
  const hold = cli.emulator.fault("/token", { type: "hold" });
  const token = cli.start(["token"]);
  await hold.reached;
  token.child.kill(signal);
  await token.says(/Saving the sign-in first/);
  hold.release();
  expect((await token.result).code).toBe(exitCode);
  expect(cli.stored("plain/locks")).toEqual([]);
  expireToken(cli);
  succeeded(await cli.run(["token"]));
  expect(new Set(cli.emulator.requests.flatMap(({ form }) => form.refresh_token ?? [])).size).toBe(
    2,
  );
});

test("Ctrl-C gives up on a refresh that hangs, and frees the lock", async () => {
  const cli = await withExpiredToken();
  const hold = cli.emulator.fault("/token", { type: "hold" });
  const token = cli.start(["token"]);
  await hold.reached;
  expect(cli.stored("plain/locks")).toHaveLength(1);
  token.child.kill("SIGINT");
  const { code, stderr } = await token.result;
  expect(code).toBe(130);
  expect(stderr).not.toContain("request_timeout");
  expect(cli.stored("plain/locks")).toEqual([]);
});

test("--id-token prints the ID token, or the login that brings one", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "drive.file"]);
  const none = await cli.run(["token", "--id-token"]);
  expectFailure(none, 3, "insufficient_scope");
  expect(none.stderr).toContain("native-oauth login --scope openid\n");
  succeeded(await cli.consent(cli.start(["login", "--scope", "openid"])));
  const [, claims] = succeeded(await cli.run(["token", "--id-token"])).stdout.split(".");
  expect(JSON.parse(Buffer.from(claims, "base64url")).aud).toBe(cli.emulator.client.id);
});

test("--refresh makes one refresh, whether or not the token was due", async () => {
  const cli = await withExpiredToken();
  const printed = [];
  for (const flags of [["--refresh"], ["--refresh"], []]) {
    printed.push(succeeded(await cli.run(["token", ...flags])).stdout);
  }
  expect(printed[1]).not.toBe(printed[0]);
  expect(printed[2]).toBe(printed[1]);
  expect(cli.emulator.requests.filter(({ form }) => form.refresh_token)).toHaveLength(2);

  editGrant(cli, { refreshToken: undefined });
  expectFailure(await cli.run(["token", "--refresh"]), 3, "grant_expired");
  expect(succeeded(await cli.run(["token"])).stdout).toBe(printed[1]);
});

test("once a grant was refused, status and doctor say so and exit with 3", async () => {
  const cli = await withExpiredToken();
  expect(await accountsOf(cli)).toMatchObject([{ signInNeeded: false }]);
  await cli.emulator.revokeGrant({});
  expectFailure(await cli.run(["token"]), 3, "invalid_grant");

  expect(await accountsOf(cli)).toMatchObject([{ signInNeeded: true, error: null }]);
  const one = await cli.run(["status", "-a", "default"]);
  expectFailure(one, 3, "invalid_grant");
  expect(one.stdout).toContain("sign-in needed; run: native-oauth login\n");
  const doctor = await cli.run(["doctor"]);
  expect(doctor.stdout).toMatch(/^FAIL +Sign-in .+\n +Fix: Run: native-oauth login\n/m);
  expect(doctor.code).toBe(3);
  succeeded(await cli.consent(cli.start(["login"])));
  succeeded(await cli.run(["status", "-a", "default"]));
});

test("NATIVE_OAUTH_DEBUG=1 traces every command on stderr, with no secret", async () => {
  const cli = await googleCli({}, { NATIVE_OAUTH_DEBUG: "1" });
  const login = await cli.signIn(["--scope", "email"]);
  const { stdout, stderr } = succeeded(await cli.run(["token", "--refresh"]));
  expect(stderr).toMatch(/^native-oauth: POST \S+\/token: 200 in \d+ ms$/m);
  expect(stdout).toMatch(/^\S+\n$/);
  const { form } = cli.emulator.requests.at(-1);
  for (const secret of [stdout.trim(), form.refresh_token, form.client_secret]) {
    expect(login.stderr + stderr).not.toContain(secret);
  }
  expect((await cli.run(["logout"])).stderr).toMatch(/^native-oauth: version .+\n.+: exit 0\n$/);
});

test("--scope gives the token only if it has the scope, and else names the login", async () => {
  const cli = await googleCli();
  await cli.imported();
  const granted = succeeded(await cli.run(["token", "--scope", "drive.file"]));
  expect(await cli.run(["token"])).toEqual(granted);
  for (const command of [["token"], ["fetch", `${cli.emulator.origin}/v1/userinfo`]]) {
    const refused = await cli.run([...command, "--scope", "drive.file,calendar"]);
    expectFailure(refused, 3, "insufficient_scope");
    expect(refused.stderr).toContain("native-oauth login --scope drive.file --scope calendar\n");
    expect(refused.stdout).toBe("");
  }
  expectFailure(await cli.run(["token", "--scope", ""]), 2, "invalid_argument");
});
