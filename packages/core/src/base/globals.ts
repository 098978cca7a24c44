// The web's globals that the core uses. docs/guides/adapters.md lists them; web.d.ts types them.
import { OAuthError } from "./errors.js";

type Name = "AbortController" | "Headers" | "Request" | "Response" | "TextDecoder" | "TextEncoder";

export function hasGlobal(name: Name): boolean {
  // Only the one that is asked for: a mere look at `Headers` makes Node load all of its fetch.
  const types = {
    AbortController: () => typeof AbortController,
    Headers: () => typeof Headers,
    Request: () => typeof Request,
    Response: () => typeof Response,
    TextDecoder: () => typeof TextDecoder,
    TextEncoder: () => typeof TextEncoder,
  };
  return types[name]() === "function";
}

/** Throws `unsupported`, naming those that this engine lacks. */
export function requireGlobals(...names: Name[]): void {
  const missing = names.filter((name) => !hasGlobal(name));
  if (missing.length === 0) return;
  throw new OAuthError(
    "unsupported",
    `This JavaScript engine has no ${missing.join(" and no ")}.`,
    `Put a polyfill of ${missing.length > 1 ? "each" : "it"} on globalThis before you create the client.`,
  );
}

/**
 * No client works without the first. An app may do without the others, as one on the device flow
 * that only takes tokens does, but an author who must add a polyfill should hear of all at once.
 */
export function checkGlobals(): void {
  if (hasGlobal("AbortController")) return;
  requireGlobals("AbortController", "TextEncoder", "Headers");
}
