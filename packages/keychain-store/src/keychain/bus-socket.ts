// https://dbus.freedesktop.org/doc/dbus-specification.html#addresses

import type { Duplex } from "node:stream";
import { missingDenoFlag, systemCode } from "../system/disk.js";
import { environment, isSet } from "../system/environment.js";
import { keychainUnavailable } from "./keychain.js";

/** Joins descriptor 3 to the abstract socket in its argument, and ends when either side closes. */
const RELAY = `use Socket;
open my $near, "+<&=3" or exit;
socket my $far, AF_UNIX, SOCK_STREAM, 0;
connect $far, pack("S", AF_UNIX) . "\\0$ARGV[0]" or exit;
syswrite STDOUT, "connected";
for (;;) {
  my $ready = "";
  vec($ready, fileno $_, 1) = 1 for $near, $far;
  select $ready, undef, undef, undef;
  my ($from, $to) = vec($ready, fileno $near, 1) ? ($near, $far) : ($far, $near);
  sysread($from, my $bytes, 4096) or exit;
  syswrite $to, $bytes;
}`;

/** No socket of the session bus could be opened. */
export class NoBusSocket extends Error {}

/** The first of the session bus's sockets that connects. It is closed when the signal aborts. */
export async function openBusSocket(signal: AbortSignal): Promise<Duplex> {
  let problem = "DBUS_SESSION_BUS_ADDRESS names no session bus on a Unix socket";
  for (const path of socketPaths()) {
    // The padded name is another socket, which any user of the machine could be holding.
    const needsRelay = path.startsWith("\0") && padsAbstractNames();
    try {
      return await (needsRelay ? relay(path.slice(1), signal) : connect(path, signal));
    } catch (error) {
      const flag = missingDenoFlag(error);
      if (flag && !mayNeedAddon()) {
        const fix = `Run Deno with ${flag}, or add the bus's socket to that flag's list.`;
        throw keychainUnavailable("Deno may not connect to the session bus.", fix, error);
      }
      const reason = needsRelay ? "no connection through /usr/bin/perl" : systemCode(error);
      problem = `the session bus ${path.replace("\0", "@")} gave ${reason}`;
    }
  }
  throw new NoBusSocket(problem);
}

/** Whether a full D-Bus library might find a bus where `openBusSocket` found none. */
export function mayNeedAddon(): boolean {
  const addresses = environment("DBUS_SESSION_BUS_ADDRESS");
  // With no address, it asks the X server for one.
  if (!addresses) return isSet("DISPLAY");
  return addresses.split(";").some((address) => /^(?!unix:)[\w-]+:|\babstract=/.test(address));
}

function padsAbstractNames(): boolean {
  const isNode = !("Deno" in globalThis || "Bun" in globalThis);
  return isNode && Number.parseInt(process.versions.node, 10) < 22;
}

function socketPaths(): string[] {
  const addresses = environment("DBUS_SESSION_BUS_ADDRESS");
  const runtime = environment("XDG_RUNTIME_DIR");
  if (!addresses) return runtime ? [`${runtime}/bus`] : [];
  return addresses.split(";").flatMap((address) => {
    const [, kind, value] = /^unix:(?:.*,)?(path|abstract)=([^,]+)/.exec(address) ?? [];
    if (value === undefined) return [];
    return `${kind === "abstract" ? "\0" : ""}${value.replace(/(%[\da-f]{2})+/gi, unescaped)}`;
  });
}

function unescaped(escapes: string): string {
  return Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
}

function connect(path: string, signal: AbortSignal): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const socket = process.getBuiltinModule("node:net").connect({ path });
    socket.on("connect", () => resolve(socket)).on("error", reject);
    signal.addEventListener("abort", () => socket.destroy());
  });
}

/**
 * Node 20 pads an abstract socket's name with zeros, so it cannot reach the bus that an older
 * `dbus-launch` starts. Perl, which those systems have, passes the bytes on. Node 22 needs none of it.
 */
function relay(name: string, signal: AbortSignal): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const { spawn } = process.getBuiltinModule("node:child_process");
    const child = spawn("/usr/bin/perl", ["-e", RELAY, "--", name], {
      stdio: ["ignore", "pipe", "ignore", "pipe"],
      env: {},
    });
    child.on("error", reject).on("exit", reject);
    child.stdout?.on("data", () => resolve(child.stdio[3] as Duplex));
    signal.addEventListener("abort", () => child.kill("SIGKILL"));
  });
}
