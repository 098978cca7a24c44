import { readFileSync } from "node:fs";
import { program, type Requirement } from "./requirements.js";
import {
  type BusOptions,
  callSecrets,
  defaultCollection,
  type PrivateSession,
  startSession,
} from "./store/bus.js";

export const needsKeyring: Requirement[] = [
  program("gnome-keyring-daemon", "gnome-keyring"),
  program("dbus-daemon", "dbus"),
  program("secret-tool", "libsecret-tools"),
  program("taskset", "util-linux"),
  program("chrt", "util-linux"),
];

const HANGING_PROMPTER = {
  "services/org.gnome.keyring.SystemPrompter.service":
    "[D-BUS Service]\nName=org.gnome.keyring.SystemPrompter\nExec=/bin/sleep 600\n",
};

/** A real GNOME Keyring on a bus of its own, which shares nothing with the user's. */
export interface Keyring extends PrivateSession {
  daemonPid: number;
  /** Runs `secret-tool`, a witness that shares no code with the store. */
  secretTool(...args: string[]): Promise<string>;
  lock(): Promise<void>;
}

export interface KeyringOptions extends BusOptions {
  /** An unlock prompt is never answered. Otherwise it is dismissed at once. */
  promptHangs?: boolean;
  /** What is under the session's root before the keyring starts. */
  files?: Record<string, string | Buffer>;
}

export async function startKeyring({
  promptHangs,
  files,
  ...bus
}: KeyringOptions = {}): Promise<Keyring> {
  const session = await startSession({ ...files, ...(promptHangs && HANGING_PROMPTER) }, bus);
  // Its threads race over a client's first call, and it then aborts. On one CPU, and with no
  // pre-emption at wake-up, they take turns.
  const [, cpu] =
    /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8")) ?? [];
  const inTurns = ["--cpu-list", cpu, "chrt", "--batch", "0"];
  const daemon = session.start(
    "taskset",
    [...inTurns, "gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets"],
    "test password",
  );
  const login = await defaultCollection(session).catch(async (error) => {
    await session.stop();
    throw error;
  });
  return {
    ...session,
    daemonPid: Number(daemon.pid),
    secretTool: (...args) => session.run("secret-tool", args),
    async lock() {
      await callSecrets(session, "Lock", `array:objpath:${login}`);
    },
  };
}
