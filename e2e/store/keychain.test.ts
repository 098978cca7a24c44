import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  type Keyring,
  type KeyringOptions,
  needsKeyring,
  startKeyring,
} from "../support/keyring.js";
import { describeWith } from "../support/requirements.js";
import { bun, deno, node } from "../support/runtimes.js";
import { callSecrets, defaultCollection, startSession, until } from "../support/store/bus.js";
import { filesUnder, runSteps, startChild, temporaryFolder } from "../support/store/children.js";

const SECRET = "1//refresh-token-that-must-stay-off-the-disk";
const runtimes = [node, deno, bun];
const failure = (code: string) => expect.objectContaining({ code });

let apps = 0;
function newApp() {
  apps += 1;
  return { appName: `app-${apps}`, directory: temporaryFolder() };
}

async function ownKeyring(options?: KeyringOptions): Promise<Keyring> {
  const keyring = await startKeyring(options);
  onTestFinished(keyring.stop);
  return keyring;
}

describeWith([...needsKeyring, ...runtimes], "an unlocked GNOME Keyring", () => {
  let keyring: Keyring;
  beforeAll(async () => {
    keyring = await startKeyring();
  });
  afterAll(() => keyring.stop());
  const entryOf = ({ appName }: { appName: string }) => ["service", `native-oauth.${appName}`];

  test.for(runtimes)("passes the conformance suite on $name", async (runtime) => {
    const results = await runSteps(newApp(), [["conformance"]], { runtime, env: keyring.env });
    expect(results).toEqual([{ ran: true, failures: [] }]);
  });

  test("holds the key, and neither the key nor a token is on the disk", async () => {
    const app = newApp();
    await runSteps(app, [["write", "account", SECRET]], keyring);
    for (const runtime of runtimes) {
      const results = await runSteps(app, [["read", "account"]], { runtime, env: keyring.env });
      expect(results).toEqual([SECRET]);
    }

    const key = Buffer.from(await keyring.secretTool("lookup", ...entryOf(app)), "base64");
    expect(key).toHaveLength(32);
    const files = [app.directory, keyring.env.HOME, keyring.env.XDG_RUNTIME_DIR].flatMap(
      filesUnder,
    );
    expect(files).toContainEqual(expect.stringMatching(/\.jsonl$/));
    const encodings = ["latin1", "base64", "hex"] as const;
    const forms = [key, Buffer.from(SECRET)].flatMap((bytes) =>
      encodings.map((encoding) => bytes.toString(encoding)),
    );
    for (const file of files) {
      const text = readFileSync(file, "latin1");
      const decoded = Buffer.from(text.split("\n")[1] ?? "", "base64").toString("latin1");
      expect(forms.filter((form) => (text + decoded).includes(form))).toEqual([]);
    }
  });

  test.for(runtimes)("is found by $name at every form of bus address", async (runtime) => {
    const app = newApp();
    await runSteps(app, [["write", "account", SECRET]], keyring);
    const usual = keyring.env.DBUS_SESSION_BUS_ADDRESS;
    const addresses = [
      "",
      `${keyring.abstractAddress},guid=0123`,
      `autolaunch:;${usual}-gone;${usual.replace("/", "%2f").replace(":", ":guid=0123,")}`,
    ];
    for (const DBUS_SESSION_BUS_ADDRESS of addresses) {
      const env = { ...keyring.env, DBUS_SESSION_BUS_ADDRESS };
      expect(await runSteps(app, [["read", "account"]], { runtime, env })).toEqual([SECRET]);
    }
  });

  test("gets and gives the key in a form that a watcher of the bus cannot read", async () => {
    const monitor = keyring.start("dbus-monitor", ["--binary"]);
    onTestFinished(() => void monitor.kill());
    let traffic = "";
    monitor.stdout.on("data", (bytes) => {
      traffic += bytes.toString("latin1");
    });
    await until("the monitor", async () => traffic.includes("NameLost"));
    const app = newApp();
    await runSteps(app, [["prepare"]], keyring);
    await keyring.send("org.freedesktop.DBus", "/", "org.freedesktop.DBus.GetId");
    await until("the last call", async () => traffic.includes("GetId"));

    const seen = traffic;
    expect(seen).toMatch(/CreateItem.*GetSecret/s);
    expect(seen).not.toContain(await keyring.secretTool("lookup", ...entryOf(app)));
  });

  test("keeps an entry that holds something else, and names it", async () => {
    const app = newApp();
    const entry = [...entryOf(app), "username", "store-key"];
    await keyring.run("secret-tool", ["store", "--label=mistyped", ...entry], "almost a key");
    expect(await runSteps(app, [["prepare"]], keyring)).toMatchObject([
      { code: "keychain_unavailable", message: expect.stringContaining("is not a key") },
    ]);
    expect(await keyring.secretTool("lookup", ...entry)).toBe("almost a key");
  });

  test("lets two machines that share a home folder both stay signed in", async () => {
    const [here, there] = [keyring, await ownKeyring()];
    const app = newApp();
    await runSteps(app, [["write", "account", "here 1"]], here);
    const signIn = [["read", "account"], ["prepare"], ["write", "account", "there 1"]];
    expect(await runSteps(app, signIn, there)).toMatchObject([
      { code: "key_lost", message: expect.stringContaining("another machine") },
      "done",
      "done",
    ]);

    const refresh = (value: string) => [
      ["read", "account"],
      ["reserve", "account"],
      ["write", "account", value],
      ["keys"],
    ];
    const after = (value: string) => [value, "done", "done", ["account"]];
    expect(await runSteps(app, refresh("here 2"), here)).toEqual(after("here 1"));
    expect(await runSteps(app, refresh("here 3"), here)).toEqual(after("here 2"));
    expect(await runSteps(app, refresh("there 2"), there)).toEqual(after("there 1"));
    expect(await runSteps(app, [["read", "account"]], here)).toEqual(["here 3"]);
    expect(filesUnder(app.directory)).toHaveLength(2);

    await runSteps(app, [["remove", "account"]], here);
    expect(filesUnder(app.directory)).toEqual([]);
  });

  test("gives racing first runs one key, though their folders differ", async () => {
    const { appName } = newApp();
    const stores = Array.from({ length: 6 }, () => ({ appName, directory: temporaryFolder() }));
    const racers = stores.map((store) => startChild("steps.mjs", { store }, keyring));
    for (const step of [["keys"], ["write", "account", SECRET]]) {
      for (const racer of racers) racer.send(step);
      await Promise.all(racers.map((racer) => racer.next()));
    }
    for (const store of stores) {
      expect(await runSteps(store, [["read", "account"]], keyring)).toEqual([SECRET]);
    }
  });

  test("names a lost key, changes nothing, and lets a sign-in or sign-out mend it", async () => {
    const app = newApp();
    await runSteps(
      app,
      [
        ["write", "a", SECRET],
        ["write", "b", SECRET],
      ],
      keyring,
    );
    await keyring.secretTool("clear", ...entryOf(app));
    const contents = () => filesUnder(app.directory).map((file) => readFileSync(file, "utf8"));
    const before = contents();

    expect(await runSteps(app, [["read", "a"]], keyring)).toEqual([failure("key_lost")]);
    expect(contents()).toEqual(before);
    expect(await keyring.secretTool("search", ...entryOf(app))).toBe("");

    const steps = [
      ["prepare"],
      ["write", "a", "new"],
      ["read", "a"],
      ["read", "b"],
      ["remove", "b"],
      ["keys"],
    ];
    expect(await runSteps(app, steps, keyring)).toEqual([
      "done",
      "done",
      "new",
      failure("key_lost"),
      "done",
      ["a"],
    ]);
  });

  test.for(["write", "prepare"])("a running process puts a lost key back at a %s", async (call) => {
    const app = newApp();
    const daemon = startChild("steps.mjs", { store: app }, keyring);
    daemon.send(["write", "other", SECRET]);
    await daemon.next();
    await keyring.secretTool("clear", ...entryOf(app));
    daemon.send(call === "write" ? [call, "account", "new"] : [call]);
    expect(await daemon.next()).toBe("done");
    expect(await runSteps(app, [["read", "other"]], keyring)).toEqual([SECRET]);
  });

  test.for(["read", "write"])(
    "a running process takes up a new key at its next %s",
    async (call) => {
      const app = newApp();
      const daemon = startChild("steps.mjs", { store: app }, keyring);
      daemon.send(["write", "account", "old"]);
      await daemon.next();
      await keyring.secretTool("clear", ...entryOf(app));
      await runSteps(app, [["write", "account", "new"]], keyring);

      daemon.send([call, "account", "new"]);
      expect(await daemon.next()).toBe(call === "read" ? "new" : "done");
      expect(await runSteps(app, [["read", "account"]], keyring)).toEqual(["new"]);
    },
  );
});

describeWith([...needsKeyring, ...runtimes], "a keychain that does not serve", () => {
  test.for(runtimes)("is named as absent on $name, with the ways out", async (runtime) => {
    const app = newApp();
    const steps = [["read", "account"], ["prepare"], ["write", "account", SECRET]];
    const absent = expect.objectContaining({
      code: "keychain_unavailable",
      hint: expect.stringMatching(/ To do without one, .*fileStore\(\{ appName \}\).*`key`/),
    });
    const env = { HOME: temporaryFolder() };
    expect(await runSteps(app, steps, { runtime, env })).toEqual([null, absent, absent]);
    expect(filesUnder(app.directory)).toEqual([]);
  });

  test("is told from a bus that has no Secret Service", async () => {
    const session = await startSession();
    onTestFinished(session.stop);
    expect(await runSteps(newApp(), [["prepare"]], session)).toMatchObject([
      {
        code: "keychain_unavailable",
        message: expect.stringContaining("no Secret Service is running"),
      },
    ]);
  });

  test("is not asked to unlock an old keyring that it can search while locked", async () => {
    const old = await ownKeyring();
    await runSteps(newApp(), [["prepare"]], old);
    const folder = "home/.local/share/keyrings";
    const oldKeyring = readFileSync(join(old.root, folder, "login.keyring"));
    const keyring = await ownKeyring({ files: { [`${folder}/old.keyring`]: oldKeyring } });
    // One that is copied in later is listed, but has no object on the bus.
    keyring.write(`${folder}/later.keyring`, oldKeyring);
    await until("both keyrings", async () => {
      // It looks again only when the folder's time has changed by a whole second.
      utimesSync(join(keyring.root, folder), new Date(), new Date());
      await callSecrets(keyring, "SearchItems", "dict:string:string:service,none");
      const listed = await keyring.send(
        ...["org.freedesktop.secrets", "/org/freedesktop/secrets"],
        ...["org.freedesktop.DBus.Properties.GetAll", "string:org.freedesktop.Secret.Service"],
      );
      return listed.includes("collection/old") && listed.includes("collection/later");
    });

    const app = newApp();
    await runSteps({ ...app, key: "07".repeat(32) }, [["write", "account", SECRET]]);
    const results = await runSteps(app, [["read", "account"], ["prepare"]], keyring);
    expect(results).toEqual([failure("key_lost"), "done"]);
  });

  test("is waited for when it is only slow", async () => {
    const keyring = await ownKeyring();
    const app = newApp();
    await runSteps(app, [["write", "account", SECRET]], keyring);
    const child = startChild("steps.mjs", { store: app }, keyring);
    child.send(["keys"]);
    await child.next();
    process.kill(keyring.daemonPid, "SIGSTOP");
    child.send(["read", "account"]);
    await setTimeout(3_500);
    process.kill(keyring.daemonPid, "SIGCONT");
    expect(await child.next()).toBe(SECRET);
  });

  test("is named as locked, and stops neither a sign-out nor a process that has the key", async () => {
    const keyring = await ownKeyring();
    const app = newApp();
    const daemon = startChild("steps.mjs", { store: app }, keyring);
    daemon.send(["write", "account", "old"]);
    await daemon.next();
    await keyring.lock();

    for (const runtime of runtimes) {
      const steps = [["read", "account"], ["prepare"]];
      const results = await runSteps(app, steps, { runtime, env: keyring.env });
      expect(results).toEqual([failure("keychain_locked"), failure("keychain_locked")]);
    }
    daemon.send(["write", "account", "rotated"]);
    daemon.send(["read", "account"]);
    expect([await daemon.next(), await daemon.next()]).toEqual(["done", "rotated"]);
    const signOut = [["keys"], ["remove", "account"], ["read", "account"]];
    expect(await runSteps(app, signOut, keyring)).toEqual([["account"], "done", null]);
  });

  describe("times out, and the process still exits,", () => {
    const hangs = {
      "at a prompt that nobody answers": (keyring: Keyring) => keyring.lock(),
      "with a frozen daemon": (keyring: Keyring) => process.kill(keyring.daemonPid, "SIGSTOP"),
      "with a frozen bus": (keyring: Keyring) => process.kill(keyring.busPid, "SIGSTOP"),
    };
    test.for(Object.entries(hangs))("%s", async ([, hang]) => {
      const keyring = await ownKeyring({ promptHangs: true });
      const app = newApp();
      await runSteps(app, [["write", "account", SECRET]], keyring);
      await hang(keyring);

      const impatient = { ...app, keychainTimeoutMs: 3_000 };
      const results = await Promise.all(
        runtimes.map((runtime) =>
          runSteps(impatient, [["read", "account"]], { runtime, env: keyring.env }),
        ),
      );
      expect(results).toEqual(runtimes.map(() => [failure("keychain_timeout")]));
      for (const pid of [keyring.busPid, keyring.daemonPid]) process.kill(pid, "SIGCONT");
      expect(await defaultCollection(keyring)).toContain("login");
    });
  });
});
