import { contextOf, SIGN_IN_OPTIONS, type UnreadableAccount } from "../../client/client.js";
import { type AccountInfo, describeGrant, type Session } from "../../client/session.js";
import { unlessAborted } from "../../driver/abort-and-timeout.js";
import { accountName, checkOptionNames } from "../../driver/context.js";
import { isUnreadableRecord } from "../../driver/records.js";
import { expandScopes } from "../../protocol/scopes.js";
import { ResourceAccount, type ResourceSignInOptions } from "./account.js";
import { checkSettings, type ResourceClientOptions, type Settings } from "./options.js";
import { readRecord, recordKey, storedAccounts } from "./record.js";
import { registeredClient } from "./registered-client.js";
import { resourceSession } from "./session.js";

/** Signs users in to one server that is known only by its URL. Its functions work unbound. */
export interface ResourceClient {
  /** Returns the stored sign-in if it is valid and has the scopes. Otherwise it opens the browser. */
  authorize(options?: ResourceSignInOptions): Promise<Session>;
  /** Always opens the browser. Success replaces the account's stored sign-in. */
  signIn(options?: ResourceSignInOptions): Promise<Session>;
  /** Returns the stored sign-in, if there is one. It makes no request. */
  restore(account?: string): Promise<Session | undefined>;
  /** Lists the stored sign-ins for this server, without secrets. */
  accounts(): Promise<(AccountInfo | UnreadableAccount)[]>;
  /** Removes a stored sign-in and its registration, even if they cannot be read. */
  forget(account?: string): Promise<void>;
}

/**
 * Makes a client for a server such as an MCP server. Each sign-in finds the server's provider
 * (RFC 9728), registers the app if need be (RFC 7591), and asks for a token for that server alone
 * (RFC 8707). This call does no I/O, and throws at once for options that cannot work.
 */
export function createResourceClient(options: ResourceClientOptions): ResourceClient {
  const settings = checkSettings(options);
  const accounts = new Map<string, ResourceAccount>();
  const accountOf = (given: string | undefined): ResourceAccount => {
    const name = accountName(given);
    const account = accounts.get(name) ?? new ResourceAccount(settings, name);
    accounts.set(name, account);
    return account;
  };
  const start = async (
    method: "authorize" | "signIn",
    given: ResourceSignInOptions = {},
  ): Promise<Session> => {
    const { scopes: typed, ...rest } = checkOptionNames(given, SIGN_IN_OPTIONS);
    const scopes = typed === undefined ? undefined : expandScopes(ANY_PROVIDER, typed);
    const account = accountOf(rest.account);
    const result = await unlessAborted(account[method]({ ...rest, scopes }), rest.signal);
    const redirectParameters = result?.redirectParameters;
    return resourceSession(account, { scopes, appData: rest.appData, redirectParameters });
  };
  return {
    authorize: (request) => start("authorize", request),
    signIn: (request) => start("signIn", request),
    async restore(name) {
      const account = accountOf(name);
      return (await account.load()) && resourceSession(account);
    },
    accounts: () => listAccounts(settings),
    forget: async (name) => accountOf(name).forget(),
  };
}

/** Scopes are checked before the provider is known. */
const ANY_PROVIDER = {
  authorizationEndpoint: "",
  tokenEndpoint: "",
  dialect: { scopesOptional: true },
};

async function listAccounts(settings: Settings): Promise<(AccountInfo | UnreadableAccount)[]> {
  const accounts: (AccountInfo | UnreadableAccount)[] = [];
  for (const account of await storedAccounts(settings)) {
    try {
      const key = await recordKey(settings, account);
      const record = await readRecord(settings, key);
      if (!record) continue;
      const context = contextOf(registeredClient(settings, key, record.registration));
      accounts.push(describeGrant(context, account, record.grant));
    } catch (error) {
      if (!isUnreadableRecord(error)) throw error;
      accounts.push({ account, error });
    }
  }
  return accounts;
}
