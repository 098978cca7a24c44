// Under sudo, root may work in a user's home folder. What it creates there must be that user's,
// or the user could never again read, replace or remove it.

import { fs, path } from "./builtins.js";

const WRITABLE_BY_ALL = 0o002;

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
