import { execFile } from "node:child_process";
import { cp, mkdtemp, readdir, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { fromRoot } from "../support/bundle.js";
import { describeWith } from "../support/requirements.js";
import { node24 } from "../support/runtimes.js";

/** What `create-expo-app` would make, with the sample copied in as its README says. */
async function createApp(app: string): Promise<void> {
  for (const name of await readdir(fromRoot("apps/samples/expo-ios"))) {
    if (/\.tsx?$|^app\.json$/.test(name)) {
      await cp(fromRoot(`apps/samples/expo-ios/${name}`), join(app, name));
    }
  }
  await symlink(fromRoot("e2e/expo/node_modules"), join(app, "node_modules"), "junction");
  // Metro follows links only into folders that it has been told of.
  const linked = [
    "e2e/expo/node_modules",
    "node_modules/.pnpm",
    "packages/core",
    "packages/scheme-redirect",
  ];
  const files = {
    "package.json": JSON.stringify({ name: "app", main: "index.ts", dependencies: { expo: "*" } }),
    "index.ts": `import { registerRootComponent } from "expo";
      import App from "./App";
      registerRootComponent(App);`,
    "metro.config.js": `module.exports = require("expo/metro-config").getDefaultConfig(__dirname);
      module.exports.watchFolders = ${JSON.stringify(linked.map(fromRoot))};`,
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(app, name), text);
}

describeWith([node24], "the Expo sample", () => {
  test("is bundled by Metro and compiled to Hermes bytecode for iOS", async () => {
    const folder = await mkdtemp(join(tmpdir(), "native-oauth-expo-"));
    onTestFinished(() => rm(folder, { recursive: true, force: true }));
    const app = await mkdtemp(join(folder, "app-"));
    await createApp(app);

    const command = ["node_modules/expo/bin/cli", "export", "--platform=ios", "--max-workers=1"];
    const env = {
      PATH: dirname(node24.command),
      HOME: folder,
      TMPDIR: folder,
      CI: "1",
      EXPO_OFFLINE: "1",
      EXPO_NO_TELEMETRY: "1",
    };
    const { stderr } = await promisify(execFile)(node24.command, command, {
      cwd: app,
      env,
      timeout: 540_000,
    });
    // Metro only warns of an import that a package's `exports` do not allow.
    expect(stderr).not.toContain("native-oauth/");

    const { fileMetadata } = JSON.parse(await readFile(join(app, "dist/metadata.json"), "utf8"));
    expect(fileMetadata.ios.bundle).toMatch(/\.hbc$/);
    const bytecode = await readFile(join(app, "dist", fileMetadata.ios.bundle), "latin1");
    for (const ours of ["code_challenge_method", "oauth2redirect", "native-oauth.head"]) {
      expect(bytecode.includes(ours), ours).toBe(true);
    }
  }, 600_000);
});
