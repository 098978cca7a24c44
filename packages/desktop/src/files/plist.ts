import type { XmlElement } from "@rgrove/parse-xml";
import { invalidFile, type TextFile } from "./disk.js";
import type { Fields } from "./fields.js";

/** Far more than a property list needs. The parser holds the whole tree, and recurses. */
const MAX_DEPTH = 100;
const MAX_TAGS = 50_000;

function elementsIn(parent: XmlElement): XmlElement[] {
  return parent.children.filter((node): node is XmlElement => node.type === "element");
}

function isDeeper(element: XmlElement, levels: number): boolean {
  return levels === 0 || elementsIn(element).some((child) => isDeeper(child, levels - 1));
}

async function rootOf({ text, label, firstLine }: TextFile): Promise<XmlElement> {
  const { parseXml } = await import("./xml-parser.js");
  let problem = `has elements nested more than ${MAX_DEPTH} deep, or more than ${MAX_TAGS} tags`;
  try {
    const root = text.split("<").length - 1 <= MAX_TAGS && parseXml(text).root;
    if (root && !isDeeper(root, MAX_DEPTH)) return root;
  } catch (thrown) {
    // The parser's own message quotes the text. A RangeError is a stack overflow.
    const line = (thrown as { line: number }).line + firstLine - 1;
    if (!(thrown instanceof RangeError)) problem = `is not a valid property list near line ${line}`;
  }
  throw invalidFile(label, problem, "Download the file again.");
}

/** The top-level strings of an XML property list. The parser fetches and expands no entity. */
export async function plistStrings(file: TextFile): Promise<Fields> {
  const root = await rootOf(file);
  const [dictionary] = root.name === "plist" ? elementsIn(root) : [];
  if (dictionary?.name !== "dict") {
    throw invalidFile(file.label, "is not a valid property list", "Download the file again.");
  }
  const elements = elementsIn(dictionary);
  const entries = elements.flatMap((key, index) => {
    const value = elements[index + 1];
    return key.name === "key" && value?.name === "string" ? [[key.text.trim(), value.text]] : [];
  });
  return Object.fromEntries(entries);
}
