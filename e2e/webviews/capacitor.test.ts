import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, needsChromium } from "../support/chromium.js";
import { describeWith } from "../support/requirements.js";
import { androidDevice } from "./support/capacitor.js";
import { install, SIGNED_IN, testSample } from "./support/scenarios.js";
import { redirectingEndpoint, shows } from "./support/web-view.js";

describeWith([needsChromium], "the Capacitor sample", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  const installed = (tokenEndpoint?: string) =>
    install("capacitor", androidDevice(browser), tokenEndpoint);

  testSample("capacitor", () => androidDevice(browser));

  test("finishes a sign-in whose link reaches an activity that Android has restored", async () => {
    const { device, url, consent } = await installed();
    const newLink = await consent(await device.start(url));
    await device.end();
    await shows(await device.start(url, { newLink }), SIGNED_IN);
  });

  test("a closed tab cancels the sign-in, but not once its link has come", async () => {
    const { device, emulator, url, consent } = await installed();
    const page = await device.start(url);
    await consent(page);
    await device.closeTab();
    await shows(page, "closed");

    const held = emulator.fault("/token", { type: "hold" });
    await device.openLink(await consent(page));
    await device.closeTab();
    await held.reached;
    held.release();
    await shows(page, SIGNED_IN);
    expect(device.tabIsOpen).toBe(false);
  });

  test("follows no redirect when CapacitorHttp has replaced fetch either", async () => {
    const { tokenEndpoint, followed } = await redirectingEndpoint();
    const { device, url, consent } = await installed(tokenEndpoint);
    const page = await device.start(url, { patchesFetch: true });
    expect(await page.evaluate("fetch === CapacitorWebFetch")).toBe(false);
    await device.openLink(await consent(page));
    await shows(page, "The provider's reply");
    expect(followed).toEqual([]);
  });

  test("the bridge of a debug build logs no secret", async () => {
    const { device, url, consent, grants } = await installed();
    const page = await device.start(url);
    await device.openLink(await consent(page));
    await shows(page, SIGNED_IN);
    expect(device.logcat.join()).not.toContain(grants("authorization_code")[0].form.code_verifier);
  });
});
