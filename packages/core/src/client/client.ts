import { invalidArgument, type OAuthError } from "../base/errors.js";
import type { ClientOptions } from "../driver/client-options.js";
import { accountName, type Context, checkOptionNames, createContext } from "../driver/context.js";
import { keeperOf } from "../driver/grant-keeper.js";
import { accountAt, locateGrant, readLocated } from "../driver/grant-location.js";
import { inStore, isUnreadableRecord } from "../driver/records.js";
import { NO_GRANT } from "../protocol/grant.js";
import { authorize, signInAnew } from "./authorize.js";
import { type AccountInfo, createSession, describeGrant, type Session } from "./session.js";
import type { BeginOptions, PendingSignIn, SignInOptions } from "./sign-in-options.js";
import { begin, complete } from "./start-sign-in.js";

/** Signs users in to one provider as one registered client. Its functions work unbound. */
export interface Client {
  /**
   * Returns the stored sign-in if it is valid and has these scopes. Otherwise opens the browser, and
   * asks for the earlier scopes too. A declined scope is reported in `missingScopes`, not asked again.
   */
  authorize(options: SignInOptions): Promise<Session>;
  /** Always opens the browser, for exactly these scopes. Success replaces the stored sign-in. */
  signIn(options: SignInOptions): Promise<Session>;
  /** Returns the stored sign-in, if there is one. It opens no browser and makes no request. */
  restore(account?: string): Promise<Session | undefined>;
  /** Starts a sign-in whose redirect your app receives by itself. You open the returned URL. */
  begin(options: BeginOptions): Promise<PendingSignIn>;
  /** Finishes such a sign-in, in this process or a later one. It works once per `begin`. */
  complete(redirectUrl: string, options?: { signal?: AbortSignal | undefined }): Promise<Session>;
  /** This client's stored sign-ins, by name, with no secrets. */
  accounts(): Promise<(AccountInfo | UnreadableAccount)[]>;
  /** Removes a stored sign-in without reading it, so also one that `restore` cannot open. */
  forget(account?: string): Promise<void>;
}

/** A stored sign-in that cannot be opened. `signIn` replaces it, and `forget` removes it. */
export interface UnreadableAccount {
  readonly account: string;
  readonly error: OAuthError;
}

export const SIGN_IN_OPTIONS = [
  "scopes",
  "account",
  "signal",
  "loginHint",
  "prompt",
  "extraParameters",
  "appData",
  "timeoutMs",
];

const contexts = /* @__PURE__ */ new WeakMap<Client, Context>();

/** Lets the optional parts be functions that bundlers can drop, rather than methods. */
export function contextOf(client: Client): Context {
  const context = contexts.get(client);
  if (!context) throw invalidArgument("client", "what createClient returned");
  return context;
}

/** Makes a client. It does no I/O, and throws at once for options that cannot work. */
export function createClient(options: ClientOptions): Client {
  const context = createContext(options);
  const client: Client = {
    authorize: async (request) => authorize(context, checkOptionNames(request, SIGN_IN_OPTIONS)),
    signIn: async (request) => signInAnew(context, checkOptionNames(request, SIGN_IN_OPTIONS)),
    async restore(name) {
      const account = accountName(name);
      const keeper = keeperOf(context, account);
      await keeper.restore();
      return keeper.grant === NO_GRANT ? undefined : createSession(context, { account });
    },
    begin: async (request) =>
      begin(context, checkOptionNames(request, [...SIGN_IN_OPTIONS, "redirectUri"])),
    complete: async (redirectUrl, { signal } = {}) =>
      createSession(context, await complete(context, redirectUrl, signal)),
    accounts: () => listAccounts(context),
    forget: async (name) => keeperOf(context, accountName(name)).signOut(),
  };
  contexts.set(client, context);
  return client;
}

async function listAccounts(context: Context): Promise<(AccountInfo | UnreadableAccount)[]> {
  const keys = (await inStore(() => context.store.keys())).sort();
  const stored = new Set(keys);
  const accounts: (AccountInfo | UnreadableAccount)[] = [];
  for (const account of new Set(keys.map((key) => accountAt(context, key)))) {
    if (account === undefined) continue;
    try {
      const key = await locateGrant(context, account, keys);
      const grant = stored.has(key) && (await readLocated(context, account, key));
      if (grant) accounts.push(describeGrant(context, account, grant));
    } catch (error) {
      if (!isUnreadableRecord(error)) throw error;
      accounts.push({ account, error });
    }
  }
  return accounts;
}
