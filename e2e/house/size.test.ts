import { expect, test } from "vitest";
import { bundle, kilobytes } from "../../bench/size.mjs";

const ALARM_KB = 21;

test("sign-in, refresh and revoke stay within their size, without the optional parts", async () => {
  const code = await bundle("@native-oauth/core");
  expect(kilobytes(code)).toBeLessThanOrEqual(ALARM_KB);
  expect(code).toContain("authorization_code");
  const optional = ["dpop+jwt", "slow_down", "at_hash", ".well-known", "appcheck", "utf-16"];
  for (const part of [...optional, "sign_in_needed", "SERVICE_DISABLED", "microsoft", "github"]) {
    expect(code).not.toContain(part);
  }
});
