// Starts the program that opens an address. It needs no file of ours, so it works in any bundle.
import type { ChildProcess, SpawnOptions } from "node:child_process";
import { isOverSsh } from "./instructions.js";
import { environment, errorCode } from "./system.js";

type Command = [program: string, args: string[], options: SpawnOptions];

/** So that neither Ctrl-C nor the app's exit closes the user's browser. */
const DETACHED = { detached: true };

/** Starts `program`, or else the first of the system's launchers that is installed. */
export async function startBrowser(url: string, program?: string): Promise<ChildProcess> {
  const commands: Command[] = program ? [[program, [url], DETACHED]] : await systemLaunchers(url);
  let failure: unknown;
  for (const command of commands) {
    try {
      return await start(...command);
    } catch (error) {
      if (!["ENOENT", "EACCES"].includes(errorCode(error))) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

async function systemLaunchers(url: string): Promise<Command[]> {
  if (process.platform === "darwin") return [["open", [url], DETACHED]];
  // A bundler that takes the app for a web page, as Vite's library mode does, breaks these libraries.
  const first = await powerShellOnWindows(url).catch(() => []);
  if (process.platform === "win32") {
    const rundll = `${environment("SYSTEMROOT") ?? "C:\\Windows"}\\System32\\rundll32.exe`;
    return [...first, [rundll, ["url.dll,FileProtocolHandler", url], DETACHED]];
  }
  return [
    ...first,
    ["xdg-open", [url], DETACHED],
    ["gio", ["open", url], DETACHED],
    ["x-www-browser", [url], DETACHED],
    ["firefox", [url], DETACHED],
    ["chromium", [url], DETACHED],
    ["google-chrome", [url], DETACHED],
  ];
}

/** Not `cmd /c start`, which reads `&` and `%` in an address. Detached, it would have no console. */
async function powerShellOnWindows(url: string): Promise<Command[]> {
  const { isWsl, powerShellPath } = await import("wsl-utils");
  if (process.platform !== "win32" && (!isWsl || isOverSsh())) return [];
  const { executePowerShell } = await import("powershell-utils");
  const program = await powerShellPath();
  const script = `Start-Process ${executePowerShell.escapeArgument(url)}`;
  // Under WSL, Windows may be unable to enter the app's working directory.
  const cwd = process.getBuiltinModule("node:path").dirname(program);
  return [[program, executePowerShell.createArguments(script), { cwd }]];
}

async function start(...[program, args, options]: Command): Promise<ChildProcess> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(program, args, { stdio: "ignore", ...options });
  await new Promise((resolve, reject) => child.once("error", reject).once("spawn", resolve));
  // Not sooner: in Deno it throws for a program that did not start. One that is not detached
  // would end with the app, so the app waits for it.
  if (options.detached) child.unref();
  return child;
}
