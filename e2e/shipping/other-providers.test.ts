// A Google app pays for no other provider's oddities.
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../scripts/workspace.mjs";

const MARKS = [/AADSTS/, /microsoftonline/, /device_flow_disabled/, /github\.com/, /"user","bot"/];

async function marksIn(names: string): Promise<RegExp[]> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${names} from "@native-oauth/desktop";`,
      resolveDir: `${root}/bench`,
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    external: ["*.node"],
    write: false,
  });
  return MARKS.filter((mark) => mark.test(outputFiles[0].text));
}

test("a Google desktop app's bundle has nothing of Entra, GitHub or Slack", async () => {
  expect(await marksIn("{ createDesktopClient, google }")).toEqual([]);
});

test("each of those marks is in a bundle that needs them all", async () => {
  expect(await marksIn("*")).toEqual(MARKS);
});
