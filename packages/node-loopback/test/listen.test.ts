import { Server } from "node:net";
import { loopbackReceiver, systemBrowser } from "@native-oauth/node-loopback";
import { afterEach, describe, expect, test, vi } from "vitest";
import { captureStderr, listening, rawRequest } from "./support.js";

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

// Like a container's own address, 127.0.0.2 does not lead to a listener on 127.0.0.1.
describe.runIf(process.platform === "linux")("in a container", () => {
  const published = (port: number, host = `127.0.0.1:${port}`) =>
    rawRequest(port, `GET /?code=c HTTP/1.1\r\nHost: ${host}\r\n\r\n`, "127.0.0.2");

  async function start(listen?: string) {
    vi.stubEnv("container", "podman").stubEnv("SSH_CONNECTION", "").stubEnv("SSH_TTY", "");
    const stderr = captureStderr();
    const listener = await listening({ listen });
    const url = `https://provider.invalid/?redirect_uri=${listener.uri}`;
    await systemBrowser({ launch: false }).open(url, listener.sink);
    return { ...listener, shown: stderr() };
  }

  test("the default listener is out of reach, and the advice says what to change", async () => {
    const { port, shown } = await start();
    await expect(published(port)).rejects.toHaveProperty("code", "ECONNREFUSED");
    expect(shown).toContain(`-p 127.0.0.1:${port}:${port}, and sign in with the listen address`);
    expect(shown).not.toMatch(/ssh|Warning/);
  });

  test("listen opens it with a warning, and the redirect stays on loopback", async () => {
    const { port, uri, shown, delivered } = await start("0.0.0.0");
    expect(uri).toBe(`http://127.0.0.1:${port}`);
    expect(await published(port, `127.0.0.2:${port}`)).toMatch("HTTP/1.1 421");
    expect(await published(port)).toMatch("HTTP/1.1 200");
    expect(delivered()).toEqual([`${uri}/?code=c`]);
    expect(shown).toMatch(/^Warning: .*other machines.*\n.*\n.*check that the container publishes/);
  });

  test("another loopback address gets no warning", async () => {
    const { port, shown } = await start("127.0.0.2");
    expect(await published(port)).toMatch("HTTP/1.1 200");
    expect(shown).not.toContain("Warning");
  });
});

test("listening on ::1 sends the redirect there", async () => {
  const { uri, port } = await listening({ listen: "::1" });
  expect(uri).toBe(`http://[::1]:${port}`);
});

test.each(["", "localhost", "0.0.0.0:8080", true])("listen: %j is refused", (listen) => {
  expect(() => loopbackReceiver({ listen: listen as string })).toThrow("not an IP address");
});

/** Makes the system refuse the ports that `refuses` picks. */
function failToListen(code: string, refuses: (port: number) => boolean) {
  const { listen } = Server.prototype;
  vi.spyOn(Server.prototype, "listen").mockImplementation(function (options, done) {
    if (!refuses(options.port)) return listen.call(this, options, done);
    this.emit("error", Object.assign(new Error(code), { code }));
    return this;
  });
}

test.each([undefined, "http://localhost"])(
  "when the system offers a reserved port for %s, another is tried",
  async (redirectUri) => {
    failToListen("EACCES", (port) => port === 0);
    const { port } = await listening({ redirectUri });
    expect((await fetch(`http://127.0.0.1:${port}/other`)).status).toBeGreaterThan(400);
  },
);

test("a fixed port is never swapped, and the search for a free one ends", async () => {
  failToListen("EACCES", (port) => port === 8080);
  await expect(listening({ port: 8080 })).rejects.toThrow("reserves port 8080");
  vi.restoreAllMocks();
  failToListen("EACCES", () => true);
  await expect(listening()).rejects.toHaveProperty("code", "port_unavailable");
});

test("an address that this machine does not have is named", async () => {
  failToListen("EADDRNOTAVAIL", () => true);
  await expect(listening({ listen: "127.0.0.9" })).rejects.toThrow("has no address 127.0.0.9");
});
