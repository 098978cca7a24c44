import { environment } from "./system.js";

/** A guess at whether a browser that starts here would appear in front of the user. */
export function hasDisplay(): boolean {
  if (["darwin", "win32", "android"].includes(process.platform)) return !isOverSsh();
  if (environment("DISPLAY") ?? environment("WAYLAND_DISPLAY")) return true;
  return environment("WSL_DISTRO_NAME") !== undefined && !isOverSsh();
}

/** What to tell the user before the URL, with the ways back from a browser on another machine. */
export function instructionsFor(
  url: string,
  { launching, pasting }: { launching: boolean; pasting: boolean },
): string {
  const paste = "copy the address of the page that fails to load, paste it here and press Enter";
  const lines: string[] = [];

  if (!launching || isOverSsh()) {
    const forward = forwardCommand(url);
    if (forward || pasting) lines.push("If your browser is on another machine:");
    if (pasting) lines.push(`- After you agree, ${paste}.`);
    if (forward) lines.push(`- ${pasting ? "Or first" : "First"} run this there: ${forward}`);
  } else if (pasting) {
    lines.push(`If the browser cannot return to the app, ${paste}.`);
  }

  const lead = launching
    ? "Opening your browser to sign in. If it does not open, go to:"
    : "To sign in, open this address in a browser:";
  return [...lines, lead].join("\n");
}

/** Whether the user reached this machine through SSH. */
export function isOverSsh(): boolean {
  return (environment("SSH_CONNECTION") ?? environment("SSH_TTY")) !== undefined;
}

/** The command that makes the URL's loopback redirect reach this machine, if it has one. */
function forwardCommand(url: string): string | undefined {
  const redirectUri = new URLSearchParams(url.slice(url.indexOf("?"))).get("redirect_uri") ?? "";
  const [, host, port] = /^http:\/\/(127\.0\.0\.1|\[::1\]|localhost):(\d+)/.exec(redirectUri) ?? [];
  if (port === undefined) return undefined;

  // The user will run this, so only plain words from the environment get into it.
  const connection = /^\S+ \d+ ([\da-f.:]+) (\d+)$/i.exec(environment("SSH_CONNECTION") ?? "");
  const [, server = "HOST", sshPort = "22"] = connection ?? [];
  const user = /^\w[\w.-]*$/.exec(environment("USER") ?? "")?.[0] ?? "USER";
  const tunnel = host === "[::1]" ? `"${port}:${host}:${port}"` : `${port}:${host}:${port}`;
  return `ssh -N -L ${tunnel} ${sshPort === "22" ? "" : `-p ${sshPort} `}${user}@${server}`;
}
