import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { redirectUriFromManifest } from "@native-oauth/uwp-redirect/manifest";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { SID } from "../../packages/uwp-redirect/test/fake-windows.js";
import { bundle, fromRoot } from "../support/bundle.js";
import { launchChromium, needsChromium } from "../support/chromium.js";
import { describeWith, program } from "../support/requirements.js";

const SAMPLE = "apps/samples/uwp";
const PATIENT = { timeout: 45_000 };
const SIGNED_IN = /^user@example\.com: \w/;

/** Plays the sample's C# host. `credentials` is what Windows kept from an earlier run. */
const host = (credentials: unknown) => `
  globalThis.machine = { credentials: ${JSON.stringify(credentials)}, launch };
  const ready = Promise.withResolvers();
  const webview = Object.assign(new EventTarget(), {
    hostObjects: { options: {}, sync: { Windows: fake.fakeWindows(machine) } },
    postMessage: ready.resolve,
  });
  globalThis.chrome = { webview };
  globalThis.pageReady = ready.promise;
  globalThis.activate = (data) => webview.dispatchEvent(new MessageEvent("message", { data }));`;

test("the main entry bundles for the browser with no XML parser", async () => {
  const { inputs } = await bundle("packages/uwp-redirect/dist/index.js");
  expect(inputs.filter((path) => !/packages\/(core|uwp-redirect)\//.test(path))).toEqual([]);
});

test("the sample's manifest has an identity and declares the page's scheme", async () => {
  const manifest = await readFile(fromRoot(`${SAMPLE}/host/Package.appxmanifest`), "utf8");
  expect(await redirectUriFromManifest(manifest)).toMatch(/^ms-app:\/\/s-1-15-2-/);
  const scheme = /uap:Protocol Name="(.+?)"/.exec(manifest)?.[1];
  expect(await readFile(fromRoot(`${SAMPLE}/main.ts`), "utf8")).toContain(`"${scheme}:/`);
});

describeWith([program("mcs", "mono-mcs")], "the sample's C# host", () => {
  // Its types are in Windows' SDK, so only the syntax can be checked here.
  const parse = (file: string) =>
    spawnSync("mcs", ["--parse", fromRoot(file)], { encoding: "utf8" });

  test("is parsed by Mono's compiler, which refuses what is not C#", () => {
    expect(parse(`${SAMPLE}/host/App.xaml.cs`)).toMatchObject({ status: 0, stderr: "" });
    expect(parse(`${SAMPLE}/main.ts`).stderr).toContain("Unexpected symbol");
  });
});

describeWith([needsChromium], "the UWP sample in Chromium, with a fake Windows object", () => {
  let emulator: Emulator;
  let browser: Browser;
  let server: Server;
  let fakeScript: string;

  beforeAll(async () => {
    [emulator, browser] = await Promise.all([startEmulator({ strict: true }), launchChromium()]);
    const { id, secret } = emulator.addClient({ type: "uwp", packageSid: SID });
    const config = { clientId: id, clientSecret: secret, emulatorHost: emulator.host };
    const files = new Map([
      ["/", ["text/html", await readFile(fromRoot(`${SAMPLE}/index.html`), "utf8")]],
      ["/dist/main.js", ["text/javascript", (await bundle(`${SAMPLE}/main.ts`)).code]],
      ["/config.json", ["application/json", JSON.stringify(config)]],
    ]);
    server = createServer((request, response) => {
      const [type = "text/plain", body] = files.get(request.url ?? "") ?? [];
      response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const asGlobal = { format: "iife", globalName: "fake" } as const;
    fakeScript = (await bundle("packages/uwp-redirect/test/fake-windows.ts", asGlobal)).code;
  });

  afterAll(async () => {
    await browser?.close();
    await emulator?.close();
    server?.close();
  });

  async function startApp(credentials: unknown = []) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const opened: string[] = [];
    await page.exposeFunction("launch", (url: string) => opened.push(url) > 0);
    await page.addInitScript(fakeScript + host(credentials));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.evaluate("pageReady");
    return {
      page,
      async consentInBrowser() {
        await page.click("#browser");
        return emulator.consent(await vi.waitUntil(() => opened[0], PATIENT));
      },
      activate: (link: string) => page.evaluate(`activate(${JSON.stringify(link)})`),
      async terminateAndRestart() {
        const kept = await page.evaluate("machine.credentials");
        await page.close();
        return startApp(kept);
      },
    };
  }

  const shown = (page: Page) => expect.poll(() => page.textContent("output"), PATIENT);

  test("signs in through the browser, refreshes after a restart, and signs out", async () => {
    const first = await startApp();
    await shown(first.page).toBe("Signed out.");
    await first.activate(await first.consentInBrowser());
    await shown(first.page).toMatch(SIGNED_IN);

    emulator.advance(7200);
    const { page } = await first.terminateAndRestart();
    await shown(page).toMatch(SIGNED_IN);
    await page.click("#sign-out");
    await shown(page).toBe("Signed out.");
    expect(await page.evaluate("machine.credentials")).toEqual([]);
  });

  test("says that the broker cannot open the emulator, which is on http", async () => {
    const { page } = await startApp();
    await page.click("#broker");
    await shown(page).toContain("The broker opens only https addresses.");
  });

  test("signs in through the browser though it was terminated meanwhile", async () => {
    const first = await startApp();
    const link = await first.consentInBrowser();
    const second = await first.terminateAndRestart();
    await shown(second.page).toBe("Signed out.");
    await second.activate(link);
    await shown(second.page).toMatch(SIGNED_IN);
    // The grant, and the outcome for a first window that might still be waiting.
    const stored = await second.page.evaluate("JSON.stringify(machine.credentials)");
    expect(JSON.parse(stored)).toHaveLength(2);
    expect(stored).not.toContain("verifier");
  });
});
