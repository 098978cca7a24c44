import type { ChildProcess } from "node:child_process";

/**
 * Stops a child and what it has started, such as a gpg that holds the terminal with its prompt. A
 * process group of its own would make this simple, but would cut the child off from the terminal.
 */
export function stopWithDescendants(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  for (const pid of withDescendants(child.pid)) {
    try {
      process.kill(pid);
    } catch {
      // It has just ended, or runs as another user.
    }
  }
}

/** Where there is no `ps`, as on Windows, no descendants are found. */
function withDescendants(root: number): Set<number> {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" });
  const processes = [...(stdout ?? "").matchAll(/^ *(\d+) +(\d+)$/gm)];
  const family = new Set([root]);
  for (const member of family) {
    for (const [, pid, parent] of processes) if (Number(parent) === member) family.add(Number(pid));
  }
  return family;
}
