// The Secret Service through our own D-Bus client, or else through the addon, whose D-Bus library
// knows more kinds of address: TCP, X11's autolaunch, and an abstract socket on Node 20 with no Perl.

import { callAddon } from "./addon-call.js";
import { mayNeedAddon, NoBusSocket } from "./bus-socket.js";
import { type Keychain, keychainLocked } from "./keychain.js";
import { SecretService } from "./secret-service.js";
import { explainAddonFailure, explainBusFailure } from "./secret-service-errors.js";

/** A visit to the Secret Service. */
export function linuxKeychain(service: string, signal: AbortSignal): Keychain {
  const direct = new SecretService(service, signal);

  async function eitherWay<T>(work: (keychain: Keychain) => Promise<T>): Promise<T> {
    try {
      return await work(direct);
    } catch (error) {
      if (!(error instanceof NoBusSocket && mayNeedAddon())) throw explainBusFailure(error);
      return work(throughAddon(service, signal)).catch((failure: Error) => {
        throw explainAddonFailure(failure, error);
      });
    }
  }

  return {
    read: (account, search) => eitherWay((keychain) => keychain.read(account, search)),
    add: (account, secret) => eitherWay((keychain) => keychain.add(account, secret)),
    get prompting() {
      return direct.prompting;
    },
  };
}

function throughAddon(service: string, signal: AbortSignal): Keychain {
  return {
    async read(account, { mayPrompt }) {
      if (!mayPrompt) throw keychainLocked("The keychain may have to ask the user.");
      let secret = await callAddon({ service, account }, signal);
      if (secret === undefined) {
        // The addon finds nothing in a locked KeePassXC database, and only a write unlocks that.
        await callAddon({ service, account: "unlock-check", newSecret: "not a secret" }, signal);
        secret = await callAddon({ service, account }, signal);
      }
      return secret === undefined ? [] : [secret];
    },

    async add(account, secret) {
      await callAddon({ service, account, newSecret: secret }, signal);
    },
  };
}
