import { OAuthError } from "@native-oauth/core";
import type { SecurityEvent } from "./events.js";
import { type ConnectionOptions, connect, readUpTo } from "./http.js";
import { googleKeys } from "./keys.js";
import { type EventLedger, memoryLedger } from "./ledger.js";
import { refusal, validateToken } from "./validate.js";
import { badOption, explain, fieldsOf, isFilled } from "./values.js";

const MAX_EVENT_BYTES = 64 * 1024;
/** How long a crashed instance can keep an event from the others. */
const LEASE_MS = 60_000;

/** Options of `securityEventHandler`. */
export interface SecurityEventHandlerOptions extends ConnectionOptions {
  /** Every client id of your Cloud project. An event for any other is refused. */
  clientIds: readonly string[];
  /** Called for each valid event. If it throws, Google sends it again, so make it safe to repeat. */
  onEvent: (event: SecurityEvent) => unknown;
  /** Called with the reason when a delivery is refused or fails. What it throws is ignored. */
  onError?: ((error: OAuthError) => unknown) | undefined;
  /** Shared by all your instances. Default: `memoryLedger()`. */
  ledger?: EventLedger | undefined;
}

/** Calls the app's code, and names whatever it throws. */
async function inApp<T>(name: string, call: () => T, secrets: string[] = []): Promise<Awaited<T>> {
  try {
    return await call();
  } catch (thrown) {
    // Always wrapped: no error of the app's may pass for a refusal, which would end the retries.
    const hint = thrown instanceof OAuthError ? thrown.hint : `Check your ${name}.`;
    throw new OAuthError("adapter_failed", `${name} failed: ${explain(thrown, secrets)}`, hint);
  }
}

function identifiersIn({ details }: SecurityEvent): string[] {
  return [fieldsOf(details.subject)?.token].filter(isFilled);
}

/** https://www.rfc-editor.org/rfc/rfc8935#section-2.3 */
function refuse(status: number, { providerCode, message }: OAuthError): Response {
  const headers = { "content-language": "en" };
  return Response.json({ err: providerCode, description: message }, { status, headers });
}

/** Bodiless, because anyone may be asking and the reason is the operator's business. */
function empty(status: number, headers: Record<string, string> = {}): Response {
  return new Response(null, { status, headers });
}

/**
 * The endpoint to which Google pushes security events (RFC 8935). The function that it returns
 * never rejects. Make it once: it caches Google's keys.
 */
export function securityEventHandler(
  options: SecurityEventHandlerOptions,
): (request: Request) => Promise<Response> {
  const listed = options?.clientIds;
  if (!Array.isArray(listed) || listed.length === 0 || !listed.every(isFilled)) {
    throw badOption("clientIds", "a list of your project's client ids");
  }
  if (typeof options.onEvent !== "function") throw badOption("onEvent", "a function");
  const clientIds = listed.map((clientId) => clientId.trim());
  const connection = connect(options);
  const { clock } = connection;
  const { onEvent, onError, ledger = memoryLedger({ clock }) } = options;
  const keys = googleKeys(connection);

  function report(error: OAuthError): void {
    inApp("onError", () => onError?.(error)).catch(() => {});
  }

  async function handleOnce(id: string, events: SecurityEvent[]): Promise<Response> {
    const leaseEnd = clock.now() + LEASE_MS;
    const claim = await inApp("ledger", () => ledger.claim(id, LEASE_MS));
    if (claim === "done") return empty(202);
    // Not 202: the delivery that holds the claim may yet fail.
    if (claim !== "claimed") return empty(503, { "retry-after": String(LEASE_MS / 1000) });
    try {
      const secrets = events.flatMap(identifiersIn);
      for (const event of events) await inApp("onEvent", () => onEvent(event), secrets);
    } catch (error) {
      // Once the lease is over, the claim may be another delivery's.
      if (clock.now() < leaseEnd) await inApp("ledger", () => ledger.release(id)).catch(report);
      throw error;
    }
    // The work is done, so a retry would only repeat it.
    await inApp("ledger", () => ledger.complete(id)).catch(report);
    return empty(202);
  }

  async function receive(request: Request): Promise<Response> {
    const body = await readUpTo(MAX_EVENT_BYTES, request);
    if (body === undefined) {
      const error = refusal("invalid_request", "is larger than 64 KiB");
      report(error);
      return refuse(413, error);
    }
    const { id, events } = await validateToken(body.trim(), keys, clientIds);
    return handleOnce(id, events);
  }

  return async (request) => {
    if (request.method !== "POST") return empty(405, { allow: "POST" });
    try {
      return await receive(request);
    } catch (thrown) {
      const error = thrown instanceof OAuthError ? thrown : unreadable(thrown);
      report(error);
      if (error.code === "invalid_security_event") return refuse(400, error);
      return empty(error.code === "adapter_failed" ? 500 : 503);
    }
  };
}

function unreadable(thrown: unknown): OAuthError {
  return new OAuthError(
    "adapter_failed",
    `The security event could not be checked: ${explain(thrown, [])}`,
    "Pass a Request whose body no middleware has read. Or else the sender hung up.",
  );
}
