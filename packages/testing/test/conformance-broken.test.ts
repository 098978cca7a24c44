import {
  type CryptoPort,
  type DpopSigner,
  type LockedEntry,
  OAuthError,
  type PublicJwk,
  type RedirectSink,
  type TokenStore,
  type Transport,
  webCryptoSigner,
} from "@native-oauth/core";
import { memoryLedger } from "@native-oauth/security-events";
import {
  type ConformanceCheck,
  clockConformance,
  cryptoConformance,
  dpopSignerConformance,
  eventLedgerConformance,
  launcherConformance,
  receiverConformance,
  storeConformance,
  transportConformance,
} from "@native-oauth/testing/conformance";
import { manualClock, memoryStore, seededCrypto } from "@native-oauth/testing/ports";
import { afterEach, expect, test, vi } from "vitest";
import { cut, serve } from "../../../e2e/support/serve.js";

function store(change: (good: TokenStore) => Partial<TokenStore>) {
  const create = () => {
    const good = memoryStore();
    return { ...good, ...change(good) };
  };
  return storeConformance({ create });
}

const storeWithKeys = (map: (key: string) => string) =>
  store((good) => ({
    read: (key) => good.read(map(key)),
    withLock: (key, work) => good.withLock(map(key), work),
  }));

const unlocked = (good: TokenStore, key: string): LockedEntry => ({
  write: (value) => good.withLock(key, (entry) => entry.write(value)),
  remove: () => good.withLock(key, (entry) => entry.remove()),
});
const lockless = store((good) => ({ withLock: (key, work) => work(unlocked(good, key)) }));

function lockedPerInstance(storage: TokenStore): TokenStore {
  const locks = memoryStore();
  return {
    ...storage,
    withLock: (key, work) => locks.withLock(key, () => work(unlocked(storage, key))),
  };
}

type Deliver = (url: string, sinks: Set<RedirectSink>) => unknown;
function receiver(
  deliver: Deliver,
  close: (sinks: Set<RedirectSink>) => void = (sinks) => sinks.clear(),
) {
  return receiverConformance({
    create() {
      const sinks = new Set<RedirectSink>();
      const listen = async (sink: RedirectSink) => {
        sinks.add(sink);
        return { redirectUri: "com.example.app:/cb", close: async () => close(sinks) };
      };
      return { receiver: { listen }, redirect: (url) => deliver(url, sinks) };
    },
  });
}
const toAll: Deliver = (url, sinks) => [...sinks].map((sink) => sink.deliver(url));

function launcher(change: (url: string) => string) {
  const create = () => {
    const urls: string[] = [];
    return {
      launcher: { open: async (url: string) => void urls.push(change(url)) },
      opened: () => urls,
    };
  };
  return launcherConformance({ create, createFailing: () => create().launcher });
}

/** An auth sheet that passes its one result, or `undefined` if it was closed, to `finish`. */
function sheet(finish: (url: string | undefined, sink: RedirectSink) => Promise<unknown>) {
  const make = (result: Promise<string | undefined>) => ({
    listen: async () => ({ redirectUri: "com.example.app:/cb", close: async () => {} }),
    open: async (_url: string, sink: RedirectSink) => void (await finish(await result, sink)),
  });
  return receiverConformance({
    oneShot: true,
    createDismissed: () => make(Promise.resolve(undefined)),
    create() {
      let redirect = (_url: string) => {};
      const adapter = make(new Promise((resolve) => (redirect = resolve)));
      return { receiver: adapter, launcher: adapter, redirect };
    },
  });
}
const cancelled = new OAuthError("cancelled", "Closed.", "Sign in again.");

function ledger(change: (good: ReturnType<typeof memoryLedger>) => object) {
  const clock = manualClock();
  const good = memoryLedger({ clock });
  const broken = { ...good, ...change(good) };
  return eventLedgerConformance({ create: () => broken, advance: clock.advance });
}

function verifierOfFirstKey(): CryptoPort["verify"] {
  let key: PublicJwk | undefined;
  return (check) => {
    key ??= check.key;
    return seededCrypto(1).verify({ ...check, key });
  };
}

function signerWith(change: (good: DpopSigner) => Partial<DpopSigner>) {
  const good = webCryptoSigner(crypto);
  return dpopSignerConformance({ create: () => ({ ...good, ...change(good) }) });
}

const transport = (broken: Transport) => transportConformance({ transport: broken, serve, cut });
const cryptoWith = (change: Partial<CryptoPort>) =>
  cryptoConformance({ crypto: { ...seededCrypto(1), ...change } });

function clock(
  after: (good: ReturnType<typeof manualClock>, ms: number, callback: () => void) => () => void,
) {
  const good = manualClock();
  return clockConformance({
    clock: { ...good, after: (ms, callback) => after(good, ms, callback) },
    advance: good.advance,
  });
}

function signer(half: "publicKey" | "privateKey", signatureLength: number) {
  const createKey = async () => {
    const pair = await crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, true, [
      "sign",
    ]);
    return {
      publicJwk: {
        kty: "EC",
        ...(await crypto.subtle.exportKey("jwk", pair[half])),
        key_ops: undefined,
      },
      handle: "",
    };
  };
  return dpopSignerConformance({
    create: () => ({ createKey, sign: async () => new Uint8Array(signatureLength).fill(1) }),
  });
}

const storage = memoryStore();
const faults: [fault: string, checks: ConformanceCheck[], rule: string, complaint: string][] = [
  [
    "a store that folds case",
    storeWithKeys((key) => key.toLowerCase()),
    "hostile",
    "user@example.com",
  ],
  ["a store that cuts long keys", storeWithKeys((key) => key.slice(0, 255)), "hostile", "kkk"],
  ["a store that normalises Unicode", storeWithKeys((key) => key.normalize()), "hostile", "é"],
  [
    "a store that holds 2,560 bytes",
    store((good) => ({ read: async (key) => (await good.read(key))?.slice(0, 2560) })),
    "largest",
    "The value",
  ],
  ["a store with no lock", lockless, "one caller", 'expected "6"'],
  ["a store with no fence", lockless, "lock_lost", "A late write should reject"],
  [
    "a store that locks per instance",
    storeConformance({
      create: () => lockedPerInstance(storage),
      reopen: () => lockedPerInstance(storage),
    }),
    "shares locks",
    "Increments",
  ],
  [
    "a receiver that decodes",
    receiver((url, sinks) => toAll(decodeURIComponent(url), sinks)),
    "undecoded",
    "was delivered as",
  ],
  [
    "a receiver that delivers twice",
    receiver((url, sinks) => [toAll(url, sinks), toAll(url, sinks)]),
    "undecoded",
    "expected 1, got 2",
  ],
  ["a receiver that never closes", receiver(toAll, () => {}), "once closed", "after close"],
  [
    "a launcher that cuts at &",
    launcher((url) => url.replace(/&.*/, "")),
    "escapes",
    "Opened URLs",
  ],
  [
    "a launcher that expands variables",
    launcher((url) => url.replace("$HOME", "")),
    "no shell",
    "Opened URLs",
  ],
  ["a launcher that hides failure", launcher((url) => url), "cannot start", "should reject"],
  [
    "a transport that always follows",
    transport((input, init) => fetch(input, { ...init, redirect: "follow" })),
    "follows no",
    "should reject",
  ],
  [
    "a transport with no signal",
    transport((input, init) => fetch(input, { ...init, signal: null })),
    "already aborted",
    "should reject",
  ],
  [
    "a transport that forwards tokens",
    transport(async (input, init) =>
      fetch((await fetch(input, { redirect: "manual" })).headers.get("location") ?? "", init),
    ),
    "drops",
    "Bearer token",
  ],
  [
    "constant randomness",
    cryptoWith({ randomBytes: (length) => new Uint8Array(length) }),
    "new bytes",
    "came twice",
  ],
  [
    "a hash of the whole buffer",
    cryptoWith({ sha256: (data) => seededCrypto(1).sha256(new Uint8Array(data.buffer)) }),
    "in view",
    "expected",
  ],
  ["a verifier that accepts all", cryptoWith({ verify: async () => true }), "ES256", "Other data"],
  [
    "a clock in seconds",
    clockConformance({ clock: manualClock(1_800_000_000) }),
    "tells the time",
    "milliseconds",
  ],
  [
    "a synchronous timer",
    clock((_, __, callback) => {
      callback();
      return () => {};
    }),
    "calls back once",
    "Synchronous",
  ],
  [
    "a timer that cannot be cancelled",
    clock((good, ms, callback) => {
      good.after(ms, callback);
      return () => {};
    }),
    "cancelled",
    "expected 0",
  ],
  ["a signer that publishes its key", signer("privateKey", 64), "nothing private", "private key"],
  ["a signer that gives DER", signer("publicKey", 71), "new key", "not DER"],
  ["a signer that gives noise", signer("publicKey", 64), "earlier instance", "does not match"],
  [
    "a receiver that judges error responses",
    receiver((url, sinks) => [toAll(url, sinks), [...sinks][0].fail(cancelled)]),
    "error response",
    "sink.fail",
  ],
  [
    "a receiver that gives up at a stale redirect",
    receiver(async (url, sinks) => {
      const [outcome] = await Promise.all(toAll(url, sinks));
      if (outcome.status === "ignored") [...sinks][0].fail(outcome.error);
    }),
    "goes on",
    "sink.fail",
  ],
  [
    "a sheet that leaves a stale redirect to time out",
    sheet((url, sink) => sink.deliver(url)),
    "only redirect",
    "was not called",
  ],
  [
    "a sheet that only rejects when it is closed",
    sheet(() => Promise.reject(cancelled)),
    "closes the sheet",
    "was not called",
  ],
  [
    "a sheet that calls closing a fault",
    sheet(async (_, sink) => sink.fail(new OAuthError("adapter_failed", "No URL.", ""))),
    "closes the sheet",
    "cancelled",
  ],
  [
    "a launcher that quotes for a shell",
    launcher((url) => url.replaceAll("'", "")),
    "apostrophes",
    "Opened URLs",
  ],
  [
    "a launcher that believes explorer.exe's exit code",
    launcherConformance({
      create() {
        const urls: string[] = [];
        const open = (url: string) => Promise.reject(new Error(`Exit code ${urls.push(url)}`));
        return { launcher: { open }, opened: () => urls };
      },
    }),
    "escapes",
    "Exit code 1",
  ],
  [
    "a transport that spreads Headers",
    transport((input, init) => fetch(input, { ...init, headers: { ...init.headers } })),
    "each of their forms",
    "a Headers object",
  ],
  [
    "a transport that sends every body as text",
    transport(async (input, init) =>
      fetch(input, { ...init, body: await new Response(init.body).text() }),
    ),
    "not text",
    "The bytes",
  ],
  [
    "a transport that gives every reply a body",
    transport(async (input, init) => {
      const response = await fetch(input, init);
      return new Response(await response.text(), response);
    }),
    "no body",
    "204",
  ],
  [
    "a transport that retries",
    transport((input, init) => fetch(input, init).then(() => fetch(input, init))),
    "never repeats",
    "got 2",
  ],
  [
    "a transport that never follows",
    transport((input, init) => fetch(input, { ...init, redirect: "manual" })),
    "by default",
    "307",
  ],
  [
    "a POST that is sent again after any failure",
    transport((input, init) => fetch(input, init).catch(() => fetch(input, init))),
    "that it rejects",
    "expected 1, got 2",
  ],
  [
    "a POST that is sent again only after a cut connection",
    transport((input, init) =>
      fetch(input, init).catch((error) =>
        error.cause?.code ? fetch(input, init) : Promise.reject(error),
      ),
    ),
    "cut connection",
    "expected 1, got 2",
  ],
  [
    "a reply that is decoded as Latin-1",
    transport(async (input, init) => {
      const reply = await fetch(input, init);
      const text = async () => Buffer.from(await reply.arrayBuffer()).toString("latin1");
      return Object.assign(reply, { text });
    }),
    "UTF-8",
    "The text",
  ],
  [
    "random bytes that come as a promise, and do not blame Math.random",
    cryptoWith({ randomBytes: async (length) => crypto.getRandomValues(new Uint8Array(length)) }),
    "Math.random",
    "not a promise",
  ],
  [
    "bytes from Math.random",
    cryptoWith({ randomBytes: (length) => new Uint8Array(length).map(() => Math.random() * 256) }),
    "Math.random",
    "predicted",
  ],
  [
    "random bytes padded with zeros",
    cryptoWith({
      randomBytes: (length) =>
        new Uint8Array(length).map((_, index) =>
          index < 16 ? crypto.getRandomValues(new Uint8Array(1))[0] : 0,
        ),
    }),
    "every byte",
    "Byte 16",
  ],
  [
    "a hash that goes through text",
    cryptoWith({ sha256: (data) => seededCrypto(1).sha256(Buffer.from(`${Buffer.from(data)}`)) }),
    "not text",
    "all bytes",
  ],
  [
    "a verifier that keeps its first key",
    cryptoWith({ verify: verifierOfFirstKey() }),
    "ES256",
    "Another key",
  ],
  [
    "a timer that takes milliseconds for microseconds",
    clock((good, ms, callback) => good.after(ms / 1000, callback)),
    "early",
    "called after",
  ],
  [
    "a clock with one timer",
    clock(
      (
        (cancel = () => {}) =>
        (good, ms, callback) => {
          cancel();
          cancel = good.after(ms, callback);
          return cancel;
        }
      )(),
    ),
    "timers apart",
    "expected 2",
  ],
  [
    "a signer whose key is in padded base64",
    signerWith((good) => ({
      async createKey() {
        const key = await good.createKey();
        return { ...key, publicJwk: { ...key.publicJwk, x: `${key.publicJwk.x}=` } };
      },
    })),
    "P-256",
    "base64url",
  ],
  [
    "a signer that signs the whole buffer",
    signerWith((good) => ({ sign: (key, data) => good.sign(key, new Uint8Array(data.buffer)) })),
    "new key",
    "does not match",
  ],
  [
    "a ledger that divides the lease by 1,000",
    ledger((good) => ({ claim: (id, ms) => good.claim(id, ms / 1000) })),
    "whole lease",
    "busy",
  ],
  [
    "a ledger that keeps only the last completion",
    ledger((good, last = "") => ({
      complete: async (id) => {
        last = id;
      },
      claim: async (id, ms) => (id === last ? "done" : good.claim(id, ms)),
    })),
    "loses no id",
    "Later claims",
  ],
];

const run = (checks: ConformanceCheck[], rule: string) =>
  checks.find(({ name }) => name.includes(rule))?.run();

test.each(faults)("the suites catch %s", async (_, checks, rule, complaint) => {
  await expect(run(checks, rule)).rejects.toThrow(complaint);
});

afterEach(() => vi.useRealTimers());

test("the suites catch a signer that drops the leading zero of r", async () => {
  // The check's time limit stands still, and r is sure to start with a zero in the 200th signature.
  vi.useFakeTimers({ toFake: ["Date"] });
  let signed = 0;
  const checks = signerWith((good) => ({
    async sign(key, data) {
      let signature = await good.sign(key, data);
      signed++;
      while (signed === 200 && signature[0] !== 0) signature = await good.sign(key, data);
      return signature[0] === 0 ? signature.subarray(1) : signature;
    },
  }));
  await expect(run(checks, "pads")).rejects.toThrow("expected 64, got 63");
});

test.each([
  [
    "one lock for all keys",
    store((good) => {
      const lock = memoryStore();
      return { withLock: (key, work) => lock.withLock("", () => good.withLock(key, work)) };
    }),
    "other keys",
  ],
  ["a close that ends every sign-in", receiver(toAll), "two sign-ins"],
])("the suites report the hang from %s", async (_, checks, rule) => {
  vi.useFakeTimers();
  const failure = expect(run(checks, rule)).rejects.toThrow("still waiting after 30 s");
  await vi.advanceTimersByTimeAsync(30_000);
  await failure;
});
