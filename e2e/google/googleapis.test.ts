import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { drive } from "@googleapis/drive";
import { createDesktopClient, importGrant } from "@native-oauth/desktop";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test, vi } from "vitest";

async function connect() {
  const clock = manualClock();
  const emulator = await startEmulator({ strict: true, now: () => clock.now() });
  vi.stubEnv("NATIVE_OAUTH_EMULATOR_HOST", emulator.host);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    return emulator.close();
  });
  const client = await createDesktopClient({
    appName: "googleapis-test",
    clientFileContents: emulator.client.file,
    store: memoryStore(),
    clock,
  });
  const refreshToken = await emulator.issueRefreshToken({ scopes: ["drive"] });
  const session = await importGrant(client, { refreshToken });
  return {
    emulator,
    clock,
    files: drive({ version: "v3", fetchImplementation: session.fetch }).files,
    local: { rootUrl: emulator.origin },
    paths: () => emulator.requests.map(({ path }) => path),
  };
}

test("a list goes on across an expiry, and across a token that the API refuses early", async () => {
  const { emulator, clock, files, local, paths } = await connect();
  const names = [];
  let pageToken: string | undefined;
  for (const between of [() => clock.advance(7200_000), () => emulator.advance(7200), () => {}]) {
    const { data } = await files.list({ pageSize: 1, pageToken }, local);
    names.push(data.files?.[0]?.name);
    pageToken = data.nextPageToken ?? undefined;
    await between();
  }
  expect(new Set(names).size).toBe(3);
  const list = "/drive/v3/files";
  expect(paths()).toEqual(["/token", list, "/token", list, list, "/token", list]);
});

test.each([
  ["media", undefined],
  ["multipart", { name: "large.bin" }],
])("a %s upload is streamed whole, after a refresh", async (uploadType, requestBody) => {
  const { emulator, files, local, paths } = await connect();
  const hash = createHash("md5");
  async function* chunks() {
    for (let index = 0; index < 64; index++) {
      // A client that read the whole body before it sent any would never get past this.
      if (index === 32) {
        await vi.waitFor(() => expect(paths()).toContain("/upload/drive/v3/files"), 30_000);
      }
      const chunk = Buffer.alloc(65_536, index);
      hash.update(chunk);
      yield chunk;
    }
  }
  const media = { mimeType: "application/octet-stream", body: Readable.from(chunks()) };
  const { data } = await files.create({ requestBody, media, fields: "size,md5Checksum" }, local);
  expect(data).toMatchObject({ size: String(64 * 65_536), md5Checksum: hash.digest("hex") });
  expect(emulator.requests.at(-1)?.query).toMatchObject({ uploadType });
});

test("a spent stream is not sent again after a 401, and the next upload works", async () => {
  const { emulator, files, local, paths } = await connect();
  const upload = () =>
    files.create(
      { media: { mimeType: "text/plain", body: Readable.from(["text"]) }, fields: "size" },
      local,
    );
  await files.list({}, local);
  emulator.advance(7200);
  await expect(upload()).rejects.toMatchObject({ status: 401 });
  expect(paths().filter((path) => path.startsWith("/upload"))).toHaveLength(1);
  expect((await upload()).data.size).toBe("4");
});

test("an ended grant reaches the caller as the cause of the client's error", async () => {
  const { emulator, files, local } = await connect();
  await emulator.revokeGrant({});
  await expect(files.list({}, { ...local, retry: false })).rejects.toMatchObject({
    cause: { name: "OAuthError", action: "sign_in" },
  });
});
