import { expect, test } from "vitest";
import { bundle, kilobytes } from "../../bench/size.mjs";

/** A little above the figure in docs/internals/benchmarks.md, so that growth is a decision. */
const BUDGET_KB = 14.9;

test("sign-in, refresh and revoke stay within their size, without the optional parts", async () => {
  const code = await bundle("@native-oauth/core");
  expect(kilobytes(code)).toBeLessThanOrEqual(BUDGET_KB);
  expect(code).toContain("authorization_code");
  for (const part of ["dpop+jwt", "slow_down", "at_hash", ".well-known", "appcheck", "utf-16"]) {
    expect(code).not.toContain(part);
  }
});
