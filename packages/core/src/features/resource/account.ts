import { invalidArgument, type OAuthError } from "../../base/errors.js";
import { type Client, contextOf } from "../../client/client.js";
import type { Session } from "../../client/session.js";
import type { SignInOptions } from "../../client/sign-in-options.js";
import { type SignInResult, signIn } from "../../client/start-sign-in.js";
import { inStore, readGrant, writeGrant } from "../../driver/records.js";
import { expired } from "../../protocol/grant.js";
import { withEarlyListener } from "./early-listener.js";
import { placeholderClient, type Settings } from "./options.js";
import { type Kept, planSignIn } from "./plan.js";
import { withProfile } from "./profiles.js";
import {
  readRecord,
  recordKey,
  sameRegistration,
  storedIssuer,
  unlessUnreadable,
} from "./record.js";
import { registeredClient } from "./registered-client.js";
import { chooseClient, type Registration } from "./registration.js";
import { needsOfflineAccess, OFFLINE_ACCESS, scopesNotIn, scopesToAsk } from "./scopes.js";

/** As `SignInOptions`, but without `scopes` the server says which are needed. */
export interface ResourceSignInOptions extends Omit<SignInOptions, "scopes"> {
  scopes?: readonly string[] | undefined;
}

/** An ordinary client, and the registration that it was made for. */
export interface Connection {
  client: Client;
  registration: Registration;
}

const EVERYTHING: Kept = ["resourceParameter", "scopes", "user"];

/** One account at one resource. Its registration can change with each sign-in, in any process. */
export class ResourceAccount {
  readonly name: string;
  /** Set by the first `load` that finds a record, and by each sign-in. */
  #connection: Connection | undefined;
  readonly #settings: Settings;
  /** The newest client that we registered, so that a retry after a failed sign-in reuses it. */
  #unstored: Registration | undefined;
  #stepUps = 0;
  #deniedScopes = new Set<string>();
  #lastStepUp: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings, name: string) {
    this.#settings = settings;
    this.name = name;
  }

  /** For sessions, which exist only once a sign-in has been loaded or made. */
  get connection(): Connection {
    return this.#connection as Connection;
  }

  /** The stored sign-in, as the ordinary client of its registration sees it. */
  async load(): Promise<Session | undefined> {
    const key = await recordKey(this.#settings, this.name);
    const { registration } = (await readRecord(this.#settings, key)) ?? {};
    if (!registration || sameRegistration(registration, this.#connection?.registration)) {
      return this.#connection?.client.restore(this.name);
    }
    this.#connection = {
      client: registeredClient(this.#settings, key, registration),
      registration,
    };
    // Again, as another process may have signed in meanwhile.
    return this.load();
  }

  async forget(): Promise<void> {
    if (this.#connection) return this.#connection.client.forget(this.name);
    const key = await recordKey(this.#settings, this.name);
    // The record may be unreadable, and any client of its key can remove it.
    const { resource } = this.#settings;
    const standIn = { resource, issuer: resource, ...placeholderClient(resource) };
    await registeredClient(this.#settings, key, standIn).forget(this.name);
  }

  /** With no refresh token to replace a rejected token, only a new sign-in helps. */
  async expire(rejected: string): Promise<void> {
    // This client's store has one record, whatever the key.
    const { store } = contextOf(this.connection.client);
    await store.withLock("", async (entry) => {
      const grant = await readGrant(store, "");
      if (grant?.accessToken === rejected) await writeGrant(entry, expired(grant));
    });
    await this.load();
  }

  /** Opens the browser only if the grant is dead, or some of the scopes were never asked for. */
  async authorize(options: ResourceSignInOptions): Promise<SignInResult | undefined> {
    const stored = await this.load();
    if (stored && (await isAlive(stored, options.signal))) {
      const isSettled = this.#neverAsked(stored, options.scopes).length === 0;
      return isSettled ? undefined : this.signIn(options, EVERYTHING);
    }
    return this.signIn(options, ["resourceParameter", "scopes"]).catch((error: OAuthError) => {
      // A scope that the provider has withdrawn must not keep the user out for good.
      if (!stored?.scopes.length || error.code !== "invalid_scope") throw error;
      return this.signIn(options, ["resourceParameter"]);
    });
  }

  /** Those of `scopes` that are not among `held`, as this account's provider names them. */
  lacking(held: readonly string[], scopes: readonly string[]): string[] {
    return scopesNotIn(contextOf(this.connection.client).provider, held, scopes);
  }

  #neverAsked(stored: Session, scopes: readonly string[] = []): string[] {
    return this.lacking([...stored.scopes, ...stored.missingScopes], scopes);
  }

  /** Opens the browser. */
  async signIn(options: ResourceSignInOptions, kept: Kept = []): Promise<SignInResult> {
    const settings = this.#settings;
    const { store, launcher, receiver } = settings;
    if (!launcher || !receiver) throw invalidArgument("client", "a launcher and a receiver");
    const { signal } = options;
    await inStore(() => store.prepare?.());
    const key = await recordKey(settings, this.name);
    // A sign-in replaces a record that cannot be read.
    const stored = await unlessUnreadable(readRecord(settings, key));

    const past = { stored, kept, holderOfSecret: await this.#holderOfSecret() };
    const traced = withTrace(settings);
    const plan = await planSignIn(traced, past, options);
    const { server, authorizationServer, target, user } = plan;

    const askFor = async (wanted: readonly string[]): Promise<SignInResult> => {
      const request = {
        ...options,
        ...scopesToAsk(withProfile(authorizationServer.provider), wanted, plan.earlier),
        account: this.name,
        subject: user?.subject,
        loginHint: options.loginHint ?? user?.email,
        extraParameters: plan.extraParameters,
      };
      const previous = this.#unstored ?? stored?.registration;
      const browser = {
        launcher,
        receiver:
          typeof receiver === "function" ? receiver(previous?.registered?.redirectUri) : receiver,
      };
      return withEarlyListener(browser, async (redirectUri, ports) => {
        const { scopes } = request;
        const need = { target, redirectUri, scopes, laterScopes: server.supportedScopes, signal };
        const registration = await chooseClient(traced, authorizationServer, previous, need);
        this.#unstored = registration;
        const client = registeredClient(settings, key, registration, ports);
        const result = await signIn(contextOf(client), request);
        this.#connection = { client, registration };
        this.#unstored = undefined;
        return result;
      });
    };

    if (options.scopes) return askFor(options.scopes);
    const { defaultScopes } = server;
    const named = [...(plan.earlier?.scopes ?? []), ...defaultScopes];
    if (!needsOfflineAccess(named, authorizationServer)) return askFor(defaultScopes);
    return askFor([...defaultScopes, OFFLINE_ACCESS]).catch((error: OAuthError) => {
      // A provider may offer this scope and yet deny it to this client.
      if (error.code !== "invalid_scope") throw error;
      return askFor(defaultScopes);
    });
  }

  /** The issuer that the app's client secret has been used at, unless the app names one. */
  async #holderOfSecret(): Promise<string | undefined> {
    const { clientSecret, issuer } = this.#settings;
    if (!clientSecret || issuer !== undefined) return undefined;
    return (await storedIssuer(this.#settings, this.name)) ?? this.#unstored?.issuer;
  }

  /**
   * Asks the user for scopes that the server demands, but for none twice and only `maxStepUps`
   * times. Calls take turns, so that requests which are refused together open one browser.
   */
  stepUp(scopes: string[], signal: AbortSignal | undefined): Promise<void> {
    const turn = this.#lastStepUp.then(async () => {
      const { launcher, receiver, maxStepUps } = this.#settings;
      const stored = await this.load();
      if (!stored || !launcher || !receiver || this.#stepUps >= maxStepUps) return;
      if (this.#neverAsked(stored, scopes).every((scope) => this.#deniedScopes.has(scope))) return;
      this.#stepUps++;
      await this.signIn({ scopes, signal }, EVERYTHING).catch((error: OAuthError) => {
        if (error.code === "access_denied") {
          for (const scope of scopes) this.#deniedScopes.add(scope);
        }
        throw error;
      });
    });
    this.#lastStepUp = turn.catch(() => {});
    return turn;
  }
}

/** Only a dead grant leads to the browser. An outage or a damaged store is the caller's to see. */
async function isAlive(session: Session, signal: AbortSignal | undefined): Promise<boolean> {
  return session.accessToken({ signal }).then(
    () => !session.signInNeeded,
    (error: OAuthError) => {
      if (error.action !== "sign_in") throw error;
      return false;
    },
  );
}

/** An ordinary client traces its own requests. These settings are for those made before it exists. */
function withTrace(settings: Settings): Settings {
  const { observer, transport, clock } = settings;
  return { ...settings, transport: observer?.transport(transport, clock) ?? transport };
}
