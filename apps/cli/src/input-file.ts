import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { unreadableFile } from "./failure.js";

/** `end` is inclusive, so a parser gets one byte past its limit of 1 MiB and can name that limit. */
const LAST_BYTE = 1024 * 1024;

/** The bytes of a small file that the user named. `label` starts the sentence of an error. */
export function readSmallFile(path: string, label: string): Promise<Uint8Array> {
  return buffer(createReadStream(path, { end: LAST_BYTE })).catch((error: unknown) => {
    throw unreadableFile(label, error);
  });
}
