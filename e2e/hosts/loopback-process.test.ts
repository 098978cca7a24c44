import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { describeWith, program } from "../support/requirements.js";
import { node, quietEnvironment, type Runtime, runtimes } from "../support/runtimes.js";

const script = (name: string) =>
  fileURLToPath(new URL(`../support/loopback/${name}.mjs`, import.meta.url));
const SIGNED_IN = "result: user@example.com";
/** Prints "icanon", or "-icanon" for a terminal that was left in raw mode. */
const LINE_MODE = "stty -a | grep -o -- '-*icanon'";
const isPosix = process.platform !== "win32";

let emulator: Emulator;
beforeAll(async () => {
  emulator = await startEmulator({ strict: true });
});
afterAll(() => emulator.close());

function environment(settings: object, variables: Record<string, string> = {}) {
  const { id: clientId, secret: clientSecret } = emulator.client;
  const SIGN_IN = JSON.stringify({
    emulatorHost: emulator.host,
    clientId,
    clientSecret,
    ...settings,
  });
  return { ...process.env, ...quietEnvironment, SIGN_IN, BROWSER: "none", ...variables };
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "loopback-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function shown(output: () => string, pattern: RegExp) {
  await vi.waitFor(() => expect(output()).toMatch(pattern), 45_000);
  return pattern.exec(output())?.[0] ?? "";
}

/** The child's stdin stays open throughout, as a terminal's would. */
function run(runtime: Runtime, name: string, env = environment({})) {
  const child = spawn(runtime.command, [...runtime.args, script(name)], { env });
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const ended = Promise.all([once(child, "exit"), text(child.stdout)]).then(([[code], stdout]) => [
    code,
    stdout.trim(),
  ]);
  return { stdin: child.stdin, stderr: () => stderr, ended };
}

async function startSignIn(runtime: Runtime, settings: object = {}, variables = {}) {
  const child = run(runtime, "sign-in", environment(settings, variables));
  const url = await shown(child.stderr, /^http\S+(?=\n)/m);
  return { ...child, url, redirect: new URL(await emulator.consent(url)) };
}

/** A connection that this side never closes, as a browser's may be. */
async function holdConnection(to: URL, bytes: string) {
  const socket = connect({ port: Number(to.port), host: "127.0.0.1", allowHalfOpen: true });
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  socket.on("error", () => {}).write(bytes);
  return socket;
}

const get = (to: URL, target: string) =>
  `GET ${target} HTTP/1.1\r\nHost: ${to.host}\r\nConnection: keep-alive\r\n\r\n`;

for (const runtime of runtimes) {
  describeWith([runtime], `the loopback adapters on ${runtime.name}`, () => {
    test("the receiver passes its conformance suite", async () => {
      const child = run(runtime, "conformance");
      expect(await child.ended, child.stderr()).toEqual([
        0,
        expect.stringContaining("two sign-ins"),
      ]);
    });

    test.each([
      ["sign-in", SIGNED_IN],
      ["timeout", "result: sign_in_timeout"],
      ["abort", "result: cancelled"],
    ])("the process exits after %s, with sockets and stdin open", async (ending, result) => {
      const { redirect, ended } = await startSignIn(runtime, { paste: true, onStaleTab: ending });
      await holdConnection(redirect, "");
      await holdConnection(redirect, "GET /?half");
      await once(await holdConnection(redirect, get(redirect, "/favicon.ico")), "data");
      const query = ending === "sign-in" ? redirect.search : "?state=old&code=old";
      await holdConnection(redirect, get(redirect, `/${query}`));
      expect(await ended).toEqual([0, result]);
    });

    test("a slow browser gets the whole of a large page", async () => {
      const { redirect, ended } = await startSignIn(runtime, { pageBytes: 8_000_000 });
      const socket = await holdConnection(redirect, get(redirect, `/${redirect.search}`));
      await once(socket, "readable");
      await sleep(200);
      expect((await text(socket)).includes("THE END")).toBe(true);
      expect(await ended).toEqual([0, SIGNED_IN]);
    });

    test("a bad paste is asked for again, and a good one signs in", async () => {
      const { stdin, stderr, redirect, ended } = await startSignIn(runtime, { paste: true });
      const code = redirect.searchParams.get("code") ?? "";
      stdin.write(`${code}\n`);
      await shown(stderr, /Paste the address again/);
      stdin.write(` "${redirect}" \r\n`);
      expect(await ended).toEqual([0, SIGNED_IN]);
      expect(stderr()).not.toContain(code);
    });

    test("neither a closed stdin nor a missing browser ends the sign-in", async () => {
      const BROWSER = join(temporaryFolder(), "missing");
      const { stdin, stderr, redirect, ended } = await startSignIn(
        runtime,
        { paste: true },
        { BROWSER },
      );
      stdin.end();
      await shown(stderr, /could not start \(ENOENT\)/);
      await fetch(redirect);
      expect(await ended).toEqual([0, SIGNED_IN]);
    });

    // It lives until its folder is removed, so past the end of the process that started it.
    const LINGERING =
      '#!/bin/sh\n[ "$1" = --help ] && exit\nprintf %s "$1" > "$0.log"\nwhile [ -e "$0" ]; do sleep 0.2; done';

    test.runIf(isPosix)("a browser that never exits does not hold the process", async () => {
      const BROWSER = join(temporaryFolder(), "browser");
      writeFileSync(BROWSER, LINGERING, { mode: 0o755 });
      const { url, redirect, ended } = await startSignIn(runtime, {}, { BROWSER });
      await vi.waitFor(() => expect(readFileSync(`${BROWSER}.log`, "utf8")).toBe(url), 45_000);
      await fetch(redirect);
      expect(await ended).toEqual([0, SIGNED_IN]);
    });

    test.runIf(process.platform === "linux")(
      "with a display, the desktop's launcher gets the URL",
      async () => {
        const folder = temporaryFolder();
        writeFileSync(join(folder, "exo-open"), LINGERING, { mode: 0o755 });
        const desktop = {
          BROWSER: "",
          DISPLAY: ":99",
          XDG_CURRENT_DESKTOP: "XFCE",
          PATH: `${folder}:${process.env.PATH}`,
        };
        const { url, redirect, ended } = await startSignIn(runtime, {}, desktop);
        await vi.waitFor(
          () => expect(readFileSync(join(folder, "exo-open.log"), "utf8")).toBe(url),
          45_000,
        );
        await fetch(redirect);
        expect(await ended).toEqual([0, SIGNED_IN]);
      },
    );
  });

  if (!isPosix) continue;
  describeWith([runtime, program("tmux", "tmux")], `a terminal on ${runtime.name}`, () => {
    async function startInTerminal(start = '"$@"') {
      const socket = join(temporaryFolder(), "tmux");
      const tmux = (...args: string[]) =>
        execFileSync("tmux", ["-f", "/dev/null", "-S", socket, ...args], {
          env: environment({}),
          encoding: "utf8",
        });
      const shell = [
        "sh",
        "-c",
        `trap : INT; ${start}; echo "exit $? $(${LINE_MODE})"; read -r _`,
        "sh",
      ];
      tmux("new-session", "-d", ...shell, runtime.command, ...runtime.args, script("sign-in"));
      onTestFinished(() => void tmux("kill-session"));
      const screen = () => tmux("capture-pane", "-p", "-J", "-S", "-");
      await shown(screen, /paste it here/);
      return { tmux, screen, url: await shown(screen, /^http\S+/m) };
    }

    test("reads a paste with no option, then gives the terminal back", async () => {
      const { tmux, screen, url } = await startInTerminal();
      tmux("send-keys", await emulator.consent(url), "Enter");
      expect(await shown(screen, /exit \d+ \S+/)).toBe("exit 0 icanon");
      expect(screen()).toContain(SIGNED_IN);
    });

    test("reads an address longer than the terminal's line, after corrections", async () => {
      const { tmux, screen, url } = await startInTerminal();
      const redirect = await emulator.consent(url);
      tmux(
        "send-keys",
        "mistake",
        "C-u",
        "Left",
        redirect.replace("?", `?pad=${"x".repeat(6000)}&`),
      );
      tmux("send-keys", "yz", "BSpace", "BSpace", "Enter");
      expect(await shown(screen, /exit \d+ \S+/)).toBe("exit 0 icanon");
      expect(screen()).toContain(SIGNED_IN);
    });

    test.skipIf(runtime.name === "Deno")("is not stopped as a background job", async () => {
      const { screen, url } = await startInTerminal('set -m; "$@" & wait $!');
      await fetch(await emulator.consent(url));
      expect(await shown(screen, /exit \d+ \S+/)).toBe("exit 0 icanon");
    });

    test("exits after a redirect with no key pressed", async () => {
      const { screen, url } = await startInTerminal();
      await fetch(await emulator.consent(url));
      expect(await shown(screen, /exit \d+ \S+/)).toBe("exit 0 icanon");
    });

    test("lets Ctrl-C through", async () => {
      const { tmux, screen } = await startInTerminal();
      tmux("send-keys", "C-c");
      expect(await shown(screen, /exit \d+ \S+/)).toBe("exit 130 icanon");
    });
  });
}

test("importing the package loads neither an HTTP server nor a launcher", () => {
  const probe =
    'await import("@native-oauth/node-loopback"); console.log(process.moduleLoadList.join("\\n"))';
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const loaded = execFileSync(node.command, ["--input-type=module", "-e", probe], {
    cwd,
    encoding: "utf8",
  });
  expect(loaded).toMatch(/^NativeModule fs$/m);
  expect(loaded).not.toMatch(/^NativeModule (http|child_process|net|tty)$/m);
});
