// Reading and writing the files that users name. Their contents never reach an error.
import { decodeTextFile, OAuthError } from "@native-oauth/core";

/** A path, a file URL, or the contents of a file that an app embeds. */
export type FileSource = string | URL | { contents: string | Uint8Array };

/** A file's text, and what errors call it. */
export interface TextFile {
  text: string;
  label: string;
  /** The line of the file on which `text` starts. */
  firstLine: number;
}

/** One byte past the decoder's limit, so that it can tell a file that is too large. */
const READ_LIMIT = 1024 * 1024 + 1;

const CHECK_PATH = "Check the path. A relative one starts at the working directory.";
const NO_ACCESS: [string, string] = ["is not accessible", "Check its permissions."];
const PROBLEMS: Record<string, [reason: string, hint: string]> = {
  ENOENT: ["does not exist", CHECK_PATH],
  ENOTDIR: ["does not exist", CHECK_PATH],
  EISDIR: ["is a folder", "Name a file inside it."],
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  NotCapable: ["is not accessible", "Allow it with Deno's --allow-read or --allow-write."],
};

// Unlike `import`, this loads nothing until a file is named.
const files = (): typeof import("node:fs/promises") => process.getBuiltinModule("node:fs/promises");

/** The error for a file that is not what it should be. `reason` continues its label. */
export function invalidFile(label: string, reason: string, hint: string): OAuthError {
  return new OAuthError("invalid_file", `${label} ${reason}.`, hint);
}

function fileFailure(label: string, error: unknown): OAuthError {
  if (error instanceof OAuthError) return error;
  const { code, name } = error as NodeJS.ErrnoException;
  const fallback: [string, string] = [`cannot be used (${code ?? name})`, "Check path and disk."];
  return invalidFile(label, ...(PROBLEMS[code ?? name] ?? fallback));
}

function pathOf(location: unknown, noun: string): string {
  const refuse = (reason: string, hint: string): OAuthError =>
    new OAuthError("invalid_argument", `The ${noun}'s path ${reason}.`, hint);
  if (location instanceof URL || (typeof location === "string" && /^\w{2,}:\/\//.test(location))) {
    try {
      return process.getBuiltinModule("node:url").fileURLToPath(location);
    } catch {
      throw refuse("is a URL, but not that of a local file", "Save the file and pass its path.");
    }
  }
  if (typeof location !== "string" || location === "") {
    throw refuse("is missing or is not text", "Pass a path or a file URL.");
  }
  // Errors show the path, and this "path" would hold a secret.
  if (/^\s*(\{\s*"|<|GOCSPX-)|[\0\n]/.test(location)) {
    throw refuse(
      "looks like a file's contents or a secret",
      "Use clientFileContents or { contents }.",
    );
  }
  return location;
}

/** It never asks for the size, which a pipe or a device does not have. */
async function readBounded(path: string): Promise<Uint8Array> {
  const handle = await files().open(path);
  try {
    const bytes = new Uint8Array(READ_LIMIT);
    let length = 0;
    while (length < READ_LIMIT) {
      const { bytesRead } = await handle.read(bytes, length, READ_LIMIT - length, null);
      if (bytesRead === 0) break;
      length += bytesRead;
    }
    return bytes.subarray(0, length);
  } finally {
    await handle.close();
  }
}

/** Of a file with one Markdown code fence, as copied from a chat or a wiki, only the code counts. */
function textFile(contents: string | Uint8Array, label: string): TextFile {
  const text = decodeTextFile(contents, label);
  const lines = /^[{<]/.test(text) ? [] : text.split("\n");
  const fences = lines.flatMap((line, index) => (/^\s*(```|~~~)/.test(line) ? [index] : []));
  if (fences.length !== 2) return { text, label, firstLine: 1 };
  const [start = 0, end] = fences;
  return {
    text: lines
      .slice(start + 1, end)
      .join("\n")
      .trim(),
    label,
    firstLine: start + 2,
  };
}

/** Reads at most 1 MiB, as people save it. `noun` is what the file should be. */
export async function readTextFile(source: FileSource, noun: string): Promise<TextFile> {
  if (typeof source === "object" && source !== null && "contents" in source) {
    return textFile(source.contents, `The ${noun}`);
  }
  const path = pathOf(source, noun);
  const label = `The ${noun} "${path}"`;
  try {
    return textFile(await readBounded(path), label);
  } catch (error) {
    throw fileFailure(label, error);
  }
}

/** What a rename must replace: the file behind any link, and never a folder or a device. */
async function replaceablePath(path: string, label: string): Promise<string> {
  const existing = await files()
    .stat(path)
    .catch(() => undefined);
  if (!existing) return path;
  if (existing.isFile()) return files().realpath(path);
  throw invalidFile(label, "is not a regular file", "Name a file to create or replace.");
}

/** Replaces a file whole or not at all, with one that only this user could ever read. */
export async function writePrivateFile(
  location: string | URL,
  text: string,
  checkReplacing: (path: string, label: string) => Promise<void>,
): Promise<void> {
  const path = pathOf(location, "output file");
  const label = `The output file "${path}"`;
  const target = await replaceablePath(path, label);
  await checkReplacing(target, label);
  const temporary = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  const handle = await files()
    .open(temporary, "wx", 0o600)
    .catch((error: unknown) => {
      throw fileFailure(`The folder of "${path}"`, error);
    });
  try {
    await handle
      .writeFile(text)
      // Not `handle.sync`, which throws under Yarn's Plug'n'Play.
      .then(() => process.getBuiltinModule("node:fs").fsyncSync(handle.fd))
      .finally(() => handle.close());
    await files().rename(temporary, target);
  } catch (error) {
    await files().rm(temporary, { force: true });
    throw fileFailure(label, error);
  }
}
