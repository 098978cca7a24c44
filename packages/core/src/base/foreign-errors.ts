import { OAuthError } from "./errors.js";
import { isObject, textOf } from "./json.js";
import { Limit } from "./limits.js";
import { type Secrets, sanitize } from "./text.js";

/**
 * Copies only the message and code of each error in a chain. HTTP clients hang whole requests on
 * their errors, and whoever logs ours prints its causes too.
 */
function safeCause(thrown: unknown, secrets: Secrets, depth = Limit.CauseDepth): Error {
  const { message, code, cause } = isObject(thrown) ? thrown : ({ message: thrown } as never);
  const options = cause && depth > 1 ? { cause: safeCause(cause, secrets, depth - 1) } : undefined;
  const copy = new Error(sanitize(textOf(message) ?? textOf(code) ?? "unknown", secrets), options);
  return textOf(code) ? Object.assign(copy, { code: sanitize(String(code), secrets) }) : copy;
}

/** The innermost error says the most: "fetch failed" hides an ECONNREFUSED. */
function rootMessage(error: Error): string {
  return error.cause instanceof Error ? rootMessage(error.cause) : error.message;
}

/** Names what a port threw, unless it threw our own error. */
export function portFailure(
  code: "adapter_failed" | "store_failed" | "browser_failed",
  thrown: unknown,
  secrets: Secrets = [],
): OAuthError {
  if (thrown instanceof OAuthError) return thrown;
  const cause = safeCause(thrown, secrets);
  const port = code.replace("_failed", "");
  return new OAuthError(
    code,
    `The ${port} failed: ${rootMessage(cause)}`,
    port === "browser" ? "Open the URL by hand." : `Check the ${port}; see the cause.`,
    { cause },
  );
}

/** Names what the transport threw. */
export function networkFailure(url: string, thrown: unknown, secrets: Secrets): OAuthError {
  if (thrown instanceof OAuthError) return thrown;
  const cause = safeCause(thrown, secrets);
  const reason = rootMessage(cause);
  const isTls = /certificate/i.test(reason);
  return new OAuthError(
    isTls ? "tls_error" : "network_error",
    `Could not reach ${hostOf(url)}: ${reason}`,
    isTls
      ? "Check the clock. Behind a proxy, set NODE_EXTRA_CA_CERTS."
      : "Check the connection and HTTPS_PROXY, then try again.",
    { cause },
  );
}

/** The part of a URL that is safe to show: credentials, path and query may hold secrets. */
export function hostOf(url: string): string {
  return sanitize(/\/\/(?:[^/?#]*@)?([^/?#]*)/.exec(url)?.[1] ?? "");
}
