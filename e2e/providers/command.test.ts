// The command's named providers, at their own addresses: a proxy on loopback ends every tunnel at
// an emulator of `emulate`, which we did not write.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { join } from "node:path";
import { createEmulator } from "emulate";
import { expect, onTestFinished, test } from "vitest";
import {
  accountsOf,
  createCli,
  expectFailure,
  serve,
  succeeded,
} from "../../apps/cli/test/support.js";
import { describeWith, program } from "../support/requirements.js";

const HOSTS = ["login.microsoftonline.com", "graph.microsoft.com", "github.com", "api.github.com"];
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
  // The emulator's paths have no tenant in them.
  const local = (path) => `http://127.0.0.1:${port}${path.replace(`/${TENANT}`, "")}`;

  const names = `subjectAltName=${HOSTS.map((host) => `DNS:${host}`).join()}`;
  const make = `req -x509 -nodes -newkey ed25519 -subj /CN=test -keyout key -out cert -addext ${names}`;
  execFileSync("openssl", make.split(" "), { cwd: cli.home, stdio: "pipe" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cli.home, name)));
  const front = createTlsServer({ key, cert }, (incoming, outgoing) => {
    const { url, method, headers } = incoming;
    const relay = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    incoming.pipe(request(local(url), { method, headers }, relay));
  });
  const proxy = createServer().on("connect", (_request, socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    front.emit("connection", socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  cli.env.HTTPS_PROXY = `http://127.0.0.1:${proxy.address().port}`;
  // If the command ever went round the proxy, it must find no real host.
  const noLookup = `const dns = require("node:dns"), { lookup } = dns;
    dns.lookup = (host, ...rest) => {
      if (host !== "127.0.0.1") throw new Error("Not through the proxy");
      return lookup(host, ...rest);
    };`;
  cli.env.NODE_OPTIONS = `--require ${cli.file("no-lookup.cjs", noLookup)}`;
  cli.env.NODE_EXTRA_CA_CERTS = join(cli.home, "cert");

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

describeWith([program("openssl", "openssl")], "login --provider", () => {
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
