import { type ErrorCode, OAuthError, type Reply } from "@native-oauth/core";
import { type SecurityEventType, TYPE_URIS, typeOf } from "./events.js";
import { type ConnectionOptions, connect, send, unusableReply } from "./http.js";
import { bearerSigner } from "./service-account.js";
import { badOption, type Fields, fieldsOf, isFilled, quote } from "./values.js";

const PUSH = "https://schemas.openid.net/secevent/risc/delivery-method/push";

const FAILURES: Record<number, [ErrorCode, hint: string]> = {
  400: ["invalid_request", "Check the receiver's URL and the event types."],
  401: ["invalid_client", "Check this machine's clock, and that the key has not been deleted."],
  403: [
    "unauthorized_client",
    "Enable the RISC API, give the service account the role RISC Configuration Admin, and put the receiver on an authorized domain of the project.",
  ],
  404: ["invalid_request", "The project has no stream yet. Call register first."],
};

/** Options of `securityEventStream`. */
export interface SecurityEventStreamOptions extends ConnectionOptions {
  /** The contents of a service account's JSON key file. */
  serviceAccountKey: string | Uint8Array;
}

/** Where a project's events are sent, and which types. */
export interface StreamConfiguration {
  /** The https address of your `securityEventHandler`. */
  url: string;
  /** Short names, and the full URI of any type that has none. */
  types: readonly (SecurityEventType | `https://${string}`)[];
}

/** The one event stream of a Cloud project. */
export interface SecurityEventStream {
  /** Creates or replaces the configuration. Default `types`: all seven. */
  register(
    configuration: Pick<StreamConfiguration, "url"> & Partial<StreamConfiguration>,
  ): Promise<void>;
  /** The configuration, or `undefined` if none was registered. */
  read(): Promise<StreamConfiguration | undefined>;
  /** `disabled` while paused. */
  status(): Promise<"enabled" | "disabled">;
  /** Stops delivery. Events from then until `resume` are lost. */
  pause(): Promise<void>;
  /** Starts delivery again. */
  resume(): Promise<void>;
  /** Asks for a `verification` event that carries `state`. It may come after this resolves. */
  verify(state: string): Promise<void>;
}

function failure(url: string, { status, body }: Reply, bearer: string): OAuthError {
  const said = fieldsOf(body?.error)?.message;
  const reason = isFilled(said) ? `: ${quote(said, [bearer])}` : ".";
  const message = `The stream API answered HTTP ${status}${reason}`;
  if (status >= 500 || status === 408 || status === 429) {
    return new OAuthError("provider_unavailable", message, "Try again later.");
  }
  // Without Google's form of error, it is a redirect or a proxy's page.
  if (!isFilled(said)) return unusableReply(url, `is HTTP ${status}, and not the stream API's`);
  const [code, hint] = FAILURES[status] ?? ["provider_error", "See Google's message."];
  return new OAuthError(code, message, hint);
}

function uriOf(type: unknown): string {
  const uri = TYPE_URIS.get(type as SecurityEventType) ?? type;
  if (isFilled(uri) && uri.startsWith("https://")) return uri;
  throw badOption("event type", `a full URI, or one of ${[...TYPE_URIS.keys()].join(", ")}`);
}

/** A client of Google's stream API. Each call makes one request, which is not retried. */
export function securityEventStream(options: SecurityEventStreamOptions): SecurityEventStream {
  const signBearer = bearerSigner(options?.serviceAccountKey);
  const connection = connect(options);
  const base = `${connection.emulatorOrigin ?? "https://risc.googleapis.com"}/v1beta/`;

  async function call(path: string, payload?: object): Promise<Fields | undefined> {
    const bearer = await signBearer(connection.clock.now());
    const headers = { authorization: `Bearer ${bearer}`, "content-type": "application/json" };
    const init = { method: payload ? "POST" : "GET", headers, body: JSON.stringify(payload) };
    const reply = await send(connection, base + path, init, [bearer]);
    if (reply.status === 200 && reply.body) return reply.body;
    if (reply.status === 404 && reply.body && path === "stream") return undefined;
    throw failure(base + path, reply, bearer);
  }

  return {
    async register({ url, types = [...TYPE_URIS.keys()] }) {
      const scheme = connection.emulatorOrigin ? /^https?:\/\// : /^https:\/\//;
      if (!URL.canParse(url) || !scheme.test(url)) throw badOption("url", "a full https URL");
      if (!Array.isArray(types) || types.length === 0) {
        throw badOption("types", "a list of event types, or leave it out for all");
      }
      const delivery = { delivery_method: PUSH, url };
      await call("stream:update", { delivery, events_requested: types.map(uriOf) });
    },
    async read() {
      const stream = await call("stream");
      if (!stream) return undefined;
      const url = fieldsOf(stream.delivery)?.url;
      if (!isFilled(url)) throw unusableReply(`${base}stream`, "names no receiver");
      const uris = [stream.events_requested].flat().filter(isFilled);
      return { url, types: uris.map((uri) => typeOf(uri) ?? (uri as `https://${string}`)) };
    },
    async status() {
      const status = (await call("stream/status"))?.status;
      if (status === "enabled" || status === "disabled") return status;
      throw unusableReply(`${base}stream/status`, "says neither enabled nor disabled");
    },
    async pause() {
      await call("stream/status:update", { status: "disabled" });
    },
    async resume() {
      await call("stream/status:update", { status: "enabled" });
    },
    async verify(state) {
      if (!isFilled(state)) throw badOption("state", "text by which you will know the event");
      await call("stream:verify", { state });
    },
  };
}
