import {
  authSheet,
  fetchTransport,
  linkReceiver,
  systemClock,
  webCrypto,
  webCryptoSigner,
} from "@native-oauth/core";
import {
  clockConformance,
  cryptoConformance,
  dpopSignerConformance,
  launcherConformance,
  receiverConformance,
  storeConformance,
  transportConformance,
} from "@native-oauth/testing/conformance";
import {
  manualClock,
  memoryStore,
  recordingTransport,
  scriptedBrowser,
  seededCrypto,
} from "@native-oauth/testing/ports";
import { describe, test } from "vitest";
import { cut, serve } from "../../../e2e/support/serve.js";

const redirectUri = "com.example.app:/callback";

/** A sheet that stays open until the suite redirects it. */
function sheetHarness(
  make: (present: (url: string) => Promise<string>) => ReturnType<typeof authSheet>,
) {
  const create = () => {
    const urls: string[] = [];
    let finish = (_url: string) => {};
    const sheet = make((url) => {
      urls.push(url);
      return new Promise((resolve) => (finish = resolve));
    });
    return {
      receiver: sheet,
      launcher: sheet,
      redirect: (url: string) => finish(url),
      opened: () => urls,
    };
  };
  return [...launcherConformance({ create }), ...receiverConformance({ create, oneShot: true })];
}

function links() {
  const receiver = linkReceiver(redirectUri);
  const client = { complete: () => Promise.reject(new Error("No attempt is stored.")) };
  return { receiver, redirect: (url: string) => receiver.receive(url, client) };
}

const clock = manualClock();

describe.each(
  Object.entries({
    fetchTransport: transportConformance({ transport: fetchTransport(fetch), serve, cut }),
    "a transport whose reply has only status, headers and text": transportConformance({
      async transport(input, init) {
        const reply = await fetch(input, init);
        return { status: reply.status, headers: reply.headers, text: () => reply.text() };
      },
      serve,
      cut,
    }),
    recordingTransport: transportConformance({ transport: recordingTransport(fetch), serve }),
    webCrypto: cryptoConformance({ crypto: webCrypto(crypto) }),
    seededCrypto: cryptoConformance({ crypto: seededCrypto(1) }),
    systemClock: clockConformance({ clock: systemClock(globalThis) }),
    manualClock: clockConformance({ clock, advance: clock.advance }),
    "memoryStore, and so singleProcessStore": storeConformance({ create: memoryStore }),
    authSheet: sheetHarness((present) => authSheet({ redirectUri, present })),
    // It plays a browser, whose sign-in goes on after a stale redirect.
    scriptedBrowser: sheetHarness(scriptedBrowser).filter(
      ({ name }) => !/only redirect/.test(name),
    ),
    "a closed authSheet": receiverConformance({
      create: links,
      createDismissed: () => authSheet({ redirectUri, present: async () => undefined }),
    }).filter(({ name }) => name.includes("closes the sheet")),
    linkReceiver: receiverConformance({ create: links }),
    webCryptoSigner: dpopSignerConformance({ create: () => webCryptoSigner(crypto) }),
  }),
)("%s", (_, checks) => {
  for (const { name, run } of checks) test(name, run);
});
