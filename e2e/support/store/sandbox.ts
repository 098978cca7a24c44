import { program } from "../requirements.js";
import type { PrivateSession } from "./bus.js";
import type { ChildOptions } from "./children.js";

export const needsBubblewrap = program("bwrap", "bubblewrap");

/** Node, seeing this machine's files but for what the options change. */
export function inBubblewrap(...options: string[]): ChildOptions["runtime"] {
  const args = ["--die-with-parent", "--dev-bind", "/", "/", ...options, process.execPath];
  return { command: "bwrap", args };
}

/** The session's abstract socket with no Perl to relay it, which leaves Node 20 only the addon. */
export function withoutPerl(session: PrivateSession): ChildOptions {
  return {
    runtime: inBubblewrap("--ro-bind", "/dev/null", "/usr/bin/perl"),
    env: { ...session.env, DBUS_SESSION_BUS_ADDRESS: session.abstractAddress },
  };
}
