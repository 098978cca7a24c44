import { PassThrough } from "node:stream";
import { setImmediate as settle } from "node:timers/promises";
import { pasteReceiver, systemBrowser } from "@native-oauth/node-loopback";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { captureStderr, listening, problem, signedIn } from "./support.js";

let stdin: PassThrough;
beforeEach(() => {
  stdin = new PassThrough();
  vi.spyOn(process, "stdin", "get").mockImplementation(() => stdin as never);
});
afterEach(() => vi.restoreAllMocks());

async function type(...chunks: (string | Uint8Array)[]) {
  for (const chunk of chunks) {
    stdin.write(chunk);
    await settle();
  }
}

test.each(["URL\n", "  URL \r\n", '"URL"\r', "\ufeff'URL'\n", "\n\n< URL >\n", "“URL”\n"])(
  "%j is trimmed and not decoded",
  async (form) => {
    const { uri, delivered } = await listening({ paste: true });
    const url = `${uri}/?code=4%2Fa%2520`;
    await type(...[...Buffer.from(form.replace("URL", url))].map((byte) => Uint8Array.of(byte)));
    expect(delivered()).toEqual([url]);
  },
);

test("an address without its scheme gets it back", async () => {
  const { uri, delivered } = await listening({ paste: true });
  await type(`${uri.replace("http://", "")}/?code=c\n`);
  expect(delivered()).toEqual([`${uri}/?code=c`]);
});

test("a bad paste says what is wrong, without echoing it, and asks again", async () => {
  const stderr = captureStderr();
  const { uri, delivered } = await listening({ paste: true }, (url) =>
    url.startsWith("http") ? signedIn : problem("ignored", "invalid_redirect", "Not an address."),
  );
  await type("secret-code\n", `${uri}?code=secret-code\n`);
  expect(stderr()).toMatch(/^Not an address\. The fix\.\nPaste the address again[^\n]*\n$/);
  expect(stderr()).not.toContain("secret-code");
  expect(delivered()).toHaveLength(2);
});

test("an overlong line is refused whole, and the next one is read", async () => {
  const stderr = captureStderr();
  const { uri, delivered } = await listening({ paste: true });
  await type(uri, "x".repeat(1_000_000), "tail\n", `${uri}?code=c\n`);
  expect(stderr()).toContain("16 KiB");
  expect(delivered()).toEqual([`${uri}?code=c`]);
});

test("the end of stdin ends its last line, and not the sign-in", async () => {
  const { uri, delivered, sink } = await listening({ paste: true });
  stdin.end("last");
  await settle();
  await fetch(`${uri}/?code=c`);
  expect(delivered()).toEqual(["last", `${uri}/?code=c`]);
  expect(sink.fail).not.toHaveBeenCalled();
});

test("with no listener, the end of stdin ends the sign-in, and any later one", async () => {
  const receiver = pasteReceiver("https://id.example/nativeclient");
  const sink = { deliver: vi.fn(), fail: vi.fn(), signal: new AbortController().signal };
  const listener = await receiver.listen(sink);
  stdin.end();
  await settle();
  await listener.close();
  expect(sink.fail.mock.calls).toMatchObject([[{ code: "cancelled" }]]);
  await expect(receiver.listen(sink)).rejects.toMatchObject({ code: "cancelled" });
});

test("a broken stdin does not end the sign-in", async () => {
  const { uri } = await listening({ paste: true });
  stdin.destroy(new Error("EIO"));
  expect((await fetch(uri)).status).toBe(200);
});

test("two sign-ins each get their own paste, and the last one releases stdin", async () => {
  const [first, second] = [await listening({ paste: true }), await listening({ paste: true })];
  await type(`${first.uri}?code=1\n`);
  await first.close();
  await type(`${second.uri}?code=2\n`);
  await second.close();
  expect([first.delivered(), second.delivered()]).toEqual([
    [`${first.uri}?code=1`],
    [`${second.uri}?code=2`],
  ]);
  expect([stdin.isPaused(), stdin.listenerCount("data")]).toEqual([true, 0]);
});

test("an app that was reading stdin goes on reading", async () => {
  stdin.resume();
  await (await listening({ paste: true })).close();
  expect(stdin.isPaused()).toBe(false);
});

test.each([true, false])(
  "by default it reads, and offers to, only on a terminal: %s",
  async (isTTY) => {
    const stderr = captureStderr();
    Object.assign(stdin, { isTTY });
    const { sink, delivered } = await listening({ paste: undefined });
    await systemBrowser({ launch: false }).open("https://provider.invalid/", sink);
    await type("line\n");
    expect(delivered()).toEqual(isTTY ? ["line"] : []);
    expect(stderr().includes("paste it here")).toBe(isTTY);
  },
);
