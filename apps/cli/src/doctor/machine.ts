// The checks of `doctor` that stay on this machine. One that fails throws the error with the fix.
import { once } from "node:events";
import { accessSync, constants, statSync } from "node:fs";
import { connect } from "node:net";
import { basename, delimiter, join } from "node:path";
import { OAuthError, type RedirectSink } from "@native-oauth/core";
import type { ClientFile } from "@native-oauth/desktop";
import { dataDirectory } from "@native-oauth/keychain-store";
import { loopbackReceiver } from "@native-oauth/node-loopback";
import { clientFor } from "../accounts/clients.js";
import { keyCommand } from "../accounts/key-command.js";
import { requireUsable, settingsOf } from "../accounts/replace.js";
import { storeNamed } from "../accounts/store-names.js";
import type { Found } from "../accounts/stores.js";
import { KEY_COMMAND, PROGRAM } from "../names.js";

/** What a check saw, or why it did not apply. */
export type Finding = string | { skipped: string };

const CONNECT_TIMEOUT_MS = 5_000;

/** Takes a sign-in up to where the browser would open, which tries the file's redirect address. */
export async function checkClient(file: ClientFile): Promise<Finding> {
  requireUsable(file);
  const client = settingsOf(file);
  const ready = new AbortController();
  const unused = { ...storeNamed("file"), prepare: undefined };
  const browser = { launch: false, show: (): void => ready.abort() };
  const oauth = await clientFor(client, unused, { browser, loopback: { paste: false } });
  await oauth.signIn({ scopes: ["openid"], signal: ready.signal }).catch((error: unknown) => {
    if (!ready.signal.aborted) throw error;
  });
  return `The ${file.kind} client ${file.clientId}.`;
}

/** Does what `login` does before it opens the browser, so it creates the key if there is none. */
export async function checkKeychain(account: Found | undefined): Promise<Finding> {
  // A new key would hide the loss of the old one.
  if (account && "error" in account) throw account.error;
  await storeNamed(account?.store ?? "keychain").prepare?.();
  const folder = dataDirectory(PROGRAM);
  if (account?.store === "file") {
    return { skipped: `This account uses the file store, and ${folder} is writable.` };
  }
  const source = keyCommand() ? `${KEY_COMMAND} gives the key` : "It holds the key";
  return `${source}, and ${folder} is writable.`;
}

/** Looks for the program that would open the browser. It opens nothing. */
export function checkBrowser(): Finding {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
  const byHand = "or set BROWSER=none and open the sign-in address by hand";
  if (BROWSER === "none") return { skipped: "BROWSER is none, so login only prints the address." };
  if (BROWSER) {
    if (isProgram(BROWSER)) return `BROWSER names the program ${BROWSER}.`;
    const message = `BROWSER is "${BROWSER}", which is not a program on this machine.`;
    const hint = `Set it to one program with no arguments, ${byHand}.`;
    throw new OAuthError("browser_failed", message, hint);
  }
  const hasOwnLauncher = ["darwin", "win32", "android"].includes(process.platform);
  if (hasOwnLauncher || WSL_DISTRO_NAME || DISPLAY || WAYLAND_DISPLAY) {
    return "There is a desktop, whose default browser login will ask for.";
  }
  const message = "There is no display, so no browser can open.";
  throw new OAuthError("browser_failed", message, `Name a browser in BROWSER, ${byHand}.`);
}

function isProgram(name: string): boolean {
  const folders = basename(name) === name ? (process.env.PATH ?? "").split(delimiter) : [""];
  const endings = process.platform === "win32" ? ["", ".exe", ".com"] : [""];
  const paths = folders.flatMap((folder) => endings.map((end) => join(folder, name + end)));
  return paths.some((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

/** Opens the listener that `login` uses, and connects to it as a browser would. */
export async function checkLoopback(): Promise<Finding> {
  const error = new OAuthError("state_mismatch", "No sign-in is waiting.", "Close this tab.");
  const sink: RedirectSink = {
    deliver: async () => ({ status: "ignored", error }),
    fail() {},
    signal: new AbortController().signal,
  };
  const listener = await loopbackReceiver({ paste: false }).listen(sink);
  const { hostname, port } = new URL(listener.redirectUri);
  const socket = connect(Number(port), hostname.replace(/[[\]]/g, ""));
  try {
    await once(socket, "connect", { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) });
    return `A listener on ${hostname} takes connections.`;
  } catch {
    const hint = "Allow loopback connections in the firewall, or use login --no-browser and paste.";
    throw new OAuthError("port_unavailable", `Nothing can connect to ${hostname}.`, hint);
  } finally {
    socket.destroy();
    await listener.close();
  }
}
