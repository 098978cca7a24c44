// Folder names that the releases read differently, with what each really stored under them.
import { expect, test } from "vitest";
import { releaseHistory, useReleases } from "../support/release.js";
import { describeWith } from "../support/requirements.js";
import { filesUnder, runSteps, temporaryFolder } from "../support/store/children.js";
import { expectSharedWithRelease, type RunSteps } from "../support/store/released-sign-ins.js";

describeWith([releaseHistory], "a folder name that no shell expanded", () => {
  const releases = useReleases();

  function newUser() {
    const [home, cwd] = [temporaryFolder(), temporaryFolder()];
    const env = { HOME: home, DATA: home, NODE_NO_WARNINGS: "1" };
    const run: RunSteps = (store, ...steps) => runSteps(store, steps, { env, cwd });
    return { run, files: () => [home, cwd].flatMap(filesUnder) };
  }

  test.for([
    ["~/tokens", { plain: true }],
    ["$DATA/tokens", { key: "07".repeat(32) }],
  ] as const)("%s opens the sign-ins of both releases at once", async ([directory, kind]) => {
    const { run, files } = newUser();
    const app = { appName: "app", directory, ...kind };
    const first = { ...app, module: releases["520111f"].keychainStore };
    await run(first, ["write", "a", "A"], ["write", "b", "older"]);
    await run({ ...app, module: releases.b6a8a0b.keychainStore }, ["write", "b", "B"]);

    const results = await run(app, ["read", "a"], ["read", "b"], ["write", "a", "new"]);
    expect(results).toEqual(["A", "B", "done"]);
    expect(await run(first, ["read", "a"])).toEqual(["new"]);
    await run(app, ["remove", "a"], ["remove", "b"]);
    expect(files()).toEqual([]);
  });

  test.for(["~tokens", "$data"])("%s opens the sign-ins of the first release", (directory) => {
    const app = { appName: "app", directory, plain: true };
    return expectSharedWithRelease(newUser().run, app, releases["520111f"].keychainStore);
  });
});
