import type { CryptoKey } from "jose";
import { AppCheck } from "./app-check.js";
import type { ConsentPrompt, DeviceAttempt, IssuedCode } from "./attempts.js";
import { Clients, DEFAULT_PROJECT } from "./clients.js";
import { Clock } from "./clock.js";
import { type DriveFile, sampleFiles } from "./drive-files.js";
import { eventTypeUri, type SecurityEventOptions, signEvent } from "./event-tokens.js";
import { Grants } from "./grants.js";
import { Keys } from "./keys.js";
import { type EventDelivery, type EventStream, Pushes } from "./pushes.js";
import type { EmulatorSettings } from "./settings.js";
import { type EmulatorUser, Users } from "./users.js";

/** Everything that one emulator remembers. */
export class State {
  readonly clock: Clock;
  readonly grants: Grants;
  readonly appCheck: AppCheck;
  readonly clients = new Clients();
  readonly users = new Users();
  readonly keys = new Keys();
  readonly openPages = new Map<string, ConsentPrompt>();
  readonly codes = new Map<string, IssuedCode>();
  readonly devices = new Map<string, DeviceAttempt>();
  readonly usedProofIds = new Set<string>();
  readonly files: DriveFile[] = sampleFiles();
  readonly serviceAccountKeys = new Map<string, CryptoKey>();
  readonly transmitter: Transmitter = new Transmitter(this);
  stream: EventStream | undefined;

  constructor(
    readonly settings: EmulatorSettings,
    now: () => number,
  ) {
    this.clock = new Clock(now);
    this.grants = new Grants(this.clock, settings);
    this.appCheck = new AppCheck(this.clock, settings);
  }
}

/** Tells the project's event stream about changes of the state, if the stream asks for them. */
class Transmitter {
  readonly #pushes = new Pushes();

  constructor(private readonly state: State) {}

  /** For test code, where an event that would go nowhere is a mistake in the test. */
  async push(event: SecurityEventOptions): Promise<EventDelivery> {
    const url = this.#receiver();
    if (!this.#wants(event)) throw new TypeError(`The stream did not ask for ${event.type}.`);
    return this.#pushes.send(url, await signEvent(this.state, event));
  }

  async replay(token: string): Promise<EventDelivery> {
    return this.#pushes.send(this.#receiver(), token);
  }

  /**
   * Pushes in the background if the stream wants the event. A reply must not wait for it: the
   * receiver may need a lock that the caller holds.
   */
  announce(event: SecurityEventOptions): void {
    if (this.#wants(event)) this.#pushes.send(this.#receiver(), signEvent(this.state, event));
  }

  /** Ends a user's grants to a project, and announces each refresh token that dies. */
  revoke(user: EmulatorUser, project: string): void {
    for (const { refreshToken, client } of this.state.grants.revoke(user, project)) {
      if (refreshToken && project === DEFAULT_PROJECT) {
        this.announce({ type: "token-revoked", refreshToken, clientId: client.id });
      }
    }
  }

  deliveries(): Promise<EventDelivery[]> {
    return this.#pushes.all();
  }

  stop(): void {
    this.#pushes.stop();
  }

  #wants(event: SecurityEventOptions): boolean {
    const { stream } = this.state;
    return stream?.status === "enabled" && stream.types.includes(eventTypeUri(event));
  }

  #receiver(): string {
    const { stream } = this.state;
    if (!stream) throw new TypeError("There is no stream. Register one at /v1beta/stream:update.");
    if (stream.status === "disabled") throw new TypeError("The stream is disabled.");
    return stream.url;
  }
}
