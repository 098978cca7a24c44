// Playwright cannot drive a stock Firefox, so this speaks Marionette, Firefox's own WebDriver
// protocol: each message is its length in bytes, a colon, and JSON.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";
import { findProgram, type Requirement } from "./requirements.js";

const executable = process.env.FIREFOX ?? findProgram("firefox-esr", "firefox");

export const needsFirefox: Requirement = {
  name: "Firefox",
  found: executable !== undefined,
  install: "sudo apt-get install firefox-esr, or set FIREFOX to its path",
};

/** Sends a command, such as `WebDriver:Navigate`, and gives its result. */
type Send = <T>(command: string, parameters?: object) => Promise<T>;

export interface Firefox {
  send: Send;
  close(): Promise<void>;
}

/** Everything but loopback goes to a proxy that hangs up, so a test reaches nothing else. */
const offline = (proxyPort: number) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": proxyPort,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": proxyPort,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "toolkit.telemetry.enabled": false,
});

/** Starts a headless Firefox whose home and profile are in `folder`. */
export async function launchFirefox(folder: string, preferences: object): Promise<Firefox> {
  const proxy = createServer((socket) => socket.destroy()).unref();
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const profile = join(folder, "profile");
  await mkdir(profile);
  const settings = Object.entries({
    ...offline((proxy.address() as AddressInfo).port),
    "marionette.port": 0,
    ...preferences,
  });
  const lines = settings.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  await writeFile(join(profile, "user.js"), lines.join("\n"));

  // System access lets a test open an extension's page.
  const flags = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"];
  const child = spawn(`${executable}`, [...flags, "--profile", profile], {
    env: { PATH: process.env.PATH, HOME: folder, MOZ_CRASHREPORTER_DISABLE: "1" },
    stdio: "ignore",
  });
  const exited = once(child, "exit");
  async function close(): Promise<void> {
    child.kill();
    await exited;
    proxy.close();
  }

  try {
    const portFile = join(profile, "MarionetteActivePort");
    const readPort = () => readFile(portFile, "utf8").then(Number, () => 0);
    const send = marionette(connect(await vi.waitUntil(readPort, 90_000), "127.0.0.1"));
    await send("WebDriver:NewSession");
    return { send, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function marionette(socket: Socket): Send {
  const waiting = new Map<number, (error: { message: string } | null, result?: unknown) => void>();
  let received = Buffer.alloc(0);
  let lastId = 0;

  socket.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon = received.indexOf(":"); colon > 0; colon = received.indexOf(":")) {
      const end = colon + 1 + Number(`${received.subarray(0, colon)}`);
      if (received.length < end) return;
      const message = JSON.parse(`${received.subarray(colon + 1, end)}`);
      received = received.subarray(end);
      // The greeting is an object, and a reply is [1, id, error, result].
      if (Array.isArray(message)) waiting.get(message[1])?.(message[2], message[3]);
    }
  });
  const failAll = (): void => {
    for (const settle of waiting.values()) settle({ message: "Firefox has gone." });
  };
  socket.on("error", failAll).on("close", failAll);

  return (command, parameters = {}) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (error, result) => {
        if (error) reject(new Error(`${command}: ${error.message}`));
        else resolve("value" in Object(result) ? Object(result).value : result);
      });
      const text = JSON.stringify([0, lastId, command, parameters]);
      socket.write(`${Buffer.byteLength(text)}:${text}`);
    });
}
