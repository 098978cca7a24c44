import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createResourceClient } from "@native-oauth/desktop";
import { memoryStore } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test } from "vitest";
import "./loopback-only.mjs";
import { runSample } from "./run-sample.mjs";
import { startSdkServer } from "./sdk-server.js";

function temporaryHome() {
  const home = mkdtempSync(join(tmpdir(), "mcp-sample-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  return home;
}

const launcher = { open: async (url) => void (await (await fetch(url)).text()) };
const clientOf = (resource, store = memoryStore(), options = {}) =>
  createResourceClient({ appName: "test", resource, store, launcher, ...options });

test("the sample signs in, refreshes, steps up, and recovers when the server forgets it", async () => {
  const [server, home] = [await startSdkServer(), temporaryHome()];
  const run = (...args) => runSample([server.url, ...args], home);
  expect(await run()).toMatchObject({ status: 0, stdout: '"greet"\n', signIns: 1 });

  server.tokens.clear();
  const call = await run("--call", "greet");
  expect(call).toMatchObject({ status: 0, stdout: expect.stringContaining("hello"), signIns: 1 });
  expect(server.exchanges).toEqual(["code", "refresh", "code"]);
  expect([...server.clients.values()]).toContainEqual(
    expect.objectContaining({ client_name: "native-oauth-mcp-sample" }),
  );

  server.tokens.clear();
  server.clients.clear();
  expect(await run()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no longer accepts"),
  });
  expect(await run("--call", "greet")).toMatchObject({ status: 0, signIns: 1 });
}, 180_000);

test("a valid token needs no server, and a revoked one is gone from it", async () => {
  const [server, store] = [await startSdkServer(), memoryStore()];
  const client = await clientOf(server.url, store);
  await (await client.authorize({ account: "revoked" })).revoke();
  expect(server.grants.size).toBe(0);

  const token = await (await client.authorize()).accessToken();
  await server.close();
  expect(await (await (await clientOf(server.url, store)).authorize()).accessToken()).toBe(token);
});

test("a server that gives no refresh tokens and restarts leads to a new sign-in", async () => {
  const [server, store] = [await startSdkServer({ refreshTokens: false }), memoryStore()];
  const session = await (await clientOf(server.url, store)).authorize();
  server.tokens.clear();
  server.clients.clear();
  expect(await session.fetch(server.url).then(({ status }) => status)).toBe(401);
  const again = await (await clientOf(server.url, store)).authorize();
  expect(server.tokens.has(await again.accessToken())).toBe(true);
});

// Retried, as any other program may take a free port.
test("a client is reused on its port, and replaced when that is taken", { retry: 2 }, async () => {
  const server = await startSdkServer();
  const client = await clientOf(server.url);
  await client.signIn();
  await client.signIn();
  expect(server.clients.size).toBe(1);

  const [{ redirect_uris }] = server.clients.values();
  const squatter = createServer().listen(Number(new URL(redirect_uris[0]).port), "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  await client.signIn();
  expect(server.clients.size).toBe(2);
});

test.each([{ clientFile: "client.json" }, { dpop: true }, { resouce: "typo" }, { appName: "" }])(
  "the options %o are refused",
  async (options) => {
    await expect(clientOf("http://127.0.0.1:1/mcp", memoryStore(), options)).rejects.toMatchObject({
      code: "invalid_argument",
    });
  },
);
