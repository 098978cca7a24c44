import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { describeWith } from "../support/requirements.js";
import { node24 } from "../support/runtimes.js";
import { preload } from "./run-sample.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const SUITE = "node_modules/@modelcontextprotocol/conformance/dist/index.js";
const SPEC = ["--spec-version", "2025-11-25"];
const LIMIT_MS = 300_000;

async function conformance(...args: string[]) {
  const home = mkdtempSync(join(tmpdir(), "mcp-conformance-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const env = { HOME: home, NO_COLOR: "1", SAMPLE_NODE: process.execPath };
  return promisify(execFile)(node24.command, ["--import", preload, SUITE, ...args], {
    cwd: here,
    env,
  }).catch((error) => error);
}

describeWith([node24], "the MCP conformance suite", () => {
  test("passes the sample in every auth scenario of 2025-11-25", {
    timeout: LIMIT_MS,
  }, async () => {
    const listed = (await conformance("list", "--client", ...SPEC)).stdout.match(/auth\/[\w-]+/g);
    expect(listed).toHaveLength(14);

    const {
      code = 0,
      stdout,
      stderr,
    } = await conformance(
      ...["client", "--suite", "auth", ...SPEC, "--timeout", String(LIMIT_MS)],
      ...["--command", '"$SAMPLE_NODE" conformance-client.mjs'],
    );
    const passed = [...stdout.matchAll(/✓ (auth\/[\w-]+): \d+ passed, 0 failed$/gm)];
    expect(passed.map(([, name]) => name).sort(), stdout + stderr).toEqual(listed.sort());
    expect(code).toBe(0);
  });

  // Of 2025-03-26's two, the other has no metadata: odd-servers.test.ts says why we refuse that.
  test.for([
    "auth/2025-03-26-oauth-metadata-backcompat",
    "auth/resource-mismatch",
    "auth/offline-access-scope",
    "auth/offline-access-not-supported",
  ])("passes the sample in %s", { timeout: LIMIT_MS }, async (scenario) => {
    const {
      code = 0,
      stdout,
      stderr,
    } = await conformance(
      ...["client", "--scenario", scenario, "--timeout", String(LIMIT_MS)],
      ...["--command", '"$SAMPLE_NODE" conformance-client.mjs'],
    );
    expect(stdout + stderr).toMatch(/Passed: [1-9]\d*\/\d+, 0 failed/);
    expect(code, stdout + stderr).toBe(0);
  });
});
