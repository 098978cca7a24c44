import { Buffer } from "node:buffer";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { unescape as percentDecode } from "node:querystring";
import { Faults } from "./faults.js";
import { apiError, type Call, json, oauthError, Refusal, type Reply } from "./http.js";
import { errorPage } from "./pages.js";
import type { Route } from "./routes.js";
import type { State } from "./state.js";

const LARGEST_BODY = 1024 * 1024;

/** A request that the emulator got. */
export interface LoggedRequest {
  method: string;
  path: string;
  query: Record<string, string>;
  /** By lower-case name. */
  headers: Record<string, string>;
  /** Empty unless the body is a form. */
  form: Record<string, string>;
}

/** The HTTP side of the emulator: sockets, the log, faults and CORS. */
export class Server {
  readonly requests: LoggedRequest[] = [];
  readonly faults = new Faults();
  host = "";
  readonly #sockets = new Set<Socket>();
  readonly #http = createServer((request, response) => {
    // Only a client that went away mid-request gets here.
    this.#serve(request, response).catch(() => response.destroy());
  });

  constructor(
    private readonly state: State,
    private readonly routes: Record<string, Route>,
  ) {
    // The emulator never closes an idle connection, so no reset surprises a slow test.
    this.#http.keepAliveTimeout = 0;
    this.#http.on("connection", (socket) => {
      this.#sockets.add(socket);
      socket.once("close", () => this.#sockets.delete(socket));
    });
  }

  async listen(port: number): Promise<void> {
    if (!Number.isInteger(port) || port < 0 || port > 65_535) {
      throw new TypeError("The port must be a whole number from 0 to 65535.");
    }
    await new Promise<void>((resolve, reject) => {
      this.#http.once("error", reject).listen(port, "127.0.0.1", resolve);
    }).catch((cause: NodeJS.ErrnoException) => {
      throw new Error(`Cannot listen on port ${port} (${cause.code}). Pick another.`, { cause });
    });
    this.host = `127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
  }

  /** Adds or replaces the endpoint for a key such as `GET /path`. */
  setRoute(key: string, route: Route): void {
    this.routes[key] = route;
  }

  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#http.close(() => resolve());
      for (const socket of this.#sockets) socket.destroy();
    });
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(`http://${this.host}${request.url?.startsWith("/") ? request.url : "/"}`);
    const isPreflight = request.method === "OPTIONS";
    const method = isPreflight ? request.headers["access-control-request-method"] : request.method;
    const route = this.#find(`${method} ${url.pathname}`);
    response.setHeader("cache-control", "no-store");
    if (route?.kind === "api") allowOtherOrigins(request, response);

    const body = request[Symbol.asyncIterator]();
    let reply: Reply | "over";
    try {
      const call = await readCall(url, request.headers, body);
      this.requests.push(logEntry(request.method ?? "", call));
      reply = isPreflight
        ? { status: 204, headers: {}, body: "" }
        : ((await this.faults.play(url.pathname, response)) ?? (await this.#answer(route, call)));
    } catch (error) {
      reply = replyTo(error, route, this.state.settings.strict);
    }
    if (reply === "over") return;
    // An upload that is refused half read would stall the next request on its connection.
    while (!(await body.next()).done);
    const date = this.state.clock.date().toUTCString();
    response.writeHead(reply.status, { date, ...reply.headers });
    response.end(reply.bytes ?? reply.body);
  }

  async #answer(route: Route | undefined, call: Call): Promise<Reply> {
    if (!route) throw apiError(404, `The emulator has no such method at ${call.url.pathname}.`);
    return route.handle(this.state, call);
  }

  #find(wanted: string): Route | undefined {
    if (this.routes[wanted]) return this.routes[wanted];
    const keys = Object.keys(this.routes).filter((key) => matches(key, wanted));
    const wildcards = (key: string): number => key.split("*").length;
    return this.routes[keys.sort((a, b) => wildcards(a) - wildcards(b))[0] ?? ""];
  }
}

/** Compares segment by segment, whatever is percent-encoded. A `*` stands for any one segment. */
function matches(pattern: string, wanted: string): boolean {
  const segments = (route: string): string[] => route.split("/").map((part) => percentDecode(part));
  const [expected, actual] = [segments(pattern), segments(wanted)];
  const fits = (part: string, index: number): boolean =>
    part === actual[index] || (part === "*" && actual[index] !== "");
  return expected.length === actual.length && expected.every(fits);
}

/** A request as test code sees it. */
export function logEntry(method: string, { url, headers, form }: Call): LoggedRequest {
  return {
    method,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    headers: Object.fromEntries(Object.entries(headers).map(([key, value]) => [key, `${value}`])),
    form: Object.fromEntries(form),
  };
}

async function readCall(url: URL, headers: Call["headers"], stream: Call["stream"]): Promise<Call> {
  const text = url.pathname.startsWith("/upload/") ? "" : await readText(stream);
  const isForm = /^application\/x-www-form-urlencoded\b/i.test(headers["content-type"] ?? "");
  return { url, headers, text, form: new URLSearchParams(isForm ? text : ""), stream };
}

async function readText(stream: AsyncIterable<Uint8Array>): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Reads to the end, as leaving the loop would cut the connection before the refusal is sent.
  for await (const chunk of stream) {
    size += chunk.length;
    if (size <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY) throw apiError(413, "The request body is over 1 MiB.");
  return Buffer.concat(chunks).toString();
}

function allowOtherOrigins(request: IncomingMessage, response: ServerResponse): void {
  const asked = request.headers["access-control-request-headers"];
  response.setHeader("access-control-allow-origin", "*");
  response.setHeader("access-control-expose-headers", "*");
  response.setHeader("access-control-allow-methods", "*");
  if (asked) response.setHeader("access-control-allow-headers", asked);
}

function replyTo(error: unknown, route: Route | undefined, strict = false): Reply {
  // A TypeError is how the emulator's own checks report a bad user, choice or setting.
  const refusal = error instanceof TypeError ? oauthError("invalid_request", error.message) : error;
  if (refusal instanceof Refusal) {
    if (route?.kind === "page") return errorPage(refusal);
    return strict ? refusal.strictReply : refusal.reply;
  }
  return json({ error: "internal_failure", error_description: String(error) }, 500);
}
