// The Credential Locker's calls, each checked for what Microsoft's reference leaves open.
import { OAuthError } from "@native-oauth/core";
import { hresultOf } from "./winrt.js";

export interface Credential {
  readonly resource: string;
  readonly userName: string;
  readonly password: string;
  retrievePassword(): void;
}

interface Vault {
  add(credential: Credential): void;
  remove(credential: Credential): void;
  retrieveAll(): ArrayLike<Credential>;
}

/** The part of the `Windows` object that `passwordVaultStore` uses. */
export interface PasswordVaultApi {
  Security: {
    Credentials: {
      PasswordVault: new () => Vault;
      PasswordCredential: new (resource: string, userName: string, password: string) => Credential;
    };
  };
}

export type NewCredential = Pick<Credential, "userName" | "password">;

export interface Locker {
  list(resource: string): Credential[];
  /** Adds all of them in order and reads each back, or throws and takes them out again. */
  add(resource: string, credentials: NewCredential[]): void;
  remove(credential: Credential): void;
  /** For leftovers, whose removal must not change a result. A later write takes them along. */
  tryRemove(credentials: Credential[]): void;
}

const ELEMENT_NOT_FOUND = "0x80070490";

export function openLocker({ Security: { Credentials } }: PasswordVaultApi): Locker {
  const vault = new Credentials.PasswordVault();

  // `retrieve` and `findAllByResource` throw when they find nothing, and not every projection shows
  // the HRESULT that tells that from a failure. A full listing needs no such guess.
  function list(resource: string): Credential[] {
    try {
      return Array.from(vault.retrieveAll()).filter((each) => each.resource === resource);
    } catch (thrown) {
      if (hresultOf(thrown) === ELEMENT_NOT_FOUND) return [];
      throw thrown;
    }
  }

  function add(resource: string, credentials: NewCredential[]): void {
    const added: Credential[] = [];
    try {
      for (const { userName, password } of credentials) {
        const credential = new Credentials.PasswordCredential(resource, userName, password);
        vault.add(credential);
        added.unshift(credential);
        const kept = list(resource).find((each) => each.userName === userName);
        if (!kept || passwordOf(kept) !== password) throw lockerFailure("did not keep a value");
      }
    } catch (thrown) {
      // Left in place, they could hide the last good value.
      tryRemove(added);
      throw thrown;
    }
  }

  function tryRemove(credentials: Credential[]): void {
    for (const credential of credentials) {
      try {
        vault.remove(credential);
      } catch {
        // It is gone already, or a later write removes it.
      }
    }
  }

  return { list, add, remove: (credential) => vault.remove(credential), tryRemove };
}

export function passwordOf(credential: Credential): string {
  credential.retrievePassword();
  return credential.password;
}

export function lockerFailure(problem: string): OAuthError {
  return new OAuthError(
    "store_failed",
    `The Credential Locker ${problem}.`,
    "It holds 20 credentials for an app, so sign out of unused accounts. Otherwise check that the Credential Manager service runs.",
  );
}
