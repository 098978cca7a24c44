// The dispatcher that `fetch` uses when it is given none. Node has no function that returns it, so
// it is read from the registered symbol by which every copy of undici shares it.
import type { Dispatcher } from "./undici.js";

/** Who decides where requests go. */
type Kind =
  /** A plain `Agent`, which is the default. */
  | "plain"
  /** An `Agent` with the app's settings for TLS or sockets. */
  | "configured"
  /** Node's own reading of the proxy variables, with NODE_USE_ENV_PROXY. */
  | "environment"
  /** A mock, a proxy or anything else of the app's. */
  | "custom";

/** `undefined` until `fetch` has been loaded. */
export function globalDispatcher(): Dispatcher | undefined {
  return shared(Number.parseInt(process.versions.undici ?? "", 10) >= 8 ? 2 : 1);
}

function shared(version: 1 | 2): Dispatcher | undefined {
  return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
}

/**
 * No public property tells an app's dispatcher from the default. Class names do not survive a
 * bundler, and an app that only imports undici gets that copy's `Agent`, so this goes by its fields.
 */
export function globalDispatcherKind(): Kind {
  const used = globalDispatcher();
  // For an older `fetch`, undici 8 shares an adapter of its dispatcher.
  const dispatcher = "wrapHandler" in Object(used?.constructor) ? shared(2) : used;
  if (!dispatcher) return "plain";
  if (dispatcher.constructor?.name === "EnvHttpProxyAgent") return "environment";
  const field = (name: string): { connect?: unknown } | undefined => {
    const key = Object.getOwnPropertySymbols(dispatcher).find((it) => it.description === name);
    return key && Reflect.get(dispatcher, key);
  };
  const isAgent = field("factory") || dispatcher.constructor?.name === "Agent";
  // `compose` gives a Proxy of the agent.
  if (!isAgent || process.getBuiltinModule("node:util").types.isProxy(dispatcher)) return "custom";
  return field("options")?.connect ? "configured" : "plain";
}
