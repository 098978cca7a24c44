import fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileStore } from "@native-oauth/keychain-store";
import { describe, expect, test } from "vitest";
import { filesUnder, newApp, write } from "./helpers.js";

/** Two data folders, of which the second has a link in place of its record. */
async function linkedRecord() {
  const [first, second] = [newApp(), newApp()];
  for (const app of [first, second]) await write(fileStore(app), "account", "old");
  const [[target], [link]] = [filesUnder(first.directory), filesUnder(second.directory)];
  const pointAt = (file: string) => {
    fs.rmSync(link);
    fs.symlinkSync(relative(dirname(link), file), link);
  };
  pointAt(target);
  return { owner: fileStore(first), second, guest: fileStore(second), link, target, pointAt };
}

describe.skipIf(process.platform === "win32")("a record that is a symbolic link", () => {
  test("is written through", async () => {
    const { owner, guest, link } = await linkedRecord();
    await guest.withLock("account", async (entry) => {
      await entry.reserve?.();
      await entry.write("new");
    });
    expect([await owner.read("account"), await guest.keys()]).toEqual(["new", ["account"]]);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  });

  test("shares its target's lock", async () => {
    const { owner, second } = await linkedRecord();
    const impatient = fileStore({ ...second, lockTimeoutMs: 1 });
    await owner.withLock("account", () =>
      expect(write(impatient, "account", "new")).rejects.toMatchObject({ code: "lock_timeout" }),
    );
  });

  test("is signed out, and in again, for both of its users", async () => {
    const { owner, guest } = await linkedRecord();
    await guest.withLock("account", (entry) => entry.remove());
    expect([await owner.read("account"), await guest.keys()]).toEqual([undefined, []]);
    await write(guest, "account", "again");
    expect(await owner.read("account")).toBe("again");
  });

  test.for(["write", "forceRemove"])("leads no %s to a file that is no record", async (call) => {
    const { guest, second, pointAt } = await linkedRecord();
    const notes = join(second.directory, "notes.txt");
    fs.writeFileSync(notes, "mine");
    pointAt(notes);
    await (call === "write" ? write(guest, "account", "new") : guest.forceRemove?.("account"));
    expect(await guest.read("account")).toBe(call === "write" ? "new" : undefined);
    expect(fs.readFileSync(notes, "utf8")).toBe("mine");
  });

  test("is replaced if it leads in a circle", async () => {
    const { guest, link, pointAt } = await linkedRecord();
    pointAt(link);
    await write(guest, "account", "new");
    expect(await guest.read("account")).toBe("new");
  });
});
