import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { needsKeyring, startKeyring } from "../../../e2e/support/keyring.js";
import { describeWith, program } from "../../../e2e/support/requirements.js";
import { registeredApp, run, samplePath } from "./support/sample.js";

describeWith([program("xdg-open", "xdg-utils"), ...needsKeyring], "the Linux sample", () => {
  test("is handed its redirect by xdg-open, in a second process, and takes it once", async () => {
    const { emulator, folder, clientFile } = await registeredApp("ios");
    const keyring = await startKeyring();
    onTestFinished(keyring.stop);
    const [browser, visited] = [join(folder, "browser"), join(folder, "visited")];
    const script = `#!/bin/sh\nprintf %s "$1" > "$0.url" && mv "$0.url" "${visited}"\n`;
    writeFileSync(browser, script, { mode: 0o700 });
    const env = {
      ...keyring.env,
      PATH: process.env.PATH,
      // Only this test's desktop entries count, so no real browser can start.
      XDG_DATA_DIRS: folder,
      XDG_CONFIG_DIRS: folder,
      XDG_CURRENT_DESKTOP: "X-Generic",
      // xdg-open looks for handlers only if this is set. Nothing connects to it.
      DISPLAY: "none",
      BROWSER: browser,
      NATIVE_OAUTH_EMULATOR_HOST: emulator.host,
    };
    // xdg-open cannot start a path that needs quotes, as the checkout's may.
    symlinkSync(samplePath("."), join(folder, "samples"));
    const main = ["--preserve-symlinks-main", join(folder, "samples/linux-scheme/main.js")];
    const sample = async (command: string) =>
      (await run(process.execPath, [...main, clientFile, command], { env })).stdout;

    await sample("install");
    await sample("login");
    await vi.waitUntil(() => existsSync(visited), 30_000);
    const redirect = await emulator.consent(readFileSync(visited, "utf8"));
    expect(await sample("status")).toBe("Not signed in.\n");

    await run("xdg-open", [redirect], { env });
    await expect(run("xdg-open", [redirect], { env })).rejects.toThrow("old or already used");
    expect(await sample("status")).toBe("Signed in as user@example.com.\n");
    expect(emulator.requests.filter(({ form }) => form.code)).toHaveLength(1);

    await sample("logout");
    expect(await sample("status")).toBe("Not signed in.\n");
  }, 180_000);
});
