// Hosts whose fetch, globals or permissions are not those of Node and the browsers.
import { decodeTextFile, linkReceiver, signInWithDevice } from "@native-oauth/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createWorld, DRIVE, failure, json, STANDARD } from "./world.js";

afterEach(() => vi.unstubAllGlobals());

function signInWith(adapt, provider = STANDARD) {
  const world = createWorld({ provider });
  const transport = async () => adapt(world.tokens());
  return { world, result: world.newClient({ transport }).signIn({ scopes: [DRIVE] }) };
}
const adding = (name, value) => (response) => Object.defineProperty(response, name, { value });

describe("a token reply", () => {
  test.each([
    ["says it was redirected", adding("redirected", true)],
    [
      "is from another host, as Tauri and Capacitor show it",
      adding("url", "https://b.example/token"),
    ],
    ["is from another path", adding("url", "https://id.example/other")],
    [
      "is of a class that has a url and no redirected",
      (reply) =>
        Object.create({ url: "https://b.example/token", status: 200, text: () => reply.text() }),
    ],
  ])("is refused if it %s", async (_, adapt) => {
    const { world, result } = signInWith(adapt);
    const hint = expect.stringContaining("maxRedirections: 0");
    expect(await failure(result)).toMatchObject({ code: "invalid_response", hint });
    expect(await world.stored()).toBe("");
  });

  test.each([
    ["https://id.example/token", ""],
    ["https://ID.example:443/token", "https://id.example/token"],
    ["https://id.example", "https://id.example/"],
    ["https://id.example/{a}", "https://id.example/%7Ba%7D"],
  ])("from %s is taken when its url is %j", async (tokenEndpoint, url) => {
    const { result } = signInWith(adding("url", url), { ...STANDARD, tokenEndpoint });
    expect((await result).scopes).toEqual([DRIVE]);
  });

  test("is taken from where the app's own transport sent the request", async () => {
    const { result } = signInWith(async (reply) => fetch(`data:,${await reply.text()}`));
    expect((await result).scopes).toEqual([DRIVE]);
  });

  test("made by hand is taken from elsewhere once the transport does as the hint says", async () => {
    const elsewhere = adding("url", "https://gateway.example/token");
    expect((await failure(signInWith(elsewhere).result)).hint).toContain("redirected: false");
    const { result } = signInWith((reply) => adding("redirected", false)(elsewhere(reply)));
    expect((await result).scopes).toEqual([DRIVE]);
  });

  test("is decoded whole when a character is split between chunks", async () => {
    const bytes = new TextEncoder().encode('{"access_token":"a","scope":"Zürich"}');
    const body = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
    expect((await signInWith(() => new Response(body)).result).scopes).toEqual(["Zürich"]);
  });
});

test("without TextDecoder a sign-in works, and a file's bytes are not called damaged", async () => {
  const reply = {
    status: 200,
    headers: new Headers(),
    body: {},
    text: async () => '{"access_token":"a"}',
  };
  vi.stubGlobal("TextDecoder", undefined);
  expect(await (await signInWith(() => reply).result).accessToken()).toBe("a");
  const message = "This JavaScript engine has no TextDecoder.";
  const error = await failure(() => decodeTextFile(Uint8Array.of(65), "The file"));
  expect(error).toMatchObject({ code: "unsupported", message });
});

test("without TextEncoder the device flow works, and a browser's sign-in names it", async () => {
  const device = { user_code: "AB", verification_uri: "https://id.example/", expires_in: 600 };
  const issued = json({ device_code: "SECRET-device", ...device });
  const world = createWorld({ provider: STANDARD });
  vi.stubGlobal("TextEncoder", undefined);
  const client = world.newClient();
  world.replies.push(issued);
  const session = await signInWithDevice(client, { scopes: [DRIVE], onCode() {} });
  expect(await session.accessToken()).toBe("SECRET-access-1");
  const message = "This JavaScript engine has no TextEncoder.";
  const error = await failure(client.signIn({ scopes: [DRIVE] }));
  expect(error).toMatchObject({ code: "unsupported", message });
});

test("a permission that Deno denies is named, and not retried as an outage", async () => {
  const denied = 'Requires net access to "id.example:443", run again with the --allow-net flag';
  const { result } = signInWith(() => Promise.reject(new Error(denied)));
  const hint = expect.stringContaining("Run Deno with --allow-net");
  expect(await failure(result)).toMatchObject({ code: "unsupported", hint });
});

test.each(["myapp", "web+app"])(
  "the hint for %s://callback gives a pattern that works",
  async (scheme) => {
    const receiver = linkReceiver(`${scheme}://callback`);
    const world = createWorld({ provider: STANDARD });
    const { hint } = await failure(world.newClient({ receiver }).signIn({ scopes: [DRIVE] }));
    const [, redirectUriPattern] = /redirectUriPattern: "(.*)"/.exec(hint);
    const provider = { ...STANDARD, dialect: { redirectUriPattern } };
    const { url, sink } = await world.waiting({}, { receiver, provider });
    expect((await sink.deliver(world.redirect(url))).status).toBe("signed_in");
  },
);

test("a secret as short as one letter is redacted once", async () => {
  const world = createWorld({ provider: STANDARD, clientSecret: "d" });
  world.replies.push(new Error("no d here"));
  expect((await failure(world.signIn())).message).toMatch(/: no \[redacted] here$/);
});
