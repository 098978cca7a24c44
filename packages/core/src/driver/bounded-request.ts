import { hostOf, networkFailure } from "../base/foreign-errors.js";
import { isObject, type JsonObject, parseJson } from "../base/json.js";
import { Limit } from "../base/limits.js";
import type { Secrets } from "../base/text.js";
import type { Clock, Transport } from "../ports.js";
import { requireSecureUrl } from "../protocol/provider.js";
import { invalidResponse } from "../protocol/provider-errors.js";
import { bestEffort, cancelled, unlessAborted, withinLimit } from "./abort-and-timeout.js";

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

/** Reads no further than the limit. */
export async function readText(response: Response): Promise<string> {
  let text = "";
  let size = 0;
  if (response.body) {
    const reader = response.body.getReader();
    const decoder = new TextDecoder();
    while (size <= Limit.ReplyBytes) {
      const { done, value } = await reader.read();
      text += decoder.decode(value, { stream: !done });
      if (done) break;
      size += value.length;
    }
    void bestEffort(() => reader.cancel());
  } else {
    text = await response.text();
    size = text.length;
  }
  if (size > Limit.ReplyBytes) throw invalidResponse("is larger than 1 MiB");
  return text;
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
  const connection = new AbortController();
  const exchange = async (): Promise<Reply> => {
    const response = await input.transport(url, {
      ...init,
      redirect: "manual",
      signal: connection.signal,
    });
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
