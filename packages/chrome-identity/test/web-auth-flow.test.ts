// Real Chromium runs the whole sign-in and the store's suite, in e2e/hosts.
import { chromeStorageStore, profileAccess, webAuthFlow } from "@native-oauth/chrome-identity";
import { launcherConformance, receiverConformance } from "@native-oauth/testing/conformance";
import { expect, test, vi } from "vitest";

const getRedirectURL = (path = "") => `https://${"a".repeat(32)}.chromiumapp.org/${path}`;

function create() {
  const urls: string[] = [];
  let finish = (_: string) => {};
  const flow = webAuthFlow({
    getRedirectURL,
    launchWebAuthFlow({ url }) {
      urls.push(url);
      return new Promise((resolve) => (finish = resolve));
    },
  });
  const redirect = (url: string) => finish(url);
  return { launcher: flow, receiver: flow, opened: () => urls, redirect };
}

for (const { name, run } of [
  ...launcherConformance({ create }),
  ...receiverConformance({ create, oneShot: true }),
]) {
  test(name, run);
}

test.each([
  ["The user did not approve access.", "cancelled", "again"],
  ["User cancelled or denied access.", "cancelled", "again"],
  ["Identity API is disabled in incognito windows.", "unsupported", "normal window"],
  ["Authorization page could not be loaded.", "browser_failed", getRedirectURL("done")],
  ["Only one web auth flow is allowed at a time.", "browser_failed", "window"],
  ["The browser context has been shut down", "adapter_failed", "cause"],
])("ends the sign-in when the browser says: %s", async (message, code, hint) => {
  const launchWebAuthFlow = () => Promise.reject(new Error(message));
  const sink = { deliver: vi.fn(), fail: vi.fn(), signal: new AbortController().signal };
  const flow = webAuthFlow({ getRedirectURL, launchWebAuthFlow }, { path: "done" });
  await flow.open("https://provider.invalid/authorize", sink);
  expect(sink.fail.mock.calls).toMatchObject([[{ code, hint: expect.stringContaining(hint) }]]);
});

test("names the permission that is missing", async () => {
  const missing = undefined as never;
  const naming = (permission: string) =>
    expect.objectContaining({ code: "unsupported", hint: expect.stringContaining(permission) });
  expect(() => webAuthFlow(missing)).toThrow(naming('"identity"'));
  expect(() => chromeStorageStore(missing, missing)).toThrow(naming('"storage"'));
  await expect(profileAccess(missing, missing)).rejects.toEqual(naming('"identity"'));
});
