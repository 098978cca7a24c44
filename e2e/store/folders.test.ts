// Data folders as people have them, on real file systems: full, read-only, and visited by root.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  lchownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, program, type Requirement } from "../support/requirements.js";
import { startSession } from "../support/store/bus.js";
import {
  type Child,
  type ChildOptions,
  filesUnder,
  runSteps,
  startChild,
  temporaryFolder,
} from "../support/store/children.js";
import { signedInCommand } from "../support/store/command.js";

const USER = 65_534;
const root: Requirement = {
  name: "Root's authority",
  found: process.geteuid?.() === 0,
  install: "run the tests as root, in a container",
};
const mounts: Requirement = {
  name: "The right to mount in a private namespace",
  found: spawnSync("unshare", ["--mount", "true"]).status === 0,
  install: "run the tests as root, in a container with CAP_SYS_ADMIN",
};
const failed = (text: RegExp) =>
  expect.objectContaining({ code: "store_failed", hint: expect.stringMatching(text) });

/** A file system of 256 KB that only `runtime` and `shell` can see, and that goes with the test. */
async function smallDisk() {
  const folder = temporaryFolder();
  const script = 'mount -t tmpfs -o size=256k,nr_inodes=64,mode=700 none "$0" && echo && read _';
  const holder = spawn("unshare", ["--mount", "sh", "-c", script, folder]);
  onTestFinished(() => void holder.kill("SIGKILL"));
  await once(holder.stdout, "data");
  const enter = ["--mount", "--target", String(holder.pid)];
  const shell = (command: string) =>
    execFileSync("nsenter", [...enter, "sh", "-c", `cd "$0" && ${command}`, folder], {
      encoding: "utf8",
      stdio: "pipe",
    });
  return { folder, shell, runtime: { command: "nsenter", args: [...enter, process.execPath] } };
}

const FILL = "cat /dev/zero >>filler || true";
const REMOUNT = 'mount -o remount,bind,$MODE "$0"';
const TROUBLES = {
  "a full disk": { cause: FILL, cure: "rm filler", hint: /full/ },
  "a disk with no inodes left": {
    cause: "while mkdir filler-$((n+=1)); do :; done",
    cure: "rmdir filler-*",
    hint: /full/,
  },
  "a read-only disk": {
    cause: REMOUNT.replace("$MODE", "ro"),
    cure: REMOUNT.replace("$MODE", "rw"),
    hint: /read-only/,
  },
  "a record that is mounted by itself": {
    cause: "mount --bind */plain/*.jsonl */plain/*.jsonl",
    cure: "umount */plain/*.jsonl",
    hint: /whole data folder/,
  },
};

function call(child: Child, ...message: string[]): Promise<unknown> {
  child.send(message);
  return child.next();
}

/** An expired grant whose refresh token works once. */
async function rotatingGrant(directory: string, options: ChildOptions) {
  const emulator = await startEmulator({ strict: true, rotateRefreshTokens: true });
  onTestFinished(() => emulator.close());
  const store = { appName: "app", directory, plain: true };
  const settings = { store, emulatorHost: emulator.host, client: emulator.client, rotating: true };
  const refreshToken = emulator.issueRefreshToken({ scopes: ["email"] });
  await call(startChild("client.mjs", settings, options), "import", refreshToken);
  return {
    emulator,
    refreshes: () => emulator.requests.filter(({ path }) => path === "/token").length,
    async startApp(): Promise<Child> {
      const app = startChild("client.mjs", settings, options);
      expect(await call(app, "restore")).toBe(true);
      return app;
    },
  };
}

describeWith([root, mounts, program("nsenter", "util-linux")], "a disk in trouble", () => {
  test.for(Object.entries(TROUBLES))(
    "spends no single-use token with %s",
    async ([, { cause, cure, hint }]) => {
      const disk = await smallDisk();
      const { startApp, refreshes } = await rotatingGrant(disk.folder, disk);
      disk.shell(cause);
      expect(await call(await startApp(), "token")).toEqual(failed(hint));
      expect(refreshes()).toBe(0);
      disk.shell(cure);
      expect(await call(await startApp(), "token")).toMatch(/^ya29/);
    },
  );

  test("saves the new token though the disk fills during the refresh", async () => {
    const disk = await smallDisk();
    const { emulator, startApp, refreshes } = await rotatingGrant(disk.folder, disk);
    const { reached, release } = emulator.fault("/token", { type: "hold" });
    const token = call(await startApp(), "token");
    await reached;
    disk.shell(FILL);
    release();
    expect(await token).toMatch(/^ya29/);
    expect(await call(await startApp(), "token")).toBe(await token);
    expect(refreshes()).toBe(1);
  });

  test.for(["a full disk", "a disk with no inodes left", "a read-only disk"] as const)(
    "still gives the command a Google token with %s, and signs out where it can",
    async (trouble) => {
      const { folder, runtime, shell } = await smallDisk();
      const { run } = await signedInCommand({ home: folder, runtime, store: "file" });
      shell(`rm -rf */sealed; ${TROUBLES[trouble].cause}`);
      expect(await run("token")).toEqual({
        code: 0,
        stdout: expect.stringMatching(/^ya29/),
        stderr: expect.stringMatching(TROUBLES[trouble].hint),
      });

      const logout = await run("logout");
      if (trouble === "a read-only disk") {
        expect(logout).toMatchObject({ code: 1, stderr: expect.stringContaining("read-only") });
        expect(logout.stderr).toMatch(/Make it writable\. .*run: native-oauth revoke/s);
        expect((await run("revoke")).stderr).toContain("Revoked, but");
        expect((await run("token")).code).toBe(3);
      } else {
        expect(logout).toMatchObject({ code: 0, stdout: expect.stringContaining("Signed out") });
        expect(shell("find . -name '*.jsonl'")).toBe("");
      }
    },
  );
});

describeWith([root, program("dbus-daemon", "dbus")], "another user's session bus", () => {
  test("is named as the reason that there is no keychain", async () => {
    const session = await startSession();
    onTestFinished(session.stop);
    for (const folder of [session.root, session.env.XDG_RUNTIME_DIR]) chmodSync(folder, 0o755);
    const directory = temporaryFolder();
    chownSync(directory, USER, USER);
    const store = { appName: "app", directory, userId: USER };
    expect(await runSteps(store, [["prepare"]], session)).toMatchObject([
      { code: "keychain_unavailable", message: expect.stringContaining("sudo") },
    ]);
  });
});

describeWith([root], "a user's own folder", () => {
  function usersHome() {
    const home = temporaryFolder();
    chownSync(home, USER, USER);
    const asRoot = { appName: "app", directory: join(home, ".local/share"), plain: true };
    return { home, asRoot, asUser: { ...asRoot, userId: USER } };
  }

  test("stays the user's when root signs in, refreshes and is killed there", async () => {
    const { home, asRoot, asUser } = usersHome();
    await runSteps(asRoot, [["prepare"], ["write", "a", "root's"]]);
    await startChild("steps.mjs", { store: asRoot, steps: [["dieWhileLocked", "a"]] }).ended;
    const paths = readdirSync(home, { recursive: true, encoding: "utf8" });
    expect(paths.filter((path) => lstatSync(join(home, path)).uid !== USER)).toEqual([]);

    const steps = [["read", "a"], ["prepare"], ["write", "a", "user's"], ["remove", "a"]];
    expect(await runSteps(asUser, steps)).toEqual(["root's", "done", "done", "done"]);
  });

  test.for(["record", "folder"])("cannot lead root to its own %s by a link", async (kind) => {
    const [{ home, asRoot, asUser }, own] = [usersHome(), temporaryFolder()];
    await runSteps({ ...asRoot, directory: own }, [["write", "a", "root's secret"]]);
    await runSteps(asUser, [["write", "a", "user's"]]);
    const [link, target] = [home, own]
      .map((top) => filesUnder(top)[0])
      .map((file) => (kind === "record" ? file : dirname(file)));
    rmSync(link, { recursive: true });
    symlinkSync(target, link);
    lchownSync(link, USER, USER);
    expect(await runSteps(asRoot, [["read", "a"]])).toEqual([failed(/without sudo/)]);
    await runSteps(asRoot, [["write", "a", "new"]]);
    expect(readFileSync(filesUnder(own)[0], "utf8")).toContain("root's secret");
  });

  test.for(["hop", "hop/", "hop//", "./hop/."])(
    "cannot have root write in its own folder by a link to %s",
    async (text) => {
      const [{ home, asRoot, asUser }, own] = [usersHome(), temporaryFolder()];
      await runSteps(asUser, [["write", "a", "user's"]]);
      const [record] = filesUnder(home);
      const hop = join(dirname(record), "hop");
      rmSync(record);
      symlinkSync(text, record);
      symlinkSync(join(own, "new"), hop);
      for (const link of [record, hop]) lchownSync(link, USER, USER);
      await runSteps(asRoot, [["write", "a", "new"]]);
      expect(readdirSync(own)).toEqual([]);
    },
  );

  test("cannot lead root astray by a link that climbs out of another", async () => {
    const [{ home, asRoot }, own] = [usersHome(), temporaryFolder()];
    for (const folder of [join(home, "victim"), join(own, "victim"), join(own, "sub")])
      mkdirSync(folder);
    symlinkSync(join(own, "sub"), join(home, "hop"));
    symlinkSync("hop/../victim", join(home, "app"));
    for (const name of ["victim", "hop", "app"]) lchownSync(join(home, name), USER, USER);
    const steps = [["write", "a", "value"]];
    expect(await runSteps({ ...asRoot, directory: home }, steps)).toEqual([failed(/without sudo/)]);
    expect(readdirSync(join(own, "victim"))).toEqual([]);
  });

  test("keeps root's records from the owner of a public folder", async () => {
    const { home, asRoot } = usersHome();
    chmodSync(home, 0o1777);
    await runSteps(asRoot, [["write", "a", "root's"]]);
    expect(filesUnder(home).map((file) => lstatSync(file).uid)).toEqual([0]);
  });

  test("with a record that the release left to root names the fix, and signs out", async () => {
    const { home, asUser } = usersHome();
    await runSteps(asUser, [["write", "a", "value"]]);
    chownSync(filesUnder(home)[0], 0, 0);
    const steps = [["read", "a"], ["remove", "a"], ["keys"]];
    expect(await runSteps(asUser, steps)).toEqual([failed(/sudo chown -R .*jsonl'$/), "done", []]);
  });

  test("that is read-only refuses a refresh, and still gives up its tokens", async () => {
    const { home, asUser } = usersHome();
    await runSteps(asUser, [["write", "a", "secret"]]);
    const [record] = filesUnder(home);
    chmodSync(dirname(record), 0o500);
    const steps = [["reserve", "a"], ["forceRemove", "a"], ["read", "a"], ["keys"]];
    expect(await runSteps(asUser, steps)).toEqual([failed(/permissions/), "done", null, []]);
    expect(readFileSync(record, "utf8")).not.toContain("secret");
  });
});
