// The keychain of Linux and the BSDs: GNOME Keyring, KeePassXC, KWallet or another Secret Service.
// https://specifications.freedesktop.org/secret-service/latest/

import type { Call, Variant } from "./dbus-wire.js";
import { type Keychain, keychainLocked, type Search } from "./keychain.js";
import { accessRefused, noCollection } from "./secret-service-errors.js";
import { ALGORITHM, decrypt, encrypt, startKeyExchange } from "./secret-transfer.js";
import { type Bus, BusError, connectToBus } from "./session-bus.js";

const SECRETS = "org.freedesktop.secrets";
const ROOT = "/org/freedesktop/secrets";
const API = "org.freedesktop.Secret";
/** The object path that stands for "none". */
const NONE = "/";
const SECRET = "(oayays)";
const NO_SUCH_OBJECT = /\.Unknown(Object|Method)$/;
/** One exchange in 256 has to be made again. */
const EXCHANGE_TRIES = 5;

type Secret = [session: string, iv: Buffer, value: Buffer, contentType: string];

/** The key that secrets travel under, and the service's name for it. */
interface Session {
  path: string;
  key: Buffer;
}

/** A visit to the Secret Service, over one connection. Its caller explains the bus's errors. */
export class SecretService implements Keychain {
  readonly #service: string;
  readonly #signal: AbortSignal;
  #bus: Promise<Bus> | undefined;
  #session: Promise<Session> | undefined;
  prompting = false;

  constructor(service: string, signal: AbortSignal) {
    this.#service = service;
    this.#signal = signal;
  }

  /** A locked KeePassXC database hides its items, so finding none counts only after unlocking. */
  async read(account: string, search: Search): Promise<string[]> {
    // GNOME Keyring can abort if a client's first call reads a property, so this one goes first.
    const main = await this.#defaultCollection();
    const mainIsOpen = main !== NONE && !(await this.#isLocked(main));
    const { isWanted = () => true } = search;
    let secrets = mainIsOpen ? await this.#secrets(account, search) : [];
    if (secrets.some(isWanted)) return secrets;

    const all = await this.#property<string[]>(ROOT, "Service", "Collections");
    const locked = await this.#lockedAmong(main === NONE ? all : [...new Set([main, ...all])]);
    // With everything locked, KeePassXC would hold the search open behind a dialog of its own.
    const anyIsOpen = all.some((one) => !locked.includes(one));
    if (!mainIsOpen && anyIsOpen) secrets = await this.#secrets(account, search);

    for (const collection of locked) {
      if (secrets.some(isWanted)) break;
      if (collection !== main) {
        // A first sign-in must not depend on some old keyring whose password is long forgotten.
        if (!search.isWanted) continue;
        if (await this.#isSearchableWhileLocked(collection)) continue;
      }
      await this.#unlock([collection], search);
      secrets = await this.#secrets(account, search);
    }
    if (secrets.length === 0 && main === NONE) throw noCollection();
    return secrets;
  }

  async #secrets(account: string, search: Search): Promise<string[]> {
    const query = method(ROOT, "Service.SearchItems", "a{ss}", this.#attributes(account));
    const [open, closed] = await this.#call<[string[], string[]]>(query, "aoao");
    const { path, key } = await this.#openSession();
    if (closed.length > 0) await this.#unlock(closed, search);
    const secrets: string[] = [];
    for (const item of [...open, ...closed].sort()) {
      const request = method(item, "Item.GetSecret", "o", path);
      const [[, iv, value]] = await this.#call<[Secret]>(request, SECRET);
      secrets.push(decrypt(key, iv, value));
    }
    return secrets;
  }

  async add(account: string, secret: string): Promise<void> {
    const { path, key } = await this.#openSession();
    const properties = Object.entries({
      [`${API}.Item.Label`]: ["s", `keyring:${account}@${this.#service}`],
      [`${API}.Item.Attributes`]: ["a{ss}", this.#attributes(account)],
    });
    const replace = false;
    const args = [properties, [path, ...encrypt(key, secret), "text/plain"], replace];
    const collection = await this.#defaultCollection();
    const request = method(collection, "Collection.CreateItem", `a{sv}${SECRET}b`, ...args);
    const [, prompt] = await this.#call<[string, string]>(request, "oo");
    await this.#show(prompt);
  }

  async #defaultCollection(): Promise<string> {
    const request = method(ROOT, "Service.ReadAlias", "s", "default");
    const [path] = await this.#call<[string]>(request, "o");
    return path;
  }

  async #lockedAmong(collections: string[]): Promise<string[]> {
    const locked: string[] = [];
    for (const collection of collections) {
      try {
        if (await this.#isLocked(collection)) locked.push(collection);
      } catch (error) {
        // GNOME Keyring lists a keyring that was copied in while it ran, but has no object for it.
        const isMissing = error instanceof BusError && NO_SUCH_OBJECT.test(error.reply ?? "");
        if (!isMissing) throw error;
      }
    }
    return locked;
  }

  #isLocked(collection: string): Promise<boolean> {
    return this.#property(collection, "Collection", "Locked");
  }

  /** GNOME Keyring's are. oo7 lists a locked collection's items, but its searches find none. */
  async #isSearchableWhileLocked(collection: string): Promise<boolean> {
    const everything = method(collection, "Collection.SearchItems", "a{ss}", []);
    const [items] = await this.#call<[string[]]>(everything, "ao").catch(() => []);
    return items !== undefined && items.length > 0;
  }

  async #unlock(objects: string[], search: Search): Promise<void> {
    if (!search.mayPrompt) throw keychainLocked("The keychain is locked.");
    const request = method(ROOT, "Service.Unlock", "ao", objects);
    const [, prompt] = await this.#call<[string[], string]>(request, "aoo");
    await this.#show(prompt);
  }

  /**
   * Shows a prompt, if there is one, and rejects unless the user agrees. At the deadline we only
   * disconnect, because a call to `Dismiss` crashes GNOME Keyring.
   */
  async #show(prompt: string): Promise<void> {
    if (prompt === NONE) return;
    const bus = await this.#connect();
    await Promise.all([
      bus.subscribe(`sender='${SECRETS}',path='${prompt}',member='Completed'`),
      bus.subscribe(`sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='${SECRETS}'`),
    ]);
    this.prompting = true;
    const [end] = await Promise.all([
      bus.signal(({ path, member }) => path === prompt || member === "NameOwnerChanged"),
      this.#call(method(prompt, "Prompt.Prompt", "s", ""), ""),
    ]).finally(() => {
      this.prompting = false;
    });
    if (end.path !== prompt) throw new Error("it quit while it showed a prompt");
    const [dismissed] = end.body();
    if (dismissed) throw accessRefused("its prompt was dismissed or could not be shown");
  }

  #openSession(): Promise<Session> {
    this.#session ??= this.#exchangeKeys();
    return this.#session;
  }

  async #exchangeKeys(): Promise<Session> {
    for (let tries = 0; tries < EXCHANGE_TRIES; tries += 1) {
      const { publicKey, finish } = startKeyExchange();
      const request = method(ROOT, "Service.OpenSession", "sv", ALGORITHM, ["ay", publicKey]);
      const [[, theirs], path] = await this.#call<[Variant<Buffer>, string]>(request, "vo");
      const key = finish(theirs);
      if (key) return { path, key };
    }
    throw new Error("its key exchange is faulty");
  }

  #attributes(account: string): string[][] {
    return Object.entries({ service: this.#service, username: account });
  }

  async #property<T>(path: string, kind: string, name: string): Promise<T> {
    const get = "org.freedesktop.DBus.Properties.Get";
    const request = { ...method(path, "", "ss", `${API}.${kind}`, name), method: get };
    const [[, value]] = await this.#call<[Variant<T>]>(request, "v");
    return value;
  }

  async #call<T extends unknown[]>(request: Call, returns: string): Promise<T> {
    return (await this.#connect()).call<T>(request, returns);
  }

  #connect(): Promise<Bus> {
    this.#bus ??= connectToBus(this.#signal);
    return this.#bus;
  }
}

function method(path: string, name: string, signature: string, ...args: unknown[]): Call {
  return { destination: SECRETS, path, method: `${API}.${name}`, signature, args };
}
