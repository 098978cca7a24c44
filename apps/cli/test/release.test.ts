import { spawn } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startSdkServer } from "../../../e2e/mcp/sdk-server.js";
import { buildRelease, type Release, releaseHistory } from "../../../e2e/support/release.js";
import { describeWith } from "../../../e2e/support/requirements.js";
import { browse, logIn, startProvider } from "./provider.js";
import {
  accountsOf,
  type Cli,
  createCli,
  expectFailure,
  expireToken,
  googleCli,
  succeeded,
  watch,
} from "./support.js";

describeWith([releaseHistory], "beside the released command", () => {
  let release: Release;
  beforeAll(async () => {
    release = await buildRelease();
  });
  afterAll(() => release.remove());
  const released = ({ env, home }: Cli, ...args: string[]) =>
    watch(spawn(process.execPath, [release.cli, ...args], { env, cwd: home }));

  test("each refreshes what the other signed in to", async () => {
    const [cli, { byIssuer, forms }] = [
      createCli({ NATIVE_OAUTH_CLIENT_SECRET: "s" }),
      await startProvider(),
    ];
    succeeded(await browse(released(cli, "login", ...byIssuer, "--scope", "read")));
    succeeded(await cli.run(["token", "--refresh"]));
    await logIn(cli, "--param=audience=api", "--prompt=login", "--client-auth=client_secret_post");
    expireToken(cli);
    succeeded(await released(cli, "token").result);
    expect(forms.at(-1)).toMatchObject({ grant_type: "refresh_token", client_secret: "s" });
    expect((await logIn(cli)).query).toMatchObject({ audience: "api", prompt: "login" });
  });

  test("it opens a Google account with new settings, and does not list the switch", async () => {
    const cli = await googleCli();
    await cli.signIn(["--scope", "email", "-a", "work", "--quota-project", "billing"]);
    succeeded(await cli.run(["switch", "work"]));
    const { stdout } = succeeded(await released(cli, "status", "--json").result);
    expect(await accountsOf(cli)).toMatchObject(JSON.parse(stdout).accounts);
    succeeded(await released(cli, "token", "--account", "work").result);
  });

  test("it calls a resource's account too new, rather than damaged", async () => {
    const [cli, { url }] = [createCli(), await startSdkServer()];
    succeeded(await logIn(cli, "--resource", url, "--store", "file"));
    expectFailure(await released(cli, "token").result, 1, "record_too_new");
  });
});
