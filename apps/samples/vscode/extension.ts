import { randomBytes } from "node:crypto";
import { mkdirSync, watch } from "node:fs";
import { join } from "node:path";
import { createDesktopClient, keychainStore } from "@native-oauth/desktop";
import * as vscode from "vscode";
import { clientId, clientSecret, provider, usesUriHandler } from "./config";
import { OAuthProvider } from "./provider";
import { handleUris, uriReceiver } from "./uri-handler";

/** As under `contributes.authentication` in package.json. */
const ID = "example";
const LABEL = "Example";
const appName = "sign-ins";

/** Not kept here: if two windows each make a first key, both then use the one that was saved last. */
async function storeKey(secrets: vscode.SecretStorage): Promise<Uint8Array> {
  let key = await secrets.get("store-key");
  if (!key) {
    key = randomBytes(32).toString("base64");
    await secrets.store("store-key", key);
  }
  return Buffer.from(key, "base64");
}

async function openInBrowser(url: string): Promise<void> {
  // A Uri would change the query's escapes. VS Code takes a string too, though its types do not.
  await vscode.env.openExternal(url as unknown as vscode.Uri);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel(LABEL, { log: true });
  const directory = context.globalStorageUri.fsPath;
  // Each window is a process, and caches SecretStorage, so a token kept there can be stale. The
  // tokens go in files, which the windows lock, and only their key goes in SecretStorage.
  const key = (): Promise<Uint8Array> => storeKey(context.secrets);
  await key();
  const receiver = usesUriHandler ? uriReceiver(context) : undefined;
  const client = await createDesktopClient({
    appName,
    provider,
    clientId,
    clientSecret,
    store: keychainStore({ appName, directory, key }),
    launcher: { open: openInBrowser },
    ...(receiver ? { receiver } : { loopback: { appName: vscode.env.appName } }),
    onEvent: ({ error }) => log.warn(`${error.message} ${error.hint}`),
  });
  if (receiver) context.subscriptions.push(handleUris(receiver, client, log));
  const accounts = new OAuthProvider(client, LABEL, log);

  // How this window learns that another one has signed in or out.
  const folder = join(directory, appName, "sealed");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const watcher = watch(folder, () => accounts.announceChanges()).on("error", log.error);

  context.subscriptions.push(
    log,
    { dispose: () => watcher.close() },
    vscode.authentication.registerAuthenticationProvider(ID, LABEL, accounts, {
      supportsMultipleAccounts: true,
    }),
    vscode.commands.registerCommand("example.signIn", () => accounts.createSession([], {})),
  );
  await accounts.announceChanges();
}
