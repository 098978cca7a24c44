// What the proxy variables say, read the same way on every runtime.
import { OAuthError } from "@native-oauth/core";
import { environment } from "../environment.js";

/** A proxy. Its credentials are kept out of `url`, which runtimes quote in their errors. */
export interface ProxyServer {
  variable: string;
  protocol: "http" | "https" | "socks4" | "socks4a" | "socks5";
  url: string;
  host: string;
  port: number;
  username: string;
  password: string;
}

/** An environment variable that is set. */
export interface Variable {
  name: string;
  value: string;
}

/** The variables, as they were at a transport's first request. */
export interface ProxySettings {
  https: Variable | undefined;
  http: Variable | undefined;
  /** No token travels by plain http, so an HTTP proxy for it is left to the runtime. */
  runtimeHttp: Variable | undefined;
  /** Whether any variable for https has credentials, as the runtime may prefer another than we do. */
  hasCredentials: boolean;
  exceptions: string[];
}

/** As in Go, `socks5` lets the proxy resolve names too. GNOME writes `socks` for version 5. */
const PROTOCOLS: Record<string, ProxyServer["protocol"]> = {
  "http:": "http",
  "https:": "https",
  "socks:": "socks5",
  "socks4:": "socks4",
  "socks4a:": "socks4a",
  "socks5:": "socks5",
  "socks5h:": "socks5",
};

/** `URL` has already brought every spelling of these addresses into this form. */
const LOOPBACK_HOST = /^(127(\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\]|(.+\.)?localhost)$/;

/** Lower case wins, as in curl. */
function variable(upperCase: string): Variable | undefined {
  return [upperCase.toLowerCase(), upperCase]
    .map((name) => ({ name, value: environment(name)?.trim() ?? "" }))
    .find(({ value }) => value);
}

/** `undefined` if no variable names a proxy, to us or to the runtime. */
export function readProxySettings(): ProxySettings | undefined {
  const [https, http, all] = ["HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY"].map(variable);
  if (!https && !http && !all) return undefined;
  const isSocks = /^socks/i.test(all?.value ?? "");
  // Other programs read ALL_PROXY too, and may know schemes that we do not.
  const isHttp = /^(https?:|[^/]+:\d+\/?$)/i.test(all?.value ?? "");
  return {
    https: https ?? (isSocks || isHttp ? all : undefined),
    http: isSocks && !http ? all : undefined,
    runtimeHttp: http ?? (isHttp ? all : undefined),
    hasCredentials: ["HTTPS_PROXY", "https_proxy", "ALL_PROXY", "all_proxy"].some((name) =>
      environment(name)?.includes("@"),
    ),
    exceptions: (variable("NO_PROXY")?.value ?? "").toLowerCase().match(/[^\s,;]+/g) ?? [],
  };
}

/** Whether the address is on this machine or listed in NO_PROXY. */
export function bypassesProxy(url: URL, { exceptions }: ProxySettings): boolean {
  const host = url.hostname.replace(/\.$/, "");
  const names = [host, `${host}:${portOf(url)}`, bareHost(host)];
  const isListed = (entry: string): boolean => {
    const domain = entry.replace(/^\*?\./, "");
    return entry === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
  };
  return LOOPBACK_HOST.test(host) || exceptions.some(isListed);
}

/** The proxy that the variables name for an address. */
export function proxyFor(url: URL, settings: ProxySettings): ProxyServer | undefined {
  const named = url.protocol === "https:" ? settings.https : settings.http;
  return named && !bypassesProxy(url, settings) ? parseProxy(named) : undefined;
}

/** Whether the variables neither send the address through a proxy of ours nor exempt it from one. */
export function isLeftToRuntime(url: URL, settings: ProxySettings): boolean {
  const named = url.protocol === "https:" ? settings.https : settings.http;
  return !named && !bypassesProxy(url, settings);
}

/**
 * Whether Deno or Bun may follow a redirect to https by its own reading of the variables. Deno would
 * send a password on to the server, and knows only two of the SOCKS schemes. Bun knows none.
 */
export function runtimeMayRedirect({ https, hasCredentials }: ProxySettings): boolean {
  const value = https?.value ?? "";
  if ("Deno" in globalThis) return !hasCredentials && !/^socks(4a?)?:/i.test(value);
  return !/^socks/i.test(value);
}

/** Reads a variable. No error shows its value, because it may hold a password. */
export function parseProxy({ name, value }: Variable): ProxyServer {
  try {
    const url = new URL(value.includes("://") ? value : `http://${value}`);
    const protocol = PROTOCOLS[url.protocol];
    // A "/" or "#" in a password would otherwise turn the user name into the host.
    if (protocol && url.hostname && !`${url.pathname}${url.search}${url.hash}`.includes("@")) {
      return {
        variable: name,
        protocol,
        url: `${url.protocol}//${url.host}`,
        host: bareHost(url.hostname),
        port: portOf(url),
        username: decodeURIComponent(url.username),
        password: decodeURIComponent(url.password),
      };
    }
  } catch {
    // The parser's own error quotes the value.
  }
  throw new OAuthError(
    "invalid_argument",
    `${name} is not the address of an HTTP or SOCKS proxy.`,
    "Set it to http://HOST:PORT or socks5h://HOST:PORT. Put USER:PASSWORD@ before the host, with the password percent-encoded.",
  );
}

/** A host name, or an address without the brackets that a URL puts around IPv6. */
export function bareHost(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, "");
}

/** A URL's port, or that of its scheme. */
export function portOf({ port, protocol }: URL): number {
  return Number(port || ({ "http:": 80, "https:": 443 }[protocol] ?? 1080));
}
