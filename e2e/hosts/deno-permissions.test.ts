import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { describeWith } from "../support/requirements.js";
import { deno, quietEnvironment } from "../support/runtimes.js";
import { serve } from "../support/serve.js";

const app = fileURLToPath(new URL("deno-app.js", import.meta.url));
const FLAGS = [
  "--allow-net=127.0.0.1",
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-sys",
];

async function runWith(flags, flow) {
  const provider = await serve(() => Response.json({ access_token: "token" }));
  const home = mkdtempSync(join(tmpdir(), "native-oauth-deno-"));
  onTestFinished(async () => {
    rmSync(home, { recursive: true });
    await provider.close();
  });
  const args = ["run", "--no-lock", "--no-prompt", ...flags, app, provider.origin, flow];
  const env = { ...process.env, ...quietEnvironment, NATIVE_OAUTH_HOME: home };
  return JSON.parse((await promisify(execFile)(deno.command, args, { env })).stdout);
}

describeWith([deno], "Deno's permissions", () => {
  test("those in the docs are enough", async () => {
    expect(await runWith(FLAGS, "signIn")).toEqual({});
  });

  test.each([
    ["--allow-net", "signIn"],
    ["--allow-net", "begin"],
    ["--allow-read", "signIn"],
    ["--allow-write", "signIn"],
    ["--allow-env", "signIn"],
    ["--allow-sys", "signIn"],
  ])("without %s, %s ends in an OAuthError that names the flag", async (missing, flow) => {
    const others = FLAGS.filter((flag) => !flag.startsWith(missing));
    const hint = expect.stringContaining(missing);
    expect(await runWith(others, flow)).toMatchObject({ name: "OAuthError", hint });
  });
});
