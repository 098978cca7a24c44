// The checks of `doctor` that need the provider. They share one request, which holds no secret.
import { OAuthError, type Provider } from "@native-oauth/core";
import { type ConnectionReport, checkConnection } from "@native-oauth/desktop";
import { trustSystemCertificates } from "../system-certificates.js";
import type { Finding } from "./machine.js";

/** Sign-in tolerates five minutes, but providers give DPoP proofs less. */
const MAX_SKEW_SECONDS = 60;

/** The checks Proxy and Clock. `provider` is called when the first one runs. */
export function networkChecks(provider: () => Provider): Record<string, () => Promise<Finding>> {
  let report: Promise<ConnectionReport> | undefined;
  const contact = (): Promise<ConnectionReport> => {
    trustSystemCertificates();
    report ??= checkConnection(provider().tokenEndpoint);
    return report;
  };
  return {
    async Proxy() {
      const { proxy, error } = await contact();
      if (error) throw error;
      return `Reached ${new URL(provider().tokenEndpoint).host}. ${describeProxy(proxy)}`;
    },
    Clock: async () => compareClocks(await contact()),
  };
}

function describeProxy(proxy: ConnectionReport["proxy"]): string {
  if (proxy) {
    const kind = proxy.url.startsWith("socks") ? "a SOCKS proxy" : "an HTTP proxy";
    const use = proxy.used ? "was used" : "is not used for loopback and NO_PROXY";
    return `${proxy.variable} names ${new URL(proxy.url).host}, ${kind}, which ${use}.`;
  }
  const isSet = (name: string): boolean => !!(process.env[name] || process.env[name.toLowerCase()]);
  if (isSet("ALL_PROXY")) return "ALL_PROXY is ignored, as it names no HTTP or SOCKS proxy.";
  if (isSet("HTTP_PROXY")) return "HTTP_PROXY does not apply to https, and HTTPS_PROXY is not set.";
  return "No proxy is set.";
}

function compareClocks({ serverTime, error }: ConnectionReport): Finding {
  if (serverTime === undefined) return { skipped: "The provider's time is not known." };
  const theirs = error ? "the server's, whose certificate was not verified" : "the provider's";
  const seconds = Math.round((Date.now() - serverTime) / 1000);
  if (Math.abs(seconds) <= MAX_SKEW_SECONDS) return `It is within a minute of ${theirs}.`;
  throw new OAuthError(
    "clock_skew",
    `This machine's clock is ${Math.abs(seconds)} s ${seconds > 0 ? "ahead of" : "behind"} ${theirs}.`,
    "Turn on automatic date and time, and check the time zone.",
  );
}
