// Each row has two answers: Google's, with `strict`, and the one that tests without it rely on.
import { startEmulator } from "@native-oauth/testing";
import { decodeJwt } from "jose";
import { describe, expect, onTestFinished, test } from "vitest";
import { AUTH, appFor, outcome, provenExchange, prover, REDIRECT, setUp } from "./emulator-app.js";

const NOW_SECONDS = 1e9;

/** What `probe` finds with `strict`, and with the default settings. */
async function both(probe, options = {}) {
  const results = [];
  for (const settings of [{ strict: true }, {}]) {
    const emulator = await startEmulator({ ...settings, ...options });
    onTestFinished(() => emulator.close());
    results.push(await probe(appFor(emulator, emulator.client), emulator));
  }
  return results;
}

const asks = (fields) => (app) =>
  app.code(fields).then(
    () => "ok",
    ({ code }) => code,
  );

const upload = (app, token, query = "") =>
  app.api(token, `/upload/drive/v3/files${query}`, { method: "POST", body: "text" });

test.each([
  [`${AUTH}drive.readonyl`, "invalid_scope", "ok"],
  [`${AUTH}offline_access`, "invalid_scope", "ok"],
  [`${AUTH}mail.google.com`, "invalid_scope", "ok"],
  ["offline_access", "invalid_scope", "invalid_scope"],
  [`${AUTH}classroom.push-notifications openid profile`, "ok", "ok"],
  ["https://mail.google.com https://www.google.com/m8/feeds", "ok", "ok"],
  ["https://spreadsheets.google.com/feeds", "ok", "ok"],
])("the scope %s", async (scope, ...expected) => {
  expect(await both(asks({ scope }))).toEqual(expected);
});

test("extraScopes teaches it more scopes", async () => {
  const scope = `${AUTH}brand.new https://example.com/scope`;
  const extraScopes = ["brand.new", "https://example.com/scope"];
  expect(await both(asks({ scope }), { extraScopes })).toEqual(["ok", "ok"]);
  await expect(startEmulator({ extraScopes: "a" })).rejects.toThrow("extraScopes must be a list");
});

test.each([
  ["calendar", "200", "200"],
  ["youtube.upload", "200", "200"],
  ["drive.appdata", "400 invalid_scope", "200"],
  ["calendar.events", "400 invalid_scope", "400 invalid_scope"],
])("the device flow with %s", async (name, ...expected) => {
  const start = async (_, emulator) => {
    const tv = appFor(emulator, emulator.addClient({ type: "tv" }));
    return outcome(await tv.post("/device/code", { scope: AUTH + name }));
  };
  expect(await both(start)).toEqual(expected);
});

test("PKCE may be left out only when it is optional, and is still checked when sent", async () => {
  const bare = { code_challenge: undefined, code_challenge_method: undefined };
  expect(await both(asks(bare))).toEqual(["invalid_request", "invalid_request"]);
  const { app } = await setUp({ pkce: "optional" });
  const noVerifier = { code_verifier: undefined };
  expect(outcome(await app.exchange(await app.code(bare), noVerifier))).toBe("200");
  expect(outcome(await app.exchange(await app.code(), noVerifier))).toBe("400 invalid_grant");
  expect(outcome(await app.exchange(await app.code(bare)))).toBe("400 invalid_grant");
});

test("a code that Google cannot have issued is malformed", async () => {
  const exchange = async (app) => (await app.exchange("4%2F0A")).body.error_description;
  expect(await both(exchange)).toEqual(["Malformed auth code.", "Bad Request"]);
});

describe("DPoP", () => {
  const refused = "400 invalid_dpop_proof";

  test.each([
    [{ iat: NOW_SECONDS + 10 }, "200", "200"],
    [{ iat: NOW_SECONDS + 11 }, refused, "200"],
    [{ iat: NOW_SECONDS - 3599 }, "200", refused],
    [{ iat: NOW_SECONDS - 3600 }, refused, refused],
    [{ htm: "GET" }, "400 invalid_request", refused],
    [{ htu: "https://example.com/token" }, "400 invalid_request", refused],
  ])("a proof with %o", async (claims, ...expected) => {
    const exchange = async (app, emulator) =>
      outcome(await provenExchange(app, await prover(emulator), { iat: NOW_SECONDS, ...claims }));
    expect(await both(exchange, { now: () => NOW_SECONDS * 1000 })).toEqual(expected);
  });

  test("the grant is checked before the proof", async () => {
    const refresh = async (app) => outcome(await app.refresh("1//dead", { dpop: "junk" }));
    expect(await both(refresh)).toEqual(["400 invalid_grant", refused]);
  });

  test("each refresh brings a new nonce, which the next one can use", async () => {
    const distinctNonces = async (app, emulator) => {
      const prove = await prover(emulator);
      const { refresh_token } = (await provenExchange(app, prove)).body;
      const nonces = [];
      for (const expected of ["400 use_dpop_nonce", "200", "200"]) {
        const reply = await app.refresh(refresh_token, await prove({ nonce: nonces.at(-1) }));
        expect(outcome(reply)).toBe(expected);
        nonces.push(reply.headers.get("dpop-nonce"));
      }
      return new Set(nonces).size;
    };
    expect(await both(distinctNonces)).toEqual([3, 1]);
  });
});

test.each([
  [{}, false, true],
  [{ prompt: "select_account" }, false, true],
  [{ prompt: "none" }, false, true],
  [{ prompt: "consent" }, true, true],
  [{ scope: `${AUTH}calendar` }, true, true],
  [{ login_hint: "other@example.com" }, true, true],
])("whether a Web client's second sign-in with %o has a refresh token", async (fields, ...has) => {
  const second = async (_, emulator) => {
    const web = appFor(emulator, emulator.addClient({ type: "web", redirectUris: [REDIRECT] }));
    await web.signIn({ access_type: "offline" });
    return "refresh_token" in (await web.signIn({ access_type: "offline", ...fields }));
  };
  expect(await both(second)).toEqual(has);
});

test("the profile scope gives all the profile claims, and a picture that loads", async () => {
  const claims = async (app) => decodeJwt((await app.signIn({ scope: "profile" })).id_token);
  const [strict, lenient] = await both(claims);
  expect(strict).toMatchObject({ name: "Test User", given_name: "Test", family_name: "User" });
  expect((await fetch(strict.picture)).headers.get("content-type")).toMatch(/^image\//);
  expect(lenient).not.toHaveProperty("picture");
});

describe("Drive", () => {
  test("drive.file shows the files that the app's project made, and no others", async () => {
    const counts = async (app, emulator) => {
      const client = (project) =>
        appFor(emulator, emulator.addClient({ type: "desktop", project }));
      const count = async (one, fields) =>
        (await one.api((await one.signIn(fields)).access_token)).body.files.length;
      await upload(app, (await app.signIn()).access_token);
      const readAll = { scope: `${AUTH}drive.readonly` };
      return [await count(client()), await count(client("other")), await count(app, readAll)];
    };
    expect(await both(counts)).toEqual([
      [1, 0, 4],
      [4, 4, 4],
    ]);
  });

  test("a file has four fields unless more are asked for", async () => {
    const names = async (app) =>
      Object.keys((await upload(app, (await app.signIn()).access_token)).body).join();
    const defaults = "kind,id,name,mimeType";
    expect(await both(names)).toEqual([defaults, `${defaults},size,md5Checksum`]);
  });

  test.each([
    ["nextPageToken, files(name, size)", { files: [{ name: "Untitled", size: "4" }] }],
    ["kind,files/size,files/owners(me)", { kind: "drive#fileList", files: [{ size: "4" }] }],
    ["files(*)", { files: [expect.objectContaining({ size: "4" })] }],
    ["files(__proto__/x,constructor)", { files: [{}] }],
    ...["name", "files(name", "files,", "files)", "a/".repeat(5000)].map((fields) => [
      fields,
      { error: expect.objectContaining({ code: 400 }) },
    ]),
  ])("fields, case %#", async (fields, expected) => {
    const { app } = await setUp();
    const { access_token } = await app.signIn();
    await upload(app, access_token);
    expect((await app.api(access_token, `/drive/v3/files?fields=${fields}`)).body).toEqual(
      expected,
    );
  });

  test("errors have the older list of reasons too", async () => {
    const reasons = async (app) => {
      const tokens = [await app.signIn(), await app.signIn({ scope: `${AUTH}tasks` }), {}];
      const replies = await Promise.all(tokens.map(({ access_token }) => app.api(access_token)));
      return replies.map(({ body }) => body.error.errors?.[0].reason);
    };
    expect(await both(reasons, { driveEnabled: false })).toEqual([
      ["accessNotConfigured", "insufficientPermissions", "authError"],
      [undefined, undefined, undefined],
    ]);
  });
});
