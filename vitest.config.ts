import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Loading the API takes longer than most files take to run, so a process loads it once. */
const sharingModules = { isolate: false, setupFiles: "tests/support/after-file.ts" };

export default defineConfig({
  test: {
    // Vitest leaves one core free, though many of these tests wait for a disk or another process.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    projects: [
      {
        test: {
          name: "unit",
          ...sharingModules,
          include: [
            "packages/{kit,shared,importers}/**/*.test.ts",
            "apps/web/src/**/*.test.{ts,tsx}",
          ],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "types",
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ["{apps,packages}/*/src/**/*.test-d.ts"],
            tsconfig: "tsconfig.test.json",
          },
        },
      },
      {
        test: {
          name: "integration",
          ...sharingModules,
          include: [
            "{packages/db,packages/api,packages/client,apps/server,apps/cli}/src/**/*.test.ts",
            "apps/web/test/**/*.test.ts",
          ],
          globalSetup: "packages/db/test/global-setup.ts",
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: "system",
          include: ["tests/**/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
