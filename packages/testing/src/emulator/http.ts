import type { IncomingHttpHeaders } from "node:http";

/** A request as an endpoint sees it. `text` is the body, except for uploads, which read `stream`. */
export interface Call {
  url: URL;
  headers: IncomingHttpHeaders;
  text: string;
  form: URLSearchParams;
  stream: AsyncIterable<Uint8Array>;
}

/** What an endpoint answers. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
  /** Sent in place of `body`. */
  bytes?: Uint8Array;
}

/** A JSON reply, not cacheable unless `headers` says so. */
export function json(value: unknown, status = 200, headers: Reply["headers"] = {}): Reply {
  return {
    status,
    headers: { "content-type": "application/json; charset=utf-8", ...headers },
    body: `${JSON.stringify(value, null, 2)}\n`,
  };
}

/** Thrown by an endpoint to end the request with one of Google's errors. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly description: string,
    readonly reply: Reply,
    /** What a strict emulator answers. */
    readonly strictReply: Reply = reply,
  ) {
    super(`${code}: ${description}`);
  }
}

/** An error in the form of https://www.rfc-editor.org/rfc/rfc6749#section-5.2. */
export function oauthError(
  error: string,
  description: string,
  status = 400,
  headers: Reply["headers"] = {},
): Refusal {
  const body = { error, error_description: description };
  return new Refusal(error, description, json(body, status, headers));
}

const API_STATUS = {
  400: "INVALID_ARGUMENT",
  401: "UNAUTHENTICATED",
  403: "PERMISSION_DENIED",
  404: "NOT_FOUND",
  413: "INVALID_ARGUMENT",
} as const;

// The older `errors` list, which Google's client libraries still read, by status or ErrorInfo reason.
const LEGACY_REASONS: Record<string, string> = {
  400: "badRequest",
  401: "authError",
  403: "forbidden",
  404: "notFound",
  413: "uploadTooLarge",
  ACCESS_TOKEN_SCOPE_INSUFFICIENT: "insufficientPermissions",
  SERVICE_DISABLED: "accessNotConfigured",
};

/** An error in the form of Google's APIs. */
export function apiError(
  code: keyof typeof API_STATUS,
  message: string,
  info?: { reason: string; metadata: Record<string, string | undefined> },
  headers: Reply["headers"] = {},
): Refusal {
  const status = API_STATUS[code];
  const details = info && [
    { "@type": "type.googleapis.com/google.rpc.ErrorInfo", domain: "googleapis.com", ...info },
  ];
  const reason = LEGACY_REASONS[info?.reason ?? code];
  const domain = reason === "accessNotConfigured" ? "usageLimits" : "global";
  const reply = (errors?: object[]): Reply =>
    json({ error: { code, message, errors, status, details } }, code, headers);
  return new Refusal(status, message, reply(), reply([{ message, domain, reason }]));
}

/** A parameter that must be there, once: https://www.rfc-editor.org/rfc/rfc6749#section-3.1. */
export function required(parameters: URLSearchParams, name: string): string {
  const [value, ...repeats] = parameters.getAll(name);
  if (!value) throw oauthError("invalid_request", `Missing required parameter: ${name}`);
  if (repeats.length > 0) {
    throw oauthError("invalid_request", `OAuth 2 parameters can only have a single value: ${name}`);
  }
  return value;
}

/** The token of an `Authorization: Bearer` header. */
export function bearerToken(call: Call): string | undefined {
  return /^Bearer +(\S+)$/i.exec(call.headers.authorization ?? "")?.[1];
}

/** Reads a JSON object whose fields the caller has yet to check. */
export function jsonObject(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (value && typeof value === "object" && !Array.isArray(value)) return { ...value };
  } catch {
    // The parser's message would quote the text.
  }
  throw apiError(400, "Invalid JSON payload received: expected an object.");
}

/** Whether a URL's host is this machine. */
export function isLoopback(url: URL): boolean {
  return ["127.0.0.1", "[::1]", "localhost"].includes(url.hostname);
}
