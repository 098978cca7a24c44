import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { describeWith, program } from "../support/requirements.js";
import { serve } from "../support/serve.js";

describeWith([program("gjs", "gjs")], "GNOME's GJS", () => {
  test("hears which globals it lacks, and with them signs in, refreshes and revokes", async () => {
    const emulator = await startEmulator({ strict: true });
    const user = await serve(async (request) => {
      const location = await emulator.consent(await request.text());
      return new Response(null, { status: 302, headers: { location } });
    });
    const folder = mkdtempSync(join(tmpdir(), "native-oauth-gjs-"));
    onTestFinished(async () => {
      rmSync(folder, { recursive: true });
      await Promise.all([emulator.close(), user.close()]);
    });
    const { code } = await bundle("e2e/hosts/gjs/app.js", { external: ["gi://*"] });
    writeFileSync(join(folder, "app.js"), code);

    const clientId = emulator.addClient({ type: "ios", bundleId: "com.example.app" }).id;
    const SETTINGS = JSON.stringify({ emulatorHost: emulator.host, clientId, user: user.origin });
    const options = { cwd: folder, env: { ...process.env, SETTINGS }, timeout: 50_000 };
    const { stdout } = await promisify(execFile)("gjs", ["-m", "app.js"], options);
    const { checks, ...result } = JSON.parse(stdout);
    expect(result).toEqual({
      bare: "unsupported: This JavaScript engine has no AbortController and no Headers.",
      email: "user@example.com",
      refreshed: true,
      withoutHeaders: "unsupported: This JavaScript engine has no Headers.",
      status: 200,
      accounts: [],
      broken: [],
    });
    expect(checks).toBeGreaterThan(20);
  });
});
