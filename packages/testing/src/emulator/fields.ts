// The `fields` parameter: https://developers.google.com/drive/api/guides/fields-parameter.
import { apiError, type Refusal } from "./http.js";

/** The fields to keep, each with its own selection. The name `*` keeps everything. */
export interface Selection {
  [name: string]: Selection;
}

const DEEPEST = 20;

/** The error for a selection that cannot be read, or that names no field. */
export function invalidSelection(text: string): Refusal {
  return apiError(400, `Invalid field selection ${text}`);
}

/** Reads a list such as `nextPageToken, files(id,name), files/size`. */
export function parseFields(text: string): Selection {
  const tokens = text.match(/[\w*]+|\S/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());

  function readField(parent: Selection, depth: number): void {
    const name = tokens.shift() ?? "";
    if (!/^(\w+|\*)$/.test(name) || depth > DEEPEST) throw invalidSelection(text);
    const field: Selection = parent[name] ?? Object.create(null);
    parent[name] = field;
    if (take("/")) readField(field, depth + 1);
    else if (take("(")) {
      readList(field, depth + 1);
      if (!take(")")) throw invalidSelection(text);
    } else field["*"] = {};
  }

  function readList(parent: Selection, depth: number): void {
    do readField(parent, depth);
    while (take(","));
  }

  const selection: Selection = Object.create(null);
  readList(selection, 0);
  if (tokens.length > 0) throw invalidSelection(text);
  return selection;
}

/** The selected part of a reply. A field that the emulator does not keep is left out. */
export function selectFields(value: unknown, selection: Selection): unknown {
  if (selection["*"] || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => selectFields(item, selection));
  const kept = Object.entries(value).flatMap(([name, field]) =>
    selection[name] ? [[name, selectFields(field, selection[name])]] : [],
  );
  return Object.fromEntries(kept);
}
