import type { Plugin } from "esbuild";

/** Gives a sample these exports in place of its config.ts, so that it talks only to the test. */
export function replacingConfig(config: object): Plugin {
  return {
    name: "sample-config",
    setup: (build) =>
      build.onLoad({ filter: /samples\/[^/]+\/config\.ts$/ }, () => ({
        contents: JSON.stringify(config),
        loader: "json",
      })),
  };
}
