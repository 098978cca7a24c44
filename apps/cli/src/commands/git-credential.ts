// A credential helper for git: https://git-scm.com/docs/gitcredentials#_custom_helpers
import { execFile } from "node:child_process";
import { createInterface } from "node:readline";
import { OAuthError } from "@native-oauth/core";
import { tokenExpiry } from "../accounts/describe.js";
import type { ClientSettings } from "../accounts/entry.js";
import { isApiHost, isLoopback } from "../accounts/hosts.js";
import { inspect } from "../accounts/open.js";
import { liveToken, withAccount } from "../accounts/use.js";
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
  const lines = await withAccount(account, async (stored) => {
    await requireMeantFor(stored.client, server);
    const password = await liveToken(stored);
    const expiry = tokenExpiry(stored.session);
    return [
      ...(attributes.get("username") ? [] : [`username=${USERNAME}`]),
      `password=${password}`,
      ...(expiry ? [`password_expiry_utc=${Math.floor(expiry / 1000)}`] : []),
    ];
  });
  await output(`${lines.join("\n")}\n`);
}

/** The server refused a password, which need not be ours: git tells every helper. */
async function erase(attributes: Attributes, account: string): Promise<void> {
  const stored = secureServer(attributes) && (await inspect(account));
  // Without a refresh token, to drop the access token would be to sign the user out.
  if (!stored || "error" in stored || !stored.session.canRefresh) return;
  const { session } = stored;
  await session.accessToken({
    rejected: attributes.get("password") ?? (await session.accessToken()),
  });
}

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
async function requireMeantFor(client: ClientSettings, server: URL): Promise<void> {
  const refusal = `Refused to give git a token for ${server.host}`;
  if (!client.provider) {
    if (server.origin === new URL(client.resource).origin) return;
    throw usageError(`${refusal}, as it is for ${client.resource} alone.`, "Use another account.");
  }
  if (isApiHost(client, server) || !THIS_HELPER.test(await helpersOfEveryHost())) return;
  throw usageError(
    `${refusal}, as this helper is set for every host.`,
    "Move it from credential.helper to credential.https://HOST.helper in git's configuration.",
  );
}

function helpersOfEveryHost(): Promise<string> {
  // git exits with 1 if there is none.
  return new Promise((resolve) => {
    execFile("git", ["config", "--get-all", "credential.helper"], (_error, list) => resolve(list));
  });
}
