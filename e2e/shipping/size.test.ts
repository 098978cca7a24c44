import { test } from "vitest";
import { appKilobytes } from "../../bench/size.mjs";
import { expectUnderAlarmOrPublished } from "../house/size-alarm.js";

test("a whole desktop app has its published size", async () => {
  expectUnderAlarmOrPublished(await appKilobytes("native-oauth"), "A whole desktop app");
});
