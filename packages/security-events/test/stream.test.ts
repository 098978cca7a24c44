import { securityEventStream } from "@native-oauth/security-events";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, recordingTransport } from "@native-oauth/testing/ports";
import { decodeJwt } from "jose";
import { afterAll, expect, test } from "vitest";
import { endlessBody, printed, RISC, thrownBy } from "./support.js";

const emulator = await startEmulator({ strict: true });
afterAll(() => emulator.close());
const keyFile = await emulator.issueServiceAccountKey();
const key = JSON.parse(keyFile);
const keyLine = key.private_key.split("\n")[5];
const url = `${emulator.origin}/receiver`;

const streamWith = (options = {}) =>
  securityEventStream({ serviceAccountKey: keyFile, emulatorHost: emulator.host, ...options });
const scripted = (answer) => streamWith({ transport: recordingTransport(answer) });

async function failure(call) {
  const error = await thrownBy(call);
  expect(printed(error)).not.toContain(keyLine.slice(0, 12));
  expect(printed(error)).not.toContain("eyJ");
  return error;
}

test("a stream is registered, read, paused, resumed and verified", async () => {
  const stream = streamWith();
  expect(await stream.read()).toBeUndefined();
  expect((await failure(stream.status)).hint).toContain("register");

  await stream.register({ url });
  expect((await stream.read()).types).toHaveLength(7);
  const types = ["verification", `${RISC}/account-purged`];
  await stream.register({ url, types });
  expect(await stream.read()).toEqual({ url, types });

  await stream.pause();
  expect(await stream.status()).toBe("disabled");
  await stream.resume();
  expect(await stream.status()).toBe("enabled");

  await stream.verify("hello");
  const [{ token }] = await emulator.eventDeliveries();
  expect(decodeJwt(token).events).toEqual({ [`${RISC}/verification`]: { state: "hello" } });
  expect(printed(stream)).not.toContain(keyLine);
});

test("without an emulator it addresses Google, follows no redirect and demands https", async () => {
  const seen = [];
  const transport = async (address, { redirect }) => {
    seen.push([address, redirect]);
    return Response.redirect("https://elsewhere.example", 307);
  };
  const stream = streamWith({ emulatorHost: undefined, transport });
  expect((await failure(stream.read)).code).toBe("invalid_response");
  expect((await failure(() => stream.register({ url }))).code).toBe("invalid_argument");
  expect(seen).toEqual([["https://risc.googleapis.com/v1beta/stream", "manual"]]);
});

test.each([
  (stream) => stream.register({ url: "/events" }),
  (stream) => stream.register({ url, types: [] }),
  (stream) => stream.register({ url, types: ["token_revoked"] }),
  (stream) => stream.verify(),
])("%s is refused", async (call) => {
  expect((await failure(() => call(streamWith()))).code).toBe("invalid_argument");
});

test.each([
  [400, "invalid_request"],
  [401, "invalid_client"],
  [403, "unauthorized_client"],
  [409, "provider_error"],
  [429, "provider_unavailable"],
  [503, "provider_unavailable"],
])("HTTP %i is %s, with Google's words but no bearer", async (status, code) => {
  const stream = scripted(({ headers }) =>
    Response.json({ error: { message: `No\x1b: ${headers.get("authorization")}` } }, { status }),
  );
  const message = `The stream API answered HTTP ${status}: No : Bearer [redacted]`;
  expect(await failure(stream.pause)).toMatchObject({ code, message });
});

test.each([
  ["pause", () => new Response("<html>"), "not the stream API's"],
  ["read", () => new Response("<html>", { status: 404 }), "not the stream API's"],
  ["read", () => Response.json({}), "names no receiver"],
  ["status", () => Response.json({ status: "other" }), "neither"],
  ["status", () => new Response(endlessBody().body), "1 MiB"],
  [
    "status",
    ({ headers }) => Promise.reject(new Error(headers.get("authorization"))),
    "[redacted]",
  ],
])("%s names an unusable reply (%#)", async (method, answer, words) => {
  expect((await failure(scripted(answer)[method])).message).toContain(words);
});

test("a reply that never ends runs out of time", async () => {
  const clock = manualClock();
  const { reached } = emulator.fault("/v1beta/stream/status", { type: "endless" });
  const result = failure(streamWith({ clock }).status);
  await reached;
  clock.advance(30_000);
  expect((await result).code).toBe("request_timeout");
});

test("a key file from PowerShell works, and a deleted key is named", async () => {
  const text = `\ufeff${JSON.stringify(key, null, 2).replaceAll("\n", "\r\n")}`;
  await streamWith({ serviceAccountKey: Buffer.from(text, "utf16le") }).register({ url });
  const deleted = JSON.stringify({ ...key, private_key_id: "gone" });
  expect((await failure(streamWith({ serviceAccountKey: deleted }).read)).code).toBe(
    "invalid_client",
  );
});

test.each([
  ["neither text nor bytes", key],
  ["not a JSON object", "key.json"],
  ["not a JSON object", keyFile.slice(0, -200)],
  ["not a JSON object", key.private_key],
  ["OAuth client file", emulator.client.file],
  ["token file", '{"refresh_token":"x"}'],
  ["no client_email", JSON.stringify({ ...key, client_email: undefined })],
  ["damaged", keyFile.replace(keyLine, `${keyLine}!`)],
])("a bad key file: %s (%#)", async (words, serviceAccountKey) => {
  const error = await failure(() => streamWith({ serviceAccountKey }).read());
  expect([error.code, error.message]).toEqual(["invalid_file", expect.stringContaining(words)]);
});
