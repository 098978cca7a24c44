import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startEmulator } from "@native-oauth/testing";
import { onTestFinished } from "vitest";

export const run = promisify(execFile);

export const samplePath = (path: string) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** An emulator with one more client, and a folder with that client's file. Both end with the test. */
export async function registeredApp(type: "ios" | "tv", settings = {}) {
  const emulator = await startEmulator({ strict: true, ...settings });
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-sample-"));
  onTestFinished(async () => {
    await emulator.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const { id: clientId, file } = emulator.addClient({ type });
  const clientFile = join(folder, type === "ios" ? "client.plist" : "client.json");
  const plist = `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict>
  <key>CLIENT_ID</key><string>${clientId}</string>
  <key>REVERSED_CLIENT_ID</key><string>${clientId.split(".").reverse().join(".")}</string>
  <key>BUNDLE_ID</key><string>com.example.app</string>
</dict></plist>`;
  writeFileSync(clientFile, type === "ios" ? plist : file);
  return { emulator, folder, clientId, clientFile };
}
