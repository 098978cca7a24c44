// A slow or broken link on loopback. While a listener's queue is full, Linux drops new handshakes,
// and the client repeats its own each second, as over a network that loses packets.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

const RELAY = `
  const net = require("node:net");
  const [host, port, target] = process.argv.slice(1);
  const server = net.createServer((socket) => {
    const upstream = net.connect(target, "127.0.0.1").on("error", () => {});
    socket.on("error", () => {}).pipe(upstream).pipe(socket);
  });
  server.listen({ host, port, backlog: 1 }, () => {
    const fs = require("node:fs");
    fs.writeSync(1, String(server.address().port));
    fs.readSync(0, Buffer.alloc(1));
  });`;

/** A port that completes no handshake until `release`, and then leads to the port `target`. */
export async function stalledPort(host: string, port: number, target: number) {
  const relay = spawn(process.execPath, ["--eval", RELAY, host, `${port}`, `${target}`]);
  onTestFinished(() => void relay.kill());
  const chosen = Number(await once(relay.stdout, "data"));
  // A backlog of 1 holds two.
  for (const socket of [connect(chosen, host), connect(chosen, host)]) {
    onTestFinished(() => void socket.destroy());
    await once(
      socket.on("error", () => {}),
      "connect",
    );
  }
  return { port: chosen, release: () => relay.stdin.write("\n") };
}
