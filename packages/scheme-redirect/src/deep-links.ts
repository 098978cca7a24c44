import {
  type BrowserLauncher,
  type Client,
  linkReceiver,
  OAuthError,
  type RedirectReceiver,
  type RedirectSink,
  type Session,
} from "@native-oauth/core";
import { requireApi } from "./require-api.js";

/** How links leave and reach an app: `electronLinks`, `reactNativeLinks`, or your own. */
export interface LinkPlatform {
  /** Opens the URL in the system browser. */
  open(url: string): Promise<unknown>;
  /** What the app was started with. It may hold other text, such as command-line flags. */
  launchLinks(): Promise<readonly string[]>;
  /**
   * Reports each later link to `offer`, which answers whether it took it. Returns a function that
   * stops the reports.
   */
  subscribe(offer: (link: string) => boolean): () => void;
  /**
   * For a platform that knows when the user closes the browser's tab. Each report ends the sign-ins
   * that still wait for their link with `cancelled`. Returns a function that stops the reports.
   */
  onTabClosed?(report: () => void): () => void;
}

/** Options of `deepLinks`. */
export interface DeepLinksOptions {
  platform: LinkPlatform;
  redirectUri: string;
}

/** Callbacks for sign-ins that an earlier run of the app began, which no call is waiting for. */
export interface ResumeHandlers {
  onSignIn(session: Session): void;
  /** The user refused, time ran out, or the exchange failed. Never called for a stale link. */
  onError(error: OAuthError): void;
}

/** A client's launcher and receiver, over the system browser and the app's own scheme. */
export interface DeepLinks extends BrowserLauncher, RedirectReceiver {
  /** Whether a link is to the redirect URI. Your router should skip it: it may hold a code. */
  owns(link: string): boolean;
  /**
   * From now on, finishes sign-ins that an earlier run began. Resolves once the links that came so
   * far are dealt with, so `client.restore()` then sees their result. Another call replaces the
   * client and the handlers.
   */
  resume(client: Pick<Client, "complete">, handlers: ResumeHandlers): Promise<void>;
  /** Stops listening to the platform. */
  close(): void;
}

interface Resumption {
  client: Pick<Client, "complete">;
  handlers: ResumeHandlers;
}

/**
 * Signs in through the system browser and a link back to the app, also if the app was ended in
 * between. It listens from the moment it is made, so make it before the app's first `await`.
 */
export function deepLinks(options: DeepLinksOptions): DeepLinks {
  requireApi(
    options?.platform,
    ["open", "launchLinks", "subscribe"],
    "platform: electronLinks(…), reactNativeLinks(…) or your own LinkPlatform",
  );
  const { platform, redirectUri } = options;
  const receiver = linkReceiver(redirectUri);
  const underWay = new Set<Promise<void>>();
  const inBrowser = new Set<RedirectSink>();
  let current: Resumption | undefined;
  let announce: (first: Resumption) => void;
  const first = new Promise<Resumption>((resolve) => {
    announce = resolve;
  });

  // macOS reports the link that started the app before there can be a client, so it must wait.
  const complete = async (link: string): Promise<Session> =>
    (current ?? (await first)).client.complete(link);

  const receive = (link: string): Promise<void> =>
    receiver.receive(link, { complete }).then(
      (session) => session && current?.handlers.onSignIn(session),
      (error: OAuthError) => (isStray(error) ? undefined : current?.handlers.onError(error)),
    );

  function offer(link: string): boolean {
    if (!receiver.owns(link)) return false;
    const work: Promise<void> = receive(link).finally(() => underWay.delete(work));
    underWay.add(work);
    return true;
  }

  function reportClosedTab(): void {
    const error = new OAuthError("cancelled", "The sign-in tab was closed.", "Sign in again.");
    // A sign-in that has its link takes no notice, so the app may close the tab itself.
    for (const sink of [...inBrowser]) sink.fail(error);
  }

  const stopLinks = platform.subscribe(offer);
  const stopTabReports = platform.onTabClosed?.(reportClosedTab);
  return {
    owns: receiver.owns,
    listen: receiver.listen,
    async open(url, sink): Promise<void> {
      // An app may also call this by itself, with only the URL that `begin` gave.
      if (sink && !sink.signal.aborted) {
        inBrowser.add(sink);
        sink.signal.addEventListener("abort", () => inBrowser.delete(sink));
      }
      await platform.open(url);
    },
    async resume(client, handlers): Promise<void> {
      requireApi(client, ["complete"], "the client");
      requireApi(handlers, ["onSignIn", "onError"], "{ onSignIn, onError } after the client");
      current = { client, handlers };
      announce(current);
      for (const link of await platform.launchLinks()) offer(link);
      await Promise.all(underWay);
    },
    close(): void {
      stopLinks();
      stopTabReports?.();
    },
  };
}

/** Systems repeat the launch link after a reload, and any web page can send the app one. */
function isStray({ code }: OAuthError): boolean {
  return code === "state_mismatch" || code === "invalid_redirect";
}
