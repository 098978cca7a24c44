import { fileURLToPath } from "node:url";

/** A path in this package's node_modules, where the tools that users build with are installed. */
export const tool = (path: string): string =>
  fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));
