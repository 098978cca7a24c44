import { OAuthError } from "@native-oauth/core";
import { forScopes } from "../accounts/for-scopes.js";
import { requireApiHost } from "../accounts/hosts.js";
import { withAccount } from "../accounts/use.js";
import { type Destination, outputFile, standardOutput } from "../fetch/destination.js";
import { explain } from "../fetch/explain.js";
import { showProgress } from "../fetch/progress.js";
import { parseUrl, type RequestFlags, requestFrom } from "../fetch/request.js";
import type { AccountOptions } from "../names.js";

/** The flags of `fetch`. */
export interface FetchOptions extends AccountOptions, RequestFlags {
  scope?: string[];
  allowAnyHost?: boolean;
  include?: boolean;
  output?: string;
}

const QUOTA_PROJECT = "x-goog-user-project";
/** More than any API's error takes. */
const EXPLAINED_BYTES = 64 * 1024;

/** `native-oauth fetch`. */
export async function fetchUrl(address: string, options: FetchOptions): Promise<void> {
  const url = parseUrl(address);
  const done = new AbortController();
  let file: Destination | undefined;
  let isSaved = false;
  try {
    const init = await requestFrom(options, done.signal);
    const { stored, firstToken } = await withAccount(options.account, async (opened) => {
      if (!options.allowAnyHost) requireApiHost(opened.client, url);
      const scoped = await forScopes(opened, options.scope);
      return { stored: scoped, firstToken: await scoped.session.accessToken() };
    });
    const { client, session } = stored;
    if (client.provider && client.quotaProject && !init.headers.has(QUOTA_PROJECT)) {
      init.headers.set(QUOTA_PROJECT, client.quotaProject);
    }
    // Before the request, which may change something that a second try would change again.
    if (options.output !== undefined && options.output !== "-") {
      file = await outputFile(options.output);
    }
    const response = await session.fetch(url, { ...init, signal: done.signal });
    const isError = response.status >= 400;
    // An error's body is not the file that was asked for.
    const start = await copyReply(response, url, isError ? undefined : file, options);
    isSaved = !isError;
    if (!isError) return;
    // An API may quote the token that it refused, and the explanation quotes the API.
    const lastToken = await session.accessToken().catch(() => firstToken);
    const redacted = start.replaceAll(firstToken, "[redacted]").replaceAll(lastToken, "[redacted]");
    throw await explain(response, redacted, stored, init.method);
  } finally {
    // Input that the server did not wait for would keep the process alive.
    done.abort();
    await file?.close(isSaved);
  }
}

/** Copies the reply to the file or to stdout, no faster than it is taken. Gives the body's start. */
async function copyReply(
  response: Response,
  url: URL,
  file: Destination | undefined,
  { include }: FetchOptions,
): Promise<string> {
  const destination = file ?? standardOutput();
  const kept: Uint8Array[] = [];
  let length = 0;
  const endProgress = file && showProgress(() => length, bodyLength(response));
  try {
    if (include) await destination.write(headOf(response));
    for await (const chunk of response.body ?? []) {
      if (length < EXPLAINED_BYTES) kept.push(chunk);
      length += chunk.length;
      if (!(await destination.write(chunk))) break;
    }
  } catch (error) {
    if (error instanceof OAuthError) throw error;
    const message = `The reply from ${url.host} broke off after ${length} bytes.`;
    const state = file ? "It was not saved." : "The output is incomplete.";
    throw new OAuthError("network_error", message, `${state} Try again.`);
  } finally {
    endProgress?.();
    if (!file) await destination.close(true);
  }
  return Buffer.concat(kept).toString();
}

/** The status line and the headers, as `curl -i` prints them. */
function headOf({ status, statusText, headers }: Response): Uint8Array {
  const fields = [...headers].map(([name, value]) => `${name}: ${value}`);
  // `Headers` gives one character for each byte.
  return Buffer.from(
    [`HTTP/1.1 ${status} ${statusText}`, ...fields, "", ""].join("\r\n"),
    "latin1",
  );
}

/** `fetch` decompresses a body, so the length of a compressed one says nothing. */
function bodyLength({ headers }: Response): number | undefined {
  return headers.has("content-encoding") ? undefined : Number(headers.get("content-length"));
}
