import { type ProfileAccessOptions, profileAccess } from "@native-oauth/chrome-identity";
import { fetchTransport, google } from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { afterAll, expect, test, vi } from "vitest";

const emulator = await startEmulator({ strict: true });
afterAll(() => emulator.close());
const FILES = `${emulator.origin}/drive/v3/files`;
const DRIVE = "https://www.googleapis.com/auth/drive.readonly";
const CALENDAR = "https://www.googleapis.com/auth/calendar.readonly";

/** Chrome's token cache over the emulator, for a user who allows Drive and nothing else. */
function chromeProfile() {
  let refreshToken: string | undefined;
  let cached: string | undefined;
  const mint = async (): Promise<string | undefined> => {
    const body = new URLSearchParams({
      grant_type: "refresh_token",
      refresh_token: refreshToken ?? "",
      client_id: emulator.client.id,
      client_secret: emulator.client.secret,
    });
    const reply = await fetch(`${emulator.origin}/token`, { method: "POST", body });
    return (await reply.json()).access_token;
  };
  const forget = async () => {
    cached = undefined;
  };
  const identity = {
    getAuthToken: vi.fn(async ({ interactive, scopes }) => {
      if (interactive) refreshToken = emulator.issueRefreshToken({ scopes: [DRIVE] });
      cached ??= await mint();
      if (cached && (interactive || `${scopes}` === DRIVE)) {
        return { token: cached, grantedScopes: [DRIVE] };
      }
      throw new Error("OAuth2 not granted or revoked.");
    }),
    removeCachedAuthToken: forget,
    clearAllCachedAuthTokens: vi.fn(forget),
  };
  const open = (options: Partial<ProfileAccessOptions> = { interactive: true }) =>
    profileAccess(identity, {
      provider: google({ emulatorHost: emulator.host }),
      transport: fetchTransport(fetch),
      scopes: ["drive.readonly"],
      ...options,
    });
  const prompts = () =>
    identity.getAuthToken.mock.calls.filter(([call]) => call.interactive).length;
  return { identity, open, prompts };
}

const NOT_SIGNED_IN = { code: "not_signed_in", action: "sign_in" };

test("shows no prompt unless asked to", async () => {
  const { open, prompts } = chromeProfile();
  await expect(open({})).rejects.toMatchObject(NOT_SIGNED_IN);
  expect(prompts()).toBe(0);
});

test("reports a declined scope, and goes on with the rest", async () => {
  const { open } = chromeProfile();
  const access = await open({ interactive: true, scopes: ["drive.readonly", CALENDAR] });
  expect((await access.fetch(FILES)).status).toBe(200);
  expect([access.scopes, access.missingScopes]).toEqual([[DRIVE], [CALENDAR]]);
  expect([access.hasScopes("drive.readonly"), access.hasScopes(CALENDAR)]).toEqual([true, false]);
});

test("replaces a refused token, and never prompts for it", async () => {
  const { open, prompts } = chromeProfile();
  const access = await open();
  const first = await access.accessToken();
  emulator.advance(7200);
  expect((await access.fetch(FILES)).status).toBe(200);
  expect(await access.accessToken()).not.toBe(first);

  await emulator.revokeGrant({});
  await expect(access.fetch(FILES)).rejects.toMatchObject(NOT_SIGNED_IN);
  expect(prompts()).toBe(1);
  await expect(access.revoke()).resolves.toBeUndefined();
});

test("signOut ends the access, also for a token under way, but not the grant", async () => {
  const { identity, open } = chromeProfile();
  const access = await open();
  const underWay = expect(access.accessToken()).rejects.toMatchObject(NOT_SIGNED_IN);
  await access.signOut();
  await underWay;
  expect(identity.clearAllCachedAuthTokens).toHaveBeenCalledOnce();
  expect([access.scopes, access.hasScopes(DRIVE)]).toEqual([[], false]);
  await expect(access.fetch(FILES)).rejects.toMatchObject(NOT_SIGNED_IN);
  expect((await open({})).scopes).toEqual([DRIVE]);
});

test("revoke ends the grant, even if Chrome's cached token has died", async () => {
  const { open } = chromeProfile();
  const access = await open();
  emulator.advance(7200);
  await access.revoke();
  await expect(open({})).rejects.toMatchObject(NOT_SIGNED_IN);
});

test.each([
  [{ type: "reset" }, "network_error"],
  [{ type: "portal" }, "provider_unavailable"],
  [{ type: "status", status: 503 }, "provider_unavailable"],
  [{ type: "oauth", error: "invalid_request" }, "provider_error"],
] as const)("a revocation that meets %j fails and keeps the access", async (fault, code) => {
  const access = await chromeProfile().open();
  emulator.fault("/revoke", fault);
  await expect(access.revoke()).rejects.toMatchObject({ code });
  expect((await access.fetch(FILES)).status).toBe(200);
});

test("a failed revocation does not show the token", async () => {
  const access = await chromeProfile().open({
    interactive: true,
    transport: (_url, { body }) => Promise.reject(new Error(`cannot send ${body}`)),
  });
  await expect(access.revoke()).rejects.toThrow("cannot send token=[redacted]");
});

test.each([
  ["The user did not approve access.", "cancelled"],
  ["The user is not signed in.", "not_signed_in"],
  ["The user turned off browser signin", "unsupported"],
  ["This API is not supported on Microsoft Edge.", "unsupported"],
  ["OAuth2 request failed: Invalid credentials (credentials missing).", "not_signed_in"],
  ["OAuth2 request failed: Not authorized.", "not_signed_in"],
  ["User interaction blocked due to user inactivity.", "not_signed_in"],
  [
    "OAuth2 request failed: OAuth scope error (invalid grant rapt error).",
    "reauthentication_required",
  ],
  ["OAuth2 request failed: OAuth scope error (invalid scope).", "invalid_scope"],
  ["OAuth2 request failed: OAuth scope error (restricted client).", "unauthorized_client"],
  ["OAuth2 request failed: OAuth scope error (admin policy enforced).", "admin_policy_enforced"],
  [
    "OAuth2 request failed: OAuth scope error (remote consent resolution required).",
    "not_signed_in",
  ],
  ["OAuth2 request failed: OAuth scope error (access denied).", "access_denied"],
  [
    "OAuth2 request failed: Device management error (is_user_actionable: true)",
    "admin_policy_enforced",
  ],
  ["OAuth2 request failed: Request canceled.", "network_error"],
  ["OAuth2 request failed: Unexpected service response (unsupported reply)", "invalid_response"],
  [
    "OAuth2 request failed: Service responded with a token binding challenge.",
    "provider_unavailable",
  ],
  ["OAuth2 request failed: Service responded with error: 'unsupported thing'", "provider_error"],
  ["Authorization page could not be loaded.", "network_error"],
  ["Returned an invalid consent result.", "invalid_response"],
  ["Couldn't create a browser window to display an authorization page.", "browser_failed"],
  [
    "Couldn't set up remote consent resolution cookies to display an authorization page",
    "browser_failed",
  ],
  ["OAuth2 request failed: Service responded with error: 'bad client id: 1'", "invalid_client"],
  ["Invalid OAuth2 scopes.", "invalid_scope"],
  ["OAuth2 request failed: Connection failed (-106).", "network_error"],
  ["OAuth2 request failed: Service unavailable; try again later.", "provider_unavailable"],
  ["Something new", "adapter_failed"],
])("names Chrome's error: %s", async (message, code) => {
  const { identity, open } = chromeProfile();
  identity.getAuthToken.mockRejectedValue(new Error(message));
  await expect(open()).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test("sends an incognito user to a normal window, as webAuthFlow is refused there too", async () => {
  const { identity, open } = chromeProfile();
  identity.getAuthToken.mockRejectedValue(
    new Error("Identity API is disabled in incognito windows."),
  );
  await expect(open()).rejects.toMatchObject({
    code: "unsupported",
    hint: "Sign in from a normal window.",
  });
});
