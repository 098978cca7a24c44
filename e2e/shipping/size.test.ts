import { expect, test } from "vitest";
import { appKilobytes } from "../../bench/size.mjs";

test("a whole desktop app is at most 190 KB, minified", async () => {
  expect(await appKilobytes("native-oauth")).toBeLessThanOrEqual(190);
});
