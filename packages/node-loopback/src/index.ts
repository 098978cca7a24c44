export { type SystemBrowserOptions, systemBrowser } from "./browser.js";
export type { PageContent, PageText } from "./page-text.js";
export { pasteReceiver } from "./paste-receiver.js";
export { type LoopbackOptions, loopbackReceiver } from "./receiver.js";
