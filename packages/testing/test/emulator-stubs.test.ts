import { expect, test } from "vitest";
import { AUTH, outcome, setUp } from "./emulator-app.js";

const LISTS = "/tasks/v1/users/@me/lists";

async function signedIn() {
  const { emulator, app } = await setUp();
  const { access_token } = await app.signIn({ scope: `${AUTH}tasks` });
  return { emulator, app, call: (path, init) => app.api(access_token, path, init) };
}

test("a stub answers only a valid token that has one of its scopes", async () => {
  const { emulator, app, call } = await signedIn();
  emulator.stub(`GET ${LISTS}`, ["tasks.readonly", `${AUTH}tasks`], { items: [] });
  expect((await call(LISTS)).body).toEqual({ items: [] });
  expect(outcome(await call(LISTS, { method: "POST" }))).toBe("404 NOT_FOUND");
  expect(outcome(await app.send(LISTS))).toBe("401 UNAUTHENTICATED");
  const lacking = await app.api((await app.signIn()).access_token, LISTS);
  expect(outcome(lacking)).toBe("403 PERMISSION_DENIED");
  expect(lacking.headers.get("www-authenticate")).toContain(`"${AUTH}tasks.readonly ${AUTH}tasks"`);
  emulator.fault(LISTS, { type: "status", status: 503 });
  expect(outcome(await call(LISTS))).toBe("503");
  await emulator.revokeGrant();
  expect(outcome(await call(LISTS))).toBe("401 UNAUTHENTICATED");
});

test("* is one segment, an exact path wins, and percent-encoding does not matter", async () => {
  const { emulator, call } = await signedIn();
  emulator.stub("GET /lists/*", [], { by: "pattern" });
  emulator.stub("GET /lists/@me", [], { by: "replaced" });
  emulator.stub("GET /lists/@me", [], { by: "path" });
  const paths = ["/lists/1", "/lists/%E0", "/lists/@me", "/lists/%40me", "/lists/1/x", "/lists/"];
  const replies = await Promise.all(paths.map((path) => call(path)));
  const answers = replies.map(({ body, status }) => body.by ?? status);
  expect(answers).toEqual(["pattern", "pattern", "path", "path", 404, 404]);
});

test.each(["/notes", "/upload/notes"])("a function sees the request to %s", async (path) => {
  const { emulator, call } = await signedIn();
  emulator.stub(`POST ${path}`, ["tasks"], async (request) => request);
  expect((await call(`${path}?a=1`, { method: "POST", body: "é" })).body).toMatchObject({
    method: "POST",
    path,
    query: { a: "1" },
    body: "é",
    user: { email: "user@example.com" },
  });
});

test("a Response gives any status, headers and bytes, each time", async () => {
  const { emulator, app } = await setUp();
  const headers = { authorization: `Bearer ${(await app.signIn()).access_token}` };
  const bytes = Uint8Array.of(0, 255, 128);
  const range = "bytes 0-2/9";
  emulator.stub(
    "GET /a",
    [],
    new Response(bytes, { status: 206, headers: { "content-range": range } }),
  );
  for (const _ of [1, 2]) {
    const response = await fetch(`${emulator.origin}/a`, { headers });
    expect([response.status, response.headers.get("content-range")]).toEqual([206, range]);
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytes);
  }
});

test("a stub that is wrong says so", async () => {
  const { emulator, call } = await signedIn();
  expect(() => emulator.stub(LISTS, [], {})).toThrow("a method and a bare path");
  expect(() => emulator.stub("GET /a?b", [], {})).toThrow("a method and a bare path");
  expect(() => emulator.stub("GET /a", "tasks", {})).toThrow("scopes must be a list");
  expect(() => emulator.stub("GET /a", [])).toThrow("reply must be");
  emulator.stub("GET /a", [], ({ missing }) => missing.field);
  const { status, body } = await call("/a");
  expect([status, body.error.message]).toEqual([500, expect.stringContaining("GET /a failed")]);
});
