import { expect, test } from "vitest";
import { bundle, fromRoot } from "../support/bundle.js";

/** Text that only each provider's profile has. */
const MARKS = {
  google: "www.google.com/m8/feeds",
  microsoft: "AADSTS",
  github: "incorrect_client_credentials",
};

test.each([
  ["createClient", []],
  ["createClient, google", ["google"]],
  ["createClient, discover", ["microsoft"]],
  ["createResourceClient", ["google", "microsoft", "github"]],
])("an app that imports %s bundles the profiles %j", async (names, expected) => {
  const contents = `export { ${names} } from "@native-oauth/core";`;
  const stdin = { contents, resolveDir: fromRoot("e2e/mcp") };
  const { code } = await bundle("", { entryPoints: [], stdin, minify: true });
  expect(Object.keys(MARKS).filter((name) => code.includes(MARKS[name]))).toEqual(expected);
});
