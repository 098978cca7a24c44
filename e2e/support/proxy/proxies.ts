// Proxies for one test each. They give their address as HOST:PORT.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { program } from "../requirements.js";
import type { Network } from "./network.js";

export const proxyPrograms = [
  program("microsocks", "microsocks"),
  program("tinyproxy", "tinyproxy-bin"),
];

async function startProgram(network: Network, command: string, args: (port: number) => string[]) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const env = { PATH: process.env.PATH, ...network.names };
  const child = spawn(command, args(port), { env, stdio: "ignore" });
  onTestFinished(() => void child.kill("SIGKILL"));
  await vi.waitFor(async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect").finally(() => socket.destroy());
  }, 30_000);
  return `127.0.0.1:${port}`;
}

export function startMicrosocks(network: Network, ...flags: string[]): Promise<string> {
  return startProgram(network, "microsocks", (port) => [
    "-i",
    "127.0.0.1",
    "-p",
    `${port}`,
    ...flags,
  ]);
}

/** By default it takes staff:secret. */
export function startTinyproxy(
  network: Network,
  access = "BasicAuth staff secret",
): Promise<string> {
  const file = join(network.folder, "tinyproxy.conf");
  return startProgram(network, "tinyproxy", (port) => {
    writeFileSync(file, `Port ${port}\nListen 127.0.0.1\n${access}\n`);
    return ["-d", "-c", file];
  });
}

/** Our own, which grants only the request that curl makes for `host` as the user "staff". */
export async function startSocks4(network: Network, host: string): Promise<string> {
  const target = host === "127.0.0.1" ? "\x7f\0\0\x01staff\0" : `\0\0\0\x01staff\0${host}\0`;
  const expected = `\x04\x01${String.fromCharCode(network.tlsPort >> 8, network.tlsPort & 255)}${target}`;
  const server = createServer((socket) => {
    socket
      .on("error", () => {})
      .once("data", (request) => {
        if (request.toString("latin1") !== expected) return socket.end("\0\x5b\0\0\0\0\0\0");
        socket.write("\0\x5a\0\0\0\0\0\0");
        const upstream = connect(network.tlsPort, "127.0.0.1").on("error", () => socket.destroy());
        return socket.pipe(upstream).pipe(socket);
      });
  });
  return `127.0.0.1:${await network.listen(server)}`;
}
