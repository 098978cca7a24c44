// The user's computer, with its apps. It acts out the steps of a story.
import { App } from "./app.js";
import { clientFor } from "./client.js";
import { duration } from "./narration.js";
import { AuthorizationServer } from "./provider.js";
import { Store } from "./store.js";
import type { Action } from "./story.js";
import type { Endpoint, Process, World } from "./world.js";

/** As in keychain-store. */
const LOCK_EXPIRY_MS = 3500;

export class Computer {
  /** The running apps, by their number in the story. */
  readonly apps = new Map<number, App>();
  readonly #world: World;
  readonly #server: AuthorizationServer;
  readonly #store: Store;

  constructor(world: World) {
    this.#world = world;
    this.#server = new AuthorizationServer(world);
    this.#store = new Store(world);
  }

  /** Starts it, unless it is running. */
  app(number: number): App {
    const isDiscovered = this.#world.setting.provider === "two endpoints" && number > 1;
    const app =
      this.apps.get(number) ?? this.#start(`client ${number}`, isDiscovered ? "new" : "old");
    this.apps.set(number, app);
    return app;
  }

  /** A new process for each token endpoint. */
  newcomers(): App[] {
    const apps = [this.#start("a new client", "old")];
    if (this.#world.setting.provider !== "two endpoints") return apps;
    return [...apps, this.#start("a new discovering client", "new")];
  }

  #start(name: string, endpoint: Endpoint): App {
    const world = this.#world;
    const process: Process = {
      name,
      endpoint,
      crashed: false,
      suspendedUntil: 0,
      holds: new Set(),
    };
    return new App(world, process, clientFor(world, this.#server, this.#store, process));
  }

  perform(action: Action): void {
    const world = this.#world;
    switch (action.type) {
      case "call": {
        const app = this.app(action.client);
        const call = (): unknown => app.call(action.method, action.user, action.api);
        world.scheduler.after(0, call, app.process);
        break;
      }
      case "fault":
        world.tell(`${action.fault} for ${duration(action.forMs)}`);
        world.faults.set(action.fault, world.scheduler.now + action.forMs);
        break;
      case "suspend":
        this.#suspend(this.app(action.client).process, action.forMs);
        break;
      case "crash":
        this.#crash(action.client);
        break;
      case "clock jump":
        world.tell(`the clock jumps by ${duration(action.byMs)}`);
        world.clockOffsetMs += action.byMs;
        break;
      case "the provider drops its access tokens":
        world.tell(action.type);
        this.#server.dropAccessTokens();
        break;
      case "the provider ends every sign-in":
        world.tell(action.type);
        for (const signIn of world.signIns.values()) signIn.dead = true;
    }
  }

  #crash(number: number): void {
    const { process } = this.app(number);
    const { scheduler, pending } = this.#world;
    const crash = (): void => {
      this.#world.tell(`${process.name} crashes`);
      this.#store.takeLocksFrom(process);
      for (const call of pending) if (call.process === process) pending.delete(call);
    };
    process.crashed = true;
    this.apps.delete(number);
    // What it has begun in this millisecond cannot be stopped, so that counts as before the crash.
    scheduler.after(1, crash);
  }

  #suspend(process: Process, forMs: number): void {
    const { scheduler, setting } = this.#world;
    this.#world.tell(`${process.name} is suspended for ${duration(forMs)}`);
    process.suspendedUntil = Math.max(process.suspendedUntil, scheduler.now + forMs);
    if (setting.locksExpire && forMs > LOCK_EXPIRY_MS) {
      scheduler.after(LOCK_EXPIRY_MS, () => this.#store.takeLocksFrom(process));
    }
  }
}
