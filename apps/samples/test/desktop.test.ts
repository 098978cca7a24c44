import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { needsKeyring, startKeyring } from "../../../e2e/support/keyring.js";
import { describeWith } from "../../../e2e/support/requirements.js";
import { deno, node, runtimes } from "../../../e2e/support/runtimes.js";
import { desktopWorkplace } from "./support/desktop.js";

const main = fileURLToPath(new URL("../desktop/main.js", import.meta.url));
const listed = { status: 0, stdout: '"Meeting notes"\n"Budget"\n"Holiday.jpg"\n' };

for (const runtime of runtimes) {
  describeWith([runtime, ...needsKeyring], `the desktop sample on ${runtime.name}`, () => {
    test("signs in once, into the keychain, and refreshes in the next run", async () => {
      const keyring = await startKeyring();
      onTestFinished(() => keyring.stop());
      const { emulator, data, run } = await desktopWorkplace();
      const sample = () => run(runtime.command, [...runtime.args, main], keyring.env);

      expect(await sample()).toMatchObject({ ...listed, signIns: 1 });
      emulator.advance(7200);
      expect(await sample()).toMatchObject({ ...listed, stderr: "" });
      expect(emulator.requests.at(-2)?.form.grant_type).toBe("refresh_token");
      expect(readdirSync(join(data, "native-oauth-sample"))).not.toContain("plain");
    });
  });
}

test.runIf(process.platform === "linux")("with no keychain it stops, and says so", async () => {
  const { folder, run } = await desktopWorkplace();
  const noBus = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${folder}/no-bus` };
  const result = await run(node.command, [main], noBus);
  expect(result).toMatchObject({ status: 1, signIns: 0 });
  expect(result.stderr).toMatch(/No keychain.*fileStore/s);
});

test("a run that finds a valid token loads nothing heavy", async () => {
  const { folder, run } = await desktopWorkplace();
  await run(node.command, [main, "--file-store"]);
  const script = `
    import { createRequire } from "node:module";
    import { createDesktopClient, fileStore } from "${import.meta.resolve("@native-oauth/desktop")}";
    const appName = "native-oauth-sample";
    const options = { appName, clientFile: "client_secret.json", store: fileStore({ appName }) };
    const client = await createDesktopClient(options);
    const session = await client.authorize({ scopes: ["drive.metadata.readonly"] });
    await session.accessToken();
    if (process.argv[2]) await session.fetch(process.argv[2]);
    console.log(process.moduleLoadList.join("\\n"), Object.keys(createRequire(import.meta.url).cache));`;
  writeFileSync(join(folder, "token.mjs"), script);
  // Node's own fetch is undici.
  const heavy = /undici|parse-xml|NativeModule (http|child_process)$/m;

  const quiet = await run(node.command, ["token.mjs"]);
  expect(quiet).toMatchObject({ status: 0, signIns: 0 });
  expect(quiet.stdout).not.toMatch(heavy);
  const calling = await run(node.command, [
    "token.mjs",
    "https://www.googleapis.com/drive/v3/files",
  ]);
  expect(calling.stdout).toMatch(heavy);
});

describeWith([deno], "the README's permissions for Deno", () => {
  const readme = readFileSync(new URL("../desktop/README.md", import.meta.url), "utf8");
  const flags = [...readme.matchAll(/^ {2}(--allow-\S+)/gm)].map(([, flag]) =>
    flag.replace(/["']|,\w+\.googleapis\.com:443/g, ""),
  );
  async function runWith(allowed: string[], variables: object = { HTTPS_PROXY: undefined }) {
    const { data, run } = await desktopWorkplace();
    const permissions = allowed.map((flag) => flag.replace("$NATIVE_OAUTH_HOME", data));
    const args = ["run", "--no-prompt", "--no-lock", ...permissions, main, "--file-store"];
    return run(deno.command, args, variables);
  }

  test("are enough", async () => {
    expect(await runWith(flags)).toMatchObject({ ...listed, signIns: 1 });
  });

  test("are enough with a proxy, given its further variables", async () => {
    const more = /`(NO_PROXY,\S+)`/.exec(readme)?.[1];
    const allowed = flags.map((flag) => (flag.includes("-env") ? `${flag},${more}` : flag));
    expect(await runWith(allowed, {})).toMatchObject(listed);
  });

  test.each(flags.map((flag) => flag.split("=")[0]))("need %s", async (name) => {
    expect((await runWith(flags.filter((flag) => !flag.startsWith(name)))).status).toBe(1);
  });
});
