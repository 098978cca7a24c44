// A test's own API methods, behind the emulator's checks of token and scope.
import { text } from "node:stream/consumers";
import { authorizedGrant } from "./api.js";
import { type Call, json, type Reply } from "./http.js";
import type { Route } from "./routes.js";
import { type LoggedRequest, logEntry } from "./server.js";
import { checkScopes } from "./settings.js";
import type { State } from "./state.js";
import type { EmulatorUser } from "./users.js";

/** A request to a stub that has passed the checks of token and scope. */
export interface StubRequest extends LoggedRequest {
  /** The body, as text. */
  body: string;
  /** The user whose token it carries. */
  user: EmulatorUser;
}

/** What a stub answers: JSON with status 200, a `Response`, or a function that gives either. */
export type StubReply = ((request: StubRequest) => object | Promise<object>) | object;

/** The endpoint for `emulator.stub`. Its arguments may come from JSON, so they are checked. */
export function stubRoute(route: string, scopes: string[], reply: StubReply): Route {
  const method = /^(GET|HEAD|POST|PUT|PATCH|DELETE) \/[^?#]*$/.exec(route)?.[1] ?? "";
  if (!method) {
    throw new TypeError('route must be a method and a bare path, such as "GET /tasks/v1/lists".');
  }
  checkScopes("scopes", scopes);
  if (Object(reply) !== reply) {
    throw new TypeError("reply must be a JSON object, a Response or a function.");
  }

  async function handle(state: State, call: Call): Promise<Reply> {
    const { user } = authorizedGrant(state, call, undefined, scopes);
    if (typeof reply !== "function") return toReply(reply);
    const body = call.text || (await text(call.stream));
    try {
      return await toReply(await reply({ ...logEntry(method, call), body, user }));
    } catch (error) {
      const message = `The stub for ${route} failed: ${String(error)}`;
      return json({ error: { code: 500, message, status: "INTERNAL" } }, 500);
    }
  }
  return { kind: "api", handle };
}

// A body can be read only once, and a stub may give the same `Response` every time.
const bodies = new WeakMap<Response, Promise<ArrayBuffer>>();

async function toReply(value: unknown): Promise<Reply> {
  if (!(value instanceof Response)) return json(value ?? {});
  const body = bodies.get(value) ?? value.arrayBuffer();
  bodies.set(value, body);
  const headers = Object.fromEntries(value.headers);
  return { status: value.status, headers, body: "", bytes: new Uint8Array(await body) };
}
