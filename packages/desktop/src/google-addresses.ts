// Which addresses are Google's, and where NATIVE_OAUTH_EMULATOR_HOST sends them instead.

import { google, OAuthError, type Provider, type Transport } from "@native-oauth/core";
import { environment } from "./environment.js";

const GOOGLE_HOST = /(^|\.)google(apis|usercontent)?\.com\.?$/;
const GOOGLE_AUTHORIZATION = /^https:\/\/accounts\.google\.com\/o\/oauth2\/(v2\/)?auth\/?$/i;
const GOOGLE_TOKEN =
  /^https:\/\/(accounts\.google\.com\/o\/oauth2|oauth2\.googleapis\.com|www\.googleapis\.com\/oauth2\/v[34])\/token\/?$/i;
const EMULATOR_TOKEN = /^http:\/\/(127\.0\.0\.1|\[::1\]):\d+\/token$/;

/** Whether this is one of the spellings that Google's sign-in endpoints have had. */
export function isGoogleEndpoint(kind: "authorization" | "token", url: string): boolean {
  return (kind === "token" ? GOOGLE_TOKEN : GOOGLE_AUTHORIZATION).test(url);
}

/** Whether the provider's tokens come from Google, or from its emulator. */
export function isGoogle({ issuer, tokenEndpoint }: Provider): boolean {
  const emulated = issuer === google().issuer && EMULATOR_TOKEN.test(tokenEndpoint);
  return emulated || isGoogleEndpoint("token", tokenEndpoint);
}

/** The value of NATIVE_OAUTH_EMULATOR_HOST, if it is set. It must be on this machine. */
export function emulatorHost(): string | undefined {
  const host = environment("NATIVE_OAUTH_EMULATOR_HOST")?.trim();
  if (!host) return undefined;
  const port = Number(/^(?:127\.0\.0\.1|\[::1\]):(\d+)$/.exec(host)?.[1]);
  if (port >= 1 && port <= 65_535) return host;
  throw new OAuthError(
    "invalid_argument",
    "NATIVE_OAUTH_EMULATOR_HOST is not a loopback address and a port.",
    "Set it to 127.0.0.1:PORT or [::1]:PORT, with no http://, or unset it.",
  );
}

function toEmulator(address: string, host: string): string {
  if (!URL.canParse(address)) return address;
  const { hostname, pathname, search } = new URL(address);
  return GOOGLE_HOST.test(hostname) ? `http://${host}${pathname}${search}` : address;
}

/** The provider with each of its Google endpoints moved, which also moves its grants' store keys. */
export function emulatedProvider(provider: Provider, host: string): Provider {
  const endpoints = Object.entries(provider).filter(([name]) => /(Endpoint|Uri)$/.test(name));
  const moved = endpoints.map(([name, url]) => [name, toEmulator(url, host)]);
  return { ...provider, ...Object.fromEntries(moved) };
}

/** A transport that gives the emulator every request meant for Google. */
export function emulatedTransport(transport: Transport, host: string): Transport {
  return async (input, init) => {
    const asked = typeof input === "string" ? input : input.url;
    const url = toEmulator(asked, host);
    const moved = url === asked ? input : typeof input === "string" ? url : new Request(url, input);
    try {
      return await transport(moved, init);
    } catch (error) {
      if (!url.startsWith(`http://${host}/`) || !isRefusal(error)) throw error;
      const hint = "Start the emulator there, or unset NATIVE_OAUTH_EMULATOR_HOST.";
      throw new OAuthError("network_error", `No emulator is listening at ${host}.`, hint);
    }
  };
}

/** Node, Deno and Bun each say it in another place. */
function isRefusal(error: unknown): boolean {
  const { code, message, cause } = Object(error) as NodeJS.ErrnoException;
  return /conn\w* ?refused/i.test(`${code} ${message} ${cause}`);
}
