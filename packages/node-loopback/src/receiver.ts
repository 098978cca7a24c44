import type { IncomingMessage, ServerResponse } from "node:http";
import type { RedirectListener, RedirectReceiver, RedirectSink } from "@native-oauth/core";
import { type Address, parseAddress, parseListenAddress, redirectUriAt } from "./address.js";
import { warnOfExposure } from "./instructions.js";
import { PAGE_HEADERS, type PageOptions, renderPage } from "./page.js";
import { acceptPastes, stdinIsTerminal } from "./paste.js";
import { startServer } from "./server.js";

/** The options of `loopbackReceiver`. */
export interface LoopbackOptions extends PageOptions {
  /** A fixed port. By default the system picks a free one for each sign-in. */
  port?: number | undefined;
  /**
   * The address that the client registered. One with a port (`http://localhost:8080/cb`) is used
   * exactly; one without (`http://127.0.0.1/callback`) gets `port`, or a free port.
   */
  redirectUri?: string | undefined;
  /**
   * An IP address to listen on in place of loopback, such as `0.0.0.0` in a container that
   * publishes `port`. The redirect URI stays on loopback. Other machines may then reach the
   * listener, so each sign-in prints a warning.
   */
  listen?: string | undefined;
  /** Whether to read a pasted redirect address from stdin too. By default, if it is a terminal. */
  paste?: boolean | undefined;
}

/** How long closing waits for a browser that is still being sent its page. */
const LINGER_MS = 5_000;

/**
 * Receives the redirect at `http://127.0.0.1:PORT`, or at `http://[::1]:PORT` on a machine without
 * IPv4, and answers with a page that tells the outcome. It listens only during a sign-in:
 * https://www.rfc-editor.org/rfc/rfc8252#section-8.3
 */
export function loopbackReceiver(options: LoopbackOptions = {}): RedirectReceiver {
  const address = parseAddress(options.redirectUri, options.port);
  const bindTo = parseListenAddress(options.listen);
  return { listen: (sink) => listen(address, bindTo, sink, options) };
}

async function listen(
  address: Address,
  bindTo: string | undefined,
  sink: RedirectSink,
  options: LoopbackOptions,
): Promise<RedirectListener> {
  const answers = new Set<Promise<void>>();
  let openAt: string | undefined;

  const server = await startServer(address, bindTo, (request, response) => {
    const redirect = redirectIn(request, openAt);
    if (typeof redirect === "number") return refuse(response, redirect);

    const sent = new Promise<void>((resolve) => response.once("close", resolve));
    answers.add(sent);
    void sent.then(() => answers.delete(sent));
    answer(redirect, response, sink, options).catch(() => response.destroy());
  });

  const redirectUri = redirectUriAt(address, server.host, server.port);
  openAt = redirectUri;
  if (bindTo && !/^(127\.|::1$)/.test(bindTo)) warnOfExposure(sink, bindTo, server.port);
  const pastes = options.paste ?? stdinIsTerminal();
  const stopPastes = pastes ? acceptPastes(sink, redirectUri) : undefined;

  async function shutDown(): Promise<void> {
    openAt = undefined;
    stopPastes?.();
    await waitAtMost(LINGER_MS, Promise.all(answers));
    await server.stop();
  }
  let closing: Promise<void> | undefined;
  return { redirectUri, close: (): Promise<void> => (closing ??= shutDown()) };
}

/** The address that the browser was sent to, or the HTTP status that refuses the request. */
function redirectIn(request: IncomingMessage, redirectUri: string | undefined): string | number {
  if (redirectUri === undefined) return 503;
  const { host, pathname, origin } = new URL(redirectUri);
  const target = request.url ?? "";
  // A foreign Host is a web site that has pointed its own name at this machine.
  if (request.headers.host?.toLowerCase() !== host) return 421;
  if (target.split("?", 1)[0] !== pathname) return 404;
  if (request.method !== "GET") return 405;
  return origin + target;
}

async function answer(
  redirect: string,
  response: ServerResponse,
  sink: RedirectSink,
  options: PageOptions,
): Promise<void> {
  const outcome = await sink.deliver(redirect);
  const page = new TextEncoder().encode(renderPage(outcome, options));
  const status = outcome.status === "ignored" ? 400 : 200;
  response.writeHead(status, { ...PAGE_HEADERS, "content-length": page.length }).end(page);
}

function refuse(response: ServerResponse, status: number): void {
  const headers = { ...PAGE_HEADERS, "content-type": "text/plain", allow: "GET" };
  response.writeHead(status, headers).end("This is not the address of a waiting sign-in.\n");
}

async function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]);
  clearTimeout(timer);
}
