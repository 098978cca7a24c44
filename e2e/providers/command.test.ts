// The command's named providers, at their own addresses: a proxy on loopback ends every tunnel at
// an emulator of `emulate`, which we did not write.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createEmulator } from "emulate";
import { expect, onTestFinished, test } from "vitest";
import {
  accountsOf,
  createCli,
  expectFailure,
  serve,
  succeeded,
  watch,
} from "../../apps/cli/test/support.js";
import { buildRelease, releaseHistory } from "../support/release.js";
import { describeWith, program } from "../support/requirements.js";
import { standInFor } from "./real-addresses.js";

const ENTERPRISE = "github.example.com";
const HOSTS = [
  "login.microsoftonline.com",
  "graph.microsoft.com",
  "github.com",
  "api.github.com",
  ENTERPRISE,
];
const TENANT = "aaaabbbb-0000-cccc-1111-dddd2222eeee";

async function commandAt(service, baseUrl, users) {
  const cli = createCli({ NATIVE_OAUTH_CLIENT_SECRET: "secret" });
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const seed = { [service]: { users } };
  const emulator = await createEmulator({ service, port, hostname: "127.0.0.1", baseUrl, seed });
  onTestFinished(() => emulator.close());
  // The emulator's paths have no tenant in them, and no Enterprise Server's prefix.
  const local = (path) =>
    `http://127.0.0.1:${port}${path.replace(`/${TENANT}`, "").replace("/api/v3", "")}`;

  await standInFor(cli, HOSTS, local);

  /** Runs `login`, and presses this user's button on the emulator's page. */
  async function logIn(user, ...args) {
    const login = cli.start(["login", "--store", "file", ...args]);
    const url = new URL(await login.says(/^(https:\S+)\n/m));
    const page = await (await fetch(local(url.pathname + url.search))).text();
    const form = page.split("<form").findLast((part) => part.includes(`value="${user}"`));
    const body = new URLSearchParams();
    for (const [, name, value] of form.matchAll(/name="(\w+)" value="(.*?)"/g))
      body.set(name, value);
    await (await fetch(local(/action="(.+?)"/.exec(form)[1]), { method: "POST", body })).text();
    return { ...succeeded(await login.result), url };
  }
  return { cli, logIn };
}

describeWith([program("openssl", "openssl"), releaseHistory], "login --provider", () => {
  test("microsoft signs in at a tenant, refreshes, and gives its token to Graph only", async () => {
    const email = "ada@contoso.example";
    const users = [{ email, tenant_id: TENANT }];
    const { cli, logIn } = await commandAt("microsoft", `https://${HOSTS[0]}`, users);
    const client = ["--provider", "microsoft", "--tenant", TENANT, "--client-id", "app"];
    const { url } = await logIn(
      email,
      ...client,
      "--scope",
      "openid,email,offline_access,User.Read",
    );
    expect(url.href).toMatch(`https://login.microsoftonline.com/${TENANT}/`);
    expect(url.searchParams.has("prompt")).toBe(false);

    succeeded(await cli.run(["token", "--refresh"]));
    const me = succeeded(await cli.run(["fetch", "https://graph.microsoft.com/v1.0/me"]));
    expect(JSON.parse(me.stdout).mail).toBe(email);
    expectFailure(await cli.run(["fetch", "https://api.github.com/user"]), 2, "invalid_argument");
    expect((await cli.run(["status"])).stdout).toContain(`Microsoft\n  Tenant    ${TENANT}\n`);
  });

  test("github --host signs in there, and keeps the token from github.com", async () => {
    const { cli, logIn } = await commandAt("github", `https://${ENTERPRISE}`, [{ login: "ada" }]);
    const client = ["--provider", "github", "--client-id", "app"];
    expect((await logIn("ada", ...client, "--host", ENTERPRISE)).url.host).toBe(ENTERPRISE);
    expect((await logIn("ada", "--scope", "repo")).url.host).toBe(ENTERPRISE);
    const user = succeeded(await cli.run(["fetch", `https://${ENTERPRISE}/api/v3/user`]));
    expect(JSON.parse(user.stdout).login).toBe("ada");
    for (const args of [
      ["fetch", "https://api.github.com/user"],
      ["login", ...client],
      ["login", ...client, "--host", "http://a b"],
      ["login", "--host", ENTERPRISE],
    ]) {
      expectFailure(await cli.run(args), 2, "invalid_argument");
    }

    // That release knows no hosts, and must not take the account for one at github.com.
    const release = await buildRelease("b6a8a0b");
    onTestFinished(release.remove);
    const args = [release.cli, "fetch", "https://api.github.com/user"];
    const { result } = watch(spawn(process.execPath, args, { env: cli.env }));
    expectFailure(await result, 2, "invalid_argument");
  });

  test("github needs no scope, has no expiry, and asks a second account who is meant", async () => {
    const users = [{ login: "ada" }, { login: "bob" }];
    const { cli, logIn } = await commandAt("github", "https://github.com", users);
    const first = await logIn("ada", "--provider", "github", "--client-id", "app");
    expect(first.stdout).toMatch(/no scopes\n.+lasts until it is revoked\n/);
    expect(first.stderr).not.toContain("offline_access");
    const second = await logIn("bob", "-a", "work", "--scope", "repo");
    expect(second.url.searchParams.get("prompt")).toBe("select_account");

    const user = succeeded(await cli.run(["fetch", "https://api.github.com/user", "-a", "work"]));
    expect(JSON.parse(user.stdout).login).toBe("bob");
    for (const operation of ["erase", "get"]) {
      const git = cli.start(["git-credential", operation]);
      git.child.stdin.end("protocol=https\nhost=github.com\n");
      const expected = operation === "get" ? /^username=oauth2\npassword=\S+\n$/ : /^$/;
      expect(succeeded(await git.result).stdout).toMatch(expected);
    }
    expect((await accountsOf(cli))[0]).toMatchObject({ expiresAt: null, signInNeeded: false });

    const refusing = await serve((_request, response) => response.writeHead(401).end());
    expect((await cli.run(["fetch", refusing])).code).toBe(3);
    expectFailure(await cli.run(["token"]), 3, "invalid_grant");
    succeeded(await cli.run(["fetch", "https://api.github.com/user"]));
    succeeded(await cli.run(["token"]));
  });
});
