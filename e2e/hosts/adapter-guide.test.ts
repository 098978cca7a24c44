import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";

test("the adapter guide's store passes the suite as printed", () => {
  const page = readFileSync(new URL("../../docs/guides/adapters.md", import.meta.url), "utf8");
  const [, example] = /```ts\n(.*?)```/s.exec(page);
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--input-type=module", "--test-reporter=tap"],
    {
      cwd: fileURLToPath(new URL(".", import.meta.url)),
      input: transformSync(example, { loader: "ts" }).code,
      encoding: "utf8",
    },
  );
  expect(stdout).toMatch(/^ok \d+ - store rejects a read of a damaged value/m);
  expect(status, stdout).toBe(0);
});
