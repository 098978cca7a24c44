import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import {
  createDesktopClient,
  type DesktopClientOptions,
  exportAuthorizedUser,
  google,
  importGrant,
  readTokenFile,
} from "@native-oauth/desktop";
import { memoryStore, recordingTransport } from "@native-oauth/testing/ports";
import { expect, test, vi } from "vitest";
import { json, refusal, SECRET, scratch } from "./support.js";

const user = { client_id: "id", client_secret: SECRET, refresh_token: "refresh" };
const gcloud = { type: "authorized_user", ...user, quota_project_id: "billed" };
const known = { clientId: "id", clientSecret: SECRET, refreshToken: "refresh" };
const NOON = Date.UTC(2030, 0, 2, 12);
const posix = test.skipIf(process.platform === "win32");

async function offlineClient(options: Partial<DesktopClientOptions> = {}) {
  const tokens = { access_token: "new", token_type: "Bearer", expires_in: 3600, scope: "openid" };
  const transport = recordingTransport(() => Response.json(tokens));
  const usual = { appName: "test", clientId: "id", clientSecret: SECRET, store: memoryStore() };
  const client = await createDesktopClient({ ...usual, transport, ...options });
  return { client, requests: transport.requests };
}

test("gcloud's file brings its quota project, learns its scopes and stays as it was", async () => {
  const path = join(scratch(), "credentials.json");
  const bytes = Buffer.from(`\ufeff${JSON.stringify(gcloud)}\r\n`, "utf16le");
  fs.writeFileSync(path, bytes);
  const { client, requests } = await offlineClient();
  const session = await importGrant(client, await readTokenFile(path));
  await session.fetch("https://api.example/");
  expect(requests[1]?.headers).toEqual({
    authorization: "Bearer new",
    "x-goog-user-project": "billed",
  });
  expect(session.scopes).toEqual(["openid"]);
  expect(fs.readFileSync(path)).toEqual(bytes);
});

test.each([
  ["2030-01-02T12:00:00Z", ["a", "b"], NOON],
  ["2030-01-02T12:00:00.123456", "a b", NOON],
  ["2030-01-02T14:00:00+02:00", ["a b"], NOON],
  ["2030-01-02 07:00:00-0500", ["a b"], NOON],
  ["02/01/2030", ["a", "b"], undefined],
  [null, ["a", "b"], undefined],
])("Python's file with the expiry %s", async (expiry, scopes, expiresAt) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  const token_uri = "https://accounts.google.com/o/oauth2/token";
  const file = json({ ...user, token: "access", token_uri, scopes, expiry, account: "" });
  expect(await readTokenFile(file)).toEqual({
    ...known,
    provider: google(),
    accessToken: "access",
    scopes: ["a", "b"],
    expiresAt,
  });
});

test("Node's file with no client id", async () => {
  const file = { access_token: "access", refresh_token: "r", scope: "a b", expiry_date: NOON };
  expect(await readTokenFile(json(file))).toStrictEqual({
    refreshToken: "r",
    accessToken: "access",
    scopes: ["a", "b"],
    expiresAt: NOON,
  });
});

test("another provider's token goes only there: not to Google, nor into an export", async () => {
  const grant = await readTokenFile(json({ ...user, token_uri: "https://id.example/token" }));
  const atGoogle = await offlineClient();
  expect(await refusal(importGrant(atGoogle.client, grant))).toMatch(/another provider/);

  const { client, requests } = await offlineClient({ provider: grant.provider });
  await (await importGrant(client, grant)).accessToken();
  expect(requests.map(({ url }) => url)).toEqual(["https://id.example/token"]);
  expect(await refusal(exportAuthorizedUser(client))).toMatch(/^unsupported: .*not Google's/);
  expect(await refusal(client.signIn({ scopes: ["a"] }))).toMatch(/sign-in page is unknown/);
});

test.each([
  [{ access_token: SECRET }, /has no refresh token/],
  [{ type: "service_account", private_key: SECRET }, /service-account key/],
  [{ ...user, type: "external_account_authorized_user" }, /not of type "authorized_user"/],
  [{ ...gcloud, universe_domain: "cloud.example" }, /"universe_domain"/],
  [{ installed: user }, /a client file/],
  [{ ...user, quota_project_id: "a\r\nhost: b" }, /"quota_project_id" that is not one line/],
  [{ ...user, scopes: { SECRET } }, /"scopes" that is not a list/],
])("wrong file %# is named and not echoed", async (fields, reason) => {
  expect(await refusal(readTokenFile(json(fields)))).toMatch(reason);
});

async function signedIn(options?: Partial<DesktopClientOptions>) {
  const { client } = await offlineClient(options);
  await importGrant(client, await readTokenFile(json(gcloud)), { account: "work" });
  return (file?: string) => exportAuthorizedUser(client, { account: "work", file });
}

test("an export gives back what was imported", async () => {
  expect(JSON.parse(await (await signedIn())())).toEqual(gcloud);
});

posix("an export replaces a readable file, also behind a link, with a private one", async () => {
  const folder = scratch();
  const [file, link] = [join(folder, "out.json"), join(folder, "link")];
  fs.writeFileSync(file, "old", { mode: 0o644 });
  fs.symlinkSync(file, link);
  const earlierReader = fs.openSync(file, "r");
  const text = await (await signedIn())(link);
  expect(fs.readFileSync(file, "utf8")).toBe(text);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  expect(fs.readFileSync(earlierReader, "utf8")).toBe("old");
  expect(fs.readdirSync(folder).sort()).toEqual(["link", "out.json"]);
  fs.closeSync(earlierReader);
});

posix("an export replaces no folder or pipe, and leaves nothing when it fails", async () => {
  const [folder, exportTo] = [scratch(), await signedIn()];
  execFileSync("mkfifo", [join(folder, "pipe")]);
  expect(await refusal(exportTo(folder))).toMatch(/not a regular file/);
  expect(await refusal(exportTo(join(folder, "pipe")))).toMatch(/not a regular file/);
  expect(await refusal(exportTo(join(folder, "no/out.json")))).toMatch(/folder .* does not exist/);
  expect(fs.readdirSync(folder)).toEqual(["pipe"]);
});

test("an export needs a sign-in and a client secret", async () => {
  const { client } = await offlineClient();
  expect(await refusal(exportAuthorizedUser(client))).toMatch(/^not_signed_in/);
  expect(await refusal((await signedIn({ clientSecret: undefined }))())).toMatch(/has no secret/);
});

const claspTokens = { access_token: "access", refresh_token: SECRET, expiry_date: 5 };
const claspUser = { type: "authorized_user", client_id: "id", client_secret: "s", ...claspTokens };
const claspV1 = { token: claspTokens, oauth2ClientSettings: { clientId: "id", clientSecret: "s" } };
const otherUser = { ...claspUser, refresh_token: "other" };

test.each(
  Object.entries({
    "version 1": claspV1,
    "version 3": { tokens: { work: otherUser, default: claspUser } },
    "version 3 with one named user": { tokens: { work: claspUser } },
    "version 3 over version 1": { ...claspV1, token: otherUser, tokens: { default: claspUser } },
    "version 1 beside a named user": { ...claspV1, tokens: { work: otherUser } },
  }),
)("clasp's file of %s is read", async (_, file) => {
  expect(await readTokenFile(json(file))).toEqual({
    clientId: "id",
    clientSecret: "s",
    accessToken: "access",
    refreshToken: SECRET,
    expiresAt: 5,
  });
});

test.each([
  [{}, /no user who is signed in/],
  [{ work: claspUser, home: otherUser }, /2 users, and none is named "default"/],
  [{ default: { ...claspUser, type: "external_account" } }, /not of type "authorized_user"/],
])("clasp's file %# is refused with the cause", async (tokens, reason) => {
  expect(await refusal(readTokenFile(json({ tokens })))).toMatch(reason);
});
