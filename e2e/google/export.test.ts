import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  createDesktopClient,
  exportAuthorizedUser,
  importGrant,
  readTokenFile,
} from "@native-oauth/desktop";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore } from "@native-oauth/testing/ports";
import { GoogleAuth, OAuth2Client, UserRefreshClient } from "google-auth-library";
import { expect, onTestFinished, test, vi } from "vitest";

async function setUp() {
  const emulator = await startEmulator({ strict: true });
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    return emulator.close();
  });
  const options = { appName: "export-test", clientFileContents: emulator.client.file };
  return {
    emulator,
    client: await createDesktopClient({ ...options, store: memoryStore() }),
    refreshToken: await emulator.issueRefreshToken({ scopes: ["drive.readonly"] }),
    endpoints: { oauth2TokenUrl: `${emulator.origin}/token` },
    files: `${emulator.origin}/drive/v3/files`,
  };
}

test("google-auth-library refreshes and calls an API with an exported file", async () => {
  const { emulator, client, refreshToken, endpoints, files } = await setUp();
  const folder = mkdtempSync(join(tmpdir(), "export-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "credentials.json");
  await importGrant(client, { refreshToken, apiHeaders: { "x-goog-user-project": "billed" } });
  await exportAuthorizedUser(client, { file });

  const json = JSON.parse(readFileSync(file, "utf8"));
  // Loading makes no request. The client that does is built with the emulator's address.
  expect(new GoogleAuth().fromJSON(json)).toBeInstanceOf(UserRefreshClient);
  const theirs = new UserRefreshClient({ endpoints });
  theirs.fromJSON(json);
  expect((await theirs.request({ url: files })).status).toBe(200);
  expect(emulator.requests.at(-1)?.headers["x-goog-user-project"]).toBe("billed");
});

test("the credentials that google-auth-library holds serve with no refresh", async () => {
  const { emulator, client, refreshToken, endpoints, files } = await setUp();
  const { id: clientId, secret: clientSecret } = emulator.client;
  const theirs = new OAuth2Client({ clientId, clientSecret, endpoints });
  theirs.setCredentials({ refresh_token: refreshToken });
  await theirs.getAccessToken();

  const contents = JSON.stringify(theirs.credentials);
  const session = await importGrant(client, await readTokenFile({ contents }));
  expect((await session.fetch(files)).status).toBe(200);
  expect(emulator.requests.map(({ path }) => path)).toEqual(["/token", "/drive/v3/files"]);
});
