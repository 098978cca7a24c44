// Credential Manager: the real one on Windows, and elsewhere Wine's.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { RELEASES, releaseHistory, useReleases } from "../support/release.js";
import { describeWith } from "../support/requirements.js";
import { scriptPath, temporaryFolder } from "../support/store/children.js";
import { expectSharedWithRelease } from "../support/store/released-sign-ins.js";
import { needsWine, startWindows, type Windows, windowsPath } from "../support/wine.js";

const isRealWindows = process.platform === "win32";
const title = isRealWindows ? "Credential Manager" : "Credential Manager under Wine";
const slow = { timeout: 300_000 };
const ADDON = createRequire(new URL("../release/", import.meta.url)).resolve("@napi-rs/keyring");

describeWith([...(isRealWindows ? [] : needsWine), releaseHistory], title, () => {
  const releases = useReleases();
  let wine: Windows | undefined;
  beforeAll(async () => {
    if (!isRealWindows) wine = await startWindows();
  }, 600_000);
  afterAll(() => wine?.stop());

  const pathOf = (file: string) => (isRealWindows ? file : windowsPath(file));

  async function runNode(...args: string[]): Promise<string> {
    if (!wine) return execFileSync(process.execPath, args, { encoding: "utf8" });
    const { exitCode, stdout, stderr } = wine.node(args);
    expect(await exitCode, stderr()).toBe(0);
    return stdout();
  }

  async function run(store: object, ...steps: string[][]): Promise<unknown[]> {
    const output = await runNode(pathOf(scriptPath("steps.mjs")), JSON.stringify({ store, steps }));
    return output
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  /** On Windows the credentials are the user's own, so each test has a new name and cleans up. */
  function newApp() {
    const appName = `test-${randomUUID()}`;
    const service = `native-oauth.${appName}`;
    onTestFinished(() => {
      if (!isRealWindows) return;
      const { Entry } = createRequire(ADDON)(ADDON);
      const listing = execFileSync("cmdkey", ["/list"], { encoding: "latin1" });
      for (const [, account] of listing.matchAll(
        new RegExp(`(store-key[.\\w]*)\\.${service}`, "g"),
      )) {
        new Entry(service, account).deletePassword();
      }
    });
    return { service, app: { appName, directory: pathOf(temporaryFolder()) } };
  }

  test.for(RELEASES)("opens a sign-in of %s", slow, (commit) =>
    expectSharedWithRelease(run, newApp().app, pathOf(releases[commit].keychainStore)),
  );

  test("keeps its key when another machine's roams in", slow, async () => {
    const { service, app } = newApp();
    const released = { ...app, module: pathOf(releases["520111f"].keychainStore) };
    expect(await run(app, ["write", "a", "A"], ["write", "b", "B"])).toEqual(["done", "done"]);

    await runNode(
      "--eval",
      `const { Entry } = require(${JSON.stringify(pathOf(ADDON))});
      new Entry("${service}", "store-key").setPassword(Buffer.alloc(32, 7).toString("base64"));`,
    );
    expect(await run(released, ["read", "a"])).toMatchObject([{ code: "key_lost" }]);
    const results = await run(app, ["read", "a"], ["write", "a", "new"], ["read", "b"]);
    expect(results).toEqual(["A", "done", "B"]);
    expect(await run(released, ["read", "a"])).toEqual(["new"]);
  });
});
