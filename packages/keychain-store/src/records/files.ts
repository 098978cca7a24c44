// Where a key's record lies. Usually that is one file, NAME.jsonl. It may be a link to a record
// that is shared, and it may have siblings, NAME.KEY_ID.jsonl, that belong to other keychains.

import { fs, path, shortHash } from "../system/builtins.js";
import { retryWhileBusy, storeFailure, systemCode } from "../system/disk.js";
import { MOST_LINKS, refuseForeignLinks, targetOf } from "../system/ownership.js";
import { recordHeader, TOMBSTONE } from "./format.js";

const RECORD_NAME = /^[0-9a-f]{32}\.jsonl$/;

/** A hash fits every file system, whatever the key holds. JSON keeps lone surrogates distinct. */
export function nameOf(key: string): string {
  return shortHash(JSON.stringify(key), 32);
}

/** The record's file, or the link that stands in its place. */
export function recordFile(folder: string, key: string): string {
  return path.join(folder, `${nameOf(key)}.jsonl`);
}

/** The files of all records. */
export function recordFiles(folder: string): string[] {
  return filesIn(folder).filter((file) => RECORD_NAME.test(path.basename(file)));
}

/** Where a record with this key id is kept once another keychain's has taken its place. */
export function siblingFile(file: string, keyId: string): string {
  return `${file.replace(/\.jsonl$/, "")}.${keyId}.jsonl`;
}

/** The siblings that a record has. */
export function siblingFiles(file: string): string[] {
  return filesIn(path.dirname(file)).filter((other) => {
    const [, keyId] = /\.([\da-f]{16})\.jsonl$/.exec(other) ?? [];
    return keyId !== undefined && other === siblingFile(file, keyId);
  });
}

/**
 * The file to lock and change, so that all who share a record through links see each new token. A
 * link to anything but this key's record, or the place for one, is not followed: it is replaced.
 */
export function linkTarget(file: string, key: string): string {
  try {
    const link = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!link?.isSymbolicLink()) return file;
    const target = endOfLinks(file);
    refuseForeignLinks(file);
    if (!fs.existsSync(target)) return target;
    const bytes = fs.readFileSync(target);
    return recordHeader(bytes).key === key || bytes.toString() === TOMBSTONE ? target : file;
  } catch {
    return file;
  }
}

/** Like `realpath`, but the last file need not exist. */
function endOfLinks(start: string): string {
  let file = start;
  for (let links = 0; links < MOST_LINKS; links += 1) {
    const folder = fs.realpathSync.native(path.dirname(file));
    file = path.join(folder, path.basename(file));
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
    file = targetOf(file);
  }
  return start;
}

/** A record's bytes, or `undefined` if there is no record. */
export async function readRecord(file: string): Promise<Buffer | undefined> {
  const read = async (): Promise<Buffer> => fs.readFileSync(file);
  try {
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return undefined;
    refuseForeignLinks(file);
    // Windows refuses to open a file in the moment that it is being replaced.
    const bytes = await (process.platform === "win32" ? retryWhileBusy(read) : read());
    return bytes.equals(Buffer.from(TOMBSTONE)) ? undefined : bytes;
  } catch (error) {
    if (systemCode(error) === "ENOENT") return undefined;
    throw storeFailure(error, "read", file);
  }
}

function filesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).map((name) => path.join(folder, name));
  } catch (error) {
    if (systemCode(error) === "ENOENT") return [];
    throw storeFailure(error, "list", folder);
  }
}
