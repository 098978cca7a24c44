import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { buildExtension, registerExtension } from "../support/extension.js";
import { type Firefox, launchFirefox, needsFirefox } from "../support/firefox.js";
import { describeWith } from "../support/requirements.js";

const PATIENT = { timeout: 45_000, interval: 200 };

describeWith([needsFirefox], "the extension sample in Firefox", () => {
  let emulator: Emulator;
  let folder: string;
  let firefox: Firefox;
  let popup: string;

  const evaluate = <T>(expression: string) =>
    firefox.send<T>("WebDriver:ExecuteScript", { script: `return ${expression}`, sandbox: null });
  const switchTo = (handle: string) => firefox.send("WebDriver:SwitchToWindow", { handle });
  const shown = () =>
    expect.poll(() => evaluate("document.querySelector('output').textContent"), PATIENT);
  const button = (name: string) =>
    `[...document.querySelectorAll("button")].find((each) => each.textContent === "${name}")`;
  const press = (name: string) => evaluate(`${button(name)}.click()`);

  /** Presses Sign in, and does something in the window that opens. */
  async function inSignInWindow(act: () => Promise<unknown>) {
    const windows = () => firefox.send<string[]>("WebDriver:GetWindowHandles");
    const before = await windows();
    await press("Sign in");
    await vi.waitFor(async () => {
      await switchTo(`${(await windows()).find((handle) => !before.includes(handle))}`);
      expect(await evaluate(`Boolean(${button("Allow")})`)).toBe(true);
    }, PATIENT);
    await act();
    await switchTo(popup);
  }

  beforeAll(async () => {
    emulator = await startEmulator({ strict: true });
    folder = await mkdtemp(join(tmpdir(), "native-oauth-firefox-"));
    const [path, uuid] = [join(folder, "extension"), randomUUID()];
    await buildExtension(path);
    await registerExtension(path, emulator, "https://example.com/until-the-real-one-is-known");
    firefox = await launchFirefox(folder, {
      "extensions.webextensions.uuids": JSON.stringify({ "drive-files@example.com": uuid }),
    });
    await firefox.send("Addon:Install", { path, temporary: true });
    await firefox.send("WebDriver:Navigate", { url: `moz-extension://${uuid}/popup.html` });
    popup = await firefox.send("WebDriver:GetWindowHandle");
    await registerExtension(path, emulator, await evaluate("chrome.identity.getRedirectURL()"));
  });

  afterAll(async () => {
    await firefox?.close();
    await emulator?.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  test("signs in, refreshes, and signs out", async () => {
    await shown().toBe("Signed out.");
    // Later, as Firefox closes the window at the redirect, and the script would get no answer.
    await inSignInWindow(() => evaluate(`setTimeout(() => ${button("Allow")}.click(), 100)`));
    await shown().toMatch(/^Files: \w/);

    emulator.advance(7200);
    await firefox.send("WebDriver:Refresh");
    await shown().toMatch(/^Files: \w/);
    expect(emulator.requests.map(({ form }) => form.grant_type)).toContain("refresh_token");

    await press("Sign out");
    await shown().toBe("Signed out.");
    expect(await evaluate("chrome.storage.local.get(null)")).toEqual({});
  }, 120_000);

  test("takes a closed window for a cancelled sign-in", async () => {
    await inSignInWindow(() => firefox.send("WebDriver:CloseWindow"));
    await shown().toBe("The browser reports: User cancelled or denied access. Sign in again.");
  });

  test("sends a caller of profileAccess to webAuthFlow", async () => {
    await press("Use Chrome's account");
    await shown().toMatch(/^This browser has no getAuthToken\. Use webAuthFlow/);
  });

  test("the store conforms on storage.local", async () => {
    await evaluate(`new Promise((onload) => {
      document.head.append(Object.assign(document.createElement("script"), { src: "checks.js", onload }));
    }).then(() => {})`);
    const results = await evaluate<{ failure?: string }[]>(`checks.conformance("local")`);
    expect(results.length).toBeGreaterThanOrEqual(10);
    expect(results.filter(({ failure }) => failure)).toEqual([]);
  });
});
