import { invalidArgument, OAuthError } from "../base/errors.js";
import { checkGlobals } from "../base/globals.js";
import { isNumber, isObject, isText } from "../base/json.js";
import { Limit } from "../base/limits.js";
import { printable, sanitize } from "../base/text.js";
import type { DpopKey, Transport } from "../ports.js";
import { checkProvider } from "../protocol/provider.js";
import type { ClientOptions } from "./client-options.js";
import { checkedTransport } from "./port-checks.js";

/** A client's private side. It is kept off the client object, so logging that shows no secret. */
export type Context = Readonly<ClientOptions>;

export function checkDuration(name: string, value: number): number {
  if (isNumber(value) && value > 0 && value <= Limit.TimerMs) return value;
  throw invalidArgument(name, "positive milliseconds, below 24 days");
}

export function accountName(account = "default"): string {
  if (isText(account) && account !== "" && printable(account) === account) return account;
  throw invalidArgument("account", "text without control characters");
}

/** A mistyped option would otherwise be ignored, and with it the account or the limit it names. */
export function checkOptionNames<T extends object>(options: T, known: string[]): T {
  const unknown = isObject(options) && Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw invalidArgument(`option "${sanitize(unknown)}"`, `only ${known.join(", ")}`);
  return options;
}

export function createContext(options: ClientOptions): Context {
  checkGlobals();
  checkProvider(options?.provider);
  for (const port of ["transport", "crypto", "clock", "store"] as const) {
    if (!options[port]) throw invalidArgument("client", `the ${port} port`);
  }
  if (!options.store.withLock) {
    throw invalidArgument(
      "store",
      "a store, such as singleProcessStore({ read, keys, write, remove }), or fileStore({ appName }) of @native-oauth/keychain-store",
    );
  }
  // Pasted ids and secrets often bring a space or a line end along.
  const [clientId, clientSecret] = [options.clientId, options.clientSecret].map(
    (value) => (isText(value) && value.trim()) || undefined,
  );
  if (!clientId) throw invalidArgument("clientId", "the id that the provider gave");
  const { pkceMethod = "S256", requestTimeoutMs } = options;
  if (pkceMethod !== "S256" && pkceMethod !== "plain") {
    throw invalidArgument("pkceMethod", "S256 or plain");
  }
  if (requestTimeoutMs !== undefined) checkDuration("requestTimeoutMs", requestTimeoutMs);
  const untraced = checkedTransport(options.transport);
  const transport = options.observer?.transport(untraced, options.clock) ?? untraced;
  return { ...options, clientId, clientSecret, transport };
}

/** The transport for a request that must prove it holds `key`, if there is one. */
export function transportFor(
  context: Context,
  key: DpopKey | undefined,
  bindTo: { code?: string; accessToken?: string },
): Transport {
  if (!key) return context.transport;
  if (context.dpop) return context.dpop.transport(context, key, bindTo);
  throw new OAuthError(
    "dpop_key_missing",
    "This sign-in is bound to a DPoP key.",
    "Create the client with the dpop option.",
  );
}
