import { invalidArgument, type OAuthError } from "../../base/errors.js";
import { type Client, contextOf } from "../../client/client.js";
import type { Session } from "../../client/session.js";
import type { SignInOptions } from "../../client/sign-in-options.js";
import { signIn } from "../../client/start-sign-in.js";
import { inStore, isUnreadableRecord, readGrant, writeGrant } from "../../driver/records.js";
import { expired } from "../../protocol/grant.js";
import { unique } from "../../protocol/scopes.js";
import { withEarlyListener } from "./early-listener.js";
import { discoverServer, sameIssuer } from "./metadata.js";
import type { Settings } from "./options.js";
import { readRecord, recordKey, sameRegistration } from "./record.js";
import { registeredClient } from "./registered-client.js";
import { chooseClient, type Registration, resourceIndicator } from "./registration.js";

/** As `SignInOptions`, but without `scopes` the server says which are needed. */
export interface ResourceSignInOptions extends Omit<SignInOptions, "scopes"> {
  scopes?: readonly string[] | undefined;
}

/** An ordinary client, and the registration that it was made for. */
export interface Connection {
  client: Client;
  registration: Registration;
}

/** One account at one resource. Its registration can change with each sign-in, in any process. */
export class ResourceAccount {
  readonly name: string;
  /** Set by the first `load` that finds a record, and by each sign-in. */
  connection: Connection | undefined;
  readonly #settings: Settings;
  /** The newest client that we registered, so that a retry after a failed sign-in reuses it. */
  #unstored: Registration | undefined;
  #stepUps = 0;
  #denied = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings, name: string) {
    this.#settings = settings;
    this.name = name;
  }

  /** The stored sign-in, as the ordinary client of its registration sees it. */
  async load(): Promise<Session | undefined> {
    const key = await recordKey(this.#settings, this.name);
    const { registration } = (await readRecord(this.#settings, key)) ?? {};
    if (!registration || sameRegistration(registration, this.connection?.registration)) {
      return this.connection?.client.restore(this.name);
    }
    this.connection = { client: registeredClient(this.#settings, key, registration), registration };
    return this.load();
  }

  async forget(): Promise<void> {
    if (this.connection) return this.connection.client.forget(this.name);
    const key = await recordKey(this.#settings, this.name);
    // The record may be unreadable, and any client of its key can remove it.
    const { resource } = this.#settings;
    const provider = { authorizationEndpoint: resource, tokenEndpoint: resource };
    const standIn = { resource, issuer: resource, provider, clientId: "unregistered" };
    await registeredClient(this.#settings, key, standIn).forget(this.name);
  }

  /** With no refresh token to replace a rejected token, only a new sign-in helps. */
  async expire(rejected: string): Promise<void> {
    // This client's store has one record, whatever the key.
    const { store } = contextOf((this.connection as Connection).client);
    await store.withLock("", async (entry) => {
      const grant = await readGrant(store, "");
      if (grant?.accessToken === rejected) await writeGrant(entry, expired(grant));
    });
    await this.load();
  }

  /** Opens the browser only if the grant is dead, or some of the scopes were never asked for. */
  async authorize(options: ResourceSignInOptions): Promise<void> {
    const stored = await this.load();
    const alive = await stored?.accessToken({ signal: options.signal }).then(
      () => !stored.signInNeeded,
      (error: OAuthError) => {
        if (error.action === "sign_in") return false;
        throw error;
      },
    );
    const isSettled = (scope: string): boolean | undefined =>
      stored?.hasScopes(scope) || stored?.missingScopes.includes(scope);
    if (alive && (options.scopes ?? []).every(isSettled)) return;
    await this.signIn(options, stored, alive).catch((error: OAuthError) => {
      // A scope that the provider has withdrawn must not keep the user out for good.
      if (alive || !stored?.scopes.length || error.code !== "invalid_scope") throw error;
      return this.signIn(options);
    });
  }

  /** Opens the browser. The new grant keeps the scopes of `earlier`, and its user if it is alive. */
  async signIn(options: ResourceSignInOptions, earlier?: Session, alive = false): Promise<void> {
    const settings = this.#settings;
    const { store, launcher, receiver: given } = settings;
    if (!launcher || !given) throw invalidArgument("client", "a launcher and a receiver");
    const { signal } = options;
    await inStore(() => store.prepare?.());
    const key = await recordKey(settings, this.name);
    const previous = this.#unstored ?? (await this.#storedRegistration(key));
    const transport = settings.observer?.transport(settings.transport, settings.clock);
    const traced = { ...settings, transport: transport ?? settings.transport };
    const server = await discoverServer(traced, signal);

    // Scope names and users mean nothing at another provider.
    const before = this.connection?.registration;
    const kept = sameIssuer(before?.issuer, server.issuer) ? earlier : undefined;
    const resourceParameter = settings.resourceParameter ?? (kept && before?.resourceParameter);
    const resource = resourceIndicator({ resource: server.resource, resourceParameter });
    const { resource: _replaced, ...extraParameters } = options.extraParameters ?? {};
    const scopes = unique([...(kept?.scopes ?? []), ...(options.scopes ?? server.defaultScopes)]);
    const user = alive ? kept?.identity : undefined;
    const request = {
      ...options,
      account: this.name,
      scopes,
      declinedScopes: kept?.missingScopes.filter((scope) => !scopes.includes(scope)),
      subject: user?.subject,
      loginHint: options.loginHint ?? user?.email,
      extraParameters: resource ? { ...extraParameters, resource } : extraParameters,
    };

    const receiver = typeof given === "function" ? given(previous?.registered?.redirectUri) : given;
    this.connection = await withEarlyListener(
      { receiver, launcher },
      async (redirectUri, ports) => {
        const need = { resourceParameter, redirectUri, scopes, signal };
        const registration = await chooseClient(traced, server, previous, need);
        this.#unstored = registration;
        const client = registeredClient(settings, key, registration, ports);
        await signIn(contextOf(client), request);
        return { client, registration };
      },
    );
    this.#unstored = undefined;
  }

  /** A sign-in replaces a record that cannot be read. */
  async #storedRegistration(key: string): Promise<Registration | undefined> {
    try {
      return (await readRecord(this.#settings, key))?.registration;
    } catch (error) {
      if (isUnreadableRecord(error)) return undefined;
      throw error;
    }
  }

  /**
   * Asks the user for scopes that the server demands, but for none twice and only `maxStepUps`
   * times. Calls take turns, so that requests which are refused together open one browser.
   */
  stepUp(scopes: string[], signal: AbortSignal | undefined): Promise<void> {
    const turn = this.#queue.then(async () => {
      const { launcher, receiver, maxStepUps } = this.#settings;
      const stored = await this.load();
      if (!stored || !launcher || !receiver || this.#stepUps >= maxStepUps) return;
      const isNew = (scope: string): boolean =>
        !stored.hasScopes(scope) &&
        !stored.missingScopes.includes(scope) &&
        !this.#denied.has(scope);
      if (!scopes.some(isNew)) return;
      this.#stepUps++;
      await this.signIn({ scopes, signal }, stored, true).catch((error: OAuthError) => {
        if (error.code === "access_denied") for (const scope of scopes) this.#denied.add(scope);
        throw error;
      });
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
