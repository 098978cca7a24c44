import { createHash } from "node:crypto";
import { createClient, fetchTransport, google, importGrant, webCrypto } from "@native-oauth/core";
import {
  applySecurityEvent,
  matchesToken,
  securityEventHandler,
} from "@native-oauth/security-events";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { afterAll, describe, expect, test } from "vitest";
import { posted } from "./support.js";

describe("matchesToken", () => {
  const token = "1//0abcdefghijklmnopqrstuvwxyz";
  const sha512 = (data) => createHash("sha512").update(data).digest();
  const hash = sha512(sha512(token)).toString("base64");
  const urlSafe = sha512(sha512(token)).toString("base64url");

  test("takes the hash in either alphabet, padded or not", async () => {
    expect(hash).toMatch(/[+/].*==$/);
    for (const value of [hash, hash.slice(0, -2), urlSafe, `${urlSafe}==`]) {
      const identifier = { algorithm: "hash_base64_sha512_sha512", value };
      expect(await matchesToken(identifier, token)).toBe(true);
      expect(await matchesToken(identifier, `${token}x`)).toBe(false);
    }
  });

  test.each([
    ["prefix", token.slice(0, 16), true],
    ["prefix", token.slice(0, 15), false],
    ["prefix", "", false],
    ["prefix", token.slice(0, 16).toUpperCase(), false],
    ["prefix", token.slice(1, 17), false],
    ["hash_base64_sha512_sha512", "", false],
    ["hash_base64_sha512_sha512", hash.slice(0, 40), false],
    ["hash_base64_sha512_sha512", sha512(token).toString("base64"), false],
    ["md5", hash, false],
  ])("%s %j: %s", async (algorithm, value, expected) => {
    expect(await matchesToken({ algorithm, value }, token)).toBe(expected);
  });
});

let aheadMs = 0;
const emulator = await startEmulator({ strict: true, now: () => Date.now() + aheadMs });
afterAll(() => emulator.close());

describe("applySecurityEvent", () => {
  const secondApp = emulator.addClient({ type: "desktop" });
  const provider = google({ emulatorHost: emulator.host });
  const { sub } = emulator.users[0];

  /** One user's grants, beside another user's, another client's and another provider's. */
  async function backEnd() {
    const store = memoryStore();
    const clientOf = ({ id, secret }, changes = {}) => {
      const browser = scriptedBrowser((url) => emulator.consent(url));
      const ports = { launcher: browser, receiver: browser, store, clock: manualClock() };
      const network = { transport: fetchTransport(fetch), crypto: webCrypto(crypto) };
      const parties = { provider, clientId: id, clientSecret: secret };
      return createClient({ ...parties, ...ports, ...network, ...changes });
    };
    const client = clientOf(emulator.client);
    const scopes = ["email"];
    await client.signIn({ scopes, account: "work" });
    const [workKey] = await store.keys();
    const record = await store.read(workKey);
    await client.signIn({ scopes, account: "again" });
    await client.signIn({ scopes, account: "other@example.com" });
    await importGrant(client, { refreshToken: "1//of-nobody-in-particular" });
    await clientOf(secondApp).signIn({ scopes, account: "work" });
    const foreignKey = workKey.replace(provider.issuer, "https://id.example");
    await store.withLock(foreignKey, (entry) => entry.write(record));

    const results = [];
    const handle = securityEventHandler({
      clientIds: [emulator.client.id, secondApp.id],
      emulatorHost: emulator.host,
      onEvent: async (event) => results.push(await applySecurityEvent(store, event)),
    });
    const receive = async (event) => {
      const token = typeof event === "string" ? event : await emulator.signEvent(event);
      expect((await handle(posted(token))).status).toBe(202);
      const { removed, endSessionsOf } = results.at(-1);
      return { removed, endSessionsOf, left: (await store.keys()).length };
    };
    return { client, receive, refreshToken: JSON.parse(record).grant.refreshToken };
  }
  const owner = (account) => ({
    account,
    clientId: emulator.client.id,
    issuer: provider.issuer,
    subject: sub,
    confirmedAt: expect.any(Number),
  });

  test.each(["prefix", "hash"])("token-revoked by %s deletes one grant", async (form) => {
    emulator.configure({ tokenIdentifier: form });
    const { receive, refreshToken } = await backEnd();
    const event = { type: "token-revoked", refreshToken };
    expect(await receive({ ...event, clientId: secondApp.id })).toEqual({ removed: [], left: 6 });
    expect(await receive(event)).toEqual({ removed: [owner("work")], left: 5 });
    expect(await receive(event)).toEqual({ removed: [], left: 5 });
  });

  test("tokens-revoked deletes the user's grants to that client, and ends sessions", async () => {
    const { receive } = await backEnd();
    const removed = [owner("work"), owner("again")];
    expect(await receive({ type: "tokens-revoked" })).toEqual({
      removed,
      endSessionsOf: sub,
      left: 4,
    });
  });

  test("a late tokens-revoked spares the sign-in that followed it", async () => {
    const { client, receive } = await backEnd();
    const delayed = await emulator.signEvent({ type: "tokens-revoked" });
    aheadMs += 2000;
    await client.signIn({ scopes: ["email"], account: "again" });
    expect((await receive(delayed)).removed).toEqual([owner("work")]);
    expect(await client.restore("again")).toBeDefined();
  });

  test("the other types delete nothing, and two of them end sessions", async () => {
    const { receive } = await backEnd();
    for (const [event, endSessionsOf] of [
      [{ type: "sessions-revoked" }, sub],
      [{ type: "account-disabled", reason: "hijacking" }, sub],
      [{ type: "account-disabled", reason: "bulk-account" }],
      [{ type: "account-disabled" }],
      [{ type: "account-enabled" }],
      [{ type: "account-credential-change-required" }],
      [{ type: "verification", state: "x" }],
    ]) {
      expect(await receive(event)).toEqual({ removed: [], endSessionsOf, left: 6 });
    }
  });

  test("a broken store fails a deletion, but not the end of sessions", async () => {
    const store = { ...memoryStore(), keys: () => Promise.reject(new Error("It is down.")) };
    const apply = (type) => applySecurityEvent(store, { type, subject: sub, clientIds: ["app"] });
    await expect(apply("tokens-revoked")).rejects.toMatchObject({ code: "store_failed" });
    expect((await apply("sessions-revoked")).endSessionsOf).toBe(sub);
  });
});
