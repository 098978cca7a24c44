// What git tells a credential helper: https://git-scm.com/docs/git-credential#IOFMT
import { isLoopback } from "../accounts/hosts.js";
import { usageError } from "../failure.js";

/** The attributes that this helper uses. */
export interface GitRequest {
  /** Absent unless it is https or loopback. */
  server: URL | undefined;
  username: string | undefined;
  password: string | undefined;
}

/** git sends a few short lines. */
const MAX_BYTES = 1024 * 1024;
const BLANK_LINE = /(^|\n)\r?\n/;

/** Reads the request from stdin. */
export async function readRequest(): Promise<GitRequest> {
  const attributes = new Map<string, string>();
  for (const line of (await readUpToBlankLine()).split(/\r?\n/)) {
    const [name = "", ...value] = line.split("=");
    attributes.set(name, value.join("="));
  }
  return {
    server: secureServer(attributes.get("protocol"), attributes.get("host")),
    username: attributes.get("username") || undefined,
    password: attributes.get("password"),
  };
}

async function readUpToBlankLine(): Promise<string> {
  let text = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    text += chunk;
    const end = text.search(BLANK_LINE);
    if (end >= 0) return text.slice(0, end);
    if (Buffer.byteLength(text) > MAX_BYTES) {
      throw usageError(
        "The input is longer than 1 MiB, so it is not a request from git.",
        "Pass lines such as protocol=https and host=git.example.com, then an empty line.",
      );
    }
  }
  return text;
}

function secureServer(protocol: string | undefined, host = ""): URL | undefined {
  const address = `${protocol}://${host}`;
  // With any of these, git and the URL parser could mean different hosts.
  if (/[\s@/\\?#]/.test(host) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  return protocol === "https" || (protocol === "http" && isLoopback(url)) ? url : undefined;
}
