// Where a reply goes: to stdout, or to the file of `-o`.
import { randomBytes } from "node:crypto";
import { constants, rmSync } from "node:fs";
import { access, open, realpath, rename, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { OAuthError } from "@native-oauth/core";
import { harmless, output } from "../terminal.js";

/** These lead to a file that the shell has opened, and would go on writing to after a rename. */
const OPEN_DESCRIPTOR = /^\/(dev\/(std|fd\/)|proc\/)/;

/** Takes a reply, chunk by chunk. */
export interface Destination {
  /** Resolves when there is room for more: to false if the reader has gone. */
  write(chunk: Uint8Array): Promise<boolean>;
  /** Call it once, also after a failure. */
  close(isComplete: boolean): Promise<void>;
}

/** Stdout. A terminal gets the bytes as text that cannot drive it, and a last line that ends. */
export function standardOutput(): Destination {
  if (!process.stdout.isTTY) return { write: output, close: async () => {} };
  const decoder = new TextDecoder();
  let midLine = false;
  const show = (text: string): Promise<boolean> => {
    if (text) midLine = !text.endsWith("\n");
    return output(text);
  };
  return {
    write: (chunk) => show(harmless(decoder.decode(chunk, { stream: true }))),
    async close() {
      await show(harmless(decoder.decode()));
      if (midLine) await output("\n");
    },
  };
}

/** A file that is replaced only by a complete reply, so a failed download costs no older copy. */
export async function outputFile(path: string): Promise<Destination> {
  const failWith =
    (code: "invalid_file" | "adapter_failed") =>
    (error: NodeJS.ErrnoException): never => {
      const reasons: Record<string, string> = {
        EISDIR: "it is a folder",
        ENOENT: "its folder does not exist",
        ENOSPC: "the disk is full",
      };
      const message = `Could not write "${path}": ${reasons[error.code ?? ""] ?? error.code}.`;
      throw new OAuthError(code, message, "Check the path, its permissions and the free space.");
    };
  const file = await openReplacement(path).catch(failWith("invalid_file"));
  return {
    write: (chunk) => file.write(chunk).catch(failWith("adapter_failed")),
    close: (isComplete) => file.close(isComplete).catch(failWith("adapter_failed")),
  };
}

async function openReplacement(path: string): Promise<Destination> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe, such as /dev/null, must stay what it is.
  const isSpecial = existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(path));
  // The system's own error says what is wrong with a path that names no file.
  if (isSpecial || /(^|[\\/])$/.test(path)) return openInPlace(path, "w");
  if (existing) await access(path, constants.W_OK);
  const target = existing ? await realpath(path) : path;
  const partial = join(dirname(target), `.native-oauth-${randomBytes(6).toString("hex")}.part`);
  const file = await openInPlace(partial, "wx", existing?.mode);
  // Whatever ends the command, Ctrl-C included.
  process.once("exit", () => rmSync(partial, { force: true }));
  return {
    write: file.write,
    async close(isComplete) {
      await file.close(isComplete);
      if (isComplete) await rename(partial, target);
    },
  };
}

async function openInPlace(path: string, flags: string, mode?: number): Promise<Destination> {
  const handle = await open(path, flags, mode && mode & 0o777);
  // The umask may have taken bits away. Not every file system has modes.
  if (mode) await handle.chmod(mode & 0o777).catch(() => {});
  return {
    write: (chunk) => handle.writeFile(chunk).then(() => true),
    close: () => handle.close(),
  };
}
