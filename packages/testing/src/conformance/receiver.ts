import type {
  BrowserLauncher,
  OAuthError,
  RedirectListener,
  RedirectOutcome,
  RedirectReceiver,
} from "@native-oauth/core";
import {
  type Awaitable,
  assert,
  assertEqual,
  assertOAuthError,
  type ConformanceCheck,
  latch,
  pause,
  suite,
} from "./check.js";
import { AUTHORIZATION_URL, ignored, type ProbeSink, probeSink, SIGNED_IN } from "./sink.js";

/** What `receiverConformance` needs. */
export interface ReceiverHarness {
  /** A new receiver for each check. */
  create(): Awaitable<{
    receiver: RedirectReceiver;
    /** For an auth sheet: the suite opens it before each redirect. */
    launcher?: BrowserLauncher;
    /** Plays the browser or the system: sends this address to the app. May fail if none listens. */
    redirect(url: string): unknown;
  }>;
  /** For an auth sheet: one that the user closes as soon as it opens. */
  createDismissed?(): Awaitable<BrowserLauncher & RedirectReceiver>;
  /** True for an auth sheet, which gives one redirect and shows one sign-in at a time. */
  oneShot?: boolean;
}

interface SignIn {
  sink: ProbeSink;
  listener: RedirectListener;
  /** Sends a redirect with this query and returns its address, without waiting for it. */
  send(query: string): string;
  /** Sends a redirect and waits until it is delivered, unchanged. */
  arrive(query: string): Promise<void>;
  /** Whether the launcher's `open` has rejected, which would not end a real sign-in. */
  rejectedOpen(): boolean;
  /** Ends the sign-in and closes the listener, as the core does. */
  end(): Promise<void>;
}

type Start = (answer?: (url: string) => Promise<RedirectOutcome>) => Promise<SignIn>;

/** The contract of `RedirectReceiver`, for listeners, deep links and auth sheets. */
export function receiverConformance(harness: ReceiverHarness): ConformanceCheck[] {
  const rule = (verify: (start: Start) => Promise<void>) => (): Promise<void> =>
    withReceiver(harness, verify);
  const skip = (): undefined => undefined;
  const [ifOneShot, unlessOneShot] = harness.oneShot ? [rule, skip] : [skip, rule];

  const endsAsCancelled = async (): Promise<void> => {
    const sheet = await harness.createDismissed?.();
    assert(sheet, "createDismissed gave no sheet.");
    const create = () => ({ receiver: sheet, launcher: sheet, redirect: (): void => {} });
    await withReceiver({ create }, async (start) => {
      assertOAuthError(await failureOf(await start()), "cancelled", "The error given to sink.fail");
    });
  };

  return suite("receiver", {
    "names an absolute redirect URI with no fragment": rule(async (start) => {
      const { redirectUri } = (await start()).listener;
      assert(/^[a-z][a-z\d+.-]*:[^#\s]+$/i.test(redirectUri), `Bad redirect URI: ${redirectUri}`);
    }),
    "delivers the whole address once, undecoded": rule(async (start) => {
      const signIn = await start();
      await signIn.arrive("state=a&code=4%2F0A+b%2520c%26d/e:f&scope=x%20y&state=again");
      await pause();
      assertEqual(signIn.sink.delivered.length, 1, "Deliveries");
    }),
    "delivers an error response too": rule(async (start) => {
      const signIn = await start();
      await signIn.arrive("error=access_denied&error_description=%3Cb%3E&state=a");
      await assertGoesOn(signIn);
    }),
    "leaves a response with no state for the core to refuse": rule(async (start) => {
      await (await start(async () => ignored())).arrive("code=c");
    }),
    "delivers a redirect of 8 KB": rule(async (start) => {
      await (await start()).arrive(`state=a&code=${"c".repeat(8000)}`);
    }),
    "delivers nothing once closed, and can be closed twice": rule(async (start) => {
      const signIn = await start();
      await signIn.end();
      await signIn.listener.close();
      signIn.send("state=a&code=late");
      await pause(200);
      assertEqual(signIn.sink.delivered, [], "Deliveries after close");
    }),
    "closes while a delivery is still unanswered": rule(async (start) => {
      const signIn = await start(() => new Promise(() => {}));
      await signIn.arrive("state=a&code=c");
      await signIn.end();
    }),
    "serves one sign-in after another": rule(async (start) => {
      const first = await start();
      await first.arrive("state=a&code=c");
      await first.end();
      const second = await start();
      // A second close must not take what now belongs to the next sign-in.
      await first.listener.close();
      await second.arrive("state=b&code=c");
      assertEqual(first.sink.delivered.length, 1, "Deliveries to the first sign-in");
    }),
    "ends the sign-in when its only redirect is ignored": ifOneShot(async (start) => {
      const signIn = await start(async () => ignored());
      await signIn.arrive("state=stale&code=c");
      await failureOf(signIn);
    }),
    "ends the sign-in as cancelled when the user closes the sheet":
      harness.createDismissed && endsAsCancelled,
    "goes on after an ignored redirect": unlessOneShot(async (start) => {
      const signIn = await start(async (url) => (url.includes("stale") ? ignored() : SIGNED_IN));
      await signIn.arrive("state=stale&code=c");
      await assertGoesOn(signIn);
      await signIn.arrive("state=a&code=c");
    }),
    "delivers while an earlier delivery is under way": unlessOneShot(async (start) => {
      const exchange = latch();
      const signIn = await start(() => exchange.opened.then(() => SIGNED_IN));
      await signIn.arrive("state=a&code=c");
      await signIn.arrive("state=b&code=c");
      exchange.open();
    }),
    "serves two sign-ins at once, and one outlives the other": unlessOneShot(async (start) => {
      const only = (state: string) => async (url: string) =>
        url.includes(`state=${state}`) ? SIGNED_IN : ignored();
      const [first, second] = [await start(only("a")), await start(only("b"))];
      await first.arrive("state=a&code=c");
      await first.end();
      await second.arrive("state=b&code=c");
    }),
  });
}

async function assertGoesOn({ sink }: SignIn): Promise<void> {
  await pause();
  assertEqual(sink.failure()?.message, undefined, "The error given to sink.fail");
}

/** Waits for `sink.fail`. Without it, the user would wait for the sign-in's timeout. */
async function failureOf({ sink, rejectedOpen }: SignIn): Promise<unknown> {
  for (let tries = 0; tries < 100 && !sink.failure(); tries++) await pause();
  assert(sink.failure() && !rejectedOpen(), "No redirect can come, but sink.fail was not called.");
  return sink.failure();
}

async function withReceiver(
  harness: ReceiverHarness,
  verify: (start: Start) => Promise<void>,
): Promise<void> {
  const subject = await harness.create();
  const started: SignIn[] = [];

  const start: Start = async (answer) => {
    const sink = probeSink(answer);
    const listener = await subject.receiver.listen(sink);
    let rejected = false;
    if (subject.launcher) {
      subject.launcher.open(AUTHORIZATION_URL, sink).catch((error: OAuthError) => {
        rejected = !sink.failure();
        sink.fail(error);
      });
      await pause();
    }
    const send = (query: string): string => {
      const url = `${listener.redirectUri}?${query}`;
      // Only what reaches the sink counts: a request to a closed listener is meant to fail.
      void Promise.allSettled([(async () => subject.redirect(url))()]);
      return url;
    };
    const end = (): Promise<void> => {
      sink.end();
      return listener.close();
    };
    const signIn: SignIn = {
      sink,
      listener,
      send,
      end,
      arrive: (query) => sink.received(send(query)),
      rejectedOpen: () => rejected,
    };
    started.push(signIn);
    return signIn;
  };

  try {
    await verify(start);
  } finally {
    await Promise.all(started.map((signIn) => signIn.end()));
  }
}
