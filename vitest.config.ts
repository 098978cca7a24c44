import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const timeouts = { testTimeout: 60_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        // Package tests import package names but run the source, so that coverage maps onto it.
        resolve: {
          alias: [
            { find: /^@native-oauth\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
            { find: /^@native-oauth\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
          ],
        },
        test: { name: "packages", include: ["packages/*/test/**/*.test.ts"], ...timeouts },
      },
      {
        test: {
          name: "built",
          include: ["apps/*/test/**/*.test.ts", "e2e/**/*.test.ts"],
          server: { deps: { external: [/\/dist\//] } },
          ...timeouts,
        },
      },
    ],
    coverage: {
      include: ["packages/core/src/**/*.ts"],
      exclude: ["**/*.d.ts"],
      reporter: ["text"],
      thresholds: {
        branches: 95,
        lines: 95,
        "packages/core/src/machines/*.ts": { branches: 100 },
      },
    },
  },
});
