// Under sudo, root may work in a user's home folder. What it creates there must be that user's,
// or the user could never again read, replace or remove it.

import type { Stats } from "node:fs";
import { OAuthError } from "@native-oauth/core";
import { fs, path } from "./builtins.js";

const WRITABLE_BY_ALL = 0o002;
export const MOST_LINKS = 16;

/** Gives what root has just created to the owner of its folder, unless that folder is public. */
export function giveToFolderOwner(created: string): void {
  if (process.platform === "win32" || process.geteuid?.() !== 0) return;
  try {
    const { uid, gid, mode } = fs.statSync(path.dirname(created));
    if (uid !== 0 && !(mode & WRITABLE_BY_ALL)) fs.lchownSync(created, uid, gid);
  } catch {
    // Not every file system has owners.
  }
}

/** Creates a private folder, and any that are missing above it. */
export function makeFolder(folder: string): void {
  const missing: string[] = [];
  for (let above = folder; !fs.existsSync(above); above = path.dirname(above)) {
    if (missing[0] === above) break;
    missing.unshift(above);
  }
  for (const one of missing) {
    // `recursive` accepts a folder that another process has made meanwhile.
    fs.mkdirSync(one, { recursive: true, mode: 0o700 });
    giveToFolderOwner(one);
  }
}

/** A user's link must not lead root to what is another's: root would read, change or give it away. */
export function refuseForeignLinks(place: string, depth = 0): void {
  if (process.geteuid?.() !== 0 || depth > MOST_LINKS) return;
  for (let part = place; part !== path.dirname(part); part = path.dirname(part)) {
    const link = statOf(part, fs.lstatSync);
    if (!link?.isSymbolicLink()) continue;
    const target = targetOf(part);
    const owner = (statOf(target, fs.statSync) ?? statOf(path.dirname(target), fs.statSync))?.uid;
    if (link.uid !== 0 && owner !== undefined && owner !== link.uid) {
      throw new OAuthError(
        "store_failed",
        `${part} is one user's link to another's files, which root does not follow.`,
        "Run without sudo, or remove the link.",
      );
    }
    refuseForeignLinks(target, depth + 1);
  }
}

/** Where a link leads. It is not normalised, as the system follows a link before the `..` after it. */
export function targetOf(link: string): string {
  // With a slash at its end, `lstat` would look through a link there instead of at it.
  const text = fs.readlinkSync(link).replace(/(?<=[^/])\/+$/, "");
  return path.isAbsolute(text)
    ? text
    : fs.realpathSync.native(path.dirname(link)) + path.sep + text;
}

/** Whatever cannot be looked at fails with its own error when it is used. */
function statOf(place: string, stat: (place: string) => Stats | undefined): Stats | undefined {
  try {
    return stat(place);
  } catch {
    return undefined;
  }
}
