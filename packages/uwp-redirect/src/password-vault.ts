// Microsoft does not say whether `add` replaces a credential, or what a failed one leaves. So a
// write adds the value's next generation, reads it back, and only then removes the last. A
// generation counts from when its first piece exists: that one is added last and removed first.
import { OAuthError, singleProcessStore, type TokenStore } from "@native-oauth/core";
import {
  type Credential,
  type Locker,
  lockerFailure,
  type NewCredential,
  openLocker,
  type PasswordVaultApi,
  passwordOf,
} from "./locker.js";
import {
  damagedValue,
  fromPieces,
  fromWhole,
  type Label,
  labelOf,
  PIECE_LENGTH,
  toPieces,
  toWhole,
  userNameOf,
} from "./vault-format.js";
import { hresultOf, requireProjected } from "./winrt.js";

const RESOURCE = "native-oauth";
const PROBE_RESOURCE = "native-oauth.probe";

/** Google's longest tokens with an ID token and a dozen scopes, under a key with a long account. */
const LARGEST = { key: "x".repeat(300), value: "x".repeat(6000) };

type Entry = Label & { credential: Credential };

/** A token store in the app's Credential Locker. Its locks live in it, so make one and share it. */
export function passwordVaultStore(windows: PasswordVaultApi): TokenStore {
  const credentials = windows?.Security?.Credentials;
  requireProjected(credentials?.PasswordVault, "Security.Credentials.PasswordVault");
  requireProjected(credentials.PasswordCredential, "Security.Credentials.PasswordCredential");

  /** Runs one whole operation. Vault calls are synchronous, so no other can come between them. */
  async function inLocker<T>(action: string, work: (locker: Locker) => T): Promise<T> {
    try {
      return work(openLocker(windows));
    } catch (thrown) {
      if (thrown instanceof OAuthError) throw thrown;
      throw lockerFailure(`could not ${action} (${hresultOf(thrown) ?? "no error code"})`);
    }
  }

  const store = singleProcessStore({
    read: (key) => inLocker("be read", (locker) => read(locker, key)),
    keys: () =>
      inLocker("be read", (locker) => [
        ...new Set(entries(locker).flatMap(({ key, index }) => (index === 0 ? [key] : []))),
      ]),
    write: (key, value) => inLocker("save", (locker) => write(locker, key, value)),
    remove: (key) =>
      inLocker("remove a credential", (locker) => {
        // Oldest first, so that a failure halfway cannot bring an older value back.
        for (const { credential } of entriesOf(locker, key)) locker.remove(credential);
      }),
  });

  const reserve = (): Promise<void> => inLocker("save", (locker) => requireRoom(locker, 1));
  return {
    ...store,
    // Room for the new grant, and for its next generation at each later write.
    prepare: () => inLocker("save", (locker) => requireRoom(locker, 2)),
    withLock: (key, work) => store.withLock(key, (entry) => work({ ...entry, reserve })),
  };
}

function read(locker: Locker, key: string): string | undefined {
  const current = currentOf(entriesOf(locker, key));
  const [first] = current;
  if (!first) return undefined;
  if (first.count === undefined) return fromWhole(passwordOf(first.credential));
  if (current.length !== first.count) throw damagedValue();
  return fromPieces(current.map(({ credential }) => passwordOf(credential)));
}

function write(locker: Locker, key: string, value: string): void {
  // Probes that a terminated app left behind take up room too.
  locker.tryRemove(locker.list(PROBE_RESOURCE));
  const all = entriesOf(locker, key);
  const current = currentOf(all);
  for (const entry of all) if (!current.includes(entry)) locker.remove(entry.credential);
  const generation = (current[0]?.generation ?? 0) + 1;
  locker.add(RESOURCE, credentialsFor(locker, key, generation, value));
  locker.tryRemove(current.map(({ credential }) => credential));
}

/** A value's credentials, in the order in which to add them. */
function credentialsFor(
  locker: Locker,
  key: string,
  generation: number,
  value: string,
): NewCredential[] {
  const named = (index: number, count?: number): string =>
    userNameOf({ key, generation, index, count });
  const whole = toWhole(value);
  if (holdsPasswordOf(locker, whole.length)) return [{ userName: named(0), password: whole }];
  return toPieces(value)
    .map((password, index, { length }) => ({ userName: named(index, length), password }))
    .reverse();
}

/** Tried with a dummy: a real value that the vault cut short would hide the last good one. */
function holdsPasswordOf(locker: Locker, length: number): boolean {
  try {
    if (length > PIECE_LENGTH) probe(locker, [{ userName: "x", password: "x".repeat(length) }]);
    return true;
  } catch {
    // If the length was not the cause, the pieces fail too, and that error is reported.
    return false;
  }
}

/** Throws unless this many of the largest grants can be added. */
function requireRoom(locker: Locker, grants: number): void {
  const copies = Array.from({ length: grants }, (_, generation) =>
    credentialsFor(locker, LARGEST.key, generation, LARGEST.value),
  );
  probe(locker, copies.flat());
}

function probe(locker: Locker, credentials: NewCredential[]): void {
  const clear = (): void => locker.tryRemove(locker.list(PROBE_RESOURCE));
  clear();
  locker.add(PROBE_RESOURCE, credentials);
  clear();
}

function entries(locker: Locker): Entry[] {
  return locker.list(RESOURCE).flatMap((credential) => {
    const label = labelOf(credential.userName);
    return label ? [{ ...label, credential }] : [];
  });
}

/** Oldest first. There are two generations after a write that was cut short. */
function entriesOf(locker: Locker, key: string): Entry[] {
  return entries(locker)
    .filter((entry) => entry.key === key)
    .sort((left, right) => left.generation - right.generation || left.index - right.index);
}

/** The newest generation that counts. */
function currentOf(sorted: Entry[]): Entry[] {
  const first = sorted.filter(({ index }) => index === 0).pop();
  return sorted.filter(
    ({ generation, count }) => generation === first?.generation && count === first.count,
  );
}
