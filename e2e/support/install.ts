import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packUmbrella } from "../../scripts/tarballs.mjs";
import { publishedPackages, root } from "../../scripts/workspace.mjs";
import { needsKeyring, startKeyring } from "./keyring.js";
import { describeWith } from "./requirements.js";
import { deno, node, quietEnvironment } from "./runtimes.js";

/** An install downloads, and one from git builds too, while other tests share the machine. */
export const INSTALL_TIMEOUT_MS = 15 * 60_000;

/** Every name that can be imported, such as `@native-oauth/testing/ports`. */
export const entryPoints: string[] = publishedPackages().flatMap(({ manifest }) =>
  Object.keys(manifest.exports ?? {}).map((path) => `${manifest.name}${path.slice(1)}`),
);

/** The README's first example, with its result printed as JSON. */
export const EXAMPLE: string = /```ts\n(.*?)```/s
  .exec(readFileSync(join(root, "README.md"), "utf8"))[1]
  .replace("response.json()", "response.text()");

/** Runs app.mjs with the install guide's least permissions for Deno, less those for Google. */
export function denoAsTheGuideSays(): string[] {
  const guide = readFileSync(join(root, "docs/guides/install.md"), "utf8");
  const [, lines] = /```sh\n([^`]*deno run --no-prompt[^`]*)```/.exec(guide);
  const script = lines.replace("deno run", '"$0" run').replace(/\w+\.googleapis\.com,/g, "");
  return ["sh", "-ec", script, deno.command];
}

/** CommonJS has no top-level await, so there the example goes into a function. */
export function withoutTopLevelAwait(source: string): string {
  return `${source.replace("\n\n", "\n\nasync function main() {\n")}}\nmain();\n`;
}

/** The example names Google's API. Should a fault keep that from the emulator, it goes nowhere. */
const NO_LOOKUPS = `const dns = require("node:dns");
const { lookup } = dns;
dns.lookup = (host, ...rest) => {
  if (host !== "127.0.0.1") throw new Error("Refused to look up " + host);
  return lookup(host, ...rest);
};`;

const BROWSER = `#!/usr/bin/env node
import { writeFileSync } from "node:fs";
writeFileSync(new URL("visited", import.meta.url), "");
await (await fetch(process.argv[2])).text();`;

/** Gives stdout, or fails with all that the program printed. */
export function run(cwd: string, command: string[], env = process.env): Promise<string> {
  const [program, ...args] = command;
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, timeout: INSTALL_TIMEOUT_MS }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** A folder that is removed after the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "install-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), INSTALL_TIMEOUT_MS);
  return folder;
}

/** Installs native-oauth.tgz into a new project, under the name that the README imports. */
export async function installTarball(project: string): Promise<void> {
  await packUmbrella(`${project}.tgz`);
  await installInto(project, [`@native-oauth/desktop@file:${project}.tgz`]);
}

/** Makes an empty project and runs `npm install` in it once, adding Node's types. */
export async function installInto(project: string, specs: string[]): Promise<void> {
  const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const nodeTypes = `@types/node@${devDependencies["@types/node"]}`;
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  await run(project, ["npm", "install", "--no-audit", "--prefer-offline", nodeTypes, ...specs]);
}

/** Starts an installed emulator, and gives the environment of a user whose home is `home`. */
export async function startInstalledEmulator(program: string, home: string) {
  const flags = ["--client-file", "client_secret.json", "--auto-consent", "--strict"];
  const emulator = spawn(program, flags, {
    cwd: home,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ready = await Promise.race([once(emulator.stdout, "data"), once(emulator, "exit")]);
  expect(String(ready)).toMatch(/^NATIVE_OAUTH_EMULATOR_HOST=127\.0\.0\.1:\d+\n$/);
  writeFileSync(join(home, "browser.mjs"), BROWSER, { mode: 0o700 });
  writeFileSync(join(home, "no-lookups.cjs"), NO_LOOKUPS);
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    BROWSER: join(home, "browser.mjs"),
    NODE_OPTIONS: `--require ${JSON.stringify(join(home, "no-lookups.cjs"))}`,
    NATIVE_OAUTH_EMULATOR_HOST: String(ready).trim().split("=")[1],
  };
  return { env, stop: () => void emulator.kill() };
}

async function expectCommandToWork(bin: string, cwd: string, env: NodeJS.ProcessEnv) {
  const command = (...args: string[]): Promise<string> => run(cwd, [bin, ...args], env);
  const files = `http://${env.NATIVE_OAUTH_EMULATOR_HOST}/drive/v3/files`;
  const client = ["--client", "client_secret.json"];
  await command("login", ...client, "--scope", "drive.readonly", "--store", "file");
  const authorization = `Bearer ${(await command("token")).trim()}`;
  const listing = await (await fetch(files, { headers: { authorization } })).json();
  expect(listing.files).toHaveLength(3);
  expect(JSON.parse(await command("fetch", files))).toEqual(listing);
  expect(await command("--version")).toMatch(/^\d+\.\d+\.\d+/);
}

/** The two commands in the folder `bin` complete a sign-in with each other. */
export async function expectCommandsToWork(bin: string, home: string): Promise<void> {
  const { env, stop } = await startInstalledEmulator(join(bin, "native-oauth-emulator"), home);
  onTestFinished(stop);
  await expectCommandToWork(join(bin, "native-oauth"), home, env);
}

/** `command` runs the README's example as app.mjs. It signs in, and the next time needs no browser. */
export async function expectExampleToWork(
  project: string,
  command: string[],
  env: NodeJS.ProcessEnv,
  source = EXAMPLE,
): Promise<void> {
  writeFileSync(join(project, "app.mjs"), source);
  expect(JSON.parse(await run(project, command, env)).files).toHaveLength(3);
  rmSync(join(project, "visited"));
  expect(JSON.parse(await run(project, command, env)).files).toHaveLength(3);
  expect(existsSync(join(project, "visited"))).toBe(false);
}

/** What must hold after any install. `rename` turns scoped names into those that it offers. */
export function describeInstalled(project: string, rename: (source: string) => string): void {
  const bin = (name: string): string => join(project, "node_modules/.bin", name);
  const write = (name: string, text: string): void =>
    writeFileSync(join(project, name), text, { mode: 0o700 });
  const importAll = (names: string[]): string =>
    names.map((name, index) => `export * as entry${index} from "${name}";\n`).join("");

  describe("signing in against the installed emulator", { timeout: 180_000 }, () => {
    let env: NodeJS.ProcessEnv;

    beforeAll(async () => {
      const emulator = await startInstalledEmulator(bin("native-oauth-emulator"), project);
      env = emulator.env;
      return emulator.stop;
    });

    test("the command signs in, prints a token and fetches", () =>
      expectCommandToWork(bin("native-oauth"), project, env));

    for (const runtime of [node, deno]) {
      describeWith([runtime, ...needsKeyring], `with a keychain, on ${runtime.name}`, () => {
        test("the three lines sign in, and the next time need no browser", async () => {
          const keyring = await startKeyring();
          onTestFinished(keyring.stop);
          const command = runtime === deno ? denoAsTheGuideSays() : [node.command, "app.mjs"];
          const user = { ...env, ...keyring.env, ...quietEnvironment };
          await expectExampleToWork(project, command, user, rename(EXAMPLE));
        });
      });
    }
  });

  // The flag makes Node behave as it did before 20.19, and so load the CommonJS build.
  const loaders = [
    { how: "import", load: "await import", flags: [] },
    { how: "require", load: "require", flags: [] },
    {
      how: "an older Node's require",
      load: "require",
      flags: ["--no-experimental-require-module"],
    },
  ];
  test.each(loaders)("every entry loads by $how, with one OAuthError", async ({ load, flags }) => {
    const script = `const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
${entryPoints.map((name) => `${load}("${name}");`).join("\n")}
const { createDesktopClient } = ${load}("@native-oauth/desktop");
const error = await createDesktopClient({ appName: "my-app", clientFile: "absent.json" }).catch((e) => e);
const [imported, required] = [await import("@native-oauth/core"), require("@native-oauth/core")];
console.log(JSON.stringify({
  caught: [imported, required].map(({ OAuthError }) => error instanceof OAuthError),
  identical: imported.OAuthError === required.OAuthError,
}));`;
    write("entries.js", rename(script));
    expect(JSON.parse(await run(project, [process.execPath, ...flags, "entries.js"]))).toEqual({
      caught: [true, true],
      identical: flags.length === 0,
    });
  });

  test.each(loaders)("a stack trace names the source, by $how", async ({ load, flags }) => {
    const script = `const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
const { createClient } = ${load}("@native-oauth/core");
try { createClient({}); } catch (error) { console.log(error.stack); }`;
    write("trace.js", rename(script));
    const stack = await run(project, [
      process.execPath,
      ...flags,
      "--enable-source-maps",
      "trace.js",
    ]);
    const [, file, line] = /\((\/.+\.ts):(\d+):\d+\)/.exec(stack) ?? [];
    expect(file, stack).toContain(join(project, "node_modules"));
    expect(readFileSync(file, "utf8").split("\n")[Number(line) - 1]).toContain("new OAuthError");
  });

  const consumers = [
    {
      title: "every entry compiles with Node's types and no DOM",
      options: { module: "nodenext", lib: ["es2022"], types: ["node"] },
      source: `${EXAMPLE}${importAll(entryPoints)}
import type { Session } from "@native-oauth/core";
export const same: Session = session;
// @ts-expect-error
await client.authorize({ scopes: 1 });`,
    },
    {
      title: "the core compiles with the DOM and no Node types",
      options: { module: "preserve", lib: ["es2022", "dom"], types: [] },
      source: `import { fetchTransport, type Session, webCrypto } from "@native-oauth/core";
export const ports = [fetchTransport(fetch), webCrypto(crypto)];
export const standard = (session: Session): typeof fetch => session.fetch;`,
    },
  ];
  for (const { title, options, source } of consumers) {
    test(title, async () => {
      const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false };
      const compilerOptions = { ...options, ...strict, target: "es2022", noEmit: true };
      write("consumer.ts", rename(source));
      write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
      const tsc = join(root, "node_modules/typescript/bin/tsc");
      expect(await run(project, [process.execPath, tsc])).toBe("");
    });
  }
}
