// What both samples must do.
import { startEmulator } from "@native-oauth/testing";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import {
  eventually,
  expectConformance,
  redirectingEndpoint,
  serveSample,
  shows,
} from "./web-view.js";

export const SIGNED_IN = "Signed in as user@example.com.";

interface Device {
  opened: string[];
  start(url: string, options?: { launchLink?: string }): Promise<Page>;
  end(): Promise<void>;
  openLink(link: string): Promise<unknown>;
}

export const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

/** A sample on a device, with a provider that rotates refresh tokens. */
export async function install<D extends Device>(sample: string, device: D, tokenEndpoint?: string) {
  const emulator = await startEmulator({ strict: true, rotateRefreshTokens: true });
  onTestFinished(() => emulator.close());
  return {
    device,
    emulator,
    url: await serveSample(sample, emulator, tokenEndpoint),
    grants: (type: string) => emulator.requests.filter(({ form }) => form.grant_type === type),
    /** Presses the button, answers the provider's page, and gives the link back to the app. */
    async consent(page: Page, choice = {}): Promise<string> {
      await shows(page, "Sign");
      const before = device.opened.length;
      await press(page, "Sign in");
      await eventually(() => expect(device.opened).toHaveLength(before + 1));
      return emulator.consent(device.opened[before], choice);
    },
  };
}

export function testSample(sample: string, newDevice: () => Device): void {
  test("signs in, refreshes in the next run, and signs out", async () => {
    const { device, emulator, url, consent, grants } = await install(sample, newDevice());
    let page = await device.start(url);
    await device.openLink(await consent(page));
    await shows(page, SIGNED_IN);
    await device.end();

    emulator.advance(2 * 3600);
    page = await device.start(url);
    await shows(page, SIGNED_IN);
    await press(page, "Call the API");
    await shows(page, "The API answered 200");
    const requests = [...grants("authorization_code"), ...grants("refresh_token")];
    expect(requests.map(({ headers }) => headers.origin)).toEqual([undefined, undefined]);

    await press(page, "Sign out");
    await shows(page, "Signed out.");
    await device.end();
    await shows(await device.start(url), "Signed out.");
  });

  test("finishes a sign-in after the app was ended, and ignores that link from then on", async () => {
    const { device, url, consent, grants } = await install(sample, newDevice());
    const launchLink = await consent(await device.start(url));
    await device.end();
    await shows(await device.start(url, { launchLink }), SIGNED_IN);
    await device.end();

    const page = await device.start(url, { launchLink });
    await shows(page, SIGNED_IN);
    await press(page, "Call the API");
    await shows(page, "The API answered 200");
    expect(grants("authorization_code")).toHaveLength(1);
  });

  test("shows a refusal that comes after the app was ended", async () => {
    const { device, url, consent } = await install(sample, newDevice());
    const launchLink = await consent(await device.start(url), { deny: true });
    await device.end();
    await shows(await device.start(url, { launchLink }), "access_denied");
  });

  test("does not let the code follow a redirect of the token endpoint", async () => {
    const { tokenEndpoint, followed } = await redirectingEndpoint();
    const { device, url, consent } = await install(sample, newDevice(), tokenEndpoint);
    const page = await device.start(url);
    await device.openLink(await consent(page));
    await shows(page, "The provider's reply");
    expect(followed).toEqual([]);
  });

  test("has a store and a transport that pass the conformance suites", () =>
    expectConformance(sample, newDevice().start));
}
