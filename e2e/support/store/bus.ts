import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

/** A home folder and a session bus that share nothing with the user's. */
export interface PrivateSession {
  /** Spread it into a child's environment. */
  env: { HOME: string; XDG_DATA_HOME: string; XDG_RUNTIME_DIR: string } & Record<string, string>;
  root: string;
  busPid: number;
  /** The same bus, on a socket with no file. */
  abstractAddress: string;
  /** Starts a program that `stop` ends. */
  start(command: string, args: string[], input?: string): ChildProcess;
  run(command: string, args: string[], input?: string): Promise<string>;
  /** Calls a method with `dbus-send`. */
  send(destination: string, path: string, ...methodAndArguments: string[]): Promise<string>;
  /** Writes a file under `root`, and gives its path. */
  write(name: string, content: string | Buffer): string;
  stop(): Promise<void>;
}

export interface BusOptions {
  /** dbus-broker in place of dbus-daemon. It has only the usual address. */
  broker?: boolean;
  /** Listens only on a loopback port, where clients prove who they are with a file in HOME. */
  tcp?: boolean;
  /** More rules for the bus's policy, as XML. */
  rules?: string;
}

export async function startSession(
  files: Record<string, string | Buffer> = {},
  { broker = false, tcp = false, rules = "" }: BusOptions = {},
): Promise<PrivateSession> {
  const root = mkdtempSync(join(tmpdir(), "keyring-"));
  for (const name of ["home", "run", "services"]) mkdirSync(join(root, name), { mode: 0o700 });
  const env = {
    HOME: join(root, "home"),
    XDG_DATA_HOME: join(root, "home/.local/share"),
    XDG_RUNTIME_DIR: join(root, "run"),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(root, "run/bus")}`,
  };
  const abstractAddress = `unix:abstract=${basename(root)}`;
  const options = () => ({ env: { PATH: process.env.PATH, LANG: "C.UTF-8", ...env } });
  const running = new Map<ChildProcess, Promise<unknown>>();

  function write(name: string, content: string | Buffer): string {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
    return join(root, name);
  }

  function start(command: string, args: string[], input = ""): ChildProcess {
    // A process group of its own, so that `stop` also ends what it started.
    const child = spawn(command, args, {
      ...options(),
      detached: true,
      stdio: ["pipe", "pipe", "ignore"],
    });
    child.stdin.on("error", () => {}).end(input);
    child.stdout.resume();
    running.set(
      child,
      once(child, "exit").then(() => running.delete(child)),
    );
    return child;
  }

  async function run(command: string, args: string[], input = ""): Promise<string> {
    const result = promisify(execFile)(command, args, options());
    result.child.stdin.on("error", () => {}).end(input);
    return (await result).stdout;
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  const addresses = tcp
    ? ["tcp:host=127.0.0.1,bind=127.0.0.1,family=ipv4"]
    : [env.DBUS_SESSION_BUS_ADDRESS, abstractAddress];
  const configFile = `--config-file=${write("bus.conf", busConfiguration(root, addresses, rules))}`;
  let bus: ChildProcess;
  if (broker) {
    const socket = join(root, "run/bus");
    bus = start("bwrap", brokerArguments(root, socket, configFile));
    await until("dbus-broker's socket", async () => existsSync(socket));
  } else {
    bus = start("dbus-daemon", ["--nofork", "--print-address", configFile]);
    const [printed] = await once(bus.stdout, "data");
    if (tcp) env.DBUS_SESSION_BUS_ADDRESS = String(printed).trim();
  }

  return {
    env,
    root,
    busPid: Number(bus.pid),
    abstractAddress,
    start,
    run,
    write,
    send: (destination, ...rest) =>
      run("dbus-send", ["--session", "--print-reply", `--dest=${destination}`, ...rest]),
    async stop() {
      for (const child of running.keys()) process.kill(-Number(child.pid), "SIGKILL");
      await Promise.all(running.values());
      rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

/** Asks until the answer is truthy. A rejection counts as "not yet". */
export async function until<T>(what: string, ask: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + 90_000;
  while (Date.now() < deadline) {
    const answer = await ask().catch(() => undefined);
    if (answer) return answer;
    await setTimeout(100);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** The path of the Secret Service's default collection, once it has one. */
export function defaultCollection(session: PrivateSession): Promise<string> {
  return until("a default collection", async () => {
    const reply = await callSecrets(session, "ReadAlias", "string:default");
    return /"(\/org\/.+)"/.exec(reply)?.[1];
  });
}

export function callSecrets(
  session: PrivateSession,
  method: string,
  ...args: string[]
): Promise<string> {
  const service = ["org.freedesktop.secrets", "/org/freedesktop/secrets"] as const;
  return session.send(...service, `org.freedesktop.Secret.Service.${method}`, ...args);
}

/** Its launcher takes its socket from systemd, and wants a journal, which it gets in a private /run. */
function brokerArguments(root: string, socket: string, configFile: string): string[] {
  const script = `journal=/run/systemd/journal/socket
    systemd-socket-activate --datagram --listen $journal sleep infinity &
    until [ -S $journal ]; do sleep 0.05; done
    exec systemd-socket-activate --listen "$1" --setenv XDG_RUNTIME_DIR --setenv DBUS_SESSION_BUS_ADDRESS \\
      dbus-broker-launch --scope user "$2"`;
  const mounts = ["--dev-bind", "/", "/", "--tmpfs", "/run", "--dir", "/run/systemd/journal"];
  return [...mounts, "--bind", root, root, "sh", "-c", script, "sh", socket, configFile];
}

/** The system's own configuration would let the bus start a second keyring by itself. */
function busConfiguration(root: string, addresses: string[], rules: string): string {
  return `<busconfig>
  <type>session</type>
  ${addresses.map((address) => `<listen>${address}</listen>`).join("")}
  <servicedir>${root}/services</servicedir>
  <limit name="service_start_timeout">600000</limit>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
    ${rules}
  </policy>
</busconfig>`;
}
