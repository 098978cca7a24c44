import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  EXAMPLE,
  entryPoints,
  INSTALL_TIMEOUT_MS,
  installTarball,
  run,
  scratchFolder,
  startInstalledEmulator,
  withoutTopLevelAwait,
} from "../support/install.js";
import { type Keyring, needsKeyring, startKeyring } from "../support/keyring.js";
import { describeWith } from "../support/requirements.js";
import { bun, deno, quietEnvironment } from "../support/runtimes.js";
import { tool } from "./support/tools.js";

const project = join(scratchFolder(), "project");
const entries = entryPoints.map((name) => name.replace("@native-oauth", "@native-oauth/desktop"));
const slow = { timeout: 300_000 };

function write(name: string, content: string | object): void {
  writeFileSync(
    join(project, name),
    typeof content === "string" ? content : JSON.stringify(content),
  );
}

const JEST_TEST = `import { createDesktopClient, OAuthError } from "@native-oauth/desktop";
import * as core from "@native-oauth/desktop/core";
import { startEmulator } from "@native-oauth/desktop/testing";
${entries.map((entry) => `import "${entry}";`).join("\n")}

test("signs in, refreshes and fails with the one OAuthError", async () => {
  const emulator = await startEmulator({ strict: true, autoConsent: true });
  process.env.NATIVE_OAUTH_EMULATOR_HOST = emulator.host;
  try {
    const options = { appName: "jest-" + process.pid, clientFileContents: emulator.client.file };
    const client = await createDesktopClient(options);
    const session = await client.authorize({ scopes: ["email", "drive.readonly"] });
    emulator.advance(3600);
    expect((await session.fetch(emulator.origin + "/drive/v3/files")).status).toBe(200);
    const restored = await (await createDesktopClient(options)).restore();
    expect(restored?.identity?.email).toBe("user@example.com");

    const absent = createDesktopClient({ appName: "jest", clientFile: "absent.json" });
    await expect(absent).rejects.toBeInstanceOf(core.OAuthError);
    await expect(absent).rejects.toThrow(/absent.json/);
    expect(OAuthError).toBe(core.OAuthError);
  } finally {
    await emulator.close();
  }
}, 120_000);
`;

describeWith(needsKeyring, "a CommonJS project", () => {
  let env: NodeJS.ProcessEnv;
  let keyring: Keyring;

  beforeAll(async () => {
    await installTarball(project);
    write("package.json", { private: true });
    keyring = await startKeyring();
    const bin = join(project, "node_modules/.bin/native-oauth-emulator");
    const emulator = await startInstalledEmulator(bin, project);
    env = { ...emulator.env, ...keyring.env };
    return () => Promise.all([emulator.stop(), keyring.stop()]);
  }, INSTALL_TIMEOUT_MS);

  describe.each([
    { module: "commonjs", moduleResolution: "node10" },
    { module: "node16", moduleResolution: "node16" },
  ])("with TypeScript 5's $moduleResolution resolution", slow, (options) => {
    const outDir = options.moduleResolution;

    beforeAll(async () => {
      const exported = entries.map((entry, index) => `export * as entry${index} from "${entry}";`);
      const typed = '// @ts-expect-error\nexport const wrong = () => createDesktopClient("app");';
      write("app.ts", [withoutTopLevelAwait(EXAMPLE), ...exported, typed].join("\n"));
      const strict = { strict: true, skipLibCheck: false, lib: ["es2022"], types: ["node"] };
      const compilerOptions = { ...options, ...strict, target: "es2022", outDir };
      write("tsconfig.json", { compilerOptions, files: ["app.ts"] });
      await run(project, [process.execPath, tool("typescript/bin/tsc")]);
    }, slow.timeout);

    // With the flag, Node is as it was before 20.19: it cannot require an ES module.
    test.each(["--experimental-require-module", "--no-experimental-require-module"])(
      "compiles, and signs in under %s",
      async (flag) => {
        const home = join(project, `${outDir}${flag}`);
        mkdirSync(home);
        const command = [process.execPath, flag, `${outDir}/app.js`];
        const output = await run(project, command, { ...env, NATIVE_OAUTH_HOME: home });
        expect(JSON.parse(output).files).toHaveLength(3);
      },
    );
  });

  const jest = (config: object): Promise<string> => {
    const flags = ["--runInBand", "--json", "--no-cache", `--config=${JSON.stringify(config)}`];
    return run(project, [process.execPath, tool("jest/bin/jest.js"), ...flags], env);
  };
  const passed = { success: true, numPassedTests: 1 };

  test("passes in Jest 29 with its default settings", slow, async () => {
    const required = JEST_TEST.replace(
      /^import (?:\* as )?(.+) from (".+");/gm,
      "const $1 = require($2);",
    ).replace(/^import (".+");/gm, "require($1);");
    write("plain.test.js", required);
    expect(JSON.parse(await jest({ testRegex: "plain.test.js" }))).toMatchObject(passed);
  });

  test("passes in Jest 29 with ts-jest", slow, async () => {
    write("typed.test.ts", `declare const test: Function, expect: Function;\n${JEST_TEST}`);
    const tsconfig = { module: "commonjs", target: "es2022", strict: true, esModuleInterop: true };
    const transform = { "\\.ts$": [tool("ts-jest"), { tsconfig }] };
    expect(JSON.parse(await jest({ testRegex: "typed.test.ts", transform }))).toMatchObject(passed);
  });

  describeWith([bun, deno], "require and import give one OAuthError", () => {
    test.each([bun, deno])("on $name", async ({ command, args }) => {
      const script = `import("@native-oauth/desktop").then(({ OAuthError }) => {
        console.log(OAuthError === require("@native-oauth/desktop/core").OAuthError);
      });`;
      write("both.cjs", script);
      expect(
        await run(project, [command, ...args, "both.cjs"], { ...quietEnvironment, HOME: project }),
      ).toBe("true\n");
    });
  });
});
