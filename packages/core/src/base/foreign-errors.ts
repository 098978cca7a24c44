import { type ErrorCode, OAuthError } from "./errors.js";
import { isObject, type JsonObject, textOf } from "./json.js";
import { Limit } from "./limits.js";
import { type Secrets, sanitize } from "./text.js";

/**
 * Copies only the message and code of each error in a chain. HTTP clients hang whole requests on
 * their errors, and whoever logs ours prints its causes too.
 */
function safeCause(thrown: unknown, secrets: Secrets, depth: number = Limit.CauseDepth): Error {
  const { message, code, cause }: JsonObject = isObject(thrown) ? thrown : { message: thrown };
  const options = cause && depth > 1 ? { cause: safeCause(cause, secrets, depth - 1) } : undefined;
  const copy = new Error(sanitize(textOf(message) ?? textOf(code) ?? "unknown", secrets), options);
  return textOf(code) ? Object.assign(copy, { code: sanitize(String(code), secrets) }) : copy;
}

/** The innermost error says the most: "fetch failed" hides an ECONNREFUSED. */
function rootMessage(error: Error): string {
  return error.cause instanceof Error ? rootMessage(error.cause) : error.message;
}

/** Deno says which flag is missing, and then nothing else will help. */
function permissionHint(reason: string): string | undefined {
  const flag = /run again with the (--allow-[a-z]+) flag/.exec(reason)?.[1];
  return flag && `Run Deno with ${flag}, for what the message names.`;
}

const PORT_FAILURES = {
  adapter_failed: {
    subject: "The adapter",
    hint: "Mend the port or callback that threw this; the error's cause has the details.",
  },
  store_failed: {
    subject: "The store",
    hint: "Check that the store can be read and written; the error's cause has the details.",
  },
  browser_failed: { subject: "The browser", hint: "Open the URL by hand." },
};

/** Names what a port threw, unless it threw our own error. */
export function portFailure(
  code: keyof typeof PORT_FAILURES,
  thrown: unknown,
  secrets: Secrets = [],
): OAuthError {
  if (thrown instanceof OAuthError) return thrown;
  const cause = safeCause(thrown, secrets);
  const reason = rootMessage(cause);
  const { subject, hint } = PORT_FAILURES[code];
  return new OAuthError(code, `${subject} failed: ${reason}`, permissionHint(reason) ?? hint, {
    cause,
  });
}

/** Names what the transport threw. */
export function networkFailure(url: string, thrown: unknown, secrets: Secrets): OAuthError {
  if (thrown instanceof OAuthError) return thrown;
  const cause = safeCause(thrown, secrets);
  const reason = rootMessage(cause);
  const failure = (code: ErrorCode, hint: string): OAuthError =>
    new OAuthError(code, `Could not reach ${hostOf(url)}: ${reason}`, hint, { cause });

  const permission = permissionHint(reason);
  if (permission) return failure("unsupported", permission);
  if (/certificate/i.test(reason)) {
    return failure(
      "tls_error",
      "Check the device's clock. Behind a proxy that inspects TLS, trust its certificate: on Node, set NODE_EXTRA_CA_CERTS.",
    );
  }
  return failure("network_error", "Check the connection and HTTPS_PROXY, then try again.");
}

/** The part of a URL that is safe to show: credentials, path and query may hold secrets. */
export function hostOf(url: string): string {
  return sanitize(/\/\/(?:[^/?#]*@)?([^/?#]*)/.exec(url)?.[1] ?? "");
}
