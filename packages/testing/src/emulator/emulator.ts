import { readAuthorization, redirectUrl } from "./authorize.js";
import {
  type ClientOptions,
  type ClientState,
  type EmulatorClient,
  READY_CLIENT,
} from "./clients.js";
import { checkOffered, decide } from "./consent.js";
import { waitingDevice } from "./device.js";
import { issueServiceAccountKey } from "./event-stream.js";
import { type SecurityEventOptions, signEvent } from "./event-tokens.js";
import type { Fault, FaultHandle } from "./faults.js";
import type { EventDelivery } from "./pushes.js";
import { AUTHORIZE_PATHS, ROUTES, type Route } from "./routes.js";
import { fullScope, withOpenId } from "./scopes.js";
import { type LoggedRequest, Server } from "./server.js";
import {
  type ConsentChoice,
  DEFAULT_SETTINGS,
  type EmulatorSettings,
  withChanges,
} from "./settings.js";
import { State } from "./state.js";
import { type StubReply, stubRoute } from "./stubs.js";
import type { EmulatorUser, UserOptions } from "./users.js";

/** How to start an emulator. */
export interface EmulatorOptions extends Partial<EmulatorSettings> {
  /** Default: a free port. */
  port?: number | undefined;
  /** The time in milliseconds, to share a test's fake clock. Default `Date.now`. */
  now?: (() => number) | undefined;
}

/** Names a user's grant to a client. */
export interface GrantOptions {
  /** An e-mail address or `sub`. Default user@example.com. */
  user?: string | undefined;
  /** Default: the ready Desktop client. */
  clientId?: string | undefined;
}

/** Starts an emulator of Google's OAuth endpoints on 127.0.0.1. */
export function startEmulator(options: EmulatorOptions = {}): Promise<Emulator> {
  return startWithRoutes(options, () => ({}));
}

/** `startEmulator` with more routes than Google has, for the command. */
export async function startWithRoutes(
  options: EmulatorOptions,
  extraRoutes: (emulator: Emulator) => Record<string, Route>,
): Promise<Emulator> {
  const { port = 0, now = () => Date.now(), ...settings } = options;
  const state = new State(withChanges(DEFAULT_SETTINGS, settings), now);
  const routes = { ...ROUTES };
  const server = new Server(state, routes);
  await server.listen(port);
  const emulator = new Emulator(state, server);
  Object.assign(routes, extraRoutes(emulator));
  return emulator;
}

/** A running emulator, and the controls with which a test plays the user and Google. */
export class Emulator {
  /** `127.0.0.1:PORT`, for NATIVE_OAUTH_EMULATOR_HOST or `google({ emulatorHost })`. */
  readonly host: string;
  /** `http://127.0.0.1:PORT`. */
  readonly origin: string;
  /** A Desktop client that is ready to use. */
  readonly client: EmulatorClient & { readonly secret: string };
  /** user@example.com, other@example.com, member@example.org (with `hd`), and those added. */
  readonly users: readonly EmulatorUser[];
  /** Every HTTP request so far, oldest first. */
  readonly requests: readonly LoggedRequest[];
  /** How many sign-ins of iOS clients came with and without a valid App Check token. */
  readonly appCheckCounts: Readonly<{ verified: number; unverified: number }>;
  readonly #state: State;
  readonly #server: Server;

  constructor(state: State, server: Server) {
    this.#state = state;
    this.#server = server;
    this.host = server.host;
    this.origin = `http://${server.host}`;
    this.client = state.clients.add(READY_CLIENT) as Emulator["client"];
    this.users = state.users.all;
    this.requests = server.requests;
    this.appCheckCounts = state.appCheck.counts;
  }

  /**
   * Answers the consent page and gives the redirect URL, without following it. Rejects, with
   * Google's error as `code`, where Google would show an error page.
   */
  async consent(authorizationUrl: string | URL, choice: ConsentChoice = {}): Promise<string> {
    const url = new URL(authorizationUrl);
    if (!AUTHORIZE_PATHS.includes(url.pathname)) {
      throw new TypeError(`${url.pathname} is not the path of Google's authorization endpoint.`);
    }
    const request = readAuthorization(this.#state, url.searchParams);
    checkOffered(request, choice);
    return redirectUrl(this.#state, request, decide(this.#state, request, choice));
  }

  /** Enters a device's user code and answers the consent page; `{ deny: true }` refuses. */
  async consentDevice(userCode: string, choice: ConsentChoice = {}): Promise<void> {
    const attempt = waitingDevice(this.#state, userCode);
    if (!attempt) throw new TypeError("No device is waiting with that user code.");
    checkOffered(attempt, choice);
    attempt.answer = decide(this.#state, attempt, choice) ?? "denied";
  }

  /** Registers a client. */
  addClient(options: ClientOptions): EmulatorClient {
    return this.#state.clients.add(options);
  }

  /** Deletes, disables, restricts or restores a client. */
  setClientState(clientId: string, state: ClientState): void {
    this.#state.clients.setState(clientId, state);
  }

  /** Adds an account. */
  addUser(options: UserOptions): EmulatorUser {
    return this.#state.users.add(options);
  }

  /** Changes settings from now on. */
  configure(changes: Partial<EmulatorSettings>): void {
    Object.assign(this.#state.settings, withChanges(this.#state.settings, changes));
  }

  /** Ages every code, token and grant. Timestamps in new tokens still follow `now`. */
  advance(seconds: number): void {
    this.#state.clock.advance(seconds);
  }

  /** Makes the next `times` requests to `path` fail. `Infinity` lasts until `release`. */
  fault(path: string, fault: Fault, times = 1): FaultHandle {
    return this.#server.faults.add(path, fault, times);
  }

  /**
   * Answers an API method that the emulator lacks, such as `GET /gmail/v1/users/me/messages/*`,
   * where `*` is any one segment. The token must be valid and have one of `scopes`, if any.
   */
  stub(route: string, scopes: string[], reply: StubReply): void {
    this.#server.setRoute(route, stubRoute(route, scopes, reply));
  }

  /** Makes a grant with no sign-in, as if another tool had made it, and gives its refresh token. */
  issueRefreshToken(
    options: GrantOptions & { scopes: string[]; timeLimitSeconds?: number },
  ): string {
    const { grants } = this.#state;
    const scopes = withOpenId(options.scopes.map(fullScope));
    const { timeLimitSeconds } = options;
    const grant = grants.create({ ...this.#parties(options), scopes, timeLimitSeconds });
    return grants.issueRefreshToken(grant);
  }

  /**
   * Removes the access of the client's whole project, as the user can in their account. Resolves
   * once the events that this causes have been pushed.
   */
  async revokeGrant(options: GrantOptions = {}): Promise<void> {
    const { user, client } = this.#parties(options);
    this.#state.transmitter.revoke(user, client.project);
    await this.eventDeliveries();
  }

  /** Signs with a new key from now on. The last key stays published until the next rotation. */
  rotateKeys(): Promise<void> {
    return this.#state.keys.rotate();
  }

  /** A limited-use App Check token: good for one sign-in within five minutes. */
  issueAppCheckToken(): string {
    return this.#state.appCheck.issue();
  }

  /** The text of a new service-account key file, which the stream API accepts. */
  issueServiceAccountKey(): Promise<string> {
    return issueServiceAccountKey(this.#state);
  }

  /** A signed security event token that is pushed nowhere. */
  signEvent(event: SecurityEventOptions): Promise<string> {
    return signEvent(this.#state, event);
  }

  /** Pushes an event. Rejects unless an enabled stream asks for its type. It changes no grant. */
  pushEvent(event: SecurityEventOptions): Promise<EventDelivery> {
    return this.#state.transmitter.push(event);
  }

  /** Pushes an event token as it is, for instance a second time. */
  replayEvent(token: string): Promise<EventDelivery> {
    return this.#state.transmitter.replay(token);
  }

  /** Every push so far, once those under way have ended. */
  eventDeliveries(): Promise<EventDelivery[]> {
    return this.#state.transmitter.deliveries();
  }

  /** Stops listening and cuts every connection. */
  close(): Promise<void> {
    this.#state.transmitter.stop();
    return this.#server.close();
  }

  #parties({ user, clientId }: GrantOptions): { user: EmulatorUser; client: EmulatorClient } {
    const { users, clients } = this.#state;
    return { user: users.get(user), client: clients.get(clientId ?? this.client.id) };
  }
}
