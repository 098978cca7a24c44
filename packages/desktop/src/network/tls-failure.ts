// Tells the causes of a failed TLS handshake apart, since each has another fix.
import { type ErrorCode, OAuthError } from "@native-oauth/core";
import { urlOf } from "./request-url.js";

const MAX_CAUSE_DEPTH = 4;

interface Cause {
  /** Node and Bun give OpenSSL's codes. Deno gives only the words of rustls. */
  pattern: RegExp;
  problem: string;
  hint: (now: string) => string;
  code?: ErrorCode;
}

const CAUSES: Cause[] = [
  {
    pattern: /CERT_NOT_YET_VALID|certificate not valid yet|NotValidYet/,
    problem: "its certificate is not yet valid",
    hint: (now) =>
      `This machine's clock is probably behind: it says ${now}. Turn on automatic date and time.`,
  },
  {
    pattern: /CERT_HAS_EXPIRED|peer certificate: (certificate e|E)xpired/,
    problem: "its certificate has expired",
    hint: (now) =>
      `This machine's clock says ${now}. If that is wrong, turn on automatic date and time. If it is right, the server's owner must renew the certificate.`,
  },
  {
    pattern: /CERT_ALTNAME_INVALID|HOSTNAME_MISMATCH|not valid for name|NotValidForName/,
    problem: "its certificate is for another host",
    hint: () => "Check the address. On public Wi-Fi, first log in to the network in a browser.",
  },
  {
    pattern: /CERT_REVOKED|peer certificate: Revoked/,
    problem: "its certificate was revoked",
    hint: () => "The server's owner must replace the certificate.",
  },
  {
    pattern: /DEPTH_ZERO_SELF_SIGNED_CERT|CaUsedAsEndEntity/,
    problem: "its certificate is self-signed",
    hint: () =>
      "If the server is your own, set NODE_EXTRA_CA_CERTS to a PEM file of its certificate. On public Wi-Fi, first log in to the network in a browser.",
  },
  {
    // Deno's node:tls (in 2.9) has this one code for a wrong date and for an unknown authority.
    pattern: /^Deno UNABLE_TO_VERIFY_LEAF/,
    problem: "its certificate is out of date or from an unknown authority",
    hint: (now) =>
      `Check this machine's clock, which says ${now}. If a proxy inspects TLS, set NODE_EXTRA_CA_CERTS to a PEM file of its CA certificate.`,
  },
  {
    pattern: /SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|UnknownIssuer/,
    problem: "its certificate is from an unknown authority",
    hint: () =>
      `If a proxy or a virus scanner inspects TLS, or the authority is private, ${waysToTrust()}. Otherwise the server must send its intermediate certificates.`,
  },
  {
    pattern:
      /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|server speak TLS|corrupt message of type InvalidContentType/,
    problem: "it did not answer with TLS",
    hint: () =>
      "Check the scheme and the port: it may speak plain http. On public Wi-Fi, first log in to the network in a browser.",
    code: "network_error",
  },
  {
    pattern: /ALERT_PROTOCOL_VERSION|UNSUPPORTED_PROTOCOL|fatal alert: ProtocolVersion/,
    problem: "it has no TLS version in common with this runtime",
    hint: () => "The server, or a proxy that inspects TLS, must offer TLS 1.2 or later.",
    code: "network_error",
  },
];

function waysToTrust(): string {
  const file = "set NODE_EXTRA_CA_CERTS to a PEM file of its CA certificate";
  const system =
    "Deno" in globalThis
      ? "DENO_TLS_CA_STORE=mozilla,system"
      : `NODE_USE_SYSTEM_CA=1${"Bun" in globalThis ? "" : " (Node 22.19, 24.6 or later)"}`;
  return `${file}, or set ${system} to trust the system's certificate store`;
}

/** The error for a TLS failure of a known kind. It quotes nothing, as Deno's errors hold the URL. */
export function tlsFailure(peer: string, thrown: unknown): OAuthError | undefined {
  const runtime = "Deno" in globalThis ? "Deno " : "";
  let error = thrown;
  for (let depth = 0; error && depth < MAX_CAUSE_DEPTH; depth++) {
    if (error instanceof OAuthError) return undefined;
    const { code, message, cause } = error as NodeJS.ErrnoException;
    const words = `${runtime}${code} ${message}`.replace(/https?:\S+/g, "");
    const known = CAUSES.find(({ pattern }) => pattern.test(words));
    if (known) {
      const now = `${new Date().toISOString().slice(0, 16).replace("T", " ")} UTC`;
      const details = { cause: Object.assign(new Error(known.problem), code && { code }) };
      const text = `Could not reach ${peer}: ${known.problem}.`;
      return new OAuthError(known.code ?? "tls_error", text, known.hint(now), details);
    }
    error = cause;
  }
  return undefined;
}

/** What to throw for a request that failed: its cause if we can name it, else the same error. */
export function explained(thrown: unknown, input: string | Request): unknown {
  // `fetch` wraps what a connection of ours threw.
  if (thrown instanceof TypeError && thrown.cause instanceof OAuthError) return thrown.cause;
  const url = urlOf(input);
  return (URL.canParse(url) && tlsFailure(new URL(url).host, thrown)) || thrown;
}
