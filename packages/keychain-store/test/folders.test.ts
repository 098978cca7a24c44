import { chmodSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { dataDirectory, fileStore, keychainStore } from "@native-oauth/keychain-store";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { filesUnder, kinds, newApp, write } from "./helpers.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.for([
  ["linux", {}, join(homedir(), ".local/share/native-oauth")],
  ["linux", { XDG_DATA_HOME: "/data" }, "/data/native-oauth"],
  ["linux", { XDG_DATA_HOME: "relative" }, join(homedir(), ".local/share/native-oauth")],
  ["darwin", {}, join(homedir(), "Library/Application Support/native-oauth")],
  ["win32", { LOCALAPPDATA: "/local" }, "/local/native-oauth"],
  ["linux", { NATIVE_OAUTH_HOME: "/chosen", XDG_DATA_HOME: "/data" }, "/chosen"],
] as const)("on %s with %o the data folder is the usual one", ([platform, env, parent]) => {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  for (const [name, value] of Object.entries({
    NATIVE_OAUTH_HOME: "",
    XDG_DATA_HOME: "",
    ...env,
  })) {
    vi.stubEnv(name, value);
  }
  expect(dataDirectory("my-app")).toBe(join(parent, "my-app"));
});

test.for([
  ["~", homedir()],
  ["~/.tokens", join(homedir(), ".tokens")],
  ["$HOME/.tokens", join(homedir(), ".tokens")],
  ["%USERPROFILE%/.tokens", join(homedir(), ".tokens")],
  ...["$DATA", "$\u007bDATA}", "%DATA%", "$env:DATA"].map((start) => [
    `${start}/a`,
    resolve("/data/a"),
  ]),
  ["./~/.tokens", resolve("~/.tokens")],
  ["/a/~/$DATA", resolve("/a/~/$DATA")],
])("the folder %s, which no shell expanded, is %s", ([given, parent]) => {
  vi.stubEnv("DATA", resolve("/data"));
  vi.stubEnv("NATIVE_OAUTH_HOME", given);
  expect(dataDirectory("my-app")).toBe(join(parent, "my-app"));
});

test.for(["~tokens", "~someone/.tokens", "$data", "$UNSET_VARIABLE/tokens", "%UNSET_VARIABLE%"])(
  "the folder %s, whose start stands for nothing, is taken literally",
  (given) => {
    vi.stubEnv("NATIVE_OAUTH_HOME", given);
    expect(dataDirectory("my-app")).toBe(resolve(given, "my-app"));
  },
);

describe.for(kinds)("a $kind folder that was made from an unexpanded name", ({ open }) => {
  async function twoFolders() {
    const home = newApp().directory;
    vi.spyOn(process, "cwd").mockReturnValue(newApp().directory);
    vi.stubEnv("HOME", home);
    const warning = vi.spyOn(process, "emitWarning").mockReturnValue();
    const storeIn = (directory: string) => open({ appName: "app", directory });
    const [literal, expanded] = [storeIn("./~/.tokens"), storeIn(join(home, ".tokens"))];
    await write(literal, "old", "literal");
    await write(literal, "both", "literal");
    await write(expanded, "both", "expanded");
    return { literal, expanded, both: () => storeIn("~/.tokens"), warning, home };
  }

  test("is pointed out once, and its sign-ins open beside the newer ones", async () => {
    const { both, warning } = await twoFolders();
    expect((await both().keys()).sort()).toEqual(["both", "old"]);
    expect([await both().read("old"), await both().read("both")]).toEqual(["literal", "expanded"]);
    expect(warning.mock.calls).toEqual([[expect.stringContaining("./~/.tokens")]]);
  });

  test("keeps its records through a refresh, and gets no new one", async () => {
    const { literal, expanded, both } = await twoFolders();
    for (const key of ["old", "new"]) await write(both(), key, "written");
    expect([await literal.read("old"), await literal.read("new")]).toEqual(["written", undefined]);
    expect([await expanded.read("old"), await expanded.read("new")]).toEqual([
      undefined,
      "written",
    ]);
  });

  test.for(["remove", "forceRemove"])("brings nothing back after a %s", async (call) => {
    const store = (await twoFolders()).both();
    for (const key of ["old", "both"]) {
      await (call === "remove"
        ? store.withLock(key, (entry) => entry.remove())
        : store.forceRemove?.(key));
    }
    expect(await store.keys()).toEqual([]);
  });

  test("may be a link to the expanded one", async () => {
    const { both, home } = await twoFolders();
    rmSync(resolve("~"), { recursive: true });
    symlinkSync(home, resolve("~"));
    await both().withLock("both", (entry) => entry.remove());
    expect(await both().keys()).toEqual([]);
  });
});

test("no app name escapes the folder or meets another, even where case is ignored", () => {
  vi.stubEnv("NATIVE_OAUTH_HOME", "/chosen");
  const names = ["app", "App", "app.", "app ", "../app", "..", ".", "/app", "a\\b", "a/b", "a-b"];
  names.push(
    "con",
    "nul.txt",
    "@scope/app",
    "a\0b",
    "日本",
    "中国",
    "x".repeat(999),
    "x".repeat(998),
  );
  const folders = names.map(dataDirectory);
  expect(new Set(folders.map((folder) => folder.toLowerCase())).size).toBe(names.length);
  for (const folder of folders) {
    expect(dirname(folder)).toBe("/chosen");
    expect(basename(folder)).toMatch(/^(?!con$|nul\.)[a-z0-9][a-z0-9+-]{0,63}$/);
  }
});

test.for([
  undefined,
  {},
  { appName: " " },
  { appName: "app", directory: "" },
  { appName: "app", directory: 7 },
  { appName: "app", lockTimeoutMs: Number.NaN },
  { appName: "app", lockTimeoutMs: "5" },
])("the options %o are refused", (options: never) => {
  for (const open of [fileStore, keychainStore]) {
    expect(() => open(options)).toThrow(expect.objectContaining({ code: "invalid_argument" }));
  }
});

test("apps and kinds of store in one folder keep apart", async () => {
  const { directory } = newApp();
  const stores = kinds.flatMap(({ open }) =>
    ["a", "b"].map((appName) => open({ appName, directory })),
  );
  for (const [index, store] of stores.entries()) await write(store, "account", `${index}`);
  expect(await Promise.all(stores.map((store) => store.read("account")))).toEqual([..."0123"]);
});

test("NATIVE_OAUTH_HOME holds the records, and looking for one creates nothing", async () => {
  const { directory } = newApp();
  vi.stubEnv("NATIVE_OAUTH_HOME", directory);
  for (const store of [fileStore({ appName: "app" }), keychainStore({ appName: "app" })]) {
    expect([await store.read("account"), await store.keys()]).toEqual([undefined, []]);
  }
  expect(readdirSync(directory)).toEqual([]);
  await write(fileStore({ appName: "app" }), "account", "value");
  expect(filesUnder(dataDirectory("app"))).toHaveLength(1);
});

test.for(kinds)("$kind files and folders are private under any umask", async ({ open }) => {
  const previous = process.umask(0);
  onTestFinished(() => void process.umask(previous));
  const app = newApp();
  await open(app).withLock("account", async (entry) => {
    await entry.write("value");
    const modes = readdirSync(app.directory, { recursive: true, encoding: "utf8" }).map((name) =>
      (statSync(join(app.directory, name)).mode & 0o777).toString(8),
    );
    expect(modes.sort()).toEqual(["600", "700", "700", "700", "700"]);
  });
});

test.for(kinds)("a $kind folder that was opened up is private again", async ({ open }) => {
  const app = newApp();
  const store = open(app);
  await write(store, "account", "value");
  const folder = dirname(filesUnder(app.directory)[0] ?? "");
  chmodSync(folder, 0o755);
  await store.prepare?.();
  expect(statSync(folder).mode & 0o777).toBe(0o700);
});
