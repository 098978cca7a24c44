import { expect, test } from "vitest";
import { bundle, kilobytes } from "../../bench/size.mjs";
import { expectUnderAlarmOrPublished } from "./size-alarm.js";

test("sign-in, refresh and revoke have their published size, without the optional parts", async () => {
  const code = await bundle("@native-oauth/core");
  expectUnderAlarmOrPublished(kilobytes(code), "The core's sign-in");
  expect(code).toContain("authorization_code");
  const optional = ["dpop+jwt", "verification_uri", "at_hash", ".well-known", "appcheck", "utf-16"];
  for (const part of [...optional, "sign_in_needed", "SERVICE_DISABLED", "microsoft", "github"]) {
    expect(code).not.toContain(part);
  }
});
