// Runs the code of the recipes page itself, so that the page cannot drift from its tests.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";

/** The code blocks under a heading of the recipes page. */
export function blocks(heading: string): string[] {
  return codeBlocks("guides/recipes.md", heading);
}

/** The same for any page under docs/. */
export function codeBlocks(path: string, heading: string): string[] {
  const page = readFileSync(new URL(`../../docs/${path}`, import.meta.url), "utf8");
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
}

/** Fails if a text to replace is missing, since the code would then keep a real address. */
export function pinned(code: string, replacements: Record<string, string>): string {
  return Object.entries(replacements).reduce((text, [real, local]) => {
    expect(text).toContain(real);
    return text.replaceAll(real, local);
  }, code);
}

/** A folder from which this package's dependencies can be imported. */
export function scratchFolder(): string {
  const folder = mkdtempSync(fileURLToPath(new URL("node_modules/.recipe-", import.meta.url)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs a recipe after the page's helper, and gives the variable that it defines. */
export async function runRecipe(heading, variable, session, replacements = {}) {
  const file = join(scratchFolder(), "recipe.mjs");
  const code = pinned(blocks(heading)[0], replacements);
  const imports = /^import .*\n/gm;
  const body = `${blocks("Recipes")[0]}\n${code.replace(imports, "")}\nreturn { value: ${variable} };`;
  writeFileSync(
    file,
    `${code.match(imports).join("")}export default async (session) => {\n${body}\n};`,
  );
  return (await (await import(pathToFileURL(file).href)).default(session)).value;
}
