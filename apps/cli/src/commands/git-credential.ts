// A credential helper for git: https://git-scm.com/docs/gitcredentials#_custom_helpers
import { execFile } from "node:child_process";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { OAuthError } from "@native-oauth/core";
import { tokenExpiry } from "../accounts/describe.js";
import { isApiHost, isLoopback } from "../accounts/hosts.js";
import { type OpenAccount, openAccount } from "../accounts/open.js";
import { usageError } from "../failure.js";
import type { AccountOptions } from "../names.js";
import { output } from "../terminal.js";

/** GitLab demands this name with a token, and most other servers take any. */
const USERNAME = "oauth2";
/** This command in git's configuration, and not the `auth git-credential` of gh or glab. */
const THIS_HELPER = /(?<!\bauth) git-credential(\s|$)/;

type Attributes = Map<string, string>;

/** `native-oauth git-credential`. A helper must ignore operations that it does not know. */
export async function gitCredential(operation: string, { account }: AccountOptions): Promise<void> {
  const attributes = await readAttributes();
  if (operation === "get") await get(attributes, account);
  if (operation === "erase") await erase(attributes, account);
}

async function readAttributes(): Promise<Attributes> {
  const attributes: Attributes = new Map();
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === "") break;
    const [name = "", ...value] = line.split("=");
    attributes.set(name, value.join("="));
  }
  process.stdin.destroy();
  return attributes;
}

async function get(attributes: Attributes, account: string): Promise<void> {
  const server = secureServer(attributes);
  if (!server) {
    const message = "Refused to give git a token for a server that is neither https nor loopback.";
    throw new OAuthError("insecure_url", message, "Use the remote's https address.");
  }
  const stored = await openAccount(account);
  if (!(await isMeantFor(stored, server))) {
    throw usageError(
      `Refused to give git a token for ${server.host}, as this helper is set for every host.`,
      `Move it from credential.helper to credential.https://HOST.helper in git's configuration.`,
    );
  }
  const { session } = stored;
  const password = await session.accessToken();
  const expiry = tokenExpiry(session);
  const lines = [
    ...(attributes.get("username") ? [] : [`username=${USERNAME}`]),
    `password=${password}`,
    ...(expiry ? [`password_expiry_utc=${Math.floor(expiry / 1000)}`] : []),
  ];
  await output(`${lines.join("\n")}\n`);
}

/** The server refused the token. Without a refresh token, to drop it would be to sign out. */
async function erase(_attributes: Attributes, _account: string): Promise<void> {}

function secureServer(attributes: Attributes): URL | undefined {
  const [protocol, host = ""] = [attributes.get("protocol"), attributes.get("host")];
  const address = `${protocol}://${host}`;
  // With any of these, git and the URL parser could mean different hosts.
  if (/[\s@/\\?#]/.test(host) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  return protocol === "https" || (protocol === "http" && isLoopback(url)) ? url : undefined;
}

/**
 * Setting the helper for one host says that the host may have the token. A helper that is set for
 * all of them would hand it to the server of any repository or submodule that the user clones.
 */
async function isMeantFor({ client }: OpenAccount, server: URL): Promise<boolean> {
  if (isApiHost(client, server)) return true;
  // git exits with 1 if there is none.
  const forEveryHost = await promisify(execFile)("git", [
    "config",
    "--get-all",
    "credential.helper",
  ])
    .then(({ stdout }) => stdout)
    .catch(() => "");
  return !THIS_HELPER.test(forEveryHost);
}
