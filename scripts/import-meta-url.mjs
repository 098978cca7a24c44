// Stands in for `import.meta.url` in a CommonJS build. It is left out where nothing reads that.
export const importMetaUrl = /* @__PURE__ */ (() =>
  process.getBuiltinModule("node:url").pathToFileURL(__filename).href)();
