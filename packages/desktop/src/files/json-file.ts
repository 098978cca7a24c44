import { invalidFile, type TextFile } from "./disk.js";
import { type Fields, isFields } from "./fields.js";

/** The file's fields, if it is a JSON object. Comments and trailing commas are allowed. */
export async function jsonFields(file: TextFile): Promise<Fields | undefined> {
  let value: unknown;
  try {
    value = JSON.parse(file.text);
  } catch {
    value = await parseLeniently(file);
  }
  return isFields(value) ? value : undefined;
}

async function parseLeniently({ text, label, firstLine }: TextFile): Promise<unknown> {
  const { default: stripComments } = await import("strip-json-comments");
  // What it strips becomes spaces, so every line keeps its number.
  const json = stripComments(text, { trailingCommas: true });
  try {
    return JSON.parse(json);
  } catch (thrown) {
    if (!/^\s*\{(?!\\rtf)/.test(json)) return undefined;
    const [position, problem] = faultIn(json, (thrown as Error).message);
    const line = firstLine + json.slice(0, position).split("\n").length - 1;
    const where = position === undefined ? "" : ` near line ${line}`;
    const hint = "Correct it, or get a fresh copy of the file.";
    throw invalidFile(label, `is not valid JSON${where}: ${problem}`, hint);
  }
}

/** The parser's message quotes the text, so only the position is taken from it, if it has one. */
function faultIn(json: string, message: string): [position: number | undefined, problem: string] {
  const outsideStrings = json.replace(/"(?:[^"\\\n]|\\.)*"?/g, (text) => " ".repeat(text.length));
  const stray = /[“”„‘’]|'|#|[^\S \t\n]|\b(?!(?:true|false|null)\b)[a-z_]/i.exec(outsideStrings);
  const reported = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  const position = reported === undefined ? undefined : Number(reported);
  if (!stray || (position !== undefined && position < stray.index)) {
    return [position, "it may be cut short or edited"];
  }
  const [character] = stray;
  if (/[“”„‘’]/.test(character)) return [stray.index, "it has typographic quotes"];
  if (/\s/.test(character)) return [stray.index, "it has a no-break or other special space"];
  if (character === "#") return [stray.index, "a comment must start with //"];
  return [stray.index, "text must be in double quotes"];
}
