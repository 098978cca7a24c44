import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, needsChromium } from "../support/chromium.js";
import { describeWith } from "../support/requirements.js";
import { install, press, SIGNED_IN, testSample } from "./support/scenarios.js";
import { tauriDevice } from "./support/tauri.js";
import { eventually, shows } from "./support/web-view.js";

describeWith([needsChromium], "the Tauri sample", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  testSample("tauri", () => tauriDevice(browser));

  test("two windows exchange the code once, and spend a refresh token once", async () => {
    const { device, emulator, url, consent, grants } = await install("tauri", tauriDevice(browser));
    const windows = [await device.start(url), await device.openWindow(url)];
    await shows(windows[1], "Signed out.");
    await device.openLink(await consent(windows[0]));
    await shows(windows[0], SIGNED_IN);
    expect(grants("authorization_code")).toHaveLength(1);

    emulator.advance(2 * 3600);
    const held = emulator.fault("/token", { type: "hold" });
    for (const page of windows) await press(page, "Call the API");
    await held.reached;
    await eventually(async () =>
      expect((await windows[0].evaluate(() => navigator.locks.query())).pending).toHaveLength(1),
    );
    held.release();
    for (const page of windows) await shows(page, "The API answered 200");
    expect(grants("refresh_token")).toHaveLength(1);
  });

  test("the file is encrypted, and a locked keychain loses nothing", async () => {
    const { device, url, consent } = await install("tauri", tauriDevice(browser));
    const page = await device.start(url);
    await device.openLink(await consent(page));
    await shows(page, SIGNED_IN);
    await device.end();
    const stored = JSON.parse(device.file).map(([, { data }]) => Buffer.from(data));
    expect(stored).not.toEqual([]);
    expect(device.file + stored.join()).not.toContain("user@example.com");

    device.keychain.locked = true;
    const next = await device.start(url);
    await shows(next, "unlock the system's keychain");
    device.keychain.locked = false;
    await press(next, "Call the API");
    await shows(next, "The API answered 200");
  });

  test("after the key is lost, the error's advice leads to a new sign-in", async () => {
    const { device, url, consent } = await install("tauri", tauriDevice(browser));
    let page = await device.start(url);
    await device.openLink(await consent(page));
    await shows(page, SIGNED_IN);
    await device.end();

    device.keychain.key = undefined;
    page = await device.start(url);
    await shows(page, "Sign out, and sign in again.");
    await press(page, "Sign out");
    await shows(page, "Signed out.");
    await device.openLink(await consent(page));
    await shows(page, SIGNED_IN);
  });
});
