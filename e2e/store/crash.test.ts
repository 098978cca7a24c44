import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileStore, keychainStore } from "@native-oauth/keychain-store";
import { expect, test } from "vitest";
import { filesUnder, startChild, temporaryFolder } from "../support/store/children.js";
import { numberedValue } from "../support/store/numbered-value.mjs";

const KILLS = Number(process.env.CRASH_KILLS ?? 200);
const SEED = process.env.CRASH_SEED ?? "1";
const KEY = "07".repeat(32);

/** Up to 10 ms, which spans several writes. */
function seededDelayMs(round: number): number {
  return (createHash("sha256").update(`${SEED}/${round}`).digest().readUInt16BE() / 0xffff) * 10;
}

test.for(["plain", "sealed"])(
  `a %s record is the old or the new one, whole, after each of ${KILLS / 2} kills`,
  { timeout: 60_000 + KILLS * 2_000 },
  async (kind) => {
    const plain = kind === "plain";
    const options = { appName: "app", directory: temporaryFolder() };
    const reader = plain
      ? fileStore(options)
      : keychainStore({ ...options, key: Buffer.from(KEY, "hex") });
    const locks = join(options.directory, "app", kind, "locks");
    const seen = { holdingTheLock: 0, withATemporaryFile: 0, afterTheRename: 0 };

    let first = 1;
    for (let round = plain ? 0 : 1; round < KILLS; round += 2) {
      const writer = startChild("writer.mjs", { store: { ...options, plain, key: KEY }, first });
      // Its first write shows that it got past the lock of the writer killed before it.
      expect(await writer.next()).toBe(first);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seededDelayMs(round));
      writer.process.kill("SIGKILL");
      let confirmed = first;
      while ((await writer.next()) !== undefined) confirmed += 1;
      expect(await writer.ended).toBe("SIGKILL");

      const value = await reader.read("account");
      const found = [confirmed, confirmed + 1].findIndex((n) => numberedValue(n) === value);
      expect(found, `kill ${round} of seed ${SEED}`).not.toBe(-1);
      expect(await reader.keys()).toEqual(["account"]);
      const [claims, leftovers] = [readdirSync(locks).length, filesUnder(locks).length];
      expect(Math.max(claims, leftovers), "leftovers do not pile up").toBeLessThanOrEqual(1);

      seen.holdingTheLock += claims;
      seen.withATemporaryFile += leftovers;
      seen.afterTheRename += found;
      first = confirmed + 2;
    }

    if (process.env.CRASH_KILLS) console.log(kind, seen);
    expect(seen.withATemporaryFile, "kills in the middle of a write").toBeGreaterThan(0);
    await reader.withLock("account", (entry) => entry.remove());
    expect(filesUnder(options.directory)).toEqual([]);
  },
);
