import { isText } from "../base/json.js";
import type { Client } from "../client/client.js";
import type { Session } from "../client/session.js";
import type { RedirectReceiver, RedirectSink } from "../ports.js";
import { checkRedirectUri, isRedirectTo, SCHEME_WITH_HOST } from "../protocol/redirect-uri.js";

/** Receives redirects that the system hands to the app as links, perhaps by starting it anew. */
export interface LinkReceiver extends RedirectReceiver {
  /** Whether the link is to the redirect URI. Any other is the app's own business. */
  owns(link: string): boolean;
  /**
   * Gives a link to the sign-in that waits for it in this process, whose own call then settles. If
   * none does, finishes the stored attempt with `client.complete` and resolves with that session.
   * Does nothing with a link that it does not own.
   */
  receive(link: string, client: Pick<Client, "complete">): Promise<Session | undefined>;
}

/** The common part of deep-link and protocol-activation adapters. */
export function linkReceiver(redirectUri: string): LinkReceiver {
  // Whether the provider takes a host after the scheme is checked when a sign-in starts.
  checkRedirectUri(redirectUri, SCHEME_WITH_HOST);
  const sinks = new Set<RedirectSink>();
  const owns = (link: string): boolean => isText(link) && isRedirectTo(redirectUri, link);
  return {
    owns,
    async listen(sink) {
      sinks.add(sink);
      return { redirectUri, outlivesProcess: true, close: async () => void sinks.delete(sink) };
    },
    async receive(link, client) {
      if (!owns(link)) return undefined;
      const outcomes = await Promise.all([...sinks].map((sink) => sink.deliver(link)));
      const taken = outcomes.some(({ status }) => status !== "ignored");
      return taken ? undefined : client.complete(link);
    },
  };
}
