// What client files and token files share: telling what a file is, and reading its fields.
import { invalidFile, type TextFile } from "./disk.js";

/** A JSON object or a property list's dictionary. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object with named fields. */
export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a text is an XML property list. */
export function isPlist(text: string): boolean {
  return text.startsWith("<") && text.includes("<plist");
}

/** Names what people pass by mistake, in words of our own. It continues the file's label. */
export function describeFile({ text }: TextFile, fields: Fields | undefined): string {
  if (fields) return describeJson(fields);
  if (/^["']?AIza[\w-]+["']?$/.test(text)) return "is an API key, which signs no user in";
  if (/^["']?GOCSPX-[\w-]+["']?$/.test(text)) return "is only a client secret";
  if (/^\S+\.apps\.googleusercontent\.com["']?$/.test(text)) return "is only a client id";
  if (text.startsWith("-----BEGIN ")) return "is a PEM key or certificate";
  if (isPlist(text)) return "is a property list";
  if (/^<.*?(doctype html|html|head|body)\b/is.test(text.slice(0, 1000))) return "is an HTML page";
  if (text.startsWith("{\\rtf")) return "is rich text, not plain text";
  return "is not a JSON object";
}

function describeJson(fields: Fields): string {
  const { type = "authorized_user" } = fields;
  if (type === "service_account") return "is a service-account key, which signs no user in";
  // Other files have a `type` too, such as package.json.
  const isCredentials = hasToken(fields) || (typeof type === "string" && type.includes("account"));
  if (type !== "authorized_user" && isCredentials) {
    return 'holds credentials that are not of type "authorized_user"';
  }
  if (hasToken(fields) || isFields(fields.tokens)) return "is a token file";
  if (isFields(fields.installed ?? fields.web)) return "is a client file, with no token in it";
  if (fields.client_id) return 'has a client id, but no token and no "installed" or "web" object';
  if (fields.project_info) return "is Firebase's google-services.json";
  return "is JSON of an unknown kind";
}

/** Whether the fields hold a token, under any tool's name for it. */
export function hasToken(fields: Fields): boolean {
  return Boolean(fields.refresh_token || fields.access_token || fields.token);
}

/** A field's text without the space that pasting brings. Empty and `null` count as absent. */
export function textField(file: TextFile, fields: Fields, name: string): string | undefined {
  const value = fields[name] ?? "";
  if (typeof value === "string" && /^[ -~]*$/.test(value.trim())) return value.trim() || undefined;
  throw damagedField(file, name, "one line of plain text");
}

/** A list of texts, or one text with spaces between the items. */
export function listField(file: TextFile, fields: Fields, name: string): string[] {
  const items: unknown[] = [fields[name] ?? []].flat();
  if (items.every((item) => typeof item === "string")) return items.join(" ").match(/\S+/g) ?? [];
  throw damagedField(file, name, "a list of texts");
}

/** A field that names one of a provider's endpoints. The core checks that it is secure. */
export function urlField(file: TextFile, fields: Fields, name: string): string | undefined {
  const url = textField(file, fields, name);
  if (url === undefined || (/^https?:\/\/\S+$/i.test(url) && URL.canParse(url))) return url;
  throw damagedField(file, name, "an https URL");
}

/** The error for a field that has the wrong form. */
export function damagedField({ label }: TextFile, name: string, expected: string): Error {
  const hint = "Correct it, or get a fresh copy of the file.";
  return invalidFile(label, `has a field "${name}" that is not ${expected}`, hint);
}
