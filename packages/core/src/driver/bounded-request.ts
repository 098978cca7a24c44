import type { OAuthError } from "../base/errors.js";
import { hostOf, networkFailure } from "../base/foreign-errors.js";
import { hasGlobal, requireGlobals } from "../base/globals.js";
import { isObject, type JsonObject, parseJson } from "../base/json.js";
import { Limit } from "../base/limits.js";
import type { Secrets } from "../base/text.js";
import type { Clock, Transport } from "../ports.js";
import { requireSecureUrl } from "../protocol/provider.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { isSameAddress } from "../protocol/redirect-uri.js";
import { bestEffort, cancelled, unlessAborted, withinLimit } from "./abort-and-timeout.js";
import { checkedTransport } from "./port-checks.js";

/** What it takes to talk to a provider. */
export interface NetworkOptions {
  transport: Transport;
  clock: Clock;
  /** For one request to the provider, from connecting to the last byte. Default: 30 s. */
  requestTimeoutMs?: number | undefined;
}

/** A reply that was read to its end. */
export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  /** The text, if it is a JSON object. */
  body: JsonObject | undefined;
}

function tooLarge(): OAuthError {
  const hint = "Check that the address is the provider's endpoint, and not a page or a download.";
  return invalidResponse("is larger than 1 MiB", hint);
}

async function readBytes(body: ByteStream): Promise<Uint8Array> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > Limit.ReplyBytes) {
      void bestEffort(() => reader.cancel());
      throw tooLarge();
    }
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Where the reply is a stream, this reads no further than the limit. */
export async function readText(response: Response): Promise<string> {
  // In one piece, as GJS's decoder cannot stream.
  if (response.body && hasGlobal("TextDecoder")) {
    return new TextDecoder().decode(await readBytes(response.body));
  }
  const text = await response.text();
  if (text.length > Limit.ReplyBytes) throw tooLarge();
  return text;
}

/**
 * Tauri, Capacitor and React Native follow redirects whatever they are told. They build the
 * `Response` by hand and add only a `url` to it. Where `redirected` is the platform's own word, a
 * different `url` means no more than that the app's transport has sent the request elsewhere.
 */
function cameThroughRedirect(response: Response, url: string): boolean {
  if (response.redirected) return true;
  const hasAddedUrl = Object.hasOwn(response, "url") && !Object.hasOwn(response, "redirected");
  const isHandMade = hasAddedUrl || response.redirected === undefined;
  return isHandMade && Boolean(response.url) && !isSameAddress(response.url, url);
}

function redirectFollowed(): OAuthError {
  return invalidResponse(
    "came through a redirect, which the transport should not have followed",
    "Check the provider's endpoints, and turn the transport's redirects off, as with maxRedirections: 0 in Tauri. A transport that itself sends the request to another address must give the reply redirected: false.",
  );
}

/**
 * One request to a provider, bounded in time and to a reply of 1 MiB. It resolves for every status
 * and follows no redirect. What it throws is an `OAuthError` without any of `secrets`.
 */
export async function boundedRequest(
  input: NetworkOptions,
  url: string,
  init: RequestInit,
  secrets: Secrets = [],
): Promise<Reply> {
  requireSecureUrl(url);
  if (init.signal?.aborted) throw cancelled();
  requireGlobals("AbortController");
  const connection = new AbortController();
  const exchange = async (): Promise<Reply> => {
    const response = await checkedTransport(input.transport).call(input, url, {
      ...init,
      redirect: "manual",
      signal: connection.signal,
    });
    if (cameThroughRedirect(response, url)) throw redirectFollowed();
    const text = await readText(response);
    const json = parseJson(text);
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isObject(json) ? json : undefined,
    };
  };

  try {
    return await withinLimit(input, unlessAborted(exchange(), init.signal), hostOf(url));
  } catch (thrown) {
    connection.abort();
    throw networkFailure(url, thrown, secrets);
  }
}
