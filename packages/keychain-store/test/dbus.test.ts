// The real services in e2e show that the usual traffic is right. These are the cases they rarely send.
import { getDiffieHellman, hkdfSync } from "node:crypto";
import { expect, test } from "vitest";
import { decodeMessage, encodeCall } from "../src/keychain/dbus-wire.js";
import { startKeyExchange } from "../src/keychain/secret-transfer.js";

const call = { destination: "a.b", path: "/c", method: "d.e.F" };

test("a message is decoded only once it is whole, with text that is not ASCII", () => {
  const args = [[["ключ", ["as", []]]], ["/", Buffer.from([1, 2, 3])], true];
  const bytes = encodeCall(70_000, { ...call, signature: "a{sv}(oay)b", args });
  for (let length = 0; length < bytes.length; length += 1) {
    expect(decodeMessage(bytes.subarray(0, length))).toBeUndefined();
  }
  const message = decodeMessage(Buffer.concat([bytes, bytes]));
  expect([message?.size, message?.member, message?.body()]).toEqual([bytes.length, "F", args]);
});

test("a big-endian reply is read", () => {
  const header = "42020001 00000007 00000009 0000000f 05017500 00000102 08016700 01730000";
  const message = decodeMessage(
    Buffer.from(`${header} 00000002 6f6b00`.replaceAll(" ", ""), "hex"),
  );
  expect([message?.replyTo, message?.body()]).toEqual([258, ["ok"]]);
});

test("an array that is longer than its message is refused", () => {
  const bytes = encodeCall(1, { ...call, signature: "au", args: [[7]] });
  bytes.writeUInt32LE(2 ** 32 - 1, bytes.length - 8);
  expect(() => decodeMessage(bytes)?.body()).toThrow("cut short");
});

test("the key exchange agrees with OpenSSL's", () => {
  const theirs = getDiffieHellman("modp2");
  const theirPublicKey = theirs.generateKeys();
  const ours = startKeyExchange();
  const shared = theirs.computeSecret(ours.publicKey);
  const key = Buffer.from(hkdfSync("sha256", shared, "", "", 16));
  expect(ours.finish(theirPublicKey)).toEqual(shared[0] === 0 ? undefined : key);
});

test.for([[[]], [[0]], [[1]]])("the public key %j gives no session", ([bytes]) => {
  expect(startKeyExchange().finish(Buffer.from(bytes))).toBeUndefined();
});
