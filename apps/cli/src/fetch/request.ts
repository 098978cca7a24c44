// From curl's flags to a request. No error quotes a header or the data, which may hold secrets.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { addAbortSignal, type Readable } from "node:stream";
import { unreadableFile, usageError } from "../failure.js";

/** `-X`, `-H` and `-d`. */
export interface RequestFlags {
  request?: string;
  header?: string[];
  data?: string[];
}

/** A body up to this size is held, so that it can be sent again after a 401 or a redirect. */
const HELD_BYTES = 1024 * 1024;

/** `fetch` sets these itself, and fails or drops ours. */
const RESERVED_HEADER =
  /^(authorization|dpop|host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect)$/i;

/** The URL to fetch. */
export function parseUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw usageError(
    "The URL is not a full web address, or has a user name in it.",
    "Pass one such as https://www.googleapis.com/drive/v3/files, in quotes.",
  );
}

/** The request that the flags describe. Aborting `done` lets go of its input. */
export async function requestFrom(
  { request, header = [], data }: RequestFlags,
  done: AbortSignal,
): Promise<RequestInit & { method: string; headers: Headers }> {
  const method = request?.toUpperCase() ?? (data ? "POST" : "GET");
  if (!/^[A-Z][A-Z-]*$/.test(method) || /^(CONNECT|TRACE|TRACK)$/.test(method)) {
    throw usageError("-X names no method that can be sent.", "Pass one such as -X POST.");
  }
  const headers = parseHeaders(header);
  if (!data) return { method, headers };
  if (method === "GET" || method === "HEAD") {
    throw usageError(`A ${method} request has no body.`, "Leave -d out, or put it in the URL.");
  }
  if (!headers.has("content-type")) {
    headers.set("content-type", "application/x-www-form-urlencoded");
  }

  const chunks = joined(data, done);
  const held: Uint8Array[] = [];
  for (let size = 0; size <= HELD_BYTES; ) {
    const { value } = await chunks.next();
    if (!value) return { method, headers, body: Buffer.concat(held) };
    held.push(value);
    size += value.length;
  }
  const length = await fileSize(data);
  if (length) headers.set("content-length", String(length));
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield* held.splice(0);
    yield* chunks;
  }
  // Given the generator itself, Node crashes if the reply comes while it waits for its last step.
  const body = ReadableStream.from(whole());
  // The body cannot be sent twice. A 308 with no `Location` is no redirect, and still comes back.
  return { method, headers, body, duplex: "half", redirect: "error" };
}

function parseHeaders(lines: string[]): Headers {
  const headers = new Headers();
  for (const [index, line] of lines.entries()) {
    const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):([\t -~\x80-\uffff]*)$/.exec(line) ?? [];
    if (name === undefined || value === undefined) {
      const message = `Header ${index + 1} is not a name, a colon and a value on one line.`;
      throw usageError(message, 'Pass it as -H "Content-Type: application/json".');
    }
    if (RESERVED_HEADER.test(name)) {
      throw usageError(`The ${name} header is set for you.`, "Leave it out.");
    }
    // `Headers` takes one character for each byte.
    headers.append(name, Buffer.from(value).toString("latin1"));
  }
  return headers;
}

/** Several `-d` are joined as form fields, as in curl. */
async function* joined(parts: string[], done: AbortSignal): AsyncGenerator<Uint8Array, undefined> {
  for (const [index, part] of parts.entries()) {
    if (index > 0) yield Buffer.from("&");
    if (!part.startsWith("@")) {
      yield Buffer.from(part);
      continue;
    }
    const path = part.slice(1);
    const input: Readable = path === "-" ? process.stdin : createReadStream(path);
    try {
      yield* addAbortSignal(done, input);
    } catch (error) {
      throw unreadableFile(`The data file "${path}"`, error);
    }
  }
}

/** Upload endpoints may refuse a body of unknown length. A pipe has none. */
async function fileSize([only, ...others]: string[]): Promise<number | undefined> {
  if (!only?.startsWith("@") || only === "@-" || others.length > 0) return undefined;
  const file = await stat(only.slice(1)).catch(() => undefined);
  return file?.isFile() ? file.size : undefined;
}
