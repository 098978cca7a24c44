// One sign-in, by the browser or by a code, and what the terminal shows meanwhile.
import {
  type DeviceCode,
  type Session,
  signInWithDevice,
  type TokenStore,
} from "@native-oauth/core";
import { clientFor, resourceClientFor } from "../accounts/clients.js";
import { ending } from "../accounts/describe.js";
import type { Place } from "../accounts/stores.js";
import { styled, tell } from "../terminal.js";
import { type BrowserFlags, browserPorts } from "./browser-ports.js";
import { qrCode } from "./qr-code.js";

/** The flags that hold for this sign-in only. */
export interface SignInFlags extends BrowserFlags {
  timeout?: number;
}

/** What to ask the provider for. The account's own parameters and prompt come first. */
export interface Wanted {
  scopes: string[];
  loginHint?: string;
  prompt?: string;
}

const DEFAULT_TIMEOUT_MS = 300_000;

/** Signs in, and saves the grant through `store`. */
export async function signIn(
  { account, client }: Place,
  store: TokenStore,
  { scopes, ...suggested }: Wanted,
  flags: SignInFlags,
): Promise<Session> {
  const { parameters, prompt } = client;
  const limitMs = flags.timeout && flags.timeout * 1000;
  if (client.provider && client.device) {
    return signInWithDevice(await clientFor(client, store), {
      account,
      scopes,
      timeoutMs: limitMs,
      extraParameters: prompt ? { ...parameters, prompt } : parameters,
      onCode: (code) => showCode(code, limitMs),
    });
  }
  const timeoutMs = limitMs ?? DEFAULT_TIMEOUT_MS;
  const ports = browserPorts(client.redirectUri, flags, (url, instructions) => {
    tell(`${instructions}\n\n${url}\n`);
    tellWaiting(Date.now() + timeoutMs);
  });
  const request = {
    account,
    timeoutMs,
    extraParameters: parameters,
    loginHint: parameters?.login_hint ?? suggested.loginHint,
    prompt: prompt ?? parameters?.prompt ?? suggested.prompt,
  };
  if (client.provider) {
    const oauth = await clientFor(client, store, ports);
    // A stored refusal may say what to ask for, such as a second factor. An unreadable record,
    // which `placeFor` has dealt with, says nothing.
    await oauth.restore(account).catch(() => undefined);
    return oauth.signIn({ ...request, scopes });
  }
  // The library stores this with the grant, so no other command needs to pass it.
  const { resource: resourceParameter, ...extraParameters } = parameters ?? {};
  const oauth = await resourceClientFor(client, store, { ...ports, resourceParameter });
  const named = scopes.length > 0 ? scopes : undefined;
  return oauth.signIn({ ...request, extraParameters, scopes: named });
}

async function showCode(
  { verificationUri, verificationUriComplete, userCode, expiresAt }: DeviceCode,
  timeoutMs = Infinity,
): Promise<void> {
  const picture = await qrCode(verificationUriComplete ?? verificationUri);
  if (picture) tell(`${picture}\n`);
  tell(`To sign in, open this address on any device:\n\n${verificationUri}\n`);
  tell(`and enter the code ${styled("bold", userCode)}\n`);
  tellWaiting(Math.min(expiresAt, Date.now() + timeoutMs));
}

function tellWaiting(deadline: number): void {
  tell(`Waiting for you to sign in (${ending(deadline, "times out")}). Press Ctrl-C to cancel.`);
}
