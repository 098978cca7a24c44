import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { chromiumOptions, needsChromium } from "../support/chromium.js";
import { buildExtension, registerExtension } from "../support/extension.js";
import { describeWith } from "../support/requirements.js";

const PATIENT = { timeout: 45_000 };

describeWith([needsChromium], "the extension sample in Chromium", () => {
  let emulator: Emulator;
  let folder: string;
  let context: BrowserContext;
  let extensionId: string;
  let popup: Page;

  const extension = () => join(folder, "extension");
  const shown = (page = popup) => expect.poll(() => page.textContent("output"), PATIENT);
  const press = (name: string, page = popup) => page.getByRole("button", { name }).click();

  const register = (uri: string) => registerExtension(extension(), emulator, uri);

  async function openPopup() {
    const page = await context.newPage();
    await page.goto(`chrome-extension://${extensionId}/popup.html`);
    await page.addScriptTag({ url: "checks.js" });
    return page;
  }

  async function startSignIn() {
    const [window] = await Promise.all([context.waitForEvent("page"), press("Sign in")]);
    await window.getByRole("button", { name: "Allow" }).waitFor();
    return window;
  }

  /** Chrome closes the window at the redirect, which may be before the click has returned. */
  async function answer(window: Page, button: string) {
    await press(button, window).catch((error) => {
      if (!window.isClosed()) throw error;
    });
  }

  beforeAll(async () => {
    emulator = await startEmulator({ strict: true });
    folder = await mkdtemp(join(tmpdir(), "native-oauth-extension-"));
    await buildExtension(extension());

    context = await chromium.launchPersistentContext(join(folder, "profile"), {
      ...chromiumOptions,
      args: [...chromiumOptions.args, `--load-extension=${extension()}`],
      ignoreDefaultArgs: ["--disable-extensions"],
    });
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker"));
    extensionId = new URL(worker.url()).host;
  });

  beforeEach(async () => {
    await register(`https://${extensionId}.chromiumapp.org/`);
    popup = await openPopup();
    await shown().toBe("Signed out.");
    return () => popup.close();
  });

  afterAll(async () => {
    await context?.close();
    await emulator?.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  test("signs in after the popup has closed, refreshes, and signs out", async () => {
    const window = await startSignIn();
    await popup.close();
    await answer(window, "Allow");
    const calledDrive = () =>
      emulator.requests.some(({ method, path }) => method === "GET" && path === "/drive/v3/files");
    await expect.poll(calledDrive, PATIENT).toBe(true);

    emulator.advance(7200);
    popup = await openPopup();
    await shown().toMatch(/^Files: \w/);
    expect(emulator.requests.map(({ form }) => form.grant_type)).toContain("refresh_token");

    await press("Sign out");
    await shown().toBe("Signed out.");
    expect(await popup.evaluate("chrome.storage.local.get(null)")).toEqual({});
  });

  test("tells a closed window from a refusal", async () => {
    await (await startSignIn()).close();
    await shown().toBe("The browser reports: The user did not approve access. Sign in again.");
    await answer(await startSignIn(), "Cancel");
    await shown().toContain("access_denied");
  });

  test("names the redirect URI when the provider shows an error page", async () => {
    await register("https://example.com/other");
    await press("Sign in");
    await shown().toContain(`lists https://${extensionId}.chromiumapp.org/ as a redirect URI`);
  });

  test("says what getAuthToken lacks in the manifest", async () => {
    await press("Use Chrome's account");
    await shown().toContain("Set oauth2.client_id");
  });

  test.each(["local", "session"])("the store conforms on chrome.storage.%s", async (area) => {
    const results: { failure?: string }[] = await popup.evaluate(`checks.conformance("${area}")`);
    expect(results.length).toBeGreaterThanOrEqual(10);
    expect(results.filter(({ failure }) => failure)).toEqual([]);
  });

  test("the store ignores the extension's own items, and names a damaged one", async () => {
    await popup.evaluate(`chrome.storage.local.clear()`);
    await popup.evaluate(`chrome.storage.local.set({ a: "own", 'native-oauth:"b"': 1 })`);
    expect(await popup.evaluate("checks.open().keys()")).toEqual(["b"]);
    const code = await popup.evaluate(`checks.open().read("b").catch((error) => error.code)`);
    expect(code).toBe("record_corrupt");
  });

  test("a lock holds across pages, until its page is gone", async () => {
    const holder = await openPopup();
    await holder.evaluate(
      `new Promise((held) => checks.open().withLock("k", () => new Promise(() => held())))`,
    );
    const waiting = popup.evaluate(`checks.open().withLock("k", async () => "taken")`);
    const queued = () =>
      popup.evaluate("navigator.locks.query().then((all) => all.pending.length)");
    await expect.poll(queued, PATIENT).toBe(1);
    await holder.close();
    expect(await waiting).toBe("taken");
  });
});
