import { fs, os, shortHash } from "../system/builtins.js";
import { systemCode } from "../system/disk.js";

/** What the system says of a lock's owner. */
export type OwnerStatus =
  | "running"
  | "stopped"
  | "dead"
  /** Some process has its id. Only Linux tells whether that is still the owner. */
  | "idInUse"
  /** It is on another machine, or in another container. */
  | "unknown";

let self: { scope: string; startTime: string } | undefined;

/** This process as `SCOPE-PID-START`: where its id has meaning, the id, and its start time. */
export function ownerName(): string {
  self ??= { scope: processIdScope(), startTime: linuxProcess(process.pid)?.startTime ?? "0" };
  return `${self.scope}-${process.pid}-${self.startTime}`;
}

/** Looks up the process behind an `ownerName`. */
export function ownerStatus(owner: string): OwnerStatus {
  const [, scope, pid, startTime] = /^(\w+)-([1-9]\d*)-(\d+)$/.exec(owner) ?? [];
  if (scope !== ownerName().split("-")[0]) return "unknown";
  try {
    // Signal 0 sends nothing; it only asks whether the process exists.
    process.kill(Number(pid), 0);
  } catch (error) {
    if (systemCode(error) === "ESRCH") return "dead";
    if (systemCode(error) !== "EPERM") return "unknown";
  }
  const details = linuxProcess(Number(pid));
  if (details === undefined) return "idInUse";
  const idWasReused = startTime !== "0" && details.startTime !== startTime;
  if (idWasReused || details.state === "Z") return "dead";
  return details.state === "T" ? "stopped" : "running";
}

function processIdScope(): string {
  const host = orUndefined(() => os().hostname());
  const boot = orUndefined(() => fs.readFileSync("/proc/sys/kernel/random/boot_id", "latin1"));
  const namespace = orUndefined(() => fs.readlinkSync("/proc/self/ns/pid"));
  return shortHash(JSON.stringify([process.platform, host, boot, namespace]), 12);
}

/** Fields 3 and 22 of proc_pid_stat(5). The name before them may hold spaces and brackets. */
function linuxProcess(pid: number): { state?: string; startTime?: string } | undefined {
  if (process.platform !== "linux") return undefined;
  const stat = orUndefined(() => fs.readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && { state: fields[0], startTime: fields[19] };
}

/** Sandboxes, Deno's permissions among them, may refuse any of these questions. */
function orUndefined(ask: () => string): string | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
