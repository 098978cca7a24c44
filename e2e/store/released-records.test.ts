// The released core and today's, taking turns over one store.
import { pathToFileURL } from "node:url";
import * as today from "@native-oauth/core";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildRelease, releaseHistory } from "../support/release.js";
import { describeWith } from "../support/requirements.js";

const HOUR = 3_600_000;
const scopes = ["drive.readonly", "gmail.readonly"];

describeWith([releaseHistory], "records between the release and today", () => {
  let [release, released] = [];
  beforeAll(async () => {
    release = await buildRelease();
    released = await import(pathToFileURL(release.core).href);
  });
  afterAll(() => release.remove());

  function sharedStore(fields = {}) {
    const world = { store: memoryStore(), now: Date.UTC(2026, 0, 1), issued: 0, refuses: false };
    const browser = scriptedBrowser((url) => {
      const query = new URL(url).searchParams;
      return `${query.get("redirect_uri")}?code=code&state=${query.get("state")}`;
    });
    const transport = async () =>
      world.refuses
        ? Response.json({ error: "invalid_grant" }, { status: 400 })
        : Response.json({
            access_token: `access-${++world.issued}`,
            refresh_token: "refresh",
            expires_in: 3600,
            scope: "https://www.googleapis.com/auth/drive.readonly",
            ...fields,
          });
    world.client = (core) =>
      core.createClient({
        provider: core.google(),
        clientId: "app",
        transport,
        crypto: core.webCrypto(crypto),
        clock: { ...core.systemClock(globalThis), now: () => world.now },
        store: world.store,
        launcher: browser,
        receiver: browser,
      });
    world.token = async (core) => (await world.client(core).restore()).accessToken();
    return world;
  }

  test.each([
    ["a sign-in", {}],
    ["time-based access", { refresh_token_expires_in: 86_400 }],
    ["a token with no refresh token", { refresh_token: undefined }],
    ["a token with no end", { refresh_token: undefined, expires_in: undefined }],
  ])("each opens %s of the other, whole", async (_name, fields) => {
    for (const [writer, reader] of [
      [released, today],
      [today, released],
    ]) {
      const world = sharedStore(fields);
      const { account, missingScopes, expiresAt, canRefresh, refreshExpiresAt } = await world
        .client(writer)
        .signIn({ scopes });
      const info = { account, missingScopes, expiresAt, canRefresh, refreshExpiresAt };
      expect(await world.client(reader).accounts()).toMatchObject([info]);
      expect([missingScopes.length, await world.token(reader)]).toEqual([1, "access-1"]);
    }
  });

  test("each completes a sign-in that the other began", async () => {
    for (const [first, second] of [
      [released, today],
      [today, released],
    ]) {
      const world = sharedStore();
      const redirectUri = "com.example.app:/done";
      const { url } = await world.client(first).begin({ scopes, redirectUri, appData: [1] });
      const state = new URL(url).searchParams.get("state");
      const session = await world.client(second).complete(`${redirectUri}?code=c&state=${state}`);
      expect(session.appData).toEqual([1]);
    }
  });

  test("the release opens a refused grant, and its refresh clears the refusal", async () => {
    const world = sharedStore();
    await world.client(today).signIn({ scopes });
    Object.assign(world, { now: world.now + HOUR, refuses: true });
    await expect(world.token(today)).rejects.toHaveProperty("code", "invalid_grant");
    await expect(world.token(released)).rejects.toHaveProperty("code", "invalid_grant");
    expect(await world.client(today).accounts()).toMatchObject([{ signInNeeded: true }]);
    world.refuses = false;
    expect(await world.token(released)).toBe("access-2");
    expect(await world.client(today).accounts()).toMatchObject([{ signInNeeded: false }]);
  });
});
