import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished, test } from "vitest";
import { describeWith } from "../support/requirements.js";
import { quietEnvironment, runtimes } from "../support/runtimes.js";

const script = fileURLToPath(new URL("../support/security-events/receiver.mjs", import.meta.url));

/** The status of an upload that is past the limit and never ends. */
async function statusOfUnfinishedUpload(url: string, headers = {}) {
  const upload = request(url, { method: "POST", headers, agent: false });
  upload.write(Buffer.alloc(65_537, "a"));
  const [response] = await once(upload, "response");
  upload.on("error", () => {}).destroy();
  return response.statusCode;
}

for (const runtime of runtimes) {
  describeWith([runtime], `security events on ${runtime.name}`, () => {
    test("are received once each, across a failure and a key rotation", async () => {
      const emulator = await startEmulator({ strict: true, tokenIdentifier: "hash" });
      onTestFinished(() => emulator.close());
      const SETUP = JSON.stringify({
        clientId: emulator.client.id,
        emulatorHost: emulator.host,
        serviceAccountKey: await emulator.issueServiceAccountKey(),
        refreshToken: emulator.issueRefreshToken({ scopes: ["email"] }),
      });
      const child = spawn(runtime.command, [...runtime.args, script], {
        env: { ...process.env, ...quietEnvironment, SETUP },
        stdio: ["ignore", "pipe", "inherit"],
      });
      onTestFinished(() => void child.kill());
      const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
      const nextLine = async () => (await lines.next()).value;
      const url = await nextLine();

      await emulator.revokeGrant();
      expect(await nextLine()).toBe("token-revoked matched");
      const [{ token }] = await emulator.eventDeliveries();
      expect((await emulator.replayEvent(token)).statuses).toEqual([202]);

      await emulator.rotateKeys();
      expect((await emulator.pushEvent({ type: "account-enabled" })).statuses).toEqual([500, 202]);
      expect(await nextLine()).toBe("account-enabled");

      const forged = await fetch(url, { method: "POST", body: `${token.slice(0, -6)}AAAAAA` });
      expect([forged.status, (await forged.json()).err]).toEqual([400, "invalid_key"]);
      expect((await fetch(url)).status).toBe(405);
      expect(await statusOfUnfinishedUpload(url)).toBe(413);
      expect(await statusOfUnfinishedUpload(url, { "content-length": "1000000" })).toBe(413);

      await emulator.pushEvent({ type: "verification", state: "still there" });
      expect(await nextLine()).toBe("verification");
    });
  });
}
