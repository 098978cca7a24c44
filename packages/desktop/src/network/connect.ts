// Opens a connection to an address, through a proxy or directly.
import type { Socket } from "node:net";
import { bareHost, type ProxyServer, portOf } from "./proxy-settings.js";
import { connectTcp, startTls } from "./sockets.js";
import { tlsFailure } from "./tls-failure.js";
import { openTunnel } from "./tunnel.js";

/** How to reach an address. */
export interface Route {
  url: URL;
  proxy: ProxyServer | undefined;
  signal: AbortSignal;
}

const CONNECT_TIMEOUT_MS = 60_000;

/** A connection that is ready for HTTP: with TLS, for an https address. */
export function connectForHttp(route: Route, tls?: { rejectUnauthorized: false }): Promise<Socket> {
  const { url } = route;
  return inTime(route.signal, async (signal) => {
    const socket = await open({ ...route, signal });
    if (url.protocol !== "https:") return socket;
    return startTls(socket, bareHost(url.hostname), signal, tls).catch((thrown: unknown) => {
      throw tlsFailure(url.host, thrown) ?? thrown;
    });
  });
}

/** A connection with no TLS to the server, for a runtime that starts its own. */
export function connectBare(route: Route): Promise<Socket> {
  return inTime(route.signal, (signal) => open({ ...route, signal }));
}

/** The error for a peer that stays silent. */
export function timedOut(activity: string): Error {
  return Object.assign(new Error(`timed out ${activity}`), { code: "ETIMEDOUT" });
}

function open({ url, proxy, signal }: Route): Promise<Socket> {
  const target = { host: bareHost(url.hostname), port: portOf(url) };
  return proxy ? openTunnel(proxy, target, signal) : connectTcp(target, signal);
}

function inTime<T>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(timedOut("connecting")), CONNECT_TIMEOUT_MS);
  return work(AbortSignal.any([signal, limit.signal])).finally(() => clearTimeout(timer));
}
