import { expect, test } from "vitest";
import { expectFailure, succeeded } from "../../apps/cli/test/support.js";
import { describeWith, program } from "../support/requirements.js";
import { NATIVE_CLIENT } from "./fake-entra.js";
import { commandAtEntra, FIRST } from "./microsoft-command.js";

const ME = "https://graph.microsoft.com/v1.0/me";

describeWith([program("openssl", "openssl")], "the command at Entra", () => {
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
