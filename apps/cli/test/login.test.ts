import { once } from "node:events";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import {
  accountsOf,
  editGrant,
  expectFailure,
  expireToken,
  googleCli,
  PATIENTLY,
  serve,
  succeeded,
} from "./support.js";

const SCOPE = "https://www.googleapis.com/auth/";
const parameter = (url: string, name: string) => new URL(url).searchParams.get(name) ?? "";

test("says that it waits, then who signed in and what was granted and declined", async () => {
  const cli = await googleCli();
  const typed = ["--scope", "email, drive.readonly", "--scope", "calendar email"];
  const { stdout, stderr } = await cli.signIn(typed, { scopes: ["email", "drive.readonly"] });
  expect(stderr).toContain("(times out in 5 minutes). Press Ctrl-C to cancel.");
  expect(stdout).toContain("Signed in as user@example.com.");
  expect(stdout).toMatch(/Granted[^D]+drive\.readonly[^D]+Declined +calendar\n/);
  expect(stderr).toContain(": native-oauth login --scope calendar\n");
});

test("a later login needs only the new scope, and asks for the granted ones too", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email drive.file calendar"], { scopes: ["email", "drive.file"] });
  const login = cli.start(["login", "--scope", "tasks"]);
  const url = await login.url();
  const asked = ["openid", `${SCOPE}userinfo.email`, `${SCOPE}drive.file`, `${SCOPE}tasks`];
  expect(parameter(url, "scope").split(" ").sort()).toEqual(asked.sort());
  expect(parameter(url, "login_hint")).toBe("user@example.com");
  succeeded(await cli.consent(login));
  expect(await accountsOf(cli)).toMatchObject([{ store: "file", missingScopes: [] }]);
});

test("a web client's registered address is remembered", async () => {
  const cli = await googleCli();
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const redirectUri = `http://127.0.0.1:${probe.address().port}/back`;
  await once(probe.close(), "close");
  const web = cli.emulator.addClient({ type: "web", redirectUris: [redirectUri] });
  await cli.signIn(["--client", cli.file("web.json", web.file), "--scope", "email"]);
  const again = cli.start(["login"]);
  expect(parameter(await again.url(), "redirect_uri")).toBe(redirectUri);
  succeeded(await cli.consent(again));
  expect(await accountsOf(cli)).toMatchObject([{ canRefresh: true }]);
});

test("BROWSER gets the address; with --no-browser a paste completes the sign-in", async () => {
  const cli = await googleCli();
  const BROWSER = cli.file("browser", '#!/bin/sh\necho "$1" >> "$HOME/opened"\n');
  chmodSync(BROWSER, 0o700);
  const args = ["login", ...cli.first, "--scope", "email"];

  const pasting = cli.start([...args, "--no-browser"], { BROWSER });
  pasting.child.stdin.write(`${await cli.emulator.consent(await pasting.url())}\n`);
  expect(succeeded(await pasting.result).stderr).toMatch(/paste it here[\s\S]+Or first/);
  expect(existsSync(join(cli.home, "opened"))).toBe(false);

  const url = await cli.start(args, { BROWSER }).url();
  const opened = () => readFileSync(join(cli.home, "opened"), "utf8");
  await vi.waitFor(() => expect(opened()).toBe(`${url}\n`), PATIENTLY);
});

test("a timeout fails with 1, and names the errors that stay in the browser", async () => {
  const cli = await googleCli();
  const result = await cli.run(["login", ...cli.first, "--scope", "email", "--timeout", "0.2"]);
  expectFailure(result, 1, "sign_in_timeout");
  expect(result.stderr).toContain("redirect_uri_mismatch");
  expect(result.stderr).not.toContain("logout");
  await cli.imported();
  const again = async (...args) => (await cli.run(["login", "--timeout", "0.2", ...args])).stderr;
  expect(await again()).not.toContain("logout");
  expect(await again("--scope", "drive.raedonly")).toMatch(
    /Fix: .*Did you mean drive.readonly\?\n/,
  );

  await cli.emulator.revokeGrant({});
  await cli.run(["token", "--refresh"]);
  expect(await again()).toContain("no longer valid, drop them all with: native-oauth logout\n");
});

test("it names the earlier scopes that go along with a new one, and the way without them", async () => {
  const cli = await googleCli();
  await cli.imported();
  const result = await cli.run(["login", "--scope", "youtube", "--timeout", "0.2"]);
  expectFailure(result, 1, "sign_in_timeout");
  const advice = /earlier scopes: drive\.file\. To sign in without them, .+--account NAME/;
  for (const beforeAndAfter of result.stderr.split("Waiting"))
    expect(beforeAndAfter).toMatch(advice);

  const apart = cli.start(["login", "--scope", "youtube", "--account", "video", "--store=file"]);
  expect(await apart.url()).not.toContain("drive.file");
  expect(succeeded(await cli.consent(apart)).stderr).not.toContain("earlier");
});

test("a busy port, or no keychain, stops it before the browser opens", async () => {
  const cli = await googleCli();
  const { port } = new URL(await serve(() => {}));
  const login = ["login", "--client", "client.json", "--scope", "email"];
  const busy = await cli.run([...login, "--store", "file", "--port", port]);
  expectFailure(busy, 1, "port_unavailable");
  const noKeychain = await cli.run(login);
  expectFailure(noKeychain, 1, "keychain_unavailable");
  expect(noKeychain.stderr).toContain("--store file");
  expect(noKeychain.stderr).not.toContain("fileStore");
  expect(busy.stderr + noKeychain.stderr).not.toContain("code_challenge");
});

test("a Google client with no secret is refused before the browser opens", async () => {
  const cli = await googleCli();
  const file = cli.file("bare.json", { installed: { client_id: cli.emulator.client.id } });
  const result = await cli.run(["login", "--client", file, "--scope", "email", "--store", "file"]);
  expectFailure(result, 2, "invalid_file");
  expect(result.stderr).toContain("has no client secret");
});

test("an address as the account's name says when it could not be checked", async () => {
  const cli = await googleCli();
  const account = ["--account", "user@example.com"];
  expect((await cli.signIn([...account, "--scope", "drive.file"])).stderr).toContain("not checked");
  expect((await cli.signIn([...account, "--scope", "email"])).stderr).not.toContain("not checked");
  expect((await cli.run(["token"])).stderr).toContain("Stored accounts: user@example.com.");
});

test("a bad emulator address does not pass for one with no accounts", async () => {
  const cli = await googleCli({}, { NATIVE_OAUTH_EMULATOR_HOST: "localhost:9099" });
  for (const command of ["status", "token"]) {
    expectFailure(await cli.run([command]), 2, "invalid_argument");
  }
});

test("Ctrl-C exits with 130 and frees the port", async () => {
  const cli = await googleCli();
  const login = cli.start(["login", ...cli.first, "--scope", "email"]);
  const redirectUri = parameter(await login.url(), "redirect_uri");
  login.child.kill("SIGINT");
  expect((await login.result).code).toBe(130);
  await expect(fetch(redirectUri)).rejects.toMatchObject({ cause: { code: "ECONNREFUSED" } });
});

test("--device is remembered, names the scopes it cannot have, and hears a refusal", async () => {
  const cli = await googleCli({ deviceIntervalSeconds: 1 });
  const tv = cli.file("tv.json", cli.emulator.addClient({ type: "tv" }).file);
  const answer = async (args: string[], deny: boolean) => {
    const login = cli.start(["login", ...args]);
    await cli.emulator.consentDevice(await login.says(/the code (\S+)\n/), { deny });
    return login.result;
  };
  succeeded(await answer(["--device", "--client", tv, "--store=file", "--scope=email"], false));
  expectFailure(await answer(["--scope", "drive.file"], true), 1, "access_denied");
  const notAllowed = await cli.run(["login", "--scope", "gmail.send"]);
  expectFailure(notAllowed, 1, "invalid_scope");
  expect(notAllowed.stderr).toContain("gmail.send");
});

test("--dpop binds the grant, which later processes refresh and export refuses", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email", "--dpop"]);
  succeeded(await cli.consent(cli.start(["login", "--scope", "drive.file"])));
  expireToken(cli);
  succeeded(await cli.run(["token"]));
  expect(cli.emulator.requests.at(-1)?.headers.dpop).toBeDefined();

  const exported = await cli.run(["export"]);
  expectFailure(exported, 1, "grant_bound");
  expect(exported.stdout).toBe("");
  editGrant(cli, { dpopKey: undefined, expiresAt: 1 });
  expectFailure(await cli.run(["token"]), 1, "invalid_request");
});

test("a mistyped scope is pointed out before the browser opens, and still asked for", async () => {
  const cli = await googleCli();
  const login = cli.start(["login", ...cli.first, "--scope", "email,drive.readonyl"]);
  expect(parameter(await login.url(), "scope")).toContain("drive.readonyl");
  await login.says(/^"drive.readonyl" is not .+ Did you mean drive.readonly\?\n/);
});

test("an account may be any spelling of the user's Gmail address", async () => {
  const cli = await googleCli();
  cli.emulator.addUser({ email: "some.one@gmail.com" });
  const flags = ["--scope", "email", "-a", "SomeOne@googlemail.com"];
  expect((await cli.signIn(flags, { user: "some.one@gmail.com" })).stdout).toContain("some.one@");
});

test("--listen binds another address, while the redirect stays on the usual one", async () => {
  const cli = await googleCli();
  const args = ["login", ...cli.first, "--scope", "email", "--listen"];
  expectFailure(await cli.run([...args, "everywhere"]), 2, "invalid_argument");
  const login = cli.start([...args, "127.0.0.2"]);
  const redirect = new URL(await cli.emulator.consent(await login.url()));
  expect(redirect.hostname).toBe("127.0.0.1");
  // As a container's published port would forward it.
  const forwarded = get(redirect, { hostname: "127.0.0.2", headers: { host: redirect.host } });
  (await once(forwarded, "response"))[0].resume();
  succeeded(await login.result);
});
