// One store for all processes. It keeps the promises of ports.ts, and not one more.
import { type ErrorCode, type LockedEntry, OAuthError, type TokenStore } from "@native-oauth/core";
import { TOKEN_ENDPOINTS, TOKEN_PATTERN } from "./provider.js";
import type { Fault } from "./story.js";
import type { Endpoint, Hold, Process, Token, World } from "./world.js";

const LATENCIES = [0, 0, 1, 2, 3, 8];
const SLOW_LATENCIES = [1, 10, 40, 150];

const storeError = (code: ErrorCode, why: string): OAuthError => new OAuthError(code, why, "Wait.");
const endpointOf = (key: string): Endpoint => (key.includes(TOKEN_ENDPOINTS.new) ? "new" : "old");

export class Store {
  readonly #world: World;
  readonly #holders = new Map<string, Hold>();
  #waiters: (() => void)[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  portFor(process: Process): TokenStore {
    const { records, setting, scheduler } = this.#world;
    const port: TokenStore = {
      prepare: () => this.#access(process, "prepare", () => this.#failIf("the disk is full")),
      read: (key) => this.#access(process, "read", () => this.#read(process, key)),
      keys: () =>
        this.#access(process, "keys", () => {
          this.#failIf("keys() fails");
          return [...records.keys()];
        }),
      withLock: (key, work) => this.#withLock(process, key, work),
    };
    if (setting.storeHasForceRemove) {
      // It fences nobody: whoever holds the lock can still write.
      port.forceRemove = (key) => {
        const began = scheduler.moment();
        return this.#access(process, "forceRemove", () => this.#remove(process, key, true, began));
      };
    }
    return setting.defect?.(port) ?? port;
  }

  takeLocksFrom(process: Process): void {
    for (const [key, hold] of this.#holders) {
      if (hold.process !== process) continue;
      this.#world.tell(`  ${process.name} loses the lock`);
      hold.lost = true;
      this.#release(key);
    }
  }

  /** Others can act both before an access takes effect, and before its caller learns of it. */
  async #access<T>(process: Process, name: string, effect: () => T): Promise<T> {
    await this.#delay(process);
    try {
      return effect();
    } catch (error) {
      this.#world.tell(`  ${process.name}'s ${name} fails`);
      this.#world.emit({ type: "store failed", process, access: name });
      throw error;
    } finally {
      await this.#delay(process);
    }
  }

  #delay(process: Process): Promise<void> {
    const { scheduler, random } = this.#world;
    const latencies = this.#world.suffers("the store is slow") ? SLOW_LATENCIES : LATENCIES;
    return scheduler.sleep(random.pick(latencies), process);
  }

  #failIf(fault: Fault, code: ErrorCode = "store_failed"): void {
    if (this.#world.suffers(fault)) throw storeError(code, fault);
  }

  async #withLock<T>(
    process: Process,
    key: string,
    work: (entry: LockedEntry) => Promise<T>,
  ): Promise<T> {
    const hold: Hold = { process, since: 0, lost: false, reserved: false };
    while (!(await this.#access(process, "withLock", () => this.#tryLock(key, hold)))) {
      if (this.#holders.has(key)) await new Promise<void>((wake) => this.#waiters.push(wake));
    }
    try {
      return await work(this.#entry(key, hold));
    } finally {
      process.holds.delete(hold);
      await this.#access(process, "unlock", () => hold.lost || this.#release(key));
    }
  }

  #tryLock(key: string, hold: Hold): boolean {
    this.#failIf("the disk is full");
    this.#failIf("locks time out", "lock_timeout");
    if (this.#holders.has(key)) return false;
    hold.since = this.#world.scheduler.moment();
    hold.process.holds.add(hold);
    this.#holders.set(key, hold);
    this.#tell(hold.process, key, "takes the lock");
    return true;
  }

  /** Waiters race for a free lock: there is no queue. */
  #release(key: string): void {
    this.#holders.delete(key);
    for (const wake of this.#waiters.splice(0)) wake();
  }

  #entry(key: string, hold: Hold): LockedEntry {
    const fenced = (name: string, effect: (began: number) => void): Promise<void> => {
      const began = this.#world.scheduler.moment();
      return this.#access(hold.process, name, () => {
        if (hold.lost || this.#holders.get(key) !== hold) throw storeError("lock_lost", "too late");
        effect(began);
      });
    };
    const entry: LockedEntry = {
      write: (text) => fenced("write", (began) => this.#write(hold, key, text, began)),
      remove: () => fenced("remove", (began) => this.#remove(hold.process, key, false, began)),
    };
    if (this.#world.setting.storeHasReserve) {
      entry.reserve = () =>
        fenced("reserve", () => {
          this.#failIf("the disk is full");
          this.#failIf("writes fail");
          hold.reserved = true;
        });
    }
    return entry;
  }

  #read(process: Process, key: string): string | undefined {
    this.#world.emit({ type: "read", process, failed: this.#world.suffers("reads fail") });
    this.#failIf("reads fail");
    const record = this.#world.records.get(key);
    this.#tell(process, key, `reads ${record?.signIn?.name ?? "nothing"}`);
    return record?.text;
  }

  #write(hold: Hold, key: string, text: string, began: number): void {
    if (!hold.reserved) this.#failIf("the disk is full");
    this.#failIf("writes fail");
    const world = this.#world;
    const { process } = hold;
    // A record is known by the tokens in it, whatever its format.
    const names = text.match(TOKEN_PATTERN) ?? [];
    const tokens = names.map((name) => world.tokens.get(name) as Token);
    const signIn = tokens[0]?.signIn;
    const before = world.records.get(key)?.signIn;
    const isBack = signIn?.stored !== undefined && !world.isStored(signIn);
    world.records.set(key, { text, signIn });
    this.#tell(process, key, `writes ${names.join(" ") || "no token"}`);
    if (tokens.some((token) => token.signIn !== signIn)) {
      world.fail("a record mixes two sign-ins", names.join(" "));
    }
    if (signIn) {
      signIn.stored ??= { at: world.scheduler.moment(), by: process, under: endpointOf(key) };
      world.emit({ type: "written", hold, signIn, tokens, isBack, began });
    }
    if (!before || before === signIn) return;
    if (signIn) world.emit({ type: "replaced", process, signIn: before, by: signIn });
    else world.emit({ type: "removed", process, signIn: before, forced: false, began });
  }

  #remove(process: Process, key: string, forced: boolean, began: number): void {
    this.#failIf("removes fail");
    const signIn = this.#world.records.get(key)?.signIn;
    this.#world.records.delete(key);
    this.#tell(process, key, `removes ${signIn?.name ?? "nothing"}${forced ? " by force" : ""}`);
    if (signIn) this.#world.emit({ type: "removed", process, signIn, forced, began });
  }

  #tell(process: Process, key: string, deed: string): void {
    const where = this.#world.setting.provider === "two endpoints" && ` (${endpointOf(key)} key)`;
    this.#world.tell(`  ${process.name} ${deed}${where || ""}`);
  }
}
