import {
  discover as discoverWithPorts,
  google as googleProfile,
  type Provider,
  systemClock,
} from "@native-oauth/core";
import { withDebugTrace } from "./debug.js";
import { emulatedTransport, emulatorHost } from "./google-addresses.js";
import { desktopTransport } from "./network/transport.js";

/** Google's endpoints and differences, or the emulator's if NATIVE_OAUTH_EMULATOR_HOST is set. */
export function google(): Provider {
  return googleProfile({ emulatorHost: emulatorHost() });
}

/** Reads a provider's endpoints from its metadata. Google's issuer needs no request. */
export async function discover(
  issuer: string,
  options: { signal?: AbortSignal } = {},
): Promise<Provider> {
  // Google's metadata does not tell how it differs, such as its scope names.
  if (/^https:\/\/accounts\.google\.com\/?$/i.test(issuer)) return google();
  const host = emulatorHost();
  const transport = host ? emulatedTransport(desktopTransport(), host) : desktopTransport();
  const clock = systemClock(globalThis);
  const traced = withDebugTrace(undefined)?.transport(transport, clock) ?? transport;
  return discoverWithPorts(issuer, { transport: traced, clock, signal: options.signal });
}
