import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { EXAMPLE, installTarball } from "../support/install.js";
import { describeWith } from "../support/requirements.js";
import { filesUnder, scriptPath } from "../support/store/children.js";
import {
  needsWine,
  startWindows,
  type Windows,
  type WindowsProcess,
  windowsPath,
} from "../support/wine.js";

const CLI = windowsPath(fileURLToPath(new URL("../../apps/cli/dist/bin.js", import.meta.url)));
const STEPS = windowsPath(scriptPath("steps.mjs"));
const slow = { timeout: 300_000 };

/** Opens the address that the program prints, and consents there. */
async function consent(emulator: Emulator, { stderr }: WindowsProcess): Promise<void> {
  const url = await vi.waitFor(() => {
    const [found] = /^http:\S+(?=\r?\n)/m.exec(stderr()) ?? [];
    if (!found) throw new Error(`No sign-in address in: ${stderr()}`);
    return found;
  }, 120_000);
  expect((await fetch(await emulator.consent(url))).status).toBe(200);
}

describeWith(needsWine, "Windows' Node under Wine, with Credential Manager", () => {
  let windows: Windows;
  beforeAll(async () => {
    windows = await startWindows();
  }, 600_000);
  afterAll(() => windows?.stop());

  async function runSteps(store: object, ...steps: string[][]): Promise<unknown[]> {
    const { exitCode, stdout, stderr } = windows.node([STEPS, JSON.stringify({ store, steps })]);
    expect(await exitCode, stderr()).toBe(0);
    return stdout()
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  /** What the app has stored in the user's AppData\Local. */
  function storedText(appName: string): string[] {
    return filesUnder(join(windows.driveC, "users"))
      .filter((file) => file.includes(`/AppData/Local/native-oauth/${appName}/`))
      .map((file) => readFileSync(file, "utf8"));
  }

  test("passes the conformance suite", slow, async () => {
    const results = await runSteps({ appName: "suite", directory: "C:\\suite" }, ["conformance"]);
    expect(results).toEqual([{ ran: true, failures: [] }]);
  });

  test("keeps more than a credential holds for the next process", slow, async () => {
    const value = "secret".repeat(1000);
    await runSteps({ appName: "app" }, ["write", "CON", value]);
    expect(await runSteps({ appName: "app" }, ["read", "CON"])).toEqual([value]);
    expect(storedText("app")).toEqual([expect.not.stringContaining("secret")]);
  });

  test("recovers the lock of a killed holder", slow, async () => {
    const store = { appName: "killed", plain: true };
    const steps = [["dieWhileLocked", "account"]];
    expect(await windows.node([STEPS, JSON.stringify({ store, steps })]).exitCode).not.toBe(0);
    const impatient = { ...store, lockTimeoutMs: 5_000 };
    expect(await runSteps(impatient, ["write", "account", "next"])).toEqual(["done"]);
  });

  test("runs a whole sign-in of the CLI, with Google's largest tokens", slow, async () => {
    const emulator = await startEmulator({ strict: true, largestTokens: true });
    onTestFinished(() => emulator.close());
    writeFileSync(join(windows.driveC, "client.json"), emulator.client.file);
    const env = { NATIVE_OAUTH_EMULATOR_HOST: emulator.host, BROWSER: "none" };
    async function cli(...args: string[]): Promise<string> {
      const { exitCode, stdout, stderr } = windows.node([CLI, ...args], env);
      expect(await exitCode, stderr()).toBe(0);
      return stdout();
    }

    const scopes = ["--scope", "email", "--scope", "drive.readonly"];
    const login = windows.node([CLI, "login", "--client", "C:\\client.json", ...scopes], env);
    await consent(emulator, login);
    expect(await login.exitCode, login.stderr()).toBe(0);

    const accessToken = (await cli("token")).trim();
    expect(accessToken).toHaveLength(2048);
    // The API now refuses that token, so the next command has to refresh and save.
    emulator.advance(3600);
    expect(await cli("fetch", `${emulator.origin}/v1/userinfo`)).toContain("user@example.com");
    expect((await cli("token")).trim()).not.toBe(accessToken);
    const refreshToken = emulator.requests.map(({ form }) => form.refresh_token).find(Boolean);
    expect(refreshToken).toHaveLength(512);

    const stored = storedText("native-oauth").join("");
    expect(stored).toContain('"keyId"');
    for (const secret of [accessToken, refreshToken, emulator.client.secret]) {
      expect(stored).not.toContain(secret);
    }
    await cli("logout");
    expect(storedText("native-oauth")).toEqual([]);
  });

  test("a bundle names the missing addon, and with it signs in and restores", slow, async () => {
    const emulator = await startEmulator({ strict: true });
    onTestFinished(() => emulator.close());
    const [project, shipped] = [join(windows.driveC, "project"), join(windows.driveC, "shipped")];
    const addon = basename(windows.addonFile);
    const env = { NATIVE_OAUTH_EMULATOR_HOST: emulator.host, BROWSER: "none" };
    writeFileSync(join(windows.workingFolder, "client_secret.json"), emulator.client.file);
    await installTarball(project);
    // The author's machine has the addon in node_modules, where a user's has none.
    const installed = join(project, "node_modules/@napi-rs/keyring-win32-x64-msvc");
    cpSync(dirname(windows.addonFile), installed, { recursive: true });
    await build({
      stdin: { contents: EXAMPLE, resolveDir: project },
      outfile: join(project, "dist/app.mjs"),
      bundle: true,
      platform: "node",
      format: "esm",
    });

    const onAuthorsMachine = windows.node(["C:\\project\\dist\\app.mjs"], env);
    expect(await onAuthorsMachine.exitCode).toBe(1);
    expect(onAuthorsMachine.stderr()).toContain("code: 'keychain_unavailable'");
    expect(onAuthorsMachine.stderr()).toMatch(/hint: .*bundle/);
    expect(onAuthorsMachine.stderr()).toContain(addon);
    expect(onAuthorsMachine.stderr()).not.toContain(emulator.origin);

    cpSync(join(installed, addon), join(project, "dist", addon));
    renameSync(join(project, "dist"), shipped);
    rmSync(project, { recursive: true });
    for (const isFirst of [true, false]) {
      const app = windows.node(["C:\\shipped\\app.mjs"], env);
      if (isFirst) await consent(emulator, app);
      expect(await app.exitCode, app.stderr()).toBe(0);
      expect(JSON.parse(app.stdout()).files).toHaveLength(3);
    }
    expect(storedText("my-app").join("")).toContain('"keyId"');
  });
});
