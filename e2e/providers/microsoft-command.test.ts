import { expect, test } from "vitest";
import { expectFailure, succeeded } from "../../apps/cli/test/support.js";
import { describeWith, program } from "../support/requirements.js";
import { AZURE, GRAPH, NATIVE_CLIENT, OUTLOOK } from "./fake-entra.js";
import { commandAtEntra, FIRST } from "./microsoft-command.js";

const ME = "https://graph.microsoft.com/v1.0/me";

describeWith([program("openssl", "openssl")], "the command at Entra", () => {
  /** The command after a sign-in to Graph, and the API that a run of `token` gives a token for. */
  async function signedInToGraph() {
    const command = await commandAtEntra();
    const { cli, entra, logIn } = command;
    await logIn(...FIRST, "--scope", "offline_access,User.Read");
    const apiOfToken = async (...flags: string[]) =>
      entra.inspect(succeeded(await cli.run(["token", ...flags])).stdout.trim())?.api;
    return { ...command, apiOfToken };
  }

  /** The arguments of the command that an error says to run. */
  const advised = ({ stderr }) => /Run: native-oauth login(.*)/.exec(stderr)[1].match(/\S+/g) ?? [];

  test("--scope gets another API's token with no browser, and keeps it until a logout", async () => {
    const { cli, entra, apiOfToken } = await signedInToGraph();
    const azure = ["--scope", `${AZURE}/user_impersonation`];
    entra.consent(azure[1]);
    const unscoped = await cli.run(["fetch", `${AZURE}/subscriptions`]);
    expectFailure(unscoped, 3, "invalid_token");
    expect(unscoped.stderr).toContain("pass --scope");
    succeeded(await cli.run(["fetch", `${AZURE}/subscriptions`, ...azure]));

    const requests = entra.tokenRequests.length;
    expect(await apiOfToken(...azure)).toBe(AZURE);
    expect(await apiOfToken()).toBe(GRAPH);
    expect(entra.tokenRequests).toHaveLength(requests);
    expect(await apiOfToken("--scope", `${AZURE}/.default`)).toBe(AZURE);
    expectFailure(await cli.run(["token", ...azure, "--scope=User.Read"]), 2, "invalid_argument");
    entra.expireTokens();
    expect(await apiOfToken(...azure, "--refresh")).toBe(AZURE);
    expect(entra.visits).toHaveLength(1);
    succeeded(await cli.run(["logout"]));
    expectFailure(await cli.run(["token", ...azure]), 3, "not_signed_in");
  });

  test("without consent it names a login, after which both APIs work as before", async () => {
    const { cli, entra, logIn, apiOfToken } = await signedInToGraph();
    const refused = await cli.run(["token", "--scope", "SMTP.Send"]);
    expectFailure(refused, 3, "insufficient_scope");
    expect(entra.visits).toHaveLength(1);
    expect(await apiOfToken("--refresh")).toBe(GRAPH);

    await logIn(...advised(refused));
    expect(await apiOfToken("--scope", "SMTP.Send")).toBe(OUTLOOK);
    expect(await apiOfToken()).toBe(GRAPH);
  });

  test("a login for another API alone makes that the usual one, and says so", async () => {
    const { logIn, apiOfToken } = await signedInToGraph();
    expect((await logIn("--scope", "SMTP.Send")).stderr).toContain(`For ${GRAPH}, pass --scope.`);
    expect(await apiOfToken()).toBe(OUTLOOK);
    expect(await apiOfToken("--scope", "User.Read")).toBe(GRAPH);
  });

  test("a login with a mail scope before Graph's keeps Graph's earlier scopes", async () => {
    const { entra, logIn, apiOfToken } = await signedInToGraph();
    await logIn("--scope", "SMTP.Send,Mail.Read");
    expect(entra.visits.at(-1).scope).toContain("User.Read");
    expect(await apiOfToken()).toBe(GRAPH);
  });

  test.each([
    ["SMTP.Send", 0],
    ["SMTP.Send", 2],
    ["SMTP.Send,IMAP.AccessAsUser.All", 0],
  ])("if %s wants a second factor after %i h, the named login brings it", async (scopes, hours) => {
    const { cli, entra, logIn, apiOfToken, skipHours } = await signedInToGraph();
    entra.consent(`${OUTLOOK}/SMTP.Send ${OUTLOOK}/IMAP.AccessAsUser.All`);
    entra.needsMfa.add(OUTLOOK);
    skipHours(hours);
    const refused = await cli.run(["token", "--scope", scopes]);
    expect(refused.code).toBe(3);
    await logIn(...advised(refused));
    expect(await apiOfToken("--scope", scopes)).toBe(OUTLOOK);
  });

  test("a sign-in that has ended is not taken for missing consent", async () => {
    const { cli, entra, skipHours } = await signedInToGraph();
    entra.revokeRefreshTokens();
    skipHours(2);
    expectFailure(await cli.run(["token", "--scope", "SMTP.Send"]), 3, "invalid_grant");
  });

  test("the nativeclient redirect is pasted, now and in later logins, and nothing listens", async () => {
    const { cli, entra, redirectOf } = await commandAtEntra();
    const noServer = 'require("node:net").Server.prototype.listen = () => process.exit(70);';
    cli.env.NODE_OPTIONS += ` --require "${cli.file("no-server.cjs", noServer)}"`;
    const first = [...FIRST, "--scope=User.Read", "--no-browser", "--redirect-uri", NATIVE_CLIENT];
    for (const args of [first, []]) {
      const login = cli.start(["login", ...args]);
      const redirect = await redirectOf(login);
      login.child.stdin.write(`${NATIVE_CLIENT}?code=forged&state=other\n`);
      await login.says(/Paste the address again/);
      login.child.stdin.end(redirect);
      expect(succeeded(await login.result).stderr).toContain("paste it here");
    }
    expect(entra.visits.map((visit) => visit.redirect_uri)).toEqual([NATIVE_CLIENT, NATIVE_CLIENT]);
    succeeded(await cli.run(["fetch", ME]));
    const noInput = cli.start(["login"]);
    noInput.child.stdin.end();
    expectFailure(await noInput.result, 1, "cancelled");
    expectFailure(await cli.run(["login", "--port", "8080"]), 2, "invalid_argument");
    const elsewhere = ["login", "--no-browser", "--redirect-uri", "https://app.example.com/back"];
    expectFailure(await cli.run(elsewhere), 2, "invalid_redirect_uri");
  });
});
