import type { OAuthError } from "../../base/errors.js";
import { portFailure } from "../../base/foreign-errors.js";
import { bestEffort, onAbort } from "../../driver/abort-and-timeout.js";
import type {
  BrowserLauncher,
  RedirectListener,
  RedirectReceiver,
  RedirectSink,
} from "../../ports.js";
import { stateMismatch } from "../../protocol/authorization-response.js";

export interface BrowserPorts {
  receiver: RedirectReceiver;
  launcher: BrowserLauncher;
}

/**
 * A client is registered with its redirect URI, and the port is known only once we listen. So this
 * listens first, and gives `work` ports that hand the open listener to the sign-in.
 */
export async function withEarlyListener<T>(
  { receiver, launcher }: BrowserPorts,
  work: (redirectUri: string, ports: BrowserPorts) => Promise<T>,
): Promise<T> {
  let signIn: RedirectSink | undefined;
  let earlyFailure: OAuthError | undefined;
  const ended = new AbortController();
  const sink: RedirectSink = {
    deliver: async (url) => signIn?.deliver(url) ?? { status: "ignored", error: stateMismatch() },
    fail(error) {
      if (signIn) signIn.fail(error);
      else earlyFailure = error;
    },
    signal: ended.signal,
  };
  let listener: RedirectListener;
  try {
    listener = await receiver.listen(sink);
  } catch (thrown) {
    throw portFailure("adapter_failed", thrown);
  }
  const { redirectUri } = listener;
  try {
    return await work(redirectUri, {
      receiver: {
        async listen(realSink) {
          if (earlyFailure) throw earlyFailure;
          signIn = realSink;
          onAbort(realSink.signal, () => ended.abort());
          return { redirectUri, close: () => listener.close() };
        },
      },
      // A launcher and a receiver recognise their common sign-in by its sink.
      launcher: { open: (url) => launcher.open(url, sink) },
    });
  } finally {
    ended.abort();
    await bestEffort(() => listener.close());
  }
}
