// The trace: one line for each transition and each request, fit for a public bug report.
import type { OAuthError } from "../../base/errors.js";
import { hostOf } from "../../base/foreign-errors.js";
import { withoutIds } from "../../base/public-path.js";
import { printable } from "../../base/text.js";
import type { Report } from "../../driver/reports.js";
import type { Clock, Transport } from "../../ports.js";
import { headersOf, methodOf, urlOf } from "../../protocol/api-request.js";

const REDACTED = "[redacted]";

/** Errors hold no secret. What could name a person or a document goes here too. */
export function redact(line: string): string {
  return printable(line)
    .replace(/[^\s/"'(<:,]{1,64}(@|%40)[\w.-]+/g, REDACTED)
    .replace(/(account )".*"/g, `$1${REDACTED}`)
    .replace(/([\\/](?:home|Users)[\\/])[^\\/\s]+/g, `$1${REDACTED}`);
}

/** What names an API rather than a person or a file: `/drive/v3/files`, or else `/repos`. */
const API_NAME = /^((\/[a-z]+){0,2}\/v\d[\w.]{0,8}(?=\/|$))?(\/[a-z]{1,15}(?=\/|$))?/i;

/** No credentials or query, little of an API's path, and no id or key in the provider's. */
function publicAddress(input: string | Request, init: RequestInit): string {
  const url = urlOf(input);
  const path = /^[^/]*\/\/[^/?#]*([^?#]*)/.exec(url)?.[1] ?? "";
  const authorization = headersOf(input, init).get("authorization") ?? "";
  const isApiCall = /^(Bearer|DPoP) /.test(authorization) || /[?&]access_token=/.test(url);
  const name = API_NAME.exec(path)?.[0] ?? "";
  const shown = isApiCall
    ? name + (path.length > name.length + 1 ? `/${REDACTED}` : "")
    : withoutIds(path);
  return `${url.split(":")[0]}://${hostOf(url)}${shown}`;
}

function errorIn(holder: object | undefined): string {
  const { error } = (holder ?? {}) as { error?: OAuthError };
  return error ? ` (${error.code}: ${error.message})` : "";
}

export function traceLine(what: Report): string | undefined {
  if ("error" in what) return `try failed${errorIn(what)}`;
  if (!("machine" in what)) return undefined;
  const { machine, from, event, next } = what;
  const error = errorIn(event) || errorIn(next.effects[0]);
  return `${machine}: ${from.name} -> ${next.state.name} on ${event.type}${error}`;
}

export function tracedTransport(
  transport: Transport,
  clock: Clock,
  trace: (line: string) => void,
): Transport {
  return async (input, init) => {
    const start = clock.now();
    let response: Response | undefined;
    try {
      response = await transport(input, init);
      return response;
    } finally {
      const outcome = `${response?.status ?? "no reply"} in ${clock.now() - start} ms`;
      trace(`${methodOf(input, init)} ${publicAddress(input, init)}: ${outcome}`);
    }
  };
}
