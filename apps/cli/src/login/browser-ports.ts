// How the browser is opened, and how its redirect comes back.
import { pasteReceiver } from "@native-oauth/node-loopback";
import type { SignInPorts } from "../accounts/clients.js";
import { usageError } from "../failure.js";
import { PROGRAM } from "../names.js";

/** The flags that say where the browser is. */
export interface BrowserFlags {
  browser: boolean;
  port?: number;
  listen?: string;
}

/** Microsoft's empty page for clients that have no loopback redirect, in any of its clouds. */
const NATIVE_CLIENT_PAGE = /^https:\/\/[^?#]+\/oauth2\/nativeclient$/;

const PASTE_INSTRUCTIONS = `After you agree, the browser ends on a page of Microsoft's. Copy that page's address at once, paste it here and press Enter.
To sign in, go to:`;

/** The ports of one sign-in. `show` tells the user where to go. */
export function browserPorts(
  redirectUri: string | undefined,
  { browser: launch, port, listen }: BrowserFlags,
  show: (url: string, instructions: string) => void,
): SignInPorts {
  if (redirectUri === undefined || !NATIVE_CLIENT_PAGE.test(redirectUri)) {
    const paste = launch ? undefined : true;
    return {
      loopback: { appName: PROGRAM, port, listen, redirectUri, paste },
      browser: { launch, show },
    };
  }
  if (port !== undefined || listen !== undefined) {
    throw usageError(
      "Nothing listens for the nativeclient redirect, as its address is pasted.",
      "Leave --port and --listen out.",
    );
  }
  return {
    receiver: pasteReceiver(redirectUri),
    browser: { launch, show: (url) => show(url, PASTE_INSTRUCTIONS) },
  };
}
