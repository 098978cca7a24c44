// The replies follow what Google's APIs are on public record as answering.
import { explainGoogleError, OAuthError } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { json } from "./world.js";

const AUTH = "https://www.googleapis.com/auth/";
const LINK =
  "https://console.developers.google.com/apis/api/sheets.googleapis.com/overview?project=7";
const OFF = `Google Sheets API has not been used in project 7 before or it is disabled. Enable it by visiting ${LINK} then retry.`;

const apiError = (code, message, more = {}, headers = {}) =>
  json({ error: { code, message, ...more } }, code, headers);
const info = (reason, metadata) => ({ details: [{ links: [] }, { reason, metadata }] });
const legacy = (reason) => ({ errors: [{ domain: "usageLimits", reason }] });

test.each([
  [
    "a disabled API",
    apiError(403, OFF, info("SERVICE_DISABLED", { serviceTitle: "Sheets", activationUrl: LINK })),
    "api_disabled",
    LINK,
  ],
  ["the 2021 form", apiError(403, OFF, info("SERVICE_DISABLED", {})), "api_disabled", LINK],
  ["the oldest form", apiError(403, OFF, legacy("accessNotConfigured")), "api_disabled", LINK],
  [
    "a link that leads elsewhere",
    apiError(403, "", info("SERVICE_DISABLED", { activationUrl: "https://example.com/" })),
    "api_disabled",
    "APIs & Services",
  ],
  [
    "no quota project",
    apiError(403, "The API requires a quota project, which is not set.", info("SERVICE_DISABLED")),
    "invalid_quota_project",
    "x-goog-user-project",
  ],
  [
    "a quota project that is not the user's",
    apiError(403, "Grant the caller a role with the serviceusage.services.use permission."),
    "invalid_quota_project",
    "Service Usage Consumer",
  ],
  [
    "Drive's limit",
    apiError(403, "", legacy("userRateLimitExceeded")),
    "provider_unavailable",
    "rate",
  ],
  ["Sheets' limit", apiError(429, "", info("RATE_LIMIT_EXCEEDED")), "provider_unavailable", "rate"],
  ["a daily quota", apiError(403, "", legacy("quotaExceeded")), "provider_unavailable", "quota"],
  [
    "the Sorry page",
    new Response("<h1>Sorry</h1>", { status: 429 }),
    "provider_unavailable",
    "rate",
  ],
  ["an outage", new Response(null, { status: 503 }), "provider_unavailable", "later"],
  ["a full Drive", apiError(403, "", legacy("storageQuotaExceeded")), "provider_error", "Check"],
  ["a bad token", apiError(401, "Invalid Credentials"), "invalid_token", "sign in again"],
  [
    "a private file",
    apiError(403, "The caller does not have permission"),
    "provider_error",
    "may access",
  ],
  ["a list", json([{ error: legacy("rateLimitExceeded") }], 403), "provider_unavailable", "rate"],
  ["tokeninfo", json({ error_description: "Invalid Value" }, 400), "provider_error", "Check"],
  [
    "a missing scope that only the body reports",
    apiError(403, "", info("ACCESS_TOKEN_SCOPE_INSUFFICIENT", { method: "calendar.v3.List" })),
    "insufficient_scope",
    "API's reference",
  ],
])("%s gets its own advice, and keeps its body", async (_name, response, code, advice) => {
  const body = await response.clone().text();
  const error = await explainGoogleError(response);
  expect(error).toBeInstanceOf(OAuthError);
  expect(error).toMatchObject({ code, hint: expect.stringContaining(advice), scopes: [] });
  expect(await response.text()).toBe(body);
});

test.each([200, 308])("status %i is no error", async (status) => {
  expect(await explainGoogleError(new Response("", { status }))).toBeUndefined();
});

test.each([
  [{ "retry-after": "7" }, 7000],
  [
    { "retry-after": "Thu, 01 Jan 2026 00:01:00 GMT", date: "Thu, 01 Jan 2026 00:00:00 GMT" },
    60_000,
  ],
  [{ "retry-after": "soon" }, undefined],
])("%j gives the wait", async (headers, retryAfterMs) => {
  const error = await explainGoogleError(apiError(403, "", legacy("rateLimitExceeded"), headers));
  expect(error).toMatchObject({ action: "retry", providerCode: "rateLimitExceeded" });
  expect(error.retryAfterMs).toBe(retryAfterMs);
});

describe("a missing scope", () => {
  const MAIL =
    "https://mail.google.com/ https://mail.google.com/mail/feed/atom http://mail.google.com";
  const SHEETS =
    "drive drive.readonly drive.file drive.resource spreadsheets https://spreadsheets.google.com/feeds https://spreadsheets.google.com/tq spreadsheets.readonly";
  const DRIVE = "drive docs drive.appdata drive.file drive.resource";
  const inFull = (name) => (name.includes(":") ? name : AUTH + name);
  function lacking(names, error = '"insufficient_scope"') {
    const scope = names.split(" ").map(inFull).join(" ");
    const challenge = `Bearer realm="https://accounts.google.com/", error=${error}, scope="${scope}"`;
    return apiError(403, "Insufficient Permission", {}, { "www-authenticate": challenge });
  }

  test.each([
    ["GET", "sheets.googleapis.com/v4/spreadsheets/1", SHEETS, "spreadsheets.readonly"],
    ["PUT", "sheets.googleapis.com/v4/spreadsheets/1", SHEETS, "spreadsheets"],
    [
      "POST",
      "sheets.googleapis.com/v4/spreadsheets/1:getByDataFilter",
      SHEETS,
      "spreadsheets.readonly",
    ],
    ["GET", "proxy.example/", SHEETS, "spreadsheets.readonly"],
    ["POST", "gmail.googleapis.com/modify", `${MAIL} gmail.modify`, "gmail.modify"],
    [
      "POST",
      "gmail.googleapis.com/send",
      `${MAIL} gmail.modify gmail.compose gmail.send`,
      "gmail.send",
    ],
    [
      "POST",
      "gmail.googleapis.com/drafts",
      "gmail.modify gmail.compose gmail.addons.x",
      "gmail.compose",
    ],
    ["GET", "gmail.googleapis.com/messages", "gmail.metadata gmail.readonly", "gmail.readonly"],
    ["DELETE", "gmail.googleapis.com/messages/1", MAIL, "https://mail.google.com/"],
    ["POST", "www.googleapis.com/upload/drive/v3/files?uploadType=media", DRIVE, "drive.file"],
    ["DELETE", "www.googleapis.com/drive/v3/files/1", DRIVE, "drive"],
    [
      "GET",
      "www.googleapis.com/drive/v3/files",
      "drive.photos.readonly drive.readonly",
      "drive.readonly",
    ],
    [
      "post",
      "www.googleapis.com/calendar/v3/x",
      "calendar calendar.events.owned calendar.events",
      "calendar.events",
    ],
    [
      "POST",
      "bigquery.googleapis.com/jobs",
      "cloud-platform devstorage.read_write bigquery",
      "bigquery",
    ],
    ["GET", "run.googleapis.com/v2/x", "cloud-platform", "cloud-platform"],
  ])("for %s %s is the narrowest that fits", async (method, address, listed, expected) => {
    const error = await explainGoogleError(lacking(listed), { method, url: `https://${address}` });
    expect(error).toMatchObject({ code: "insufficient_scope", action: "sign_in" });
    expect([error.scopes[0], error.hint.split(" ").at(-1)]).toEqual(
      Array(2).fill(inFull(expected)),
    );
  });

  test("lists no old alias and no other API's scope", async () => {
    const { scopes } = await explainGoogleError(lacking(SHEETS));
    expect(scopes).toEqual(["spreadsheets.readonly", "spreadsheets"].map(inFull));
  });

  test("is found in an unquoted challenge, even after the body was read", async () => {
    const response = lacking("analytics", "insufficient_scope");
    await response.text();
    expect((await explainGoogleError(response)).scopes).toEqual([`${AUTH}analytics`]);
  });

  test("of another server keeps its list", async () => {
    expect((await explainGoogleError(lacking("b:write a:read"))).scopes).toEqual([
      "b:write",
      "a:read",
    ]);
  });
});

test("outside text is short, plain, and without tokens", async () => {
  const response = apiError(400, `Bad\x1b[2J token ya29.a0-b_c ${"x".repeat(5000)}`);
  const url = "https://user:password@www.googleapis.com/?access_token=ya29.a0";
  expect((await explainGoogleError(response, { url })).message).toMatch(
    /^www\.googleapis\.com answered HTTP 400: Bad \[2J token \[redacted\] x{1,300}$/,
  );
});

test.each([null, 7, { error: "text" }, { error: { message: {}, details: [null, 1], errors: "" } }])(
  "the body %j is taken for no more than it is",
  async (body) => {
    expect((await explainGoogleError(json(body, 404))).message).toBe("The API answered HTTP 404.");
  },
);

test("an endless body is not read to its end, and can still be read", async () => {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  const response = new Response(body, { status: 500 });
  expect((await explainGoogleError(response)).code).toBe("provider_unavailable");
  expect((await response.body.getReader().read()).value).toHaveLength(65_536);
});
