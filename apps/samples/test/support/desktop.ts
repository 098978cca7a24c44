import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { startEmulator } from "@native-oauth/testing";
import { onTestFinished } from "vitest";
import { quietEnvironment } from "../../../../e2e/support/runtimes.js";

/** An emulator, and a folder with its client file in which a desktop sample can run. */
export async function desktopWorkplace() {
  const emulator = await startEmulator({ strict: true, autoConsent: true });
  const folder = mkdtempSync(join(tmpdir(), "desktop-sample-"));
  onTestFinished(async () => {
    await emulator.close();
    rmSync(folder, { recursive: true });
  });
  const data = join(folder, "data");
  mkdirSync(data);
  writeFileSync(join(folder, "client_secret.json"), emulator.client.file);

  /** Runs a command, and visits the sign-in address if it prints one. */
  async function run(command: string, args: string[], variables: object = {}) {
    const env = {
      ...quietEnvironment,
      HOME: folder,
      BROWSER: "none",
      NATIVE_OAUTH_HOME: data,
      NATIVE_OAUTH_EMULATOR_HOST: emulator.host,
      // It opens no tunnel, so a request that missed the emulator could not leave the machine.
      HTTPS_PROXY: emulator.origin,
      ...variables,
    };
    const child = spawn(command, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
    onTestFinished(() => void child.kill());
    let stderr = "";
    const pages: Promise<unknown>[] = [];
    createInterface(child.stderr).on("line", (line) => {
      stderr += `${line}\n`;
      if (line.startsWith(emulator.origin))
        pages.push(fetch(line).then((page) => page.text(), String));
    });
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
    return { status, stdout, stderr, signIns: (await Promise.all(pages)).length };
  }
  return { emulator, folder, data, run };
}
