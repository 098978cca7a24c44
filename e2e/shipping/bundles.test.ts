// Each tool builds the README's example with its default settings. The project is then deleted, and
// each output runs as it would on a user's machine. docs/guides/shipping.md has the same commands.
import {
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildSingleExecutable } from "../../scripts/single-executable.mjs";
import { filesIn, root } from "../../scripts/workspace.mjs";
import {
  EXAMPLE,
  INSTALL_TIMEOUT_MS,
  installTarball,
  run,
  scratchFolder,
  withoutTopLevelAwait,
} from "../support/install.js";
import { type Keyring, needsKeyring, startKeyring } from "../support/keyring.js";
import { describeWith, program } from "../support/requirements.js";
import { bun, quietEnvironment } from "../support/runtimes.js";
import { desktopIn } from "./support/desktop.js";
import { tool } from "./support/tools.js";
import { startTunnel, TUNNELLED_ORIGIN, type Tunnel } from "./support/tunnel.js";

const folder = scratchFolder();
const installed = join(folder, "installed");
const slow = { timeout: 180_000 };

const DRIVE = "https://www.googleapis.com/auth/drive.readonly";

/** Two strings differ from the README, so that another provider can stand behind the proxy. */
const APP = EXAMPLE.replace("drive.readonly", DRIVE).replace(
  'fetch("https://www.googleapis.com',
  'fetch(process.env.API_ORIGIN + "',
);

const command =
  (program: string, args: string) =>
  (project: string): Promise<string> =>
    run(project, [program, ...args.split(" ")], { ...process.env, ...quietEnvironment });
const esbuild = join(root, "node_modules/.bin/esbuild");
const rollupPlugins = ["node-resolve", "commonjs"]
  .map((name) => `--plugin ./rollup/plugin-${name}/dist/cjs/index.js`)
  .join(" ");

/** `main` is the file to run. One with no extension is an executable. */
const APPS = [
  {
    name: "esbuild as ESM",
    build: command(esbuild, "app.mjs --bundle --platform=node --format=esm --outfile=dist/app.mjs"),
    main: "app.mjs",
  },
  {
    name: "esbuild as CommonJS",
    build: command(esbuild, "main.mjs --bundle --platform=node --outfile=dist/app.cjs"),
    main: "app.cjs",
  },
  {
    name: "webpack for node",
    build: command(tool(".bin/webpack"), "./app.mjs --mode production --target node"),
    main: "main.js",
  },
  {
    name: "webpack for electron-main",
    build: command(tool(".bin/webpack"), "./app.mjs --mode production --target electron-main"),
    main: "main.js",
  },
  {
    name: "Vite for a server",
    build: command(tool(".bin/vite"), "build --ssr app.mjs --config server.config.mjs"),
    main: "app.mjs",
  },
  {
    name: "Vite as a library",
    build: command(tool(".bin/vite"), "build --config library.config.mjs"),
    main: "app.mjs",
  },
  {
    name: "Rollup",
    build: command(tool(".bin/rollup"), `app.mjs ${rollupPlugins} --dir dist`),
    main: "app.js",
  },
  { name: "ncc", build: command(tool(".bin/ncc"), "build app.mjs"), main: "index.mjs" },
  {
    name: "bun build --compile",
    build: command(bun.command, "build app.mjs --compile --outfile dist/app"),
    main: "app",
  },
  {
    name: "Node's single executable",
    build: (project: string) =>
      buildSingleExecutable(join(project, "main.mjs"), join(project, "dist/app")),
    main: "app",
  },
];

const COMMANDS = [
  {
    name: "npm run executable",
    build: (project: string) =>
      run(root, [process.execPath, "scripts/executable.mjs", join(project, "dist")]),
  },
  {
    name: "bun build --compile of the command",
    build: command(
      bun.command,
      "build node_modules/@native-oauth/desktop/dist/cli/bin.js --compile --outfile dist/native-oauth",
    ),
  },
];

const SOURCES = {
  // Without "type": "module", as npm init leaves it.
  "package.json": '{ "name": "my-app", "private": true }',
  "app.mjs": APP,
  "main.mjs": withoutTopLevelAwait(APP),
  "server.config.mjs": "export default { ssr: { noExternal: true } };",
  "library.config.mjs": `export default {
    build: { lib: { entry: "app.mjs", formats: ["es"], fileName: "app" } },
  };`,
};

const needs = [
  ...needsKeyring,
  bun,
  program("xdg-open", "xdg-utils"),
  program("openssl", "openssl"),
];

describeWith(needs, "with the project deleted", () => {
  let emulator: Emulator;
  let keyring: Keyring;
  let tunnel: Tunnel;

  beforeAll(async () => {
    await installTarball(installed);
    for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(installed, name), text);
    // Rollup refuses a plugin path with a space, which the checkout's may have.
    symlinkSync(tool("@rollup"), join(installed, "rollup"));
    emulator = await startEmulator({ strict: true, autoConsent: true });
    keyring = await startKeyring();
    tunnel = await startTunnel(folder, emulator.origin);
  }, INSTALL_TIMEOUT_MS);

  afterAll(() => Promise.all([tunnel?.close(), keyring?.stop(), emulator?.close()]));

  /** Before the suite's tests, builds in a copy of the project, keeps dist and deletes the rest. */
  function ship(name: string, build: (project: string) => Promise<unknown>) {
    const place = join(folder, name.replace(/\W+/g, "-"));
    const [project, shipped] = [join(place, "project"), join(place, "shipped")];
    beforeAll(async () => {
      cpSync(installed, project, { recursive: true, verbatimSymlinks: true });
      await build(project);
      renameSync(join(project, "dist"), shipped);
      rmSync(project, { recursive: true });
      return () => rmSync(place, { recursive: true });
    }, INSTALL_TIMEOUT_MS);
    return shipped;
  }

  /** A new user, whose client file names the emulator as Google, or a provider behind the proxy. */
  function userOf(shipped: string, main: string, network: "direct" | "proxy") {
    const home = `${shipped}-${network}`;
    mkdirSync(home);
    const desktop = desktopIn(home);
    const client = JSON.parse(emulator.client.file);
    if (network === "proxy") Object.assign(client.installed, tunnel.endpoints);
    writeFileSync(join(home, "client_secret.json"), JSON.stringify(client));
    const env = {
      ...keyring.env,
      ...desktop.env,
      ...(network === "direct"
        ? { NATIVE_OAUTH_EMULATOR_HOST: emulator.host, API_ORIGIN: emulator.origin }
        : { ...tunnel.env, API_ORIGIN: TUNNELLED_ORIGIN }),
    };
    const runtime = main.includes(".") ? [process.execPath] : [];
    const start = (...args: string[]): Promise<string> =>
      run(home, [...runtime, join(shipped, main), ...args], env);
    return { home, visits: desktop.visits, start };
  }

  function expectSealedRecords(home: string): void {
    const records = filesIn(home).filter((file) => file.endsWith(".jsonl"));
    expect(records).not.toEqual([]);
    for (const file of records) expect(readFileSync(file, "utf8")).toContain('"keyId"');
  }

  describe.each(APPS)("$name", slow, ({ name, build, main }) => {
    const shipped = ship(name, build);

    test("opens the browser, signs in, and restores with the keychain", async () => {
      const { home, visits, start } = userOf(shipped, main, "direct");
      expect(JSON.parse(await start()).files).toHaveLength(3);
      expect(JSON.parse(await start()).files).toHaveLength(3);
      expect(visits()).toBe(1);
      expectSealedRecords(home);
    });

    test("signs in and calls an API through a proxy", async () => {
      tunnel.paths.length = 0;
      expect(JSON.parse(await userOf(shipped, main, "proxy").start()).files).toHaveLength(3);
      expect(tunnel.paths).toEqual(["/token", "/drive/v3/files"]);
    });

    test("holds no path of the machine that built it", () => {
      // A relative path may lack the leading folders, but never this random one.
      const above = basename(folder);
      expect(filesIn(shipped).filter((file) => readFileSync(file).includes(above))).toEqual([]);
    });
  });

  describe.each(COMMANDS)("$name", slow, ({ name, build }) => {
    const shipped = ship(name, build);

    test("signs in, prints a token and fetches, through a proxy", async () => {
      const { home, visits, start } = userOf(shipped, "native-oauth", "proxy");
      await start("login", "--client", "client_secret.json", "--scope", DRIVE);
      expect(visits()).toBe(1);
      expectSealedRecords(home);
      expect(await start("token")).toMatch(/^\S{20,}\n$/);
      const listing = await start("fetch", `${TUNNELLED_ORIGIN}/drive/v3/files`);
      expect(JSON.parse(listing).files).toHaveLength(3);
      expect(await start("--version")).toMatch(/^\d+\.\d+\.\d+/);
      expect(await start("completion", "bash")).toContain("complete ");
    });
  });
});
