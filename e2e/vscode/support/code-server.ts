// VS Code's real workbench in Chromium, and its real extension hosts, one process for each window.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import type { Page } from "playwright-core";
import { fromRoot } from "../../support/bundle.js";
import { launchChromium } from "../../support/chromium.js";
import type { Requirement } from "../../support/requirements.js";
import { replacingConfig } from "../../support/sample-config.js";
import { ORIGIN } from "./provider.js";

const version = readFileSync(fromRoot("e2e/vscode/code-server-version"), "utf8").trim();
const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
const entry = join(cache, `native-oauth/code-server-${version}/out/node/entry.js`);

export const needsCodeServer: Requirement = {
  name: "code-server",
  found: existsSync(entry),
  install: "e2e/vscode/install.sh",
};

const QUIET_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "git.enabled": false,
  "remote.autoForwardPorts": false,
};

interface Options {
  /** What the sample's config.ts exports. */
  config: object;
  env: Record<string, string>;
  settings?: object;
}

async function installExtensions(folder: string, config: object): Promise<void> {
  cpSync(fromRoot("e2e/vscode/support/consumer"), join(folder, "consumer"), { recursive: true });
  cpSync(fromRoot("apps/samples/vscode/package.json"), join(folder, "sample/package.json"));
  await build({
    entryPoints: [fromRoot("apps/samples/vscode/extension.ts")],
    outdir: join(folder, "sample/dist"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
    plugins: [replacingConfig(config)],
  });
}

/** Calls the functions of consumer/extension.cjs. */
function callerOver(socket: Socket) {
  const waiting: ((answer: { result?: unknown; error?: string }) => void)[] = [];
  createInterface(socket.on("error", () => {})).on("line", (line) => {
    const answer = JSON.parse(line);
    waiting[answer.id](answer);
  });
  return (name: string, ...args: unknown[]) =>
    new Promise((resolve, reject) => {
      const id = waiting.length;
      waiting.push(({ result, error }) => (error ? reject(new Error(error)) : resolve(result)));
      socket.write(`${JSON.stringify({ id, name, args })}\n`);
    });
}

export interface Window {
  page: Page;
  call: ReturnType<typeof callerOver>;
}

export async function startCodeServer({ config, env, settings }: Options) {
  const home = mkdtempSync(join(tmpdir(), "vscode-"));
  await installExtensions(join(home, "extensions"), config);
  // An extension host on a server takes its proxy from the machine's settings.
  for (const scope of ["User", "Machine"]) {
    mkdirSync(join(home, "data", scope), { recursive: true });
    const json = JSON.stringify({ ...QUIET_SETTINGS, ...settings });
    writeFileSync(join(home, "data", scope, "settings.json"), json);
  }

  const sockets: Socket[] = [];
  const control = createServer((socket) => sockets.push(socket)).listen(0, "127.0.0.1");
  await once(control, "listening");
  const flags = [
    ...["--auth=none", "--bind-addr=127.0.0.1:0", "--disable-proxy"],
    ...["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"],
    ...[`--user-data-dir=${home}/data`, `--extensions-dir=${home}/extensions`],
    `--link-protection-trusted-domains=${ORIGIN}`,
  ];
  const server = spawn(process.execPath, [entry, ...flags], {
    cwd: home,
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      EXTENSIONS_GALLERY: "{}",
      TEST_PORT: String((control.address() as AddressInfo).port),
      ...env,
    },
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own, so that all that it starts can be ended with it.
    detached: true,
  });
  const exited = once(server, "exit");
  const complaints = text(server.stderr);
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on("line", (line) => {
      const found = /HTTP server listening on (\S+)/.exec(line);
      if (found) resolve(found[1]);
    });
    exited.then(async () => reject(new Error(`code-server did not start: ${await complaints}`)));
  });
  const browser = await launchChromium();
  const context = await browser.newContext({ serviceWorkers: "block" });
  await context.route(`${ORIGIN}/**`, (route) => route.fulfill({ body: "The consent page" }));

  return {
    /** The folder of the sample's records. */
    storeFolder: join(
      home,
      "data/User/globalStorage/example.native-oauth-vscode-sample/sign-ins/sealed",
    ),
    async openWindow(): Promise<Window> {
      const page = await context.newPage();
      const [[socket]] = await Promise.all([once(control, "connection"), page.goto(address)]);
      return { page, call: callerOver(socket) };
    },
    /** The next tab that VS Code opens at the provider. */
    async nextTab(): Promise<Page> {
      const tab = await context.waitForEvent("page");
      await tab.waitForURL(`${ORIGIN}/**`);
      return tab;
    },
    async close(): Promise<void> {
      await browser.close();
      process.kill(-Number(server.pid), "SIGKILL");
      await exited;
      control.close();
      for (const socket of sockets) socket.destroy();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
