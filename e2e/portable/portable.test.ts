import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { describeWith } from "../support/requirements.js";
import { quietEnvironment, runtimes } from "../support/runtimes.js";

const suite = fileURLToPath(new URL("suite.js", import.meta.url));

for (const runtime of runtimes) {
  describeWith([runtime], `the portable suite on ${runtime.name}`, () => {
    test("passes, and the process ends by itself", { timeout: 240_000 }, async () => {
      const env = { ...process.env, ...quietEnvironment };
      const child = spawn(runtime.command, [...runtime.args, suite], { env, timeout: 200_000 });
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "close"),
      ]);
      const [plan, ...results] = stdout
        .split("\n")
        .flatMap((line) => (line ? JSON.parse(line) : []));
      expect(results.filter(({ error }) => error)).toEqual([]);
      expect(status, stderr).toBe(0);
      expect(results).toHaveLength(plan.planned);
    });
  });
}
