import * as current from "@native-oauth/core";
import { manualClock, memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test } from "vitest";
import { buildRelease, releaseHistory } from "../support/release.js";
import { describeWith } from "../support/requirements.js";

describeWith([releaseHistory], "a token endpoint that moves", () => {
  test("a grant of the earliest release is found at the new one, by this version and the last", async () => {
    const release = await buildRelease();
    onTestFinished(release.remove);
    const released = await import(release.core);
    const lastRelease = await buildRelease("b6a8a0b");
    onTestFinished(lastRelease.remove);

    const issuer = "https://id.example";
    let token_endpoint = `${issuer}/old`;
    const transport = async (url, { body }) => {
      if (url.includes("/.well-known/")) {
        return Response.json({ issuer, authorization_endpoint: `${issuer}/a`, token_endpoint });
      }
      if (url !== token_endpoint) return new Response(null, { status: 404 });
      const refresh_token = `${new URLSearchParams(body).get("refresh_token") ?? "r"}+`;
      return Response.json({ access_token: refresh_token, refresh_token, expires_in: 60 });
    };
    const browser = scriptedBrowser((url) => {
      const asked = new URL(url).searchParams;
      return `${asked.get("redirect_uri")}?code=c&state=${asked.get("state")}`;
    });
    const [clock, store] = [manualClock(), memoryStore()];
    const ports = { transport, clock, store, launcher: browser, receiver: browser };
    const start = async ({ createClient, discover, webCrypto }) => {
      const provider = await discover(issuer, ports);
      return createClient({ ...ports, provider, clientId: "app", crypto: webCrypto(crypto) });
    };

    await (await start(released)).signIn({ scopes: ["a"] });
    token_endpoint = `${issuer}/new`;
    expect(await (await start(released)).restore()).toBeUndefined();
    for (const [version, token] of [
      [current, "r++"],
      [await import(lastRelease.core), "r+++"],
      [current, "r++++"],
    ]) {
      clock.advance(61_000);
      expect(await (await (await start(version)).restore()).accessToken()).toBe(token);
    }
  });
});
