import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { OAuthError } from "../../packages/core/src/base/errors.js";
import { files, read, root } from "./workspace.js";

const pages = files(/\.md$/);

test("every TypeScript example compiles", () => {
  // The samples depend on every package and on the platforms' types.
  const folder = mkdtempSync(join(root, "apps/samples/node_modules/.examples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const names = pages.flatMap((page) =>
    [...read(page).matchAll(/^ *```ts\n(.*?)^ *```/gms)].map(([, code], index) => {
      const name = `${page.replaceAll("/", "-")}-${index + 1}.mts`;
      writeFileSync(join(folder, name), code);
      return name;
    }),
  );
  expect(names).toContain("README.md-1.mts");
  const compilerOptions = {
    strict: true,
    // As `tsc --init` sets it.
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    target: "ES2022",
    module: "Preserve",
    lib: ["ES2022", "DOM"],
    types: ["node"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: names }));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("every link to a file leads to one", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every link to a heading leads to one", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const headingsOf = (page) => [...read(page).matchAll(/^#+ (.*)/gm)].map(([, text]) => slug(text));
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?![a-z]+:)([^)#]*\.md)?#([^)]+)/g)]
      .filter(
        ([, file, name]) => !headingsOf(file ? join(dirname(page), file) : page).includes(name),
      )
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the index lists every page", () => {
  const index = read("docs/README.md");
  const listed = (page) => index.includes(`](${page.slice("docs/".length)})`);
  expect(files(/^docs\/(?!README).+\.md$/).filter((page) => !listed(page))).toEqual([]);
});

test("the troubleshooting page has every error code, with its action, and no other", () => {
  const errors = read("packages/core/src/base/errors.ts");
  const table = /const CODES_BY_ACTION = (.*?)\} as const/s.exec(errors)[1];
  const codes = [...table.matchAll(/"(\w+)"/g)].map(([, code]) => code);
  const rows = [
    ...read("docs/guides/troubleshooting.md").matchAll(/^\| `(\w+)` \| `(\w+)` \| \S.* \| \S/gm),
  ];
  expect(rows.map(([, code, action]) => `${code} ${action}`).sort()).toEqual(
    codes.map((code) => `${code} ${new OAuthError(code, "", "").action}`).sort(),
  );

  const sources = files(/^(packages|apps)\/[^/]+\/src\/.*\.ts$/)
    .filter((file) => file !== "packages/core/src/base/errors.ts" && !file.includes("/emulator/"))
    .map(read)
    .join("\n");
  expect(codes.filter((code) => !new RegExp(`"${code}"|\\b${code}:`).test(sources))).toEqual([]);
});

test("each test that the standards page names exists", () => {
  const references = [
    ...read("docs/internals/standards.md").matchAll(/\[([^\]]+)\]\(\.\.\/\.\.\/(\S+\.test\.ts)\)/g),
  ];
  expect(references.length).toBeGreaterThan(20);
  const missing = references.filter(([, title, file]) => !read(file).includes(title));
  expect(missing.map(([reference]) => reference)).toEqual([]);
});
