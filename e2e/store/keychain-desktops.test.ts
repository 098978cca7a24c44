// The store and the command against KeePassXC and KWallet, and the released code against all three.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { needsKeyring, startKeyring } from "../support/keyring.js";
import { RELEASES, releaseHistory, useReleases } from "../support/release.js";
import { describeWith } from "../support/requirements.js";
import { node } from "../support/runtimes.js";
import { type PrivateSession, until } from "../support/store/bus.js";
import {
  filesUnder,
  runSteps,
  scriptPath,
  startChild,
  temporaryFolder,
} from "../support/store/children.js";
import { signedInCommand } from "../support/store/command.js";
import {
  type DesktopKeychain,
  type KeePassXC,
  needsKeePassXC,
  needsKWallet,
  startKeePassXC,
  startKWallet,
} from "../support/store/desktop-keychains.js";

import { expectSharedWithRelease, type RunSteps } from "../support/store/released-sign-ins.js";
import { needsBubblewrap, withoutPerl } from "../support/store/sandbox.js";

const UNLOCK = "Unlock Database";
const ACCESS = "Access Request";
const slow = { timeout: 180_000 };
const failure = (code: string, message = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

let apps = 0;
function newApp() {
  apps += 1;
  return { appName: `app-${apps}`, directory: temporaryFolder(), keychainTimeoutMs: 120_000 };
}

async function appWithRecords(keychain: PrivateSession) {
  const app = newApp();
  const writes = ["a", "b"].map((key) => ["write", key, key.toUpperCase()]);
  expect(await runSteps(app, writes, keychain)).toEqual(["done", "done"]);
  return app;
}

const READ_BOTH = [
  ["read", "a"],
  ["read", "b"],
];

const releases = releaseHistory.found ? useReleases() : undefined;

async function sharesKeysWithTheReleases(keychain: PrivateSession): Promise<void> {
  const run: RunSteps = (store, ...steps) => runSteps(store, steps, keychain);
  for (const commit of RELEASES) {
    const { keychainStore } = releases[commit];
    await expectSharedWithRelease(run, newApp(), keychainStore);
    const app = await appWithRecords(keychain);
    expect(await run({ ...app, module: keychainStore }, ...READ_BOTH)).toEqual(["A", "B"]);
  }
}

function servesLikeAnyKeychain(keychain: () => PrivateSession): void {
  test("passes the conformance suite", slow, async () => {
    const results = await runSteps(newApp(), [["conformance"]], keychain());
    expect(results).toEqual([{ ran: true, failures: [] }]);
  });

  // The releases' own key exchanges with KWallet fail about once in 256 and in 512.
  test("shares its keys and records with the releases, both ways", { ...slow, retry: 2 }, () =>
    sharesKeysWithTheReleases(keychain()),
  );
}

describeWith([...needsKeyring, releaseHistory], "GNOME Keyring", () => {
  test("shares its keys and records with the releases, both ways", slow, async (context) => {
    const keyring = await startKeyring();
    context.onTestFinished(keyring.stop);
    await sharesKeysWithTheReleases(keyring);
  });
});

describeWith(
  [...needsKeePassXC, needsBubblewrap, releaseHistory],
  "KeePassXC that does not ask",
  () => {
    let keepass: KeePassXC;
    beforeAll(async () => {
      keepass = await startKeePassXC({ ConfirmAccessItem: false, UnlockBeforeSearch: false });
    }, slow.timeout);
    afterAll(() => keepass?.stop());

    servesLikeAnyKeychain(() => keepass);

    test("is locked, not empty, when it answers a search with no items", slow, async () => {
      const app = await appWithRecords(keepass);
      const contents = () => filesUnder(app.directory).map((file) => readFileSync(file, "utf8"));
      const entries = () =>
        keepass.run("secret-tool", ["search", "--all", "service", `native-oauth.${app.appName}`]);
      const secrets = async () => (await entries()).match(/^secret = .+/gm);
      const before = [contents(), await secrets()];
      expect(before[1]).toHaveLength(1);
      await keepass.lock();

      for (const step of [["read", "a"], ["prepare"], ["write", "a", "new"]]) {
        const results = runSteps(app, [step], keepass);
        await (await keepass.dialog(UNLOCK)).press("Escape");
        expect(await results).toEqual([failure("keychain_locked")]);
      }

      // The sign-in that the user goes on to unlock it for must find the old key.
      const signIn = runSteps(app, [["prepare"], ...READ_BOTH], keepass);
      await (await keepass.dialog(UNLOCK)).enterPassword();
      expect(await signIn).toEqual(["done", "A", "B"]);
      expect([contents(), await secrets()]).toEqual(before);
    });

    test("keeps its key through a sign-in by the addon, which sees no items", slow, async () => {
      const app = await appWithRecords(keepass);
      await keepass.lock();
      const signIn = runSteps(app, [["prepare"]], withoutPerl(keepass));
      await (await keepass.dialog(UNLOCK)).enterPassword();
      expect(await signIn).toEqual(["done"]);
      expect(await runSteps(app, READ_BOTH, keepass)).toEqual(["A", "B"]);
    });

    test("is locked, not empty, for a read by the addon", slow, async () => {
      const app = await appWithRecords(keepass);
      await keepass.lock();
      const results = runSteps(app, READ_BOTH, withoutPerl(keepass));
      await (await keepass.dialog(UNLOCK)).enterPassword();
      expect(await results).toEqual(["A", "B"]);
    });

    test("is searched for the key in a locked database behind the open one", slow, async () => {
      const app = await appWithRecords(keepass);
      await keepass.lock();
      await keepass.open("work");

      const refused = runSteps(app, READ_BOTH, keepass);
      await (await keepass.dialog(UNLOCK)).press("Escape");
      expect(await refused).toEqual([failure("keychain_locked"), failure("keychain_locked")]);

      // A new account gets a second key, and then both keys serve.
      expect(await runSteps(app, [["write", "c", "C"]], keepass)).toEqual(["done"]);
      const allowed = runSteps(app, [["read", "c"], ...READ_BOTH], keepass);
      await (await keepass.dialog(UNLOCK)).enterPassword();
      expect(await allowed).toEqual(["C", "A", "B"]);
    });
  },
);

describeWith(needsKeePassXC, "KeePassXC that asks for each item, as it does by default", () => {
  let keepass: KeePassXC;
  beforeAll(async () => {
    keepass = await startKeePassXC({ ConfirmAccessItem: true, UnlockBeforeSearch: true });
  }, slow.timeout);
  afterAll(() => keepass?.stop());

  const allow = async () => (await keepass.dialog(ACCESS)).press("Return");
  const deny = async () => (await keepass.dialog(ACCESS)).press("Escape");

  // In these tests a second prompt would stay unanswered, and so fail them.
  test("asks once in a run that reads, signs in and refreshes", slow, async () => {
    const app = await appWithRecords(keepass);
    const steps = [...READ_BOTH, ["prepare"], ["reserve", "a"], ["write", "a", "new"]];
    const results = runSteps(app, steps, keepass);
    await allow();
    expect(await results).toEqual(["A", "B", "done", "done", "done"]);
    expect(await keepass.isShowing(ACCESS)).toBe(false);
  });

  test("asks once in a run that is denied, and again for a sign-in", slow, async () => {
    const child = startChild("steps.mjs", { store: await appWithRecords(keepass) }, keepass);
    for (const step of READ_BOTH) child.send(step);
    await deny();
    const denied = failure("keychain_locked", "denied");
    expect([await child.next(), await child.next()]).toEqual([denied, denied]);

    for (const step of [["prepare"], ["read", "a"]]) child.send(step);
    await allow();
    expect([await child.next(), await child.next()]).toEqual(["done", "A"]);
  });

  test("lets a caller exit at the deadline when nobody answers", slow, async () => {
    const app = { ...(await appWithRecords(keepass)), keychainTimeoutMs: 5_000 };
    const unanswered = failure("keychain_timeout", "5 s");
    expect(await runSteps(app, READ_BOTH, keepass)).toEqual([unanswered, unanswered]);
    await deny();
    expect(await keepass.isShowing(ACCESS)).toBe(false);
  });

  test("gives its unlock dialog as long as the user needs", slow, async () => {
    const app = await appWithRecords(keepass);
    await keepass.lock();
    const results = runSteps(app, READ_BOTH, keepass);
    const dialog = await keepass.dialog(UNLOCK);
    await new Promise((resolve) => setTimeout(resolve, 3_500));
    await dialog.enterPassword();
    await allow();
    expect(await results).toEqual(["A", "B"]);
  });

  describe("and the command", () => {
    test("asks once, ends at a signal, and signs out while locked", slow, async () => {
      const command = await signedInCommand(keepass);
      const token = command.run("token");
      await allow();
      expect(await token).toMatchObject({ code: 0, stdout: expect.stringMatching(/^ya29/) });

      for (const [signal, code] of [
        ["SIGINT", 130],
        ["SIGTERM", 143],
      ] as const) {
        const waiting = command.run("token");
        await keepass.dialog(ACCESS);
        waiting.child.kill(signal);
        expect(await waiting).toMatchObject({ code });
        await deny();
      }

      await keepass.lock();
      const cancelled = command.run("token");
      await (await keepass.dialog(UNLOCK)).press("Escape");
      expect(await cancelled).toMatchObject({
        code: 4,
        stderr: expect.stringMatching(/--store file.*keychain_locked/s),
      });
      expect(await command.run("logout")).toMatchObject({ code: 0 });
      expect(command.records()).toEqual([]);
      await keepass.open();
    });
  });

  test("is reported at once if it quits during a prompt", slow, async () => {
    const results = runSteps(await appWithRecords(keepass), [["read", "a"]], keepass);
    await keepass.dialog(ACCESS);
    process.kill(keepass.daemonPid, "SIGKILL");
    expect(await results).toEqual([failure("keychain_unavailable")]);
  });
});

describeWith([...needsKWallet, releaseHistory], "KWallet", () => {
  const PROMPT = "KDE Wallet Service";
  let wallet: DesktopKeychain;
  beforeAll(async () => {
    wallet = await startKWallet();
  }, slow.timeout);
  afterAll(() => wallet?.stop());

  servesLikeAnyKeychain(() => wallet);

  test("works when a public key would start with ff8 to fff", slow, async () => {
    const runtime = { ...node, args: ["--require", scriptPath("unlucky-exponent.cjs")] };
    const app = newApp();
    const steps = [["write", "a", "A"]];
    expect(await runSteps(app, steps, { runtime, env: wallet.env })).toEqual(["done"]);
    expect(await runSteps(app, [["read", "a"]], { runtime, env: wallet.env })).toEqual(["A"]);
  });

  test("serves the command, and is told apart when closed", slow, async () => {
    const command = await signedInCommand(wallet);
    expect(await command.run("token")).toMatchObject({ code: 0 });

    await wallet.lock();
    const cancelled = command.run("token");
    await (await wallet.dialog(PROMPT)).press("Escape");
    expect(await cancelled).toMatchObject({ stderr: expect.stringContaining("keychain_locked") });

    const answered = command.run("token");
    await (await wallet.dialog(PROMPT)).enterPassword();
    expect(await answered).toMatchObject({ code: 0, stdout: expect.stringMatching(/^ya29/) });
  });

  test("gets no key while its prompt is unanswered", slow, async () => {
    const app = await appWithRecords(wallet);
    await wallet.lock();
    const first = { ...newApp(), keychainTimeoutMs: 5_000 };
    expect(await runSteps(first, [["prepare"]], wallet)).toEqual([failure("keychain_timeout")]);
    await (await wallet.dialog(PROMPT)).enterPassword();

    await until("the wallet", async () => (await runSteps(app, READ_BOTH, wallet))[1] === "B");
    const entry = ["service", `native-oauth.${first.appName}`];
    expect(await wallet.run("secret-tool", ["search", ...entry])).toBe("");
  });
});
