import { createClient, OAuthError, type Session, systemClock, webCrypto } from "@native-oauth/core";
import { deepLinks } from "@native-oauth/scheme-redirect";
import { apiUrl, clientId, provider, redirectUri, scopes } from "./config";
import { platform } from "./links";
import { store } from "./store";
import { transport } from "./transport";

const links = deepLinks({ platform, redirectUri });
const client = createClient({
  provider,
  clientId,
  transport,
  crypto: webCrypto(crypto),
  clock: systemClock(globalThis),
  store,
  launcher: links,
  receiver: links,
  onEvent: ({ type, error }) => type !== "redirect_ignored" && showError(error),
});

function show(text: string): void {
  document.querySelector("output")?.replaceChildren(text);
}

function showError(error: unknown): void {
  show(error instanceof OAuthError ? `${error.message} ${error.hint}` : String(error));
}

function showSession(session: Session | undefined): void {
  const isSignedIn = session && !session.signInNeeded;
  show(isSignedIn ? `Signed in as ${session.identity?.email}.` : "Signed out.");
}

function onClick(id: string, action: () => Promise<void>): void {
  document.getElementById(id)?.addEventListener("click", () => action().catch(showError));
}

onClick("sign-in", () => client.authorize({ scopes }).then(showSession));
onClick("sign-out", () => client.forget().then(() => showSession(undefined)));
onClick("call-api", async () => {
  const response = await (await client.restore())?.fetch(apiUrl);
  show(response ? `The API answered ${response.status}: ${await response.text()}` : "Signed out.");
});

// In this order, so that the outcome of a sign-in from before a restart is what stays on the screen.
client
  .restore()
  .then(showSession, showError)
  .then(() => links.resume(client, { onSignIn: showSession, onError: showError }))
  .catch(showError);
