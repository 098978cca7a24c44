// The page's lines for git, with real git at both ends.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { createCli, googleCli, serve, succeeded } from "../../apps/cli/test/support.js";
import { shellOf } from "../../apps/cli/test/tmux.js";
import { describeWith, program } from "../support/requirements.js";
import { blocks, codeBlocks, pinned } from "./page.js";

const [RECIPE] = blocks("git");
const COMMIT = "git -c user.name=A -c user.email=a@example.com commit -q --allow-empty -m Hello";

/** `git http-backend` with one repository, for the user oauth2 with this password. */
async function startGitServer(password: string): Promise<string> {
  const machine = createCli();
  succeeded(await shellOf(machine)("git init -q --bare repo.git"));
  return serve(async (request, response) => {
    if (request.headers.authorization !== `Basic ${btoa(`oauth2:${password}`)}`) {
      return response.writeHead(401, { "www-authenticate": 'Basic realm="git"' }).end();
    }
    const { pathname, search } = new URL(request.url, "http://127.0.0.1");
    const env = {
      ...machine.env,
      GIT_PROJECT_ROOT: machine.home,
      GIT_HTTP_EXPORT_ALL: "1",
      REMOTE_USER: "oauth2",
      REQUEST_METHOD: request.method,
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
      CONTENT_TYPE: request.headers["content-type"],
    };
    const backend = spawn("git", ["http-backend"], { env });
    request.pipe(backend.stdin.on("error", () => {}));
    const reply = await buffer(backend.stdout);
    const endOfHead = reply.indexOf("\r\n\r\n");
    const fields = String(reply.subarray(0, endOfHead)).split("\r\n");
    const headers = fields.flatMap((field) => field.split(": "));
    response.writeHead(200, headers).end(reply.subarray(endOfHead + 4));
  });
}

/** A signed-in user whose git stores every password that works. */
async function userOfGit() {
  const cli = await googleCli();
  await cli.imported("--account", "work");
  const token = succeeded(await cli.run(["token", "-a", "work"])).stdout.trim();
  const [origin, shell] = [await startGitServer(token), shellOf(cli)];
  succeeded(await shell("git config --global credential.helper store"));
  const filesWithToken = () =>
    readdirSync(cli.home, { recursive: true, withFileTypes: true })
      .filter((one) => one.isFile() && readFileSync(join(one.parentPath, one.name)).includes(token))
      .map(({ name }) => name);
  const recipe = pinned(RECIPE, { "https://git.example.com": origin });
  return { origin, shell, recipe, filesWithToken };
}

describeWith([program("git", "git")], "git", () => {
  test("after a clone, a push and a logout, no file in the home folder holds the token", async () => {
    const { origin, shell, recipe, filesWithToken } = await userOfGit();
    const work = `git clone -q ${origin}/repo.git; cd repo; ${COMMIT}; git push -q origin HEAD`;
    expect(succeeded(await shell(recipe + work)).stderr).not.toContain("Warning:");
    expect(succeeded(await shell("git -C repo ls-remote")).stdout).toContain("refs/heads/");
    expect(filesWithToken()).toHaveLength(1);

    succeeded(await shell("native-oauth logout --account work"));
    expect(filesWithToken()).toEqual([]);
  });

  test("without the empty helper git makes a copy, and the user is warned", async () => {
    const { origin, shell, recipe, filesWithToken } = await userOfGit();
    const [, secondLine] = recipe.split("\n");
    const { stderr } = succeeded(await shell(`${secondLine}; git ls-remote ${origin}/repo.git`));
    expect(stderr).toContain("another credential helper");
    expect(filesWithToken()).toContain(".git-credentials");
    expect(succeeded(await shell(`${recipe}git ls-remote ${origin}/repo.git`)).stderr).toBe("");
  });
});

test("the reference and the help give the same lines", async () => {
  expect(codeBlocks("reference/cli.md", "git-credential")).toEqual([RECIPE]);
  const { stdout } = succeeded(await createCli().run(["git-credential", "--help"]));
  expect(stdout.replace(/\\\n +/g, "").replace(/^ +/gm, "")).toContain(RECIPE);
});
