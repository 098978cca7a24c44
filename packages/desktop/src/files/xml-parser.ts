// Bundlers disagree on the names in a dynamic import of CommonJS, and agree on a static one.
export { parseXml } from "@rgrove/parse-xml";
