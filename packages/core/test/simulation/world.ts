// What the parts of one run share, and the events by which the invariants watch it.
import { Random } from "./random.js";
import { type Owner, Scheduler } from "./scheduler.js";
import type { Api, Fault, Method, Setting, User } from "./story.js";

export type Endpoint = "old" | "new";

/** One life of a client: a crash ends it, and its successor is another process. */
export interface Process extends Owner {
  name: string;
  endpoint: Endpoint;
  /** The locks that it believes it holds. */
  holds: Set<Hold>;
}

export interface Hold {
  process: Process;
  since: number;
  lost: boolean;
  reserved: boolean;
}

/** All that stems from one visit to the browser. `A2` is the second sign-in, and user A's. */
export interface SignIn {
  name: string;
  user: User;
  api: Api;
  /** The provider has revoked it. */
  dead: boolean;
  /** Some refresh was turned down, so a client may take it for dead. */
  doubted: boolean;
  /** Its first write to the store, and the endpoint in that key. */
  stored?: { at: number; by: Process; under: Endpoint };
}

export interface Token {
  /** Such as `A2.access5`. */
  text: string;
  signIn: SignIn;
  api: Api;
}

export interface Call {
  id: number;
  process: Process;
  method: Method;
  user: User;
  api: Api;
  began: number;
  /** The sign-in that it made in the browser. */
  made?: SignIn;
  /** The API that its session was asked for. A restored session was asked for none. */
  session?: { api: Api | undefined; restored: boolean };
}

/** A request to the provider. */
export interface Exchange {
  process: Process;
  kind: "code" | "refresh" | "revoke";
  token: Token | undefined;
  sent: number;
  /** The locks that the sender believed it held. */
  holds: Hold[];
  /** Aborted once the sender has stopped waiting. */
  signal: AbortSignal | null | undefined;
  reply: "under way" | "lost" | "delivered";
}

/** All numbers in events are moments: see `Scheduler.moment`. */
export type WorldEvent =
  | { type: "browser opened"; call: Call }
  | { type: "token handed out"; call: Call; token: Token }
  | { type: "identity shown"; call: Call; signIn: SignIn }
  | { type: "account listed"; call: Call; signIn: SignIn }
  | { type: "call ended"; call: Call; resolved: boolean; outcome: string }
  | { type: "request sent"; exchange: Exchange }
  | { type: "token spent"; exchange: Exchange; token: Token; successor: Token }
  | { type: "spent token returned"; exchange: Exchange; token: Token }
  | { type: "reply delivered"; exchange: Exchange; status: number }
  | { type: "read"; process: Process; failed: boolean }
  | { type: "store failed"; process: Process; access: string }
  | { type: "written"; hold: Hold; signIn: SignIn; tokens: Token[]; isBack: boolean; began: number }
  | { type: "replaced"; process: Process; signIn: SignIn; by: SignIn }
  | { type: "removed"; process: Process; signIn: SignIn; forced: boolean; began: number };

export type Watcher = (event: WorldEvent) => void;

export interface Violation {
  /** Names no sign-in or client, so that failures can be grouped and shrunk by it. */
  rule: string;
  detail: string;
}

export class World {
  readonly setting: Setting;
  readonly random: Random;
  readonly scheduler: Scheduler;
  readonly signIns = new Map<string, SignIn>();
  readonly tokens = new Map<string, Token>();
  /** What each key of the store holds. */
  readonly records = new Map<string, { text: string; signIn: SignIn | undefined }>();
  /** Such as `A mail`, with the moment at which the user gave it. */
  readonly consents = new Map<string, number>();
  /** Every call so far, by its id. */
  readonly calls: Call[] = [];
  readonly pending = new Set<Call>();
  /** When each fault ends. */
  readonly faults = new Map<Fault, number>();
  readonly watchers: Watcher[] = [];
  readonly log: { at: number; text: string }[] = [];
  clockOffsetMs = 0;
  violation: Violation | undefined;

  constructor(setting: Setting) {
    this.setting = setting;
    this.random = new Random(0);
    this.scheduler = new Scheduler(this.random);
  }

  suffers(fault: Fault): boolean {
    return this.scheduler.now < (this.faults.get(fault) ?? 0);
  }

  isStored(signIn: SignIn): boolean {
    return [...this.records.values()].some((record) => record.signIn === signIn);
  }

  isCalling(process: Process, ...methods: Method[]): boolean {
    return [...this.pending].some(
      (call) => call.process === process && methods.includes(call.method),
    );
  }

  emit(event: WorldEvent): void {
    for (const watch of this.watchers) watch(event);
  }

  /** The log ends at the first violation, as all that follows may be its result. */
  tell(text: string): void {
    if (!this.violation) this.log.push({ at: this.scheduler.now, text });
  }

  fail(rule: string, detail: string): void {
    this.violation ??= { rule, detail };
  }
}
