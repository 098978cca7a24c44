// What to tell the user when the Secret Service cannot be reached, or fails.

import { OAuthError } from "@native-oauth/core";
import { isSet } from "../system/environment.js";
import { NoBusSocket } from "./bus-socket.js";
import { keychainLocked, keychainUnavailable } from "./keychain.js";
import { BusError } from "./session-bus.js";

const ACCESS_DENIED = "org.freedesktop.DBus.Error.AccessDenied";
const IS_LOCKED = "org.freedesktop.Secret.Error.IsLocked";
const NO_SERVICE = /\.(ServiceUnknown|NameHasNoOwner|Spawn\.\w+)$/;

const START_ONE =
  "Make a keychain available: run this in a desktop session with GNOME Keyring, KeePassXC or KWallet.";
const ALLOW_FLATPAK =
  "A Flatpak needs the permission --talk-name=org.freedesktop.secrets, from its manifest or from flatpak override.";
const ALLOW_SNAP =
  "A snap needs the plug password-manager-service, and then: snap connect SNAP:password-manager-service.";

/** The error for a keychain that the user did not open to this app. */
export function accessRefused(how: string): OAuthError {
  return keychainLocked(
    `The keychain is locked, or denied this app access: ${how}.`,
    "Unlock the keychain, allow access if it asks, and try again.",
  );
}

/** The error for a Secret Service with nowhere to keep a key. */
export function noCollection(): OAuthError {
  return keychainUnavailable(
    "The keychain is running, but has no default keyring, wallet or open database.",
    "Create or open one. In KeePassXC, also expose a group under Database Settings, Secret Service Integration.",
  );
}

/** Names the cause of a failure of our own client. */
export function explainBusFailure(error: unknown): OAuthError {
  if (error instanceof OAuthError) return error;
  const { message } = error as Error;
  const reply = error instanceof BusError ? error.reply : undefined;

  if (reply === undefined && (error instanceof BusError || error instanceof NoBusSocket)) {
    return keychainUnavailable(`No keychain is available: ${message}.`, START_ONE);
  }
  if (reply === IS_LOCKED) return accessRefused("it did not give out the key");
  if (reply === ACCESS_DENIED) {
    return keychainUnavailable(
      `The session bus does not let this app use the keychain (${message}).`,
      `Allow it to call org.freedesktop.secrets. ${isFlatpak() ? ALLOW_FLATPAK : ALLOW_SNAP}`,
    );
  }
  if (reply !== undefined && NO_SERVICE.test(reply)) {
    // Flatpak's proxy hides a service by saying that there is none, with the error's name as its text.
    const mayBeHidden = isFlatpak() || message === reply;
    return mayBeHidden
      ? keychainUnavailable(
          "No keychain is available: this sandbox sees no Secret Service.",
          `${ALLOW_FLATPAK} If it has that, start GNOME Keyring, KeePassXC or KWallet.`,
        )
      : keychainUnavailable(
          `No keychain is available: no Secret Service is running (${message}).`,
          START_ONE,
        );
  }
  const problem = `The keychain failed: ${message.replace(/\.$/, "")}.`;
  return keychainUnavailable(problem, "Restart the keychain and try again.", error);
}

/** The addon gives every failure the same code, so only its words tell them apart. */
export function explainAddonFailure(failure: Error, ours: NoBusSocket): OAuthError {
  if (failure instanceof OAuthError) return failure;
  if (/dismissed|\blocked/i.test(failure.message)) return accessRefused(failure.message);
  return keychainUnavailable(
    `No keychain is available: ${ours.message}, and the addon @napi-rs/keyring could not step in (${failure.message}).`,
    `${START_ONE} A bus that is not on a Unix socket also needs that addon, an optional dependency.`,
  );
}

function isFlatpak(): boolean {
  return isSet("FLATPAK_ID");
}
