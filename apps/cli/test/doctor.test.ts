import { expect, test } from "vitest";
import { googleCli, serve, succeeded } from "./support.js";

/** The names of the checks with this mark. A failure counts only if a fix follows it. */
function marked(mark: "ok" | "FAIL", report: string): string[] {
  const fix = mark === "FAIL" ? "\n +Fix: \\S" : "";
  const lines = report.matchAll(new RegExp(`^${mark} +(\\w+).+${fix}`, "gm"));
  return [...lines].map(([, name = ""]) => name);
}

test("passes where login would work", async () => {
  const cli = await googleCli({}, { BROWSER: "sh" });
  await cli.signIn(["--scope", "email"]);
  const { stdout } = succeeded(await cli.run(["doctor", "--client", "client.json"]));
  expect(marked("ok", stdout)).toEqual(["Client", "Sign", "Browser", "Loopback", "Proxy", "Clock"]);
});

test("goes on after a failure, and gives the fix for each", async () => {
  const cli = await googleCli();
  const date = new Date(Date.now() - 3_600_000).toUTCString();
  const provider = await serve((_request, response) => response.writeHead(405, { date }).end());
  const key = cli.file("key.json", { type: "service_account", private_key: "hidden" });
  const { code, stdout } = await cli.run(["doctor", "--client", key], {
    NATIVE_OAUTH_EMULATOR_HOST: new URL(provider).host,
    BROWSER: "no-such-browser --new-tab",
  });
  expect(marked("FAIL", stdout)).toEqual(["Client", "Keychain", "Browser", "Clock"]);
  expect(stdout).toMatch(/clock is 36\d\d s ahead/);
  expect(stdout).not.toContain("hidden");
  expect(code).toBe(1);
});

test("finds a client that cannot redirect here, no display, and no way to the provider", async () => {
  const cli = await googleCli({}, { BROWSER: "" });
  const web = cli.emulator.addClient({ type: "web", redirectUris: ["https://app.test/back"] });
  cli.emulator.fault("/token", { type: "reset" });
  const { stdout } = await cli.run(["doctor", "--client", cli.file("web.json", web.file)]);
  expect(stdout).toContain("(redirect_uri_mismatch)");
  expect(marked("FAIL", stdout)).toEqual(["Client", "Keychain", "Browser", "Proxy"]);
});

test("names a proxy, or a bad one, without its password", async () => {
  const cli = await googleCli();
  const { host } = new URL(await serve(() => {}));
  const good = await cli.run(["doctor"], { HTTPS_PROXY: `http://me:hidden@${host}` });
  expect(good.stdout).toContain(`HTTPS_PROXY names ${host}`);
  const bad = await cli.run(["doctor"], { HTTPS_PROXY: `ftp://me:hidden@${host}` });
  expect(marked("FAIL", bad.stdout)).toContain("Proxy");
  expect(good.stdout + bad.stdout).not.toContain("hidden");
});
