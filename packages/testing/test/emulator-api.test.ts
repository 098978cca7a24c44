import { createHash } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import { startEmulator } from "@native-oauth/testing";
import { describe, expect, test } from "vitest";
import { AUTH, outcome, setUp } from "./emulator-app.js";

describe("Drive", () => {
  test("lists files in pages, for a token in the header or the query, until it expires", async () => {
    const { emulator, app } = await setUp({ accessTokenSeconds: 600 });
    const { access_token } = await app.signIn({ scope: `${AUTH}drive.readonly` });
    const first = (await app.api(access_token, "/drive/v3/files?pageSize=2")).body;
    const rest = await app.send(
      `/drive/v3/files?pageToken=${first.nextPageToken}&access_token=${access_token}`,
    );
    expect([...first.files, ...rest.body.files].map(({ id }) => id)).toEqual([
      "sample-1",
      "sample-2",
      "sample-3",
    ]);
    emulator.advance(600);
    const expired = await app.api(access_token);
    expect(outcome(expired)).toBe("401 UNAUTHENTICATED");
    expect(expired.headers.get("www-authenticate")).toContain('error="invalid_token"');
  });

  test("names a missing scope and a disabled API", async () => {
    const { emulator, app } = await setUp();
    const { access_token } = await app.signIn({ scope: `${AUTH}drive.readonly` });
    const upload = await app.api(access_token, "/upload/drive/v3/files", {
      method: "POST",
      body: "x",
    });
    expect(outcome(upload)).toBe("403 PERMISSION_DENIED");
    expect(upload.body.error.details[0].reason).toBe("ACCESS_TOKEN_SCOPE_INSUFFICIENT");
    emulator.configure({ driveEnabled: false });
    expect((await app.api(access_token)).body.error.details[0]).toMatchObject({
      reason: "SERVICE_DISABLED",
      metadata: { activationUrl: expect.stringContaining("drive.googleapis.com/overview") },
    });
  });

  const content = "line\r\n--edg\r\n".repeat(50);
  const parts = `--edge\r\ncontent-type: application/json\r\n\r\n{"name":"a.txt"}\r\n--edge\r\ncontent-type: text/plain\r\n\r\n${content}\r\n--edge--`;
  const multipart = 'multipart/related; boundary="edge"';

  function upload(app, token, uploadType, type, text) {
    const body = ReadableStream.from(text.match(/.{1,5}/gs).map((piece) => Buffer.from(piece)));
    const init = { method: "POST", body, duplex: "half", headers: { "content-type": type } };
    return app.api(token, `/upload/drive/v3/files?uploadType=${uploadType}&fields=*`, init);
  }

  test.each([
    ["media", "text/plain", content, "Untitled"],
    ["multipart", multipart, parts, "a.txt"],
  ])("takes a streamed %s upload into its user's Drive", async (uploadType, type, text, name) => {
    const { app } = await setUp();
    const { access_token } = await app.signIn();
    const { body } = await upload(app, access_token, uploadType, type, text);
    const md5Checksum = createHash("md5").update(content).digest("hex");
    expect(body).toMatchObject({
      name,
      mimeType: "text/plain",
      size: `${content.length}`,
      md5Checksum,
    });
    expect((await app.api(access_token, "/drive/v3/files?fields=*")).body.files).toEqual([body]);
    const other = await app.signIn({ scope: `${AUTH}drive` }, { user: "other@example.com" });
    expect((await app.api(other.access_token)).body.files).toHaveLength(3);
  });

  test("refuses an upload that was cut short", async () => {
    const { app } = await setUp();
    const { access_token } = await app.signIn();
    const reply = await upload(app, access_token, "multipart", multipart, parts.slice(0, -20));
    expect(reply.body.error.message).toContain("ends early");
  });
});

describe("faults", () => {
  test("come in order, for their path and count, and are logged", async () => {
    const { emulator, app } = await setUp();
    const token = emulator.issueRefreshToken({ scopes: ["drive"] });
    emulator.fault("/revoke", { type: "reset" });
    emulator.fault("/token", { type: "status", status: 503, retryAfter: 2 }, 2);
    emulator.fault("/token", { type: "oauth", error: "invalid_grant", subtype: "invalid_rapt" });
    emulator.fault("/token", { type: "portal" });
    emulator.fault("/token", { type: "reset" });

    expect((await app.refresh(token)).headers.get("retry-after")).toBe("2");
    expect(outcome(await app.refresh(token))).toBe("503");
    expect((await app.refresh(token)).body).toEqual({
      error: "invalid_grant",
      error_subtype: "invalid_rapt",
    });
    expect((await app.refresh(token)).text).toContain("<!doctype html>");
    await expect(app.refresh(token)).rejects.toThrow("fetch failed");
    expect(outcome(await app.refresh(token))).toBe("200");
    expect(emulator.requests.map(({ form }) => form.refresh_token)).toEqual(Array(6).fill(token));
  });

  test("a held request is handled only after its release", async () => {
    const { emulator, app } = await setUp();
    const token = emulator.issueRefreshToken({ scopes: ["drive"] });
    const hold = emulator.fault("/token", { type: "hold" }, Infinity);
    const held = app.refresh(token);
    await hold.reached;
    await emulator.revokeGrant();
    hold.release();
    expect(outcome(await held)).toBe("400 invalid_grant");
    expect(outcome(await app.refresh(token))).toBe("400 invalid_grant");
  });

  test("close cuts an endless reply and a silent connection, and frees the port", async () => {
    const { emulator } = await setUp();
    const port = Number(new URL(emulator.origin).port);
    const silent = connect(port, "127.0.0.1");
    await once(silent, "connect");
    emulator.fault("/token", { type: "endless" });
    const response = await fetch(`${emulator.origin}/token`, { method: "POST" });
    const cut = expect(response.text()).rejects.toThrow("terminated");
    await expect(startEmulator({ port })).rejects.toThrow("EADDRINUSE");
    await Promise.all([emulator.close(), once(silent, "close"), cut]);
    expect((await setUp({ port })).emulator.host).toBe(emulator.host);
  });
});

test("other origins can call the token endpoint, but not read pages", async () => {
  const { emulator, app } = await setUp();
  emulator.fault("/token", { type: "status", status: 500 });
  const headers = {
    "access-control-request-method": "POST",
    "access-control-request-headers": "dpop",
  };
  const preflight = await app.send("/token", { method: "OPTIONS", headers });
  expect([preflight.status, preflight.headers.get("access-control-allow-headers")]).toEqual([
    204,
    "dpop",
  ]);
  const fault = await app.refresh("x");
  expect([fault.status, fault.headers.get("access-control-allow-origin")]).toEqual([500, "*"]);
  expect((await app.send(app.url())).headers.has("access-control-allow-origin")).toBe(false);
});

test("bad input is named, and changes nothing", async () => {
  const { emulator, app } = await setUp();
  expect(() => emulator.configure({ accessTokenSeconds: 1, rotate: true })).toThrow(
    '"rotate" is not',
  );
  expect(() => emulator.configure({ appCheck: "on" })).toThrow("monitor, enforce");
  expect(() => emulator.advance(Number.NaN)).toThrow("number of seconds");
  expect(() => emulator.fault("token", { type: "reset" })).toThrow("bare path");
  expect(() => emulator.fault("/token", { type: "status" })).toThrow("status must be");
  expect(() => emulator.addClient({ type: "ios", secret: "s" })).toThrow("has no secret");
  expect((await app.post("/token", { code: "x".repeat(2 ** 20) })).status).toBe(413);
  expect((await app.post("/emulator/advance", {})).status).toBe(404);
  expect((await app.signIn()).expires_in).toBe(3599);
});
