import type { RedirectReceiver } from "@native-oauth/core";
import { OAuthError, type RedirectListener, type RedirectSink } from "@native-oauth/core";
import { acceptPastes } from "./paste.js";

/**
 * Listens nowhere, and takes the redirect's address as a line on stdin. It is for a client whose
 * only redirect is a page of the provider's, such as Microsoft's `nativeclient`.
 */
export function pasteReceiver(redirectUri: string): RedirectReceiver {
  if (!/^https:\/\//.test(redirectUri) || !URL.canParse(redirectUri)) {
    throw new OAuthError(
      "invalid_redirect_uri",
      "The redirect URI of a pasted sign-in is not an https address.",
      "Pass the https address that the client registered, or use loopbackReceiver.",
    );
  }
  return { listen: async (sink) => listen(redirectUri, sink) };
}

function inputEnded(): OAuthError {
  const hint = "Sign in at a terminal, or keep stdin open until the address is written to it.";
  return new OAuthError("cancelled", "The input ended before an address was pasted.", hint);
}

function listen(redirectUri: string, sink: RedirectSink): RedirectListener {
  if (process.stdin.readableEnded) throw inputEnded();
  const stopPastes = acceptPastes(sink, redirectUri);
  // This changes nothing if the last line was the redirect.
  const onEnd = (): void => sink.fail(inputEnded());
  process.stdin.once("end", onEnd);
  async function close(): Promise<void> {
    process.stdin.off("end", onEnd);
    stopPastes();
  }
  return { redirectUri, close };
}
