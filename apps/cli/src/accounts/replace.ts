// What `login` and `import` share: which client, which store, and what they may replace.
import { OAuthError, type Session, type TokenStore } from "@native-oauth/core";
import type { ClientFile } from "@native-oauth/desktop";
import { usageError } from "../failure.js";
import { ACCOUNT_FLAG, commandLine } from "../names.js";
import { oneLine, tell, warn } from "../terminal.js";
import type { ClientSettings, ProviderSettings } from "./entry.js";
import { isKeyCommandError } from "./key-command.js";
import { inspect, type OpenAccount, type UnreadableAccount } from "./open.js";
import { sameClient, storedProvider } from "./provider.js";
import type { StoreName } from "./store-names.js";
import { type Place, signInStore } from "./stores.js";

const UNREADABLE_FOR_GOOD = ["record_corrupt", "record_too_new", "key_lost"];

type Stored = OpenAccount | UnreadableAccount | undefined;

/** A client file's client, as it is stored. */
export function settingsOf(file: ClientFile): ProviderSettings {
  const { provider, clientId, clientSecret, kind, redirectUris } = file;
  const client = { provider: storedProvider(provider), id: clientId, secret: clientSecret };
  return kind === "ios" ? client : { ...client, file: { kind, redirectUris } };
}

/** Google would refuse such a client only after the user has consented. */
export function requireUsable(file: ClientFile): void {
  if (storedProvider(file.provider) !== "google" || file.clientSecret) return;
  const hint = 'Download the JSON of a "Desktop app" client, or add a new secret to this one.';
  const problem = file.kind === "ios" ? "is an iOS client's" : "has no client secret";
  throw new OAuthError("invalid_file", `The client file ${problem}.`, hint);
}

/** Tells whose sign-in has just been replaced, unless the new one is known to be theirs too. */
export function tellReplaced(stored: Stored, { identity }: Session): void {
  const earlier = stored && "session" in stored ? stored.session.identity : undefined;
  if (!earlier || earlier.subject === identity?.subject) return;
  tell(`\nThis replaced the sign-in of ${oneLine(earlier.email ?? earlier.subject)}.`);
}

/**
 * Where a new sign-in goes. It refuses now if that would cost another client its grant, and again
 * at the save, as the user may have signed in elsewhere while the browser was open.
 */
export function placeFor(
  { account, store }: { account: string; store?: StoreName },
  client: ClientSettings,
  stored: Stored,
): { place: Place; store: TokenStore } {
  const place = { account, client, store: store ?? stored?.store ?? "keychain" };
  requireReplaceable(place, stored);
  if (stored && "error" in stored) {
    // The store keeps such a record, for the machine or keychain that has its key.
    const isKept = stored.error.code === "key_lost";
    const hint = isKept ? "Signing in again here." : "The new sign-in will replace it.";
    warn({ message: stored.error.message, hint });
  }
  const admit = async (): Promise<void> => requireReplaceable(place, await inspect(account));
  return { place, store: signInStore(place, admit) };
}

function requireReplaceable({ account, client, store }: Place, stored: Stored): void {
  if (!stored) return;
  if ("error" in stored) {
    // The record opens again once the command is mended, and the store would keep no copy of it.
    if (isKeyCommandError(stored.error)) throw stored.error;
    // The errors of a keychain name --store file as the way out, so that way must be open.
    const leavesKeychain = stored.store === "keychain" && store === "file";
    if (UNREADABLE_FOR_GOOD.includes(stored.error.code) || leavesKeychain) return;
    throw stored.error;
  }
  if (sameClient(stored.client, client)) return;
  const { id, resource } = stored.client;
  const holder = resource
    ? `another client, for ${resource}`
    : id === client.id
      ? "another provider"
      : `another client (${id})`;
  throw usageError(
    `The account "${account}" is signed in with ${holder}.`,
    `Keep both with ${ACCOUNT_FLAG} NAME, or first run: ${commandLine(account, "logout")}`,
  );
}
