// The macOS keychain: the real one on a Mac, and elsewhere a model of it. Nobody answers a prompt.
import { copyFileSync, linkSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RELEASES, releaseHistory, useReleases } from "../support/release.js";
import { describeWith } from "../support/requirements.js";
import { until } from "../support/store/bus.js";
import { startChild, temporaryFolder } from "../support/store/children.js";
import { isRealMac, type Mac, newMac } from "../support/store/mac/mac.js";
import { expectSharedWithRelease } from "../support/store/released-sign-ins.js";

const ENTRY = ["-s", "native-oauth.app", "-a", "store-key"];
const OTHER_KEY = Buffer.alloc(32, 7).toString("base64");
const WRITE = ["write", "a", "A"];
const READ = ["read", "a"];
const slow = { timeout: 180_000 };

const newApp = () => ({ appName: "app", directory: temporaryFolder(), keychainTimeoutMs: 120_000 });
const failure = (code: unknown) => expect.objectContaining({ code });
const keyIn = (mac: Mac, file: string) =>
  mac.security("find-generic-password", ...ENTRY, "-w", file);

describeWith(
  [releaseHistory],
  isRealMac ? "the macOS keychain" : "a model of the macOS keychain",
  () => {
    const releases = useReleases();
    const by = (commit: (typeof RELEASES)[number]) => ({ module: releases[commit].keychainStore });

    test.for(RELEASES)("opens a sign-in of %s", slow, (commit) =>
      expectSharedWithRelease(newMac().run, newApp(), releases[commit].keychainStore),
    );

    test(
      "keeps a new key in the default keychain, though that is not in the search list",
      slow,
      async () => {
        const [mac, app] = [newMac(), newApp()];
        mac.setSearchList(mac.newKeychain("other"));
        expect(await mac.run(app, WRITE)).toEqual(["done"]);
        expect(await mac.run(app, READ)).toEqual(["A"]);
        expect(Buffer.from(keyIn(mac, mac.main), "base64")).toHaveLength(32);
      },
    );

    test.for(RELEASES)(
      "opens a sign-in of %s behind another keychain's entry",
      slow,
      async (commit) => {
        const [mac, app] = [newMac(), newApp()];
        await mac.run({ ...app, ...by(commit) }, WRITE);
        const earlier = mac.newKeychain("earlier");
        mac.security("add-generic-password", ...ENTRY, "-w", OTHER_KEY, earlier);
        mac.setSearchList(earlier, mac.main);
        expect(await mac.run(app, READ)).toEqual(["A"]);
      },
    );

    test(
      "keeps to a key that is in a former default keychain, for new sign-ins too",
      slow,
      async () => {
        const [mac, app] = [newMac(), newApp()];
        await mac.run({ ...app, ...by("b6a8a0b") }, WRITE);
        const build = mac.newKeychain("build");
        mac.setDefault(build);
        mac.setSearchList(build, mac.main);
        expect(await mac.run(app, READ, ["write", "a", "new"])).toEqual(["A", "done"]);
        expect(await mac.run(app, ["prepare"], ["write", "b", "B"])).toEqual(["done", "done"]);
        expect(() => keyIn(mac, build)).toThrow(expect.objectContaining({ status: 44 }));
      },
    );

    test("tells a lost key from a keychain that cannot be searched", slow, async () => {
      const [mac, app] = [newMac(), newApp()];
      await mac.run(app, WRITE);
      const empty = mac.newKeychain("empty");
      mac.setDefault(empty);
      mac.setSearchList(empty);
      expect(await mac.run(app, READ)).toEqual([failure("key_lost")]);

      const unavailable = [failure("keychain_unavailable"), failure("keychain_unavailable")];
      renameSync(empty, `${empty}.away`);
      expect(await mac.run(app, READ, ["prepare"])).toEqual(unavailable);
      mac.env.HOME = temporaryFolder();
      expect(await mac.run(app, READ, ["prepare"])).toEqual(unavailable);
    });

    test("gives up on a locked keychain, exits, and leaves the key", slow, async () => {
      const [mac, app] = [newMac(), newApp()];
      await mac.run(app, WRITE);
      const key = keyIn(mac, mac.main);
      mac.security("lock-keychain", mac.main);
      // Which of the two depends on whether the session has a screen.
      const locked = failure(expect.stringMatching(/^keychain_(locked|timeout)$/));
      expect(await mac.run({ ...app, keychainTimeoutMs: 3_000 }, ["prepare"])).toEqual([locked]);
      mac.unlock(mac.main);
      expect(keyIn(mac, mac.main)).toBe(key);
    });

    describe.skipIf(isRealMac)("as only the model shows,", slow, () => {
      const prompts = (mac: Mac) => mac.log().filter(({ prompt }) => prompt);
      const items = (mac: Mac) => JSON.parse(readFileSync(mac.main, "utf8")).items;
      const setItems = (mac: Mac, list: unknown[]) =>
        writeFileSync(mac.main, JSON.stringify({ items: list }));

      test("a new key trusts only the command, and reaches no command line", async () => {
        const mac = newMac();
        await mac.run(newApp(), WRITE);
        expect(items(mac)).toMatchObject([{ trusted: ["security"], partitions: ["apple-tool:"] }]);
        expect(JSON.stringify(mac.log())).not.toContain(items(mac)[0].secret);
      });

      test("a locked keychain asks once to open a sign-in, and not to save it", async () => {
        const [mac, app] = [newMac("agrees"), newApp()];
        await mac.run(app, WRITE);
        mac.security("lock-keychain", mac.main);
        const daemon = startChild("steps.mjs", { store: app }, mac);
        daemon.send(READ);
        expect(await daemon.next()).toBe("A");
        mac.security("lock-keychain", mac.main);
        const seen = mac.log().length;
        daemon.send(WRITE);
        expect(await daemon.next()).toBe("done");
        expect(prompts(mac).filter(({ prompt }) => prompt.startsWith("unlock"))).toHaveLength(1);
        // On a busy machine the check may be given up before its one command starts.
        expect(mac.log().slice(seen).length).toBeLessThanOrEqual(1);
      });

      test("a key of the first release stays as it is, and later runs go straight to the addon", async () => {
        const [mac, app] = [newMac("none"), newApp()];
        await mac.run({ ...app, ...by("520111f") }, WRITE);
        const before = items(mac);
        expect(await mac.run(app, READ, WRITE)).toEqual(["A", "done"]);
        const seen = mac.log().length;
        expect(await mac.run(app, READ)).toEqual(["A"]);
        expect(
          mac
            .log()
            .slice(seen)
            .find(({ reader }) => reader),
        ).toEqual({ reader: "addon" });
        expect(items(mac)).toEqual(before);
      });

      test("a key of the first release opens in an app that is its own executable", async () => {
        const [mac, app] = [newMac("none"), newApp()];
        const executable = join(temporaryFolder(), "My App");
        try {
          linkSync(process.execPath, executable);
        } catch {
          copyFileSync(process.execPath, executable);
        }
        mac.runtime.command = executable;
        await expectSharedWithRelease(mac.run, app, releases["520111f"].keychainStore);
      });

      test("a deleted key of the first release is put back for no more readers than it had", async () => {
        const [mac, app] = [newMac("none"), newApp()];
        await mac.run({ ...app, ...by("520111f") }, WRITE);
        const before = items(mac);
        const daemon = startChild("steps.mjs", { store: app }, mac);
        daemon.send(READ);
        expect(await daemon.next()).toBe("A");
        setItems(mac, []);
        daemon.send(["prepare"]);
        expect(await daemon.next()).toBe("done");
        expect(items(mac)).toEqual(before);
      });

      test("a key of the first release that the addon cannot read is kept, and the addon is named", async () => {
        const [mac, app] = [newMac("none"), newApp()];
        await mac.run({ ...app, ...by("520111f") }, WRITE);
        const before = items(mac);
        mac.env.NAPI_RS_NATIVE_LIBRARY_PATH = join(app.directory, "not-shipped.node");
        const refusal = { code: "keychain_locked", message: expect.stringContaining("addon") };
        expect(await mac.run(app, READ, ["prepare"])).toMatchObject([refusal, refusal]);
        expect(items(mac)).toEqual(before);
      });

      test("a key that trusts neither reader leaves no process at its prompts", async () => {
        const [mac, app] = [newMac(), newApp()];
        await mac.run(app, WRITE);
        setItems(mac, [{ ...items(mac)[0], partitions: ["teamid:ANOTHER"] }]);
        const impatient = { ...app, keychainTimeoutMs: 8_000 };
        expect(await mac.run(impatient, READ)).toEqual([failure("keychain_timeout")]);
        expect(prompts(mac)).not.toEqual([]);
        for (const { pid } of prompts(mac)) {
          await until("the reader to end", async () => !isRunning(Number(pid)));
        }
      });

      test.for(["none", "asleep", "required", "cancels", "denies"])(
        "a locked keychain is named as locked, after one prompt at most, where the screen is: %s",
        async (screen) => {
          const [mac, app] = [newMac(screen), newApp()];
          mac.security("add-generic-password", ...ENTRY, "-w", OTHER_KEY);
          mac.security("lock-keychain", mac.main);
          expect(await mac.run(app, ["prepare"])).toEqual([failure("keychain_locked")]);
          expect(prompts(mac)).toHaveLength(screen === "none" ? 0 : 1);
        },
      );

      test("a sandbox that hides the keychains is not taken for a lost key", async () => {
        const [mac, app] = [newMac(), newApp()];
        await mac.run(app, WRITE);
        mac.env.FAKE_MAC_SANDBOX = "1";
        expect(await mac.run(app, READ)).toEqual([failure("keychain_unavailable")]);
      });
    });
  },
);

function isRunning(pid: number): boolean {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
