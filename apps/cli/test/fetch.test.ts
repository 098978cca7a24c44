import { execFileSync, spawn } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { requireApiHost } from "../src/accounts/hosts.js";
import {
  BIN,
  expectFailure,
  type GoogleCli,
  googleCli,
  PATIENTLY,
  serve,
  succeeded,
  watch,
} from "./support.js";

async function signedIn(...flags: string[]): Promise<GoogleCli> {
  const cli = await googleCli();
  await cli.imported(...flags);
  return cli;
}

/** Runs the command that a hint names, through a real shell. */
function runHint(cli: GoogleCli, stderr: string) {
  const command = /Run: (.+)/.exec(stderr)?.[1];
  const script = `native-oauth() { exec "${process.execPath}" "${BIN}" "$@"; }; ${command}`;
  const shell = spawn("bash", ["-c", script], { env: cli.env, cwd: cli.home });
  onTestFinished(() => void shell.kill());
  return watch(shell);
}

test("-X, -H and -d work as in curl", async () => {
  const cli = await signedIn();
  const api = await serve(async (request, response) => {
    const { method, headers } = request;
    response.end(JSON.stringify({ method, ...headers, body: await text(request) }));
  });
  const sent = async (args: string[], input = "") => {
    const running = cli.start(["fetch", api, ...args]);
    running.child.stdin.end(input);
    return JSON.parse(succeeded(await running.result).stdout);
  };
  expect(await sent(["-d", "a=1", "-d", "@-"], "b=é")).toMatchObject({
    method: "POST",
    authorization: expect.stringMatching(/^Bearer \S+$/),
    "content-type": "application/x-www-form-urlencoded",
    body: "a=1&b=é",
  });
  const headers = ["-H", "Content-Type: application/json", "-H", "X-A: 1", "-H", "X-A:2"];
  expect(await sent(["-XPATCH", ...headers, "-d", `@${cli.file("body", "{}\n")}`])).toMatchObject({
    method: "PATCH",
    "content-type": "application/json",
    "x-a": "1, 2",
    body: "{}\n",
  });
});

test("a large file is streamed whole, with its length", async () => {
  const cli = await signedIn();
  const content = randomBytes(3_000_000);
  const url = `${cli.emulator.origin}/upload/drive/v3/files?uploadType=media&fields=md5Checksum`;
  const { stdout } = succeeded(await cli.run(["fetch", url, "-d", `@${cli.file("big", content)}`]));
  expect(JSON.parse(stdout).md5Checksum).toBe(createHash("md5").update(content).digest("hex"));
  expect(cli.emulator.requests.at(-1)?.headers["content-length"]).toBe("3000000");
});

test("the hint for a missing scope works as printed, whatever the account is called", async () => {
  const account = ["--account", "it's $HOME"];
  const cli = await googleCli();
  await cli.signIn(["--scope", "email", ...account]);
  const request = ["fetch", `${cli.emulator.origin}/drive/v3/files`, ...account];
  const refused = await cli.run(request);
  expectFailure(refused, 3, "insufficient_scope");
  expect(refused.stderr).toContain("login --scope drive.readonly --account");
  succeeded(await cli.consent(runHint(cli, refused.stderr)));
  succeeded(await cli.run(request));

  cli.emulator.configure({ driveEnabled: false });
  const disabled = await cli.run(request);
  expectFailure(disabled, 1, "api_disabled");
  expect(disabled.stderr).toMatch(/^Fix: .+ https:\/\/console\S+drive\.googleapis\.com\S+$/m);
});

test("an API that quotes the token does not get it into the error", async () => {
  const cli = await signedIn();
  const seen: unknown[] = [];
  const api = await serve(({ headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(401).end(JSON.stringify({ error: { message: seen.join(" then ") } }));
  });
  const { stderr } = await cli.run(["fetch", api]);
  expect(stderr).toContain("HTTP 401: Bearer [redacted] then Bearer [redacted]\n");
});

test("a scope from an API stays one word for the shell", async () => {
  const cli = await signedIn();
  const scope = "urn:a'$(echo);`echo`*";
  const challenge = { "www-authenticate": `Bearer error="insufficient_scope", scope="${scope}"` };
  const api = await serve((_request, response) => response.writeHead(403, challenge).end());
  const url = await runHint(cli, (await cli.run(["fetch", api])).stderr).url();
  expect(new URL(url).searchParams.get("scope")?.split(" ")).toContain(scope);
});

test("an HTTP error keeps its body, sets the exit code, and is quoted as plain text", async () => {
  const cli = await signedIn();
  const body = JSON.stringify({ error: { message: "no\x1b[2J\nway" } });
  const api = await serve(({ url = "" }, response) => response.writeHead(+url.slice(1)).end(body));
  for (const [status, exit, code] of [
    [404, 1, "provider_error"],
    [401, 3, "invalid_token"],
    [503, 4, "provider_unavailable"],
  ] as const) {
    const result = await cli.run(["fetch", `${api}/${status}`]);
    expectFailure(result, exit, code);
    expect(result.stderr).toContain(`HTTP ${status}: no [2J way\n`);
    expect(result.stdout).toBe(body);
  }
});

test("a reply reaches a terminal without its control characters", async () => {
  const cli = await signedIn();
  const api = await serve((_request, response) => response.end("a\x1b[2Jb"));
  const terminal = { NODE_OPTIONS: "--import=data:text/javascript,process.stdout.isTTY=true" };
  expect(succeeded(await cli.run(["fetch", api], terminal)).stdout).toBe("a\ufffd[2Jb\n");
});

test("a URL with a password is refused and not shown", async () => {
  const cli = await signedIn();
  const result = await cli.run(["fetch", `http://user:hidden@${cli.emulator.host}/`]);
  expectFailure(result, 2, "invalid_argument");
  expect(result.stderr).not.toContain("hidden");
});

test("a reply that breaks off is a failure", async () => {
  const cli = await signedIn();
  let cut = () => {};
  const api = await serve((_request, response) => {
    response.write("half");
    cut = () => response.destroy();
  });
  const running = cli.start(["fetch", api]);
  await once(running.child.stdout, "data");
  cut();
  expectFailure(await running.result, 4, "network_error");
});

test("it reads no faster than its reader, and ends quietly when the reader goes", async () => {
  const cli = await signedIn();
  const mebibyte = Buffer.alloc(2 ** 20);
  let sent = 0;
  function* gibibyte() {
    for (; sent < 1024; sent++) yield mebibyte;
  }
  const api = await serve((_request, response) => {
    Readable.from(gibibyte(), { highWaterMark: 1 }).pipe(response);
  });
  const { child, result } = cli.start(["fetch", api]);
  child.stdout.pause();
  let before = 0;
  const hasStalled = () => {
    const unchanged = sent > 0 && sent === before;
    before = sent;
    return unchanged;
  };
  await vi.waitUntil(hasStalled, { ...PATIENTLY, interval: 500 });
  expect(sent).toBeLessThan(100);
  child.stdout.destroy();
  expect(await result).toMatchObject({ code: 0, stderr: "" });
});

test("a Google token leaves googleapis.com only with --allow-any-host", async () => {
  const cli = await signedIn();
  const tunnels: unknown[] = [];
  const proxy = createServer().on("connect", ({ url }: IncomingMessage, socket) => {
    tunnels.push(url);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const env = { HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}` };

  const refused = await cli.run(["fetch", "https://api.test/"], env);
  expectFailure(refused, 2, "invalid_argument");
  expect(refused.stderr).toContain("--allow-any-host");
  expect(tunnels).toEqual([]);
  await cli.run(["fetch", "https://api.test/", "--allow-any-host"], env);
  expect(tunnels).toEqual(["api.test:443"]);
});

test("hosts that only look like Google's or loopback are refused", () => {
  const check = (host: string) => () =>
    requireApiHost({ provider: "google", id: "1" }, new URL(`https://${host}/`));
  for (const host of ["www.googleapis.com", "A.B.GoogleAPIs.com.", "[::1]:8", "localhost"]) {
    expect(check(host)).not.toThrow();
  }
  for (const host of ["googleapis.com.test", "not-googleapis.com", "127.0.0.1.test"]) {
    expect(check(host)).toThrow("Refused");
  }
});

test("-i prints the status and the headers before the body", async () => {
  const cli = await signedIn();
  const api = await serve((_request, response) => {
    response.writeHead(201, { "Set-Cookie": ["a=1", "b=2"], Location: "/new" }).end("body");
  });
  const { stdout } = succeeded(await cli.run(["fetch", "-i", api]));
  expect(stdout).toMatch(/^HTTP\/1\.1 201 Created\r\n(.+\r\n)+\r\nbody$/);
  expect(stdout).toContain("\r\nlocation: /new\r\nset-cookie: a=1\r\nset-cookie: b=2\r\n");
  expect(succeeded(await cli.run(["fetch", api, "-o", "-"])).stdout).toBe("body");
});

test("-o replaces a file only with a whole, successful reply, and keeps its link and mode", async () => {
  const cli = await signedIn();
  const content = randomBytes(300_000);
  const api = await serve(({ url }, response) => {
    if (url === "/cut") response.write("half", () => response.destroy());
    else if (url === "/missing") response.writeHead(404).end("no such thing");
    else response.end(content);
  });
  const saved = cli.file("saved", "older");
  chmodSync(saved, 0o660);
  symlinkSync(saved, join(cli.home, "link"));
  const files = readdirSync(cli.home);

  expectFailure(await cli.run(["fetch", `${api}/cut`, "-o", "link"]), 4, "network_error");
  const missing = await cli.run(["fetch", `${api}/missing`, "-o", "link"]);
  expect(missing).toMatchObject({ code: 1, stdout: "no such thing" });
  expect(readFileSync(saved, "utf8")).toBe("older");

  expect(await cli.run(["fetch", api, "-o", "link"])).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(readFileSync(saved).equals(content)).toBe(true);
  expect(statSync(saved).mode & 0o777).toBe(0o660);
  expect(readdirSync(cli.home)).toEqual(files);
});

test("-o writes into a pipe, and refuses a bad path before it sends anything", async () => {
  const cli = await signedIn();
  let requests = 0;
  const api = await serve((_request, response) => response.end(`reply ${++requests}`));
  for (const path of ["gone/file", ".", "new/", ""]) {
    expectFailure(await cli.run(["fetch", api, "-X", "POST", "-o", path]), 2, "invalid_file");
  }
  const pipe = join(cli.home, "pipe");
  execFileSync("mkfifo", [pipe]);
  const running = cli.run(["fetch", api, "-o", pipe]);
  expect(await readFile(pipe, "utf8")).toBe("reply 1");
  succeeded(await running);
});

test("a large chunk that is answered 308 gives that reply", async () => {
  const cli = await signedIn();
  const api = await serve(async (request, response) => {
    const { length } = await text(request);
    response.writeHead(308, { range: `bytes=0-${length - 1}` }).end();
  });
  const chunk = `@${cli.file("chunk", Buffer.alloc(2 ** 23))}`;
  const { stdout } = succeeded(await cli.run(["fetch", "-i", "-X", "PUT", api, "-d", chunk]));
  expect(stdout).toMatch(/^HTTP\/1\.1 308 [\s\S]+^range: bytes=0-8388607\r$/m);
});

test("the account's quota project is sent, unless -H names another or it was cleared", async () => {
  const cli = await googleCli();
  await cli.signIn(["--scope", "email", "--quota-project", "billing"]);
  const api = await serve(({ headers }, response) => response.end(headers["x-goog-user-project"]));
  expect((await cli.run(["fetch", api])).stdout).toBe("billing");
  expect((await cli.run(["fetch", api, "-H", "X-Goog-User-Project: other"])).stdout).toBe("other");
  succeeded(await cli.consent(cli.start(["login", "--quota-project", ""])));
  expect(succeeded(await cli.run(["fetch", api])).stdout).toBe("");
});
