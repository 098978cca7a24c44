// A list after --allow-net may keep the relay from listening. Deno can then take some routes by
// itself, though it keeps a redirect on the proxy of the first hop.
import { OAuthError } from "@native-oauth/core";
import { environment } from "../../environment.js";
import {
  bareHost,
  bypassesProxy,
  type ProxyServer,
  type ProxySettings,
  parseProxy,
  runtimeMayRedirect,
} from "../proxy-settings.js";

declare const Deno: {
  createHttpClient(options: object): unknown;
  permissions: { querySync(what: object): { state: string } };
};

/** The options of `fetch` for an address. `undefined` if the relay may listen, or nothing else is safe. */
export function withoutRelay(settings: ProxySettings): (url: URL) => object | undefined {
  const clients = new Map<string, unknown>();
  return (url) => {
    const mayListen = Deno.permissions.querySync({ name: "net", host: "127.0.0.1" });
    if (mayListen.state === "granted") return undefined;
    const isHttps = url.protocol === "https:";
    const named = isHttps ? settings.https : (settings.http ?? settings.runtimeHttp);
    if (!named) return isHttps || runtimeMayRedirect(settings) ? {} : undefined;

    const proxy = parseProxy(named);
    // Deno has no SOCKS4, and repeats the credentials of an HTTP proxy inside the tunnel.
    const isSafe = proxy.protocol === "socks5" || (/^http/.test(proxy.protocol) && !proxy.username);
    if (!isSafe || (bypassesProxy(url, settings) && !denoExempts(url))) return undefined;
    if (!clients.has(named.name)) clients.set(named.name, clientFor(proxy));
    return { client: clients.get(named.name) };
  };
}

/** Deno applies NO_PROXY to any proxy, but knows no ports, "*.", spaces or implied loopback. */
function denoExempts({ hostname }: URL): boolean {
  const list = environment("NO_PROXY") ?? environment("no_proxy") ?? "";
  const entries = list.split(",").map((entry) => entry.trim());
  const host = bareHost(hostname);
  // Not even "*" covers an address.
  if (process.getBuiltinModule("node:net").isIP(host)) return entries.includes(host);
  const covers = (entry: string): boolean => `.${host}`.endsWith(entry.replace(/^\.?/, "."));
  return entries.some((entry) => entry === "*" || (/\w/.test(entry) && covers(entry)));
}

function clientFor({ protocol, url, host, port, username, password }: ProxyServer): unknown {
  const address = `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const proxy = {
    url: `${protocol === "socks5" ? "socks5h" : protocol}://${address}`,
    ...(username && { basicAuth: { username, password } }),
  };
  try {
    return Deno.createHttpClient({ proxy });
  } catch (cause) {
    if ((cause as Error).name !== "NotCapable") throw cause;
    const hint = `Run Deno with --allow-net, or add ${address} to that flag's list.`;
    throw new OAuthError("network_error", `Deno may not connect to the proxy ${url}.`, hint);
  }
}
