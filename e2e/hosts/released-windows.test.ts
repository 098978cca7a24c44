// During an update, windows of two versions share the record of waiting sign-ins.
import { pathToFileURL } from "node:url";
import * as today from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { manualClock, memoryStore } from "@native-oauth/testing/ports";
import { expect, onTestFinished, test } from "vitest";
import { RELEASES, releaseHistory, useReleases } from "../support/release.js";
import { describeWith } from "../support/requirements.js";

describeWith([releaseHistory], "waiting sign-ins", () => {
  const releases = useReleases();

  test.each(RELEASES)("of %s and of today finish in either, beside a handover", async (commit) => {
    const released = await import(pathToFileURL(releases[commit].core).href);
    const clock = manualClock();
    const emulator = await startEmulator({ strict: true, now: clock.now });
    onTestFinished(() => emulator.close());
    const clientId = emulator.addClient({ type: "ios", bundleId: "com.example.app" }).id;
    const shared = {
      clientId,
      clock,
      store: memoryStore(),
      transport: today.fetchTransport(fetch),
    };
    const windowOf = (core, ports = {}) =>
      core.createClient({
        provider: core.google({ emulatorHost: emulator.host }),
        crypto: core.webCrypto(crypto),
        ...shared,
        ...ports,
      });
    async function linkFrom(core, account) {
      const url = await new Promise((open) => {
        const ports = { launcher: { open }, receiver: core.linkReceiver("com.example.app:/done") };
        void windowOf(core, ports).signIn({ scopes: ["email"], account });
      });
      return emulator.consent(url);
    }

    const old = await linkFrom(released, "old");
    const [first, second] = [await linkFrom(today, "first"), await linkFrom(today, "second")];
    await windowOf(today).complete(old);
    await windowOf(today).complete(first);
    await expect(windowOf(released).complete(first)).rejects.toMatchObject({
      code: "state_mismatch",
    });
    await windowOf(released).complete(second);
    const accounts = await windowOf(released).accounts();
    expect(accounts.map(({ account }) => account)).toEqual(["first", "old", "second"]);
  });
});
