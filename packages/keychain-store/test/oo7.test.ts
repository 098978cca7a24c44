// oo7 has no Debian package, so this stands in for it, by its server/src/collection.rs: a locked
// collection lists its items, and every search skips it.
import { createCipheriv, getDiffieHellman, hkdfSync } from "node:crypto";
import { keychainStore } from "@native-oauth/keychain-store";
import { afterEach, expect, test, vi } from "vitest";
import { connectToBus } from "../src/keychain/session-bus.js";
import { KEY, newApp, write } from "./helpers.js";

vi.mock("../src/keychain/session-bus.js", async (original) => ({
  ...(await original()),
  connectToBus: vi.fn(),
}));
afterEach(() => vi.restoreAllMocks());

/** The default collection is open and empty. The key is in another, which is locked. */
function startOo7({ userAgrees }: { userAgrees: boolean }) {
  let isLocked = true;
  let sessionKey: Buffer;
  const found = () => (isLocked ? [] : ["/old/1"]);
  const methods = {
    ReadAlias: () => ["/login"],
    Get: (path, _kind, name) => {
      const properties = {
        Collections: ["/login", "/old"],
        Locked: path === "/old" && isLocked,
        Items: path === "/old" ? ["/old/1"] : [],
      };
      return [["", properties[name]]];
    },
    SearchItems: () => [found(), []],
    Unlock: () => [[], "/prompt"],
    Prompt: () => {
      isLocked = !userAgrees;
      return [];
    },
    OpenSession: (_path, _algorithm, [, theirKey]) => {
      const ours = getDiffieHellman("modp2");
      const publicKey = ours.generateKeys();
      sessionKey = Buffer.from(hkdfSync("sha256", ours.computeSecret(theirKey), "", "", 16));
      return [["ay", publicKey], "/session"];
    },
    GetSecret: () => {
      const iv = Buffer.alloc(16);
      const cipher = createCipheriv("aes-128-cbc", sessionKey, iv);
      const text = Buffer.from(KEY).toString("base64");
      return [["/session", iv, Buffer.concat([cipher.update(text), cipher.final()]), "text/plain"]];
    },
  };
  vi.spyOn(process, "platform", "get").mockReturnValue("linux");
  vi.mocked(connectToBus).mockResolvedValue({
    call: async ({ method, path, args }) => methods[method.split(".").at(-1)](path, ...args),
    subscribe: async () => {},
    signal: async () => ({ path: "/prompt", body: () => [!userAgrees] }),
  });
}

test.for([
  [true, "value"],
  [false, "keychain_locked"],
] as const)("oo7 is asked to unlock what hides the key (the user agrees: %s)", async (row) => {
  const [userAgrees, expected] = row;
  const app = newApp();
  await write(keychainStore({ ...app, key: KEY }), "account", "value");
  startOo7({ userAgrees });
  expect(
    await keychainStore(app)
      .read("account")
      .catch(({ code }) => code),
  ).toBe(expected);
});
