import { OAuthError } from "@native-oauth/core";

/** Where a receiver is asked to listen. */
export interface Address {
  /** As written in a URL. `undefined` leaves the choice to the listener. */
  host: string | undefined;
  /** 0 asks the system for a free one. */
  port: number;
  /** The path and any query, as registered. Empty for none. */
  tail: string;
  /** The registered address, if it names its port and so must be used byte for byte. */
  exactUri: string | undefined;
}

// Matched as text, because `URL` would add a slash and drop ":80", and providers compare bytes.
const LOOPBACK_URI = /^http:\/\/(127\.0\.0\.1|\[::1\]|localhost)(?::(\d+))?([/?][!"$-~]*)?$/;

/** Reads the receiver's options, and refuses an address that is not on this machine. */
export function parseAddress(redirectUri: string | undefined, port: number | undefined): Address {
  if (port !== undefined) checkPort(port, 0);
  if (redirectUri === undefined) {
    return { host: undefined, port: port ?? 0, tail: "", exactUri: undefined };
  }

  const [, host, digits, tail = ""] = LOOPBACK_URI.exec(redirectUri) ?? [];
  if (host === undefined) {
    throw new OAuthError(
      "invalid_redirect_uri",
      `The loopback listener cannot receive redirects to "${redirectUri}".`,
      "Use http://127.0.0.1, http://[::1] or http://localhost, with an optional port and path.",
    );
  }
  if (digits === undefined) return { host, port: port ?? 0, tail, exactUri: undefined };

  const registeredPort = Number(digits);
  checkPort(registeredPort, 1);
  if (port && port !== registeredPort) {
    throw new OAuthError(
      "invalid_argument",
      `Port ${port} was asked for, but the redirect URI is ${redirectUri}.`,
      "Leave the port option out, or register a redirect URI with that port.",
    );
  }
  return { host, port: registeredPort, tail, exactUri: redirectUri };
}

/** Reads the `listen` option. The result has no brackets. */
export function parseListenAddress(listen: string | undefined): string | undefined {
  if (listen === undefined) return undefined;
  const address = String(listen).replace(/^\[(.*)\]$/, "$1");
  if (process.getBuiltinModule("node:net").isIP(address)) return address;
  throw new OAuthError(
    "invalid_argument",
    `The address to listen on, ${JSON.stringify(listen)}, is not an IP address.`,
    "Use 0.0.0.0 for every interface, or one interface's address. The port is a separate option.",
  );
}

/** The redirect URI, once the listener has a host and a port. */
export function redirectUriAt(address: Address, host: string, port: number): string {
  return address.exactUri ?? `http://${host}${port === 80 ? "" : `:${port}`}${address.tail}`;
}

function checkPort(port: number, lowest: number): void {
  if (Number.isInteger(port) && port >= lowest && port <= 65_535) return;
  throw new OAuthError(
    "invalid_argument",
    `${typeof port === "number" ? port : JSON.stringify(port)} is not a port number.`,
    "Use a whole number from 1 to 65535, or leave the port out to get a free one.",
  );
}
