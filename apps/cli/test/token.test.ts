import { expect, test } from "vitest";
import { accountsOf, expectFailure, expireToken, googleCli, succeeded } from "./support.js";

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
