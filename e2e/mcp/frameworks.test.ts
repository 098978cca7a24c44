import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { test } from "vitest";
import { describeWith } from "../support/requirements.js";
import { node24 } from "../support/runtimes.js";
import { preload } from "./run-sample.mjs";

const DAY = fileURLToPath(new URL("day.mjs", import.meta.url));
const LIMIT_MS = 240_000;

describeWith([node24], "the guide's client, beside the SDK's own OAuth client", () => {
  test.concurrent.for([
    ["fastmcp", {}],
    ["cloudflare", {}],
    ["better-auth", {}],
    // The server now lists a scope, and only its provider lists offline_access.
    ["better-auth", { scopes: ["read", "offline_access"] }],
  ])(
    "runs for a day on %s %j with one visit to the browser",
    { timeout: LIMIT_MS },
    async ([framework, options], { expect }) => {
      const args = ["--import", preload, DAY, framework, JSON.stringify(options)];
      const { stdout } = await promisify(execFile)(node24.command, args, {
        env: {},
        timeout: LIMIT_MS,
      });
      const wholeDay = { visits: 1, greetings: 48 };
      expect(JSON.parse(stdout.split("\n").at(-1))).toEqual({
        control: wholeDay,
        guide: wholeDay,
        guideOnVersion2: wholeDay,
        tokensExpire: true,
      });
    },
  );
});
