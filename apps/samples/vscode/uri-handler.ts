import { type Client, type LinkReceiver, linkReceiver } from "@native-oauth/core";
import * as vscode from "vscode";

/** Such as `vscode://example.my-extension/callback`. Each edition of VS Code has its own scheme. */
export function uriReceiver({ extension }: vscode.ExtensionContext): LinkReceiver {
  return linkReceiver(`${vscode.env.uriScheme}://${extension.id.toLowerCase()}/callback`);
}

/** VS Code hands a link to one window, which need not be the one that waits for it. */
export function handleUris(
  receiver: LinkReceiver,
  client: Client,
  log: vscode.LogOutputChannel,
): vscode.Disposable {
  return vscode.window.registerUriHandler({
    async handleUri({ scheme, authority, path, query }) {
      // The query comes decoded, and `toString()` would escape its separators too.
      const link = `${scheme}://${authority}${path}?${query.replace(/[^&=]+/g, encodeURIComponent)}`;
      await receiver.receive(link, client).catch((error: Error) => log.warn(error.message));
    },
  });
}
