// The commonest run of `token` only reads a file. It needs no network, browser or keychain code.
import { createClient, google } from "@native-oauth/core";
import { fileStore } from "@native-oauth/keychain-store";
import { PROGRAM } from "../names.js";
import { chooseAccount } from "./current.js";
import { parseEntry } from "./entry.js";
import { keyPrefix } from "./key-prefix.js";

/** The account's access token, if it is in the file store and the core would only hand it out. */
export async function freshFileToken(named: string | undefined): Promise<string | undefined> {
  const account = await chooseAccount(named);
  const text = await fileStore({ appName: PROGRAM }).read(keyPrefix() + account);
  if (text === undefined) return undefined;
  const { client, record } = parseEntry(text);
  if (!client.provider || client.dpop) return undefined;

  const provider = client.provider === "google" ? google() : client.provider;
  return new Promise((resolve, reject) => {
    // A port that failed would make the core retry, or fall back on the old token. So none answers.
    const giveUp = (): Promise<never> => new Promise(() => resolve(undefined));
    createClient({
      provider,
      clientId: client.id,
      store: { read: async () => record, keys: giveUp, withLock: giveUp },
      transport: giveUp,
      crypto: { randomBytes: noRandomBytes, sha256: giveUp },
      clock: { now: Date.now, after: () => () => {} },
    })
      .restore(account)
      .then((session) => (session?.signInNeeded ? undefined : session?.accessToken()))
      .then(resolve, reject);
  });
}

function noRandomBytes(): never {
  throw new Error("Reading a token needs no random bytes.");
}
