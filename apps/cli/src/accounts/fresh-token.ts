// The commonest run of `token` only reads a store, and loading the client would be much of its
// time. So a token that is plainly valid is taken from the record, whose format is a promise.
import { exitOnInterrupt } from "../interrupt.js";
import { chooseAccount } from "./current.js";
import { fieldsOf, parseEntry, parseJson } from "./entry.js";
import { keyPrefix } from "./key-prefix.js";
import { storeNamed } from "./store-names.js";

/** More than the core's own margin, so that every close call is left to the core. */
const MARGIN_MS = 300_000;

/** The account's access token, unless anything about it needs a decision. */
export async function freshToken(named: string | undefined): Promise<string | undefined> {
  const key = keyPrefix() + (await chooseAccount(named));
  const text = (await storeNamed("file").read(key)) ?? (await readFromKeychain(key));
  if (text === undefined) return undefined;
  const { client, record } = parseEntry(text);
  const { version, grant, refusal } = fieldsOf(parseJson(record));
  if (!client.provider || client.dpop || version !== 1 || refusal) return undefined;

  const { accessToken, obtainedAt, expiresAt, refreshExpiresAt = expiresAt } = fieldsOf(grant);
  const now = Date.now();
  const isAhead = (time: unknown): boolean => typeof time === "number" && now < time - MARGIN_MS;
  const isPast = typeof obtainedAt === "number" && obtainedAt <= now;
  const isFresh = isPast && isAhead(expiresAt) && isAhead(refreshExpiresAt);
  const isToken = typeof accessToken === "string" && /^[ -~]+$/.test(accessToken);
  return isFresh && isToken ? accessToken : undefined;
}

/** The user may be shown a prompt, and press Ctrl-C. */
function readFromKeychain(key: string): Promise<string | undefined> {
  return storeNamed("keychain").read(key).finally(exitOnInterrupt());
}
