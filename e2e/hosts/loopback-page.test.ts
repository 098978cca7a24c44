import { createClient, fetchTransport, google, systemClock, webCrypto } from "@native-oauth/core";
import { type LoopbackOptions, loopbackReceiver } from "@native-oauth/node-loopback";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { memoryStore } from "@native-oauth/testing/ports";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, needsChromium } from "../support/chromium.js";
import { describeWith } from "../support/requirements.js";

const DRIVE = "https://www.googleapis.com/auth/drive.readonly";

describeWith([needsChromium], "the result page in Chromium", () => {
  let emulator: Emulator;
  let browser: Browser;
  beforeAll(async () => {
    [emulator, browser] = await Promise.all([startEmulator({ strict: true }), launchChromium()]);
  });
  afterAll(() => Promise.all([emulator.close(), browser.close()]));

  /** Starts a sign-in. `result` is the user's address or the error's code. */
  async function startSignIn(options: LoopbackOptions = {}, clientSecret = emulator.client.secret) {
    let result!: Promise<string | undefined>;
    const url = await new Promise<string>((resolve) => {
      result = createClient({
        provider: google({ emulatorHost: emulator.host }),
        clientId: emulator.client.id,
        clientSecret,
        transport: fetchTransport(fetch),
        crypto: webCrypto(crypto),
        clock: systemClock(globalThis),
        store: memoryStore(),
        receiver: loopbackReceiver({ paste: false, ...options }),
        launcher: { open: async (address) => resolve(address) },
      })
        .signIn({ scopes: ["email", DRIVE] })
        .then(
          (session) => session.identity?.email,
          (error) => error.code,
        );
    });
    return { url, result };
  }

  async function visit(redirect: string | URL) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    const status = (await page.goto(`${redirect}`))?.status();
    return { page, requests, status, text: await page.innerText("body") };
  }

  test.each(["http://127.0.0.1", "http://[::1]/cb"])(
    "at %s it names the user, loads nothing and drops the code",
    async (redirectUri) => {
      const { url, result } = await startSignIn({ redirectUri });
      const { page, requests, text } = await visit(await emulator.consent(url));
      expect(text).toContain("as user@example.com");
      expect(requests).toHaveLength(1);
      expect(await page.evaluate("location.search")).toBe("");
      expect(await result).toBe("user@example.com");

      const background = "getComputedStyle(document.body).backgroundColor";
      const light = await page.evaluate(background);
      await page.emulateMedia({ colorScheme: "dark" });
      expect(await page.evaluate(background)).not.toBe(light);
    },
  );

  test("it tells of a refusal, and of a failure that only the exchange reveals", async () => {
    const refused = await startSignIn();
    expect((await visit(await emulator.consent(refused.url, { deny: true }))).text).toContain(
      "not granted",
    );
    const failed = await startSignIn({}, "wrong-secret");
    expect((await visit(await emulator.consent(failed.url))).text).toMatch(
      /failed.*invalid_client/s,
    );
    expect([await refused.result, await failed.result]).toEqual([
      "access_denied",
      "invalid_client",
    ]);
  });

  test("an old tab gets a 400, and the sign-in goes on to a partial consent", async () => {
    const { url, result } = await startSignIn();
    const redirect = await emulator.consent(url, { scopes: ["email"] });
    const stale = await visit(redirect.replace("state=", "state=old"));
    expect([stale.status, stale.text]).toEqual([400, expect.stringContaining("state_mismatch")]);
    expect((await visit(redirect)).text).toMatch(/limited access.*drive\.readonly/s);
    expect(await result).toBe("user@example.com");
  });

  test("markup in error_description is shown as text", async () => {
    const { url, result } = await startSignIn();
    const redirect = new URL(await emulator.consent(url, { deny: true }));
    redirect.searchParams.set("error", "unheard_of");
    redirect.searchParams.set("error_description", "<b>bold</b>");
    expect((await visit(redirect)).text).toContain("<b>bold</b>");
    expect(await result).toBe("provider_error");
  });

  test("an app's own page runs no script, fetches nothing and still drops the code", async () => {
    const { url, result } = await startSignIn({
      page: ({ title }) =>
        `<html><body>${title}<img src="${emulator.origin}/logo.png"><script>document.write("ran")</script></body></html>`,
    });
    const { page, text } = await visit(await emulator.consent(url));
    expect(text).toBe("You are signed in");
    expect(JSON.stringify(emulator.requests)).not.toContain("logo.png");
    expect(await page.evaluate("location.search")).toBe("");
    await result;
  });

  test("a callback that arrives twice at once is exchanged once", async () => {
    const { url, result } = await startSignIn();
    const redirect = await emulator.consent(url);
    const exchanges = () => emulator.requests.filter(({ path }) => path === "/token").length;
    const before = exchanges();
    await Promise.allSettled([fetch(redirect), fetch(redirect)]);
    expect([await result, exchanges() - before]).toEqual(["user@example.com", 1]);
  });
});
