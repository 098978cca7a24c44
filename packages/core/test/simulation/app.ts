// An app: it makes the story's calls through the public API, and reports what it is given.
import { type AccountInfo, type Client, OAuthError, type Session } from "@native-oauth/core";
import { API_URL } from "./network.js";
import { SCOPES, SHARED_SCOPES } from "./provider.js";
import type { Api, Method, User } from "./story.js";
import type { Call, Process, SignIn, World } from "./world.js";

interface Held {
  session: Session;
  origin: NonNullable<Call["session"]>;
  lastToken?: string;
}

const NEED_NO_SESSION: Method[] = ["signIn", "authorize", "restore", "forget", "accounts"];

export class App {
  readonly process: Process;
  readonly #world: World;
  readonly #client: Client;
  /** The newest session for the calls that name each API. */
  readonly #sessions = new Map<Api, Held>();

  constructor(world: World, process: Process, client: Client) {
    this.#world = world;
    this.process = process;
    this.#client = client;
  }

  /** Resolves with the outcome in a word or two: a token, a sign-in, a status or an error's code. */
  async call(method: Method, user: User, api: Api): Promise<string> {
    const world = this.#world;
    const { process } = this;
    const held = this.#sessions.get(api) ?? [...this.#sessions.values()][0];
    if (!held && !NEED_NO_SESSION.includes(method)) return "no session";

    const began = world.scheduler.moment();
    const call: Call = { id: world.calls.length, process, method, user, api, began };
    if (!NEED_NO_SESSION.includes(method)) call.session = held?.origin;
    world.calls.push(call);
    world.pending.add(call);
    const forApi = world.setting.provider === "token per API" ? ` for ${api}` : "";
    world.tell(`${process.name} calls ${method}${forApi}`);

    let result: Session | string | undefined;
    let resolved = true;
    try {
      result = await this.#invoke(call, held as Held);
    } catch (error) {
      resolved = false;
      result = error instanceof OAuthError ? error.code : String(error);
      if (!(error instanceof OAuthError)) world.fail("a call throws a foreign error", result);
    }
    const session = typeof result === "object" ? result : held?.session;
    const shown = this.#signInOf(session);
    const outcome = typeof result === "object" ? (shown?.name ?? "nobody") : (result ?? "nothing");
    world.tell(`${process.name}'s ${method} ${resolved ? "gives" : "throws"} ${outcome}`);
    world.pending.delete(call);

    const token = world.tokens.get(outcome);
    if (token) world.emit({ type: "token handed out", call, token });
    world.emit({ type: "call ended", call, resolved, outcome });
    if (shown) world.emit({ type: "identity shown", call, signIn: shown });
    if (typeof result === "object") {
      const restored = method === "restore";
      this.#sessions.set(api, {
        session: result,
        origin: { restored, api: restored ? shown?.api : api },
      });
    }
    return outcome;
  }

  async #invoke(call: Call, held: Held): Promise<Session | string | undefined> {
    const { id, method, api } = call;
    switch (method) {
      case "signIn":
      case "authorize":
        return this.#client[method]({
          scopes: [...SHARED_SCOPES, SCOPES[api]],
          extraParameters: { call: String(id) },
        });
      case "restore":
        return this.#client.restore();
      case "accounts": {
        const accounts = (await this.#client.accounts()) as AccountInfo[];
        const listed = accounts.flatMap((account) => this.#signInOf(account) ?? []);
        for (const signIn of listed) this.#world.emit({ type: "account listed", call, signIn });
        return `[${listed.map(({ name }) => name)}]`;
      }
      case "forget":
        return this.#client.forget().then(() => "done");
      case "signOut":
      case "revoke":
        return held.session[method]().then(() => "done");
      case "fetch":
        return String((await held.session.fetch(`${API_URL}${id}`)).status);
      case "accessToken":
        held.lastToken = await held.session.accessToken();
        return held.lastToken;
      case "accessToken({ rejected })": {
        const rejected = held.lastToken ?? (await held.session.accessToken());
        held.lastToken = await held.session.accessToken({ rejected });
        if (held.lastToken === rejected) this.#world.fail("a rejected token comes back", rejected);
        return held.lastToken;
      }
    }
  }

  #signInOf(account: AccountInfo | undefined): SignIn | undefined {
    return this.#world.signIns.get(account?.identity?.name ?? "");
  }
}
