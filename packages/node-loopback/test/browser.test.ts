import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { type SystemBrowserOptions, systemBrowser } from "@native-oauth/node-loopback";
import { launcherConformance } from "@native-oauth/testing/conformance";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { captureStderr, newSink } from "./support.js";

const urlFor = (redirectUri: string) =>
  `https://provider.invalid/a?state=s3&redirect_uri=${encodeURIComponent(redirectUri)}`;
const URL = urlFor("http://127.0.0.1:4567");
const SSH = { SSH_CONNECTION: "192.0.2.1 50000 192.0.2.2 22", USER: "user" };

let folder: string;
const setEnvironment = (variables: Record<string, string>) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
};
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "browser "));
  setEnvironment({
    BROWSER: "none",
    DISPLAY: "",
    WAYLAND_DISPLAY: "",
    WSL_DISTRO_NAME: "",
    SSH_CONNECTION: "",
    SSH_TTY: "",
  });
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

/** Puts a program in BROWSER that writes down its arguments. */
function installBrowser(ending = "") {
  const program = join(folder, "my browser");
  writeFileSync(program, `#!/bin/sh\nprintf '%s\\n' "$@" >> "$0.log"\n${ending}`, { mode: 0o755 });
  vi.stubEnv("BROWSER", program);
  const log = `${program}.log`;
  return () => (existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : []);
}

async function shownFor(url: string, options?: SystemBrowserOptions) {
  const stderr = captureStderr();
  await systemBrowser(options).open(url, newSink());
  return stderr();
}

const quiet = systemBrowser({ show: () => {} });

describe.skipIf(process.platform === "win32")("with a program in BROWSER", () => {
  const createFailing = () => {
    installBrowser("exit 1");
    return quiet;
  };
  const create = () => ({ launcher: quiet, opened: installBrowser() });
  for (const { name, run } of launcherConformance({ create, createFailing })) test(name, run);

  test("it wins over SSH and a missing display, and the URL is still shown", async () => {
    const opened = installBrowser();
    setEnvironment(SSH);
    expect((await shownFor(URL)).split("\n")).toContain(URL);
    expect(opened()).toEqual([URL]);
  });

  test("launch: false wins over it", async () => {
    const opened = installBrowser();
    expect((await shownFor(URL, { launch: false })).split("\n")).toContain(URL);
    expect(opened()).toEqual([]);
  });

  test("one that does not exit is waited for only as long as the sign-in", async () => {
    const opened = installBrowser('while [ -e "$0" ]; do sleep 0.1; done');
    const sink = newSink();
    const opening = quiet.open(URL, sink);
    await vi.waitUntil(() => opened().length, 30_000);
    sink.end();
    await expect(opening).resolves.toBeUndefined();
  });

  test.each([
    ["exit 3", "exited with code 3"],
    ["kill $$", "was ended by SIGTERM"],
  ])("a failure by `%s` is named", async (ending, words) => {
    installBrowser(ending);
    await expect(quiet.open(URL, newSink())).rejects.toThrow(words);
  });
});

test.runIf(process.platform === "linux")(
  "without xdg-open, the next launcher is tried",
  async () => {
    setEnvironment({ BROWSER: "", DISPLAY: ":99", PATH: folder });
    await expect(quiet.open(URL, newSink())).rejects.toThrow("could not start (ENOENT)");
    writeFileSync(join(folder, "gio"), `#!/bin/sh\nprintf '%s ' "$@" > "$0.log"`, { mode: 0o755 });
    await quiet.open(URL, newSink());
    expect(readFileSync(join(folder, "gio.log"), "utf8")).toBe(`open ${URL} `);
  },
);

test.skipIf(process.platform === "win32")(
  "Windows gives PowerShell the URL as one string, and rundll32 stands in for it",
  async () => {
    const children = process.getBuiltinModule("node:child_process");
    const { spawn } = children;
    const spy = vi
      .spyOn(children, "spawn")
      .mockImplementation((program) =>
        spawn(/rundll32/.test(program) ? "true" : join(folder, "no")),
      );
    const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
    onTestFinished(() => void [spy, platform].map((mock) => mock.mockRestore()));
    vi.stubEnv("BROWSER", "");
    await quiet.open(`${URL}&a=';$b`, newSink());

    const [[, powerShell], [, rundll]] = spy.mock.calls;
    const script = Buffer.from(powerShell.at(-1), "base64").toString("utf16le");
    expect(script).toBe(`Start-Process '${URL}&a='';$b'`);
    expect(rundll).toEqual(["url.dll,FileProtocolHandler", `${URL}&a=';$b`]);
  },
);

test("a missing program is browser_failed, and the error does not hold the URL", async () => {
  vi.stubEnv("BROWSER", join(folder, "missing"));
  const error = await quiet.open(URL, newSink()).catch((reason) => reason);
  expect(error).toMatchObject({
    code: "browser_failed",
    message: expect.stringContaining("ENOENT"),
  });
  expect(inspect(error)).not.toContain("state=");
});

test("show replaces stderr", async () => {
  const show = vi.fn();
  expect(await shownFor(URL, { show })).toBe("");
  expect(show.mock.calls).toEqual([[URL, expect.stringContaining("open this address")]]);
});

test("only a web address is opened, and control characters never reach the terminal", async () => {
  await expect(quiet.open("file:///notes.txt", newSink())).rejects.toThrow("not a web address");
  expect(await shownFor("https://provider.invalid/\x1b[2J\n")).toContain("/%1B[2J%0A\n");
});

test.each([
  [SSH, "http://127.0.0.1:4567", "ssh -N -L 4567:127.0.0.1:4567 user@192.0.2.2"],
  [
    { ...SSH, SSH_CONNECTION: "::1 5 2001:db8::2 2222" },
    "http://[::1]:81/cb",
    'ssh -N -L "81:[::1]:81" -p 2222 user@2001:db8::2',
  ],
  [
    { SSH_CONNECTION: "a 1 $(b) 22", USER: "-o x" },
    "http://localhost:81",
    "ssh -N -L 81:localhost:81 USER@HOST",
  ],
])("over SSH it gives the command that forwards the port: %j", async (variables, uri, command) => {
  setEnvironment({ ...variables, BROWSER: "" });
  const shown = await shownFor(urlFor(uri));
  expect(shown).toContain(`${command}\n`);
  expect(shown).not.toContain("Opening");
});

test("it gives no such command for a redirect that is not loopback", async () => {
  expect(await shownFor(urlFor("com.example.app:/cb"))).not.toMatch(/ssh|another machine/);
});
