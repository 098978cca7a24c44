import { spawn } from "node:child_process";
import { expect, test } from "vitest";
import { describeWith, program } from "../../../e2e/support/requirements.js";
import { logIn, startProvider } from "./provider.js";
import {
  accountsOf,
  createCli,
  expectFailure,
  googleCli,
  serve,
  succeeded,
  watch,
} from "./support.js";
import { withCommand } from "./tmux.js";

const HELPER = "!native-oauth git-credential --account work";
const COMMIT = "1".repeat(40);

async function withGit() {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email", "--account", "work"]);
  const env = { ...withCommand(cli), GIT_TERMINAL_PROMPT: "0", GIT_CONFIG_NOSYSTEM: "1" };
  const git = (args: string[], input = "") => {
    const { child, result } = watch(spawn("git", args, { env, cwd: cli.home }));
    child.stdin.end(input);
    return result;
  };
  return {
    cli,
    git,
    token: async () => succeeded(await cli.run(["token", "-a", "work"])).stdout.trim(),
    setHelper: async (key: string) => succeeded(await git(["config", "--global", key, HELPER])),
    /** Asks git for the credential of a URL, which makes no request to it. */
    fill: (url: string) => git(["credential", "fill"], `url=${url}\n\n`),
  };
}

/** A repository with one branch, by git's dumb protocol, for the passwords that `admits`. */
function serveRepository(admits: (password: string) => boolean): Promise<string> {
  return serve(({ url = "", headers }, response) => {
    const pair = atob(headers.authorization?.slice("Basic ".length) ?? "");
    if (!pair.startsWith("oauth2:") || !admits(pair.slice("oauth2:".length))) {
      return response.writeHead(401, { "www-authenticate": 'Basic realm="git"' }).end();
    }
    response.end(url.endsWith("HEAD") ? "ref: refs/heads/main\n" : `${COMMIT}\trefs/heads/main\n`);
  });
}

describeWith([program("git", "git")], "as git's helper", () => {
  test("git gets in with the token", async () => {
    const { git, token, setHelper } = await withGit();
    const valid = await token();
    const origin = await serveRepository((password) => password === valid);
    await setHelper(`credential.${origin}.helper`);
    const { stdout, stderr } = succeeded(await git(["ls-remote", `${origin}/repo.git`]));
    expect(stdout).toContain(`${COMMIT}\trefs/heads/main`);
    expect(stderr).toBe("");
  });

  test("after the server refuses a token, the next try has a new one", async () => {
    const { git, token, setHelper } = await withGit();
    const refused = await token();
    const origin = await serveRepository((password) => password !== refused);
    await setHelper(`credential.${origin}.helper`);
    expect((await git(["ls-remote", origin])).stderr).toContain("Authentication failed");
    succeeded(await git(["ls-remote", origin]));

    const replacement = await token();
    succeeded(await git(["credential", "reject"], `url=${origin}\npassword=not-ours\n\n`));
    expect(await token()).toBe(replacement);
  });

  test("a host that it was set for gets the token, over https only", async () => {
    const { token, setHelper, fill } = await withGit();
    await setHelper("credential.git.example.com.helper");
    const { stdout } = succeeded(await fill("https://me@git.example.com/repo.git"));
    expect(stdout).toContain(`username=me\npassword=${await token()}\n`);
    const plain = await fill("http://git.example.com/repo.git");
    expect(plain.stderr).toContain("insecure_url");
    expect(plain.stdout).toBe("");
  });

  test("Bitbucket gets the user name that it demands", async () => {
    const { setHelper, fill } = await withGit();
    await setHelper("credential.https://bitbucket.org.helper");
    for (const user of ["", "ben@"]) {
      const { stdout } = succeeded(await fill(`https://${user}bitbucket.org/team/repo.git`));
      expect(stdout).toContain("username=x-token-auth\n");
    }
  });

  test("set for every host, it gives a stranger nothing", async () => {
    const { setHelper, fill } = await withGit();
    await setHelper("credential.helper");
    const { stdout, stderr } = await fill("https://git.example.com/repo.git");
    expect(stderr).toContain("set for every host");
    expect(stdout).toBe("");
  });
});

test("git-credential gives the expiry, and ignores what it does not know", async () => {
  const { cli } = await withGit();
  const ask = (operation: string, input: string, account = "work") => {
    const { child, result } = cli.start(["git-credential", "-a", account, operation]);
    child.stdin.write(`${input}\n\n`);
    return result;
  };
  const server = "capability[]=authtype\nprotocol=https\nhost=git.example.com";
  const [{ expiresAt }] = await accountsOf(cli);
  const seconds = Math.floor(Date.parse(expiresAt) / 1000);
  expect(succeeded(await ask("get", server)).stdout).toContain(`password_expiry_utc=${seconds}\n`);
  for (const operation of ["store", "later"]) {
    expect(await ask(operation, server)).toEqual({ code: 0, stdout: "", stderr: "" });
  }
  expectFailure(await ask("get", server, "home"), 3, "not_signed_in");
  for (const other of [
    "protocol=smtp\nhost=localhost",
    "protocol=http\nhost=a.test@localhost",
    "",
  ]) {
    expectFailure(await ask("get", other), 2, "insecure_url");
  }
});

test("the remote's user chooses the account, unless the helper does or it is another provider's", async () => {
  const cli = await googleCli();
  for (const account of ["default", "ben"]) await cli.imported("-a", account);
  await logIn(cli, ...(await startProvider()).byIssuer, "--scope=read", "-a", "other");
  const tokenOf = async (account) => succeeded(await cli.run(["token", "-a", account])).stdout;
  const ask = async (args, lines, env = {}) => {
    const { child, result } = cli.start(["git-credential", ...args], env);
    child.stdin.end(`protocol=https\r\nhost=git.example.com\r\n${lines}`);
    return /^password=(.+\n)/m.exec(succeeded(await result).stdout)?.[1];
  };
  const [usual, bens] = [await tokenOf("default"), await tokenOf("ben")];
  expect(await ask(["get"], "username=ben")).toBe(bens);
  expect(await ask(["get"], "username=nobody")).toBe(usual);
  expect(await ask(["get"], "username=other")).toBe(usual);
  expect(await ask(["get", "-a", "default"], "username=ben")).toBe(usual);
  expect(await ask(["get"], "username=ben", { NATIVE_OAUTH_ACCOUNT: "default" })).toBe(usual);

  await ask(["erase"], `username=ben\npassword=${bens}`);
  expect(await tokenOf("ben")).not.toBe(bens);
});

test("while the current account cannot be opened, a remote gets no other provider's token", async () => {
  const cli = await googleCli();
  await logIn(cli, ...(await startProvider()).byIssuer, "--scope=read", "-a", "other");
  const withKey = { NATIVE_OAUTH_KEY_COMMAND: "echo key" };
  succeeded(await cli.run(["import", cli.tokenFile(["email"])], withKey));
  const { child, result } = cli.start(["git-credential", "get"]);
  child.stdin.end("protocol=https\nhost=git.example.com\nusername=other\n");
  expect((await result).stdout).toBe("");
  expectFailure(await result, 1, "keychain_unavailable");
});

test.each([
  ["one line", "x"],
  ["many lines", "a=b\n"],
])("too much input in %s is refused before it ends", async (_form, piece) => {
  const { child, result } = createCli().start(["git-credential", "get"]);
  child.stdin.write(piece.repeat(2_000_000));
  expectFailure(await result, 2, "invalid_argument");
});
