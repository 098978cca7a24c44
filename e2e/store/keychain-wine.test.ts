import { afterAll, beforeAll, expect, test } from "vitest";
import { buildRelease, type Release, releaseHistory } from "../support/release.js";
import { describeWith } from "../support/requirements.js";
import { scriptPath } from "../support/store/children.js";
import { needsWine, startWindows, type Windows, windowsPath } from "../support/wine.js";

const slow = { timeout: 300_000 };

describeWith([...needsWine, releaseHistory], "Credential Manager under Wine", () => {
  let windows: Windows;
  let release: Release;
  beforeAll(async () => {
    [windows, release] = await Promise.all([startWindows(), buildRelease()]);
  }, 600_000);
  afterAll(async () => {
    release?.remove();
    await windows?.stop();
  });

  async function runNode(...args: string[]): Promise<string[]> {
    const { exitCode, stdout, stderr } = windows.node(args);
    expect(await exitCode, stderr()).toBe(0);
    return stdout().split("\n").filter(Boolean);
  }

  async function runSteps(store: object, ...steps: string[][]): Promise<unknown[]> {
    const script = windowsPath(scriptPath("steps.mjs"));
    const lines = await runNode(script, JSON.stringify({ store, steps }));
    return lines.map((line) => JSON.parse(line));
  }

  test("shares a key with the release, and keeps it when another roams in", slow, async () => {
    const app = { appName: "app" };
    const released = { ...app, module: windowsPath(release.keychainStore) };
    expect(await runSteps(released, ["write", "a", "A"])).toEqual(["done"]);
    expect(await runSteps(app, ["read", "a"], ["write", "b", "B"])).toEqual(["A", "done"]);
    expect(await runSteps(released, ["read", "b"])).toEqual(["B"]);

    await runNode(
      "--eval",
      `const { Entry } = require(process.env.NAPI_RS_NATIVE_LIBRARY_PATH);
      new Entry("native-oauth.app", "store-key").setPassword(Buffer.alloc(32, 7).toString("base64"));`,
    );
    expect(await runSteps(released, ["read", "a"])).toMatchObject([{ code: "key_lost" }]);
    const steps = [
      ["read", "a"],
      ["write", "a", "new"],
      ["read", "b"],
    ];
    expect(await runSteps(app, ...steps)).toEqual(["A", "done", "B"]);
    expect(await runSteps(released, ["read", "a"])).toEqual(["new"]);
  });
});
