import { OAuthError } from "@native-oauth/core";
import { connectForHttp, timedOut } from "./connect.js";
import { httpPool } from "./http-pool.js";
import { type ProxyServer, parseProxy, proxyFor, readProxySettings } from "./proxy-settings.js";
import { tlsFailure } from "./tls-failure.js";

/** What `checkConnection` found. */
export interface ConnectionReport {
  /** The proxy for https, without its credentials. `used` is false for loopback and NO_PROXY. */
  proxy?: { variable: string; url: string; used: boolean } | undefined;
  /** Why the server cannot be reached. Absent if it answered, with any status. */
  error?: OAuthError | undefined;
  /** The server's time, in ms since 1970. After a `tls_error`, it is from an unverified server. */
  serverTime?: number | undefined;
}

const TIMEOUT_MS = 15_000;

/**
 * Tries the way to an address, for an app's diagnostics. It sends only a GET with no credentials.
 * A wrong clock makes certificates invalid, so after a `tls_error` it asks again without checking
 * the certificate, and reads nothing but the reply's date.
 */
export async function checkConnection(address: string): Promise<ConnectionReport> {
  const url = new URL(address);
  const settings = readProxySettings();
  let proxy: ProxyServer | undefined;

  const report: ConnectionReport = {};
  try {
    proxy = settings && proxyFor(url, settings);
    const named = proxy ?? (settings?.https && parseProxy(settings.https));
    report.proxy = named && { variable: named.variable, url: named.url, used: named === proxy };
    report.serverTime = await readTime(url, proxy);
  } catch (thrown) {
    report.error = thrown instanceof OAuthError ? thrown : unreachable(url.host, thrown as Error);
    if (report.error.code === "tls_error") {
      report.serverTime = await readTime(url, proxy, { rejectUnauthorized: false }).catch(
        () => undefined,
      );
    }
  }
  return report;
}

function readTime(
  url: URL,
  proxy: ProxyServer | undefined,
  tls?: { rejectUnauthorized: false },
): Promise<number | undefined> {
  if (!/^https?:$/.test(url.protocol)) throw new TypeError("a URL that is not http");
  // Not `AbortSignal.timeout`, which keeps Deno alive for as long as it has a listener.
  const limit = new AbortController();
  const { signal } = limit;
  const timer = setTimeout(() => limit.abort(timedOut("waiting for the server")), TIMEOUT_MS);
  return new Promise<number | undefined>((resolve, reject) => {
    const request = httpPool()({
      origin: url.origin,
      // A path may hold a key, which an unverified server must not see.
      path: tls ? "/" : url.pathname,
      headers: { host: url.host, connection: "close", "user-agent": "node" },
      open: () => connectForHttp({ url, proxy, signal }, tls),
      write: (outgoing) => outgoing.end(),
    });
    signal.addEventListener("abort", () => request.destroy(signal.reason));
    request
      .on("error", reject)
      .on("close", () => reject(new Error("the connection closed without a reply")))
      .on("response", ({ headers }) => {
        resolve(Date.parse(headers.date ?? "") || undefined);
        request.destroy();
      });
  }).finally(() => clearTimeout(timer));
}

function unreachable(host: string, thrown: Error): OAuthError {
  const { message } = thrown.cause instanceof Error ? thrown.cause : thrown;
  const code = /certificate/i.test(message) ? "tls_error" : "network_error";
  const hint = "Check the connection, HTTPS_PROXY, ALL_PROXY and NO_PROXY.";
  return (
    tlsFailure(host, thrown) ?? new OAuthError(code, `Could not reach ${host}: ${message}.`, hint)
  );
}
