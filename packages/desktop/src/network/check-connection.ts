import { OAuthError } from "@native-oauth/core";
import { httpClient } from "./http-client.js";
import { type ProxyServer, parseProxy, proxyFor, readProxySettings } from "./proxy-settings.js";
import { connector } from "./routes.js";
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
  const readTime = async (tls?: { rejectUnauthorized: false }): Promise<number | undefined> => {
    const init = { signal: AbortSignal.timeout(TIMEOUT_MS), headers: { connection: "close" } };
    // A path may hold a key, which an unverified server must not see.
    const target = url.origin + (tls ? "/" : url.pathname);
    const reply = await httpClient(connector(proxy, tls))(target, init);
    await reply.body?.cancel();
    return Date.parse(reply.headers.get("date") ?? "") || undefined;
  };

  const report: ConnectionReport = {};
  try {
    proxy = settings && proxyFor(url, settings);
    const named = proxy ?? (settings?.https && parseProxy(settings.https));
    report.proxy = named && { variable: named.variable, url: named.url, used: named === proxy };
    report.serverTime = await readTime();
  } catch (thrown) {
    report.error = thrown instanceof OAuthError ? thrown : unreachable(url.host, thrown as Error);
    if (report.error.code === "tls_error") {
      report.serverTime = await readTime({ rejectUnauthorized: false }).catch(() => undefined);
    }
  }
  return report;
}

function unreachable(host: string, thrown: Error): OAuthError {
  const { message } = thrown.cause instanceof Error ? thrown.cause : thrown;
  const code = /certificate/i.test(message) ? "tls_error" : "network_error";
  const hint = "Check the connection, HTTPS_PROXY, ALL_PROXY and NO_PROXY.";
  return (
    tlsFailure(host, thrown) ?? new OAuthError(code, `Could not reach ${host}: ${message}.`, hint)
  );
}
