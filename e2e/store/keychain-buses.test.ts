// The ways to a Secret Service other than dbus-daemon's usual socket, each with the releases' sign-ins.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  type Keyring,
  type KeyringOptions,
  needsKeyring,
  startKeyring,
} from "../support/keyring.js";
import { RELEASES, releaseHistory, useReleases } from "../support/release.js";
import { describeWith, program } from "../support/requirements.js";
import { bun, deno, node } from "../support/runtimes.js";
import { startSession, until } from "../support/store/bus.js";
import { type ChildOptions, runSteps, temporaryFolder } from "../support/store/children.js";
import { expectSharedWithRelease, type RunSteps } from "../support/store/released-sign-ins.js";
import { inBubblewrap, needsBubblewrap, withoutPerl } from "../support/store/sandbox.js";

const needs = [
  ...needsKeyring,
  releaseHistory,
  deno,
  bun,
  needsBubblewrap,
  program("xdg-dbus-proxy", "xdg-dbus-proxy"),
  program("dbus-broker-launch", "dbus-broker"),
  program("systemd-socket-activate", "systemd"),
];
const WRITE = ["write", "a", "A"];
const READ = ["read", "a"];

let apps = 0;
function newApp() {
  apps += 1;
  return { appName: `app-${apps}`, directory: temporaryFolder() };
}

function runner(options: ChildOptions): RunSteps {
  return (store, ...steps) => runSteps(store, steps, options);
}

const unavailable = (hint: string) => [
  { code: "keychain_unavailable", hint: expect.stringContaining(hint) },
];

describeWith(needs, "GNOME Keyring", () => {
  const releases = useReleases();
  let keyring: Keyring;
  beforeAll(async () => {
    keyring = await startKeyring();
  });
  afterAll(() => keyring?.stop());

  async function ownKeyring(options: KeyringOptions): Promise<Keyring> {
    const own = await startKeyring(options);
    onTestFinished(own.stop);
    return own;
  }

  /** b6a8a0b could not reach some of these buses, so it signs in over the usual socket. */
  async function expectOpensReleases(run: RunSteps): Promise<void> {
    await expectSharedWithRelease(run, newApp(), releases["520111f"].keychainStore);
    const app = newApp();
    await runSteps({ ...app, module: releases.b6a8a0b.keychainStore }, [WRITE], keyring);
    expect(await run(app, READ)).toEqual(["A"]);
  }

  describe("from a Flatpak's sandbox", () => {
    /** As Flatpak does it: the app's runtime folder has only a filtering proxy of the bus. */
    async function flatpak(host: Keyring, ...permissions: string[]): Promise<RunSteps> {
      const folder = join(temporaryFolder(), "run");
      mkdirSync(folder);
      const { DBUS_SESSION_BUS_ADDRESS: bus, XDG_RUNTIME_DIR: runtimeFolder } = host.env;
      host.start("xdg-dbus-proxy", [bus, join(folder, "bus"), "--filter", ...permissions]);
      await until("the proxy", async () => existsSync(join(folder, "bus")));
      const runtime = inBubblewrap(
        "--unshare-pid",
        "--unshare-ipc",
        "--bind",
        folder,
        runtimeFolder,
      );
      return runner({ runtime, env: host.env });
    }
    const TALK = "--talk-name=org.freedesktop.secrets";
    const PROXY_TALK = "--talk=org.freedesktop.secrets";

    test("opens the releases' sign-ins, and makes a new key", async () => {
      const run = await flatpak(keyring, PROXY_TALK);
      await expectOpensReleases(run);
      expect(await run(newApp(), WRITE, READ)).toEqual(["done", "A"]);
    });

    test("hears the answer to its prompt", async () => {
      const locked = await ownKeyring({});
      await locked.lock();
      const run = await flatpak(locked, PROXY_TALK);
      expect(await run(newApp(), ["prepare"])).toMatchObject([{ code: "keychain_locked" }]);
    });

    test("names the permission that it lacks", async () => {
      const run = await flatpak(keyring);
      expect(await run(newApp(), ["prepare"])).toMatchObject(unavailable(TALK));
    });
  });

  test.for([false, true])(
    "names a snap's plug when policy denies it (broker: %s)",
    async (broker) => {
      const rules = '<deny send_destination="org.freedesktop.secrets"/>';
      const session = await startSession({}, { broker, rules });
      onTestFinished(session.stop);
      session.start("gnome-keyring-daemon", ["--foreground", "--components=secrets"]);
      await until("the keyring", async () => {
        const names = await session.send(
          "org.freedesktop.DBus",
          "/org/freedesktop/DBus",
          "org.freedesktop.DBus.ListNames",
        );
        return names.includes("org.freedesktop.secrets");
      });
      const results = await runSteps(newApp(), [["prepare"]], session);
      expect(results).toMatchObject(unavailable("password-manager-service"));
    },
  );

  test("on dbus-broker opens the releases' sign-ins", async () => {
    const run = runner(await ownKeyring({ broker: true }));
    for (const commit of RELEASES) {
      await expectSharedWithRelease(run, newApp(), releases[commit].keychainStore);
    }
  });

  test("on an abstract socket with no Perl opens the releases' sign-ins", async () => {
    await expectOpensReleases(runner(withoutPerl(keyring)));
  });

  describe("on a TCP port", () => {
    test("opens a sign-in of the first release, and makes a new key, on every runtime", async () => {
      const { env } = await ownKeyring({ tcp: true });
      await expectSharedWithRelease(runner({ env }), newApp(), releases["520111f"].keychainStore);
      const app = newApp();
      expect(await runSteps(app, [WRITE], { env })).toEqual(["done"]);
      for (const runtime of [node, deno, bun]) {
        expect(await runSteps(app, [READ], { runtime, env })).toEqual(["A"]);
      }
    });

    test("is named as locked, keeps the deadline, and is named as gone", async () => {
      const onPort = await ownKeyring({ tcp: true });
      const [run, app] = [runner(onPort), newApp()];
      await run(app, WRITE);
      await onPort.lock();
      expect(await run(app, READ)).toMatchObject([{ code: "keychain_locked" }]);
      process.kill(onPort.busPid, "SIGSTOP");
      const impatient = { ...app, keychainTimeoutMs: 1_000 };
      expect(await run(impatient, READ)).toMatchObject([{ code: "keychain_timeout" }]);
      process.kill(onPort.daemonPid, "SIGKILL");
      process.kill(onPort.busPid, "SIGCONT");
      expect(await run(app, READ)).toMatchObject(unavailable("Make a keychain available"));
    });
  });
});
