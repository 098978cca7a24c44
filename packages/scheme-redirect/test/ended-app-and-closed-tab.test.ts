import { EventEmitter } from "node:events";
import { authSession, deepLinks } from "@native-oauth/scheme-redirect";
import { describe, expect, test, vi } from "vitest";
import { fakeWebBrowser } from "./fakes.js";
import { iosClient, scopes } from "./ios-client.js";

describe("the system ends the app while a sheet is open", () => {
  async function completeInNextRun(options) {
    const { clientOn, emulator, redirectUri } = await iosClient();
    const url = await new Promise((shown) => {
      const sheet = authSession({ webBrowser: fakeWebBrowser(shown), redirectUri, ...options });
      void clientOn(sheet).signIn({ scopes, appData: "inbox" });
    });
    return clientOn(undefined).complete(await emulator.consent(url));
  }

  test("with outlivesProcess, the next run finishes the sign-in", async () => {
    const session = await completeInNextRun({ outlivesProcess: true });
    expect([session.identity.email, session.appData]).toEqual(["user@example.com", "inbox"]);
  });

  test("without it, nothing was stored", async () => {
    await expect(completeInNextRun({})).rejects.toMatchObject({ code: "state_mismatch" });
  });
});

describe("a platform that reports a closed tab", () => {
  async function app() {
    const { clientOn, emulator, redirectUri } = await iosClient();
    const [system, opened] = [new EventEmitter(), []];
    const on = (type) => (listener) => {
      system.on(type, listener);
      return () => system.off(type, listener);
    };
    const platform = {
      open: async (url) => opened.push(url),
      launchLinks: async () => [],
      subscribe: on("link"),
      onTabClosed: on("closed"),
    };
    const links = deepLinks({ platform, redirectUri });
    const client = clientOn(links);
    async function start() {
      const signIn = client.signIn({ scopes });
      const url = await vi.waitUntil(() => opened.pop(), 30_000);
      return { signIn, link: await emulator.consent(url) };
    }
    return { system, links, client, start };
  }

  test("ends the sign-in as cancelled, for good, and the next one works", async () => {
    const { system, client, start } = await app();
    const first = await start();
    system.emit("closed");
    await expect(first.signIn).rejects.toMatchObject({ code: "cancelled" });
    await expect(client.complete(first.link)).rejects.toMatchObject({ code: "state_mismatch" });
    const second = await start();
    system.emit("link", second.link);
    expect((await second.signIn).hasScopes("email")).toBe(true);
  });

  test("does no harm once the link has come", async () => {
    const { system, start } = await app();
    const { signIn, link } = await start();
    system.emit("link", link);
    system.emit("closed");
    expect((await signIn).hasScopes("email")).toBe(true);
  });

  test("is no longer heard after close", async () => {
    const { system, links } = await app();
    expect(system.eventNames()).toEqual(["link", "closed"]);
    links.close();
    expect(system.eventNames()).toEqual([]);
  });
});
