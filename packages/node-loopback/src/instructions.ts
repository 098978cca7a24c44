import type { RedirectSink } from "@native-oauth/core";
import { acceptsPastes } from "./paste.js";
import { environment, tell } from "./system.js";

const PASTE = "copy the address of the page that fails to load, paste it here and press Enter";
const LOOPBACK_REDIRECT = /^http:\/\/(127\.0\.0\.1|\[::1\]|localhost):(\d+)/;

/** The sign-ins whose listener is not confined to loopback. */
const exposed = new WeakSet<RedirectSink>();

/** Tells the user that a sign-in listens beyond loopback, and notes it for the instructions. */
export function warnOfExposure(sink: RedirectSink, address: string, port: number): void {
  exposed.add(sink);
  tell(
    `Warning: until this sign-in ends, other machines may reach port ${port} on ${address}, ` +
      "which is not encrypted. Publish or forward it only to your own machine's loopback address.",
  );
}

/** A guess at whether a browser that starts here would appear in front of the user. */
export function hasDisplay(): boolean {
  if (["darwin", "win32", "android"].includes(process.platform)) return !isOverSsh();
  if (environment("DISPLAY") ?? environment("WAYLAND_DISPLAY")) return true;
  return environment("WSL_DISTRO_NAME") !== undefined && !isOverSsh();
}

/** What to tell the user before the URL, with the ways back from a browser on another machine. */
export async function instructionsFor(
  url: string,
  sink: RedirectSink,
  launching: boolean,
): Promise<string> {
  const pasting = acceptsPastes(sink);
  const lines: string[] = [];

  if (!launching || isOverSsh()) {
    const redirectUri = new URLSearchParams(url.slice(url.indexOf("?"))).get("redirect_uri");
    const [, host = "", port] = LOOPBACK_REDIRECT.exec(redirectUri ?? "") ?? [];
    const contained = !isOverSsh() && (await isInContainer());
    const where = contained ? "outside this container" : "on another machine";
    if (port || pasting) lines.push(`If your browser is ${where}:`);
    if (pasting) lines.push(`- After you agree, ${PASTE}.`);
    if (port) {
      const step = contained ? publishStep(port, exposed.has(sink)) : forwardStep(host, port);
      lines.push(`- ${pasting ? "Or first" : "First"} ${step}`);
    }
  } else if (pasting) {
    lines.push(`If the browser cannot return to the app, ${PASTE}.`);
  }

  const lead = launching
    ? "Opening your browser to sign in. If it does not open, go to:"
    : "To sign in, open this address in a browser:";
  return [...lines, lead].join("\n");
}

async function isInContainer(): Promise<boolean> {
  if (process.platform !== "linux") return false;
  if (environment("container") ?? environment("KUBERNETES_SERVICE_HOST")) return true;
  // It only chooses the advice, so a bundle in which it does not load goes without.
  return import("is-inside-container").then((library) => library.default()).catch(() => false);
}

/** A published port leads to the container's own address, which a loopback listener does not have. */
function publishStep(port: string, isExposed: boolean): string {
  const publish = `-p 127.0.0.1:${port}:${port}`;
  return isExposed
    ? `check that the container publishes this port: ${publish}`
    : `restart the container with ${publish}, and sign in with the listen address 0.0.0.0 and the port ${port}.`;
}

/** Whether the user reached this machine through SSH. */
export function isOverSsh(): boolean {
  return (environment("SSH_CONNECTION") ?? environment("SSH_TTY")) !== undefined;
}

/** The command that makes a loopback redirect on the browser's machine reach this one. */
function forwardStep(host: string, port: string): string {
  // The user will run this, so only plain words from the environment get into it.
  const connection = /^\S+ \d+ ([\da-f.:]+) (\d+)$/i.exec(environment("SSH_CONNECTION") ?? "");
  const [, server = "HOST", sshPort = "22"] = connection ?? [];
  const user = /^\w[\w.-]*$/.exec(environment("USER") ?? "")?.[0] ?? "USER";
  const tunnel = host === "[::1]" ? `"${port}:${host}:${port}"` : `${port}:${host}:${port}`;
  return `run this there: ssh -N -L ${tunnel} ${sshPort === "22" ? "" : `-p ${sshPort} `}${user}@${server}`;
}
